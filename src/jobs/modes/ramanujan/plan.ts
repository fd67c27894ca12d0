import { tooManyEdges } from '../../../core/errors.ts';
import type { RamanujanSpec } from '../../../core/graph/subject.ts';
import { graphsOfDegree } from '../../../core/ramanujan/degrees.ts';
import { isCayley, nominalEdges, vertexCount } from '../../../core/ramanujan/family.ts';
import { MAX_STORED_EDGES } from '../../../core/ramanujan/limits.ts';
import { isMorgenstern } from '../../../core/ramanujan/morgenstern/sizes.ts';
import { refuse } from '../../../core/ramanujan/refuse.ts';
import { checkedSpec } from '../../../core/ramanujan/validate.ts';
import { cayleyCost, cayleyPlan, type Plan } from '../../analyses/cayley/plan.ts';
import { lambdaCost, largestQFix, spectrumRefusal } from '../../analyses/spectrum/plan.ts';
import type { Cost } from '../../request/mode.ts';
import { checkRoot } from '../../request/root.ts';
import type { RamanujanRequest } from './parameters.ts';

const STORED_EDGE_SECONDS = 2e-7;
const STORED_EDGE_BYTES = 28;
/** A Cayley graph's rows are written in place. */
const CAYLEY_EDGE_BYTES = 20;

function checkDegree({ degree, ...wish }: RamanujanRequest): void {
  if (degree === undefined || BigInt(degree - 1) === wish.p) return;
  const fixes = graphsOfDegree(degree, wish).map(({ label, parameters }) => ({
    label: label || `p = ${wish.p}`,
    parameters: { ...parameters, degree: null },
  }));
  const exists = fixes.some(({ parameters }) => 'p' in parameters && parameters.p === String(degree - 1));
  refuse(
    'bad-parameter',
    exists ? `Degree ${degree} needs p = ${degree - 1}.` : `No graph here has degree ${degree}.`,
    fixes,
  );
}

/** The analyses that need a type 3 or 4 graph in memory. */
function checkStoredAnalyses(spec: RamanujanSpec, request: RamanujanRequest): void {
  const asked = (['automorphisms', 'network', 'rivals', 'hosts', 'total', 'radix'] as const).filter(
    (name) => request[name],
  );
  const edges = nominalEdges(spec);
  if (asked.length === 0 || edges <= MAX_STORED_EDGES) return;
  const names = asked.join(' and ');
  throw tooManyEdges(
    edges,
    MAX_STORED_EDGES,
    `It must be stored for ${names}: choose a smaller q, or go without.`,
    [
      ...largestQFix(spec, Math.floor(Math.cbrt((2 * MAX_STORED_EDGES) / (spec.p + 1)))),
      { label: `Without ${names}`, parameters: Object.fromEntries(asked.map((name) => [name, null])) },
    ],
  );
}

/** Checks a request and settles what it leaves open. */
export function planOf(request: RamanujanRequest): Plan {
  checkDegree(request);
  const spec = checkedSpec(request);
  checkRoot(request.root ?? 0, Number(vertexCount(spec)));
  if (isMorgenstern(spec) || !isCayley(spec.type)) return { spec, method: 'search', searchesAll: true };
  const refusal = request.spectrum && spectrumRefusal({ kind: 'ramanujan', ...spec });
  if (refusal) throw refusal;
  checkStoredAnalyses(spec, request);
  return cayleyPlan(spec, request.method);
}

export function graphCost(plan: Plan, only?: RamanujanRequest['only']): Cost {
  const { spec } = plan;
  if (isCayley(spec.type) && !isMorgenstern(spec)) return cayleyCost(plan, only);
  // All-pairs work is left out: where it is costly the page offers it afterwards.
  const edges = Number(nominalEdges(spec));
  const bytes = isCayley(spec.type) ? CAYLEY_EDGE_BYTES : STORED_EDGE_BYTES;
  return { seconds: edges * STORED_EDGE_SECONDS, megabytes: (edges * bytes) / 1e6 };
}

export function costOf(plan: Plan, { only, spectrum }: Pick<RamanujanRequest, 'only' | 'spectrum'>): Cost {
  const cost = graphCost(plan, only);
  if (!spectrum || isMorgenstern(plan.spec)) return cost;
  const { seconds, megabytes } = lambdaCost({ kind: 'ramanujan', ...plan.spec });
  return { seconds: cost.seconds + seconds, megabytes: cost.megabytes + megabytes };
}
