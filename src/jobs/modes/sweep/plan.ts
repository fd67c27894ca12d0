import type { RamanujanSpec, Subject } from '../../../core/graph/subject.ts';
import { cayleyType } from '../../../core/ramanujan/family.ts';
import { LAST_SEARCH_Q, MAX_LISTED_P, MAX_TABLE_Q } from '../../../core/ramanujan/limits.ts';
import { cayleyCost, cayleyPlan } from '../../analyses/cayley/plan.ts';
import { lambdaCost, maxSpectrumQ, spectrumRefusal } from '../../analyses/spectrum/plan.ts';
import type { Cost } from '../../request/mode.ts';
import type { SweepRow } from './mode.ts';
import type { SweepRequest } from './parameters.ts';
import { checkedValues, valuesOfQ } from './values.ts';

/** Without `spectrum`, λ is left out of a row where it is estimated to take longer. */
const QUICK_LAMBDA_SECONDS = 5;
/** A row by arithmetic, for each digit of q. */
const SECONDS_PER_DIGIT = 1e-3;

export interface RowRequest extends RamanujanSpec, Pick<SweepRequest, 'only' | 'spectrum'> {}

/** One row's work. */
export interface PlannedRow {
  readonly request: RowRequest;
  readonly cost: Cost;
}

function planRow(p: bigint, q: bigint, { only, spectrum }: SweepRequest): PlannedRow {
  const spec = { p: Number(p), q, type: cayleyType(p, q), reduce: false };
  const subject: Subject = { kind: 'ramanujan', ...spec };
  const { seconds, megabytes } = cayleyCost(cayleyPlan(spec), only);
  const lambda = spectrumRefusal(subject) ? undefined : lambdaCost(subject);
  const taken =
    lambda && (spectrum || (!only && lambda.seconds <= QUICK_LAMBDA_SECONDS)) ? lambda : undefined;
  return {
    request: { ...spec, only, spectrum: taken !== undefined },
    cost: { seconds: seconds + (taken?.seconds ?? 0), megabytes: Math.max(megabytes, taken?.megabytes ?? 0) },
  };
}

/** The rows in order of q and then of p, so that the quick ones come first. */
export function planRows(request: SweepRequest): PlannedRow[] {
  const { primes, range } = checkedValues(request);
  const planned = primes.flatMap((p) => valuesOfQ(p, request, range).map((q) => planRow(p, q, request)));
  return planned.sort((a, b) => Number(a.request.q - b.request.q));
}

/** Above this q a row is arithmetic alone. */
const lastSlowQ = (p: bigint): bigint =>
  p === 2n ? MAX_TABLE_Q : BigInt(Math.max(Number(LAST_SEARCH_Q), maxSpectrumQ(Number(p))));

/** For one thread. Finding large primes is itself slow, so their rows are only counted, from their density. */
export function sweepCost(request: SweepRequest, measured: readonly Pick<SweepRow, 'p' | 'q'>[] = []): Cost {
  const { primes, range } = checkedValues(request);
  const { from, to } = range;
  const known = new Set(measured.map(({ p, q }) => `${p} ${q}`));
  const costs = primes
    .filter((p) => p <= MAX_LISTED_P)
    .flatMap((p) =>
      valuesOfQ(p, request, range, lastSlowQ(p))
        .filter((q) => !known.has(`${p} ${q}`))
        .map((q) => planRow(p, q, request).cost),
    );
  const allRows = primes.length * (request.points ?? Number(to - from) / Math.log(Number(to)));
  const rows = Math.max(0, allRows - measured.length);
  return {
    seconds: costs.reduce((sum, { seconds }) => sum + seconds, rows * String(to).length * SECONDS_PER_DIGIT),
    megabytes: Math.max(0, ...costs.map(({ megabytes }) => megabytes)),
  };
}
