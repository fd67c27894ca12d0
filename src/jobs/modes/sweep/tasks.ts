import { countOf } from '../../../core/text.ts';
import { measureCayley } from '../../analyses/cayley/measure.ts';
import { cayleyPlan } from '../../analyses/cayley/plan.ts';
import { run as findLambda } from '../../analyses/spectrum/analysis.ts';
import type { JobInput, Outcome, Row } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import { ROW_KEYS, type SweepReport, type SweepRequest, type SweepRow } from './mode.ts';
import { planRows, type RowRequest } from './plan.ts';

/** Fewer threads are used where all of them together would hold more. */
const MAX_MEGABYTES = 1500;

/** One graph. The sweep as a whole has been agreed to, so nothing is left out as too costly. */
export async function row({ only, spectrum, ...spec }: RowRequest, context: Context): Promise<SweepRow> {
  const quiet = { ...context, partial: () => {}, unaskedSeconds: Infinity };
  const report = {
    ...(await measureCayley(cayleyPlan(spec), { only }, quiet)),
    ...(spectrum && findLambda({ subject: { kind: 'ramanujan', ...spec } }, {}, quiet)),
  };
  const kept = Object.fromEntries(ROW_KEYS.filter((key) => key in report).map((key) => [key, report[key]]));
  return { ...kept, logVertices: Math.log(Number(report.vertices)) / Math.log(report.p) } as SweepRow;
}

function omissions(rows: SweepRow[], { only, spectrum }: SweepRequest): string[] {
  const lacking = (key: keyof SweepRow): number => rows.filter((one) => !(key in one)).length;
  const diameters = !only || only === 'distances' ? lacking('diameter') : 0;
  const lambdas = !only || spectrum ? lacking('lambda') : 0;
  const reason = spectrum ? 'past its limit' : 'slow or past its limit; spectrum asks for the slow ones';
  return [
    ...(diameters > 0
      ? [`The diameter is only bounded in ${countOf(diameters, 'row')} past the search’s limit.`]
      : []),
    ...(lambdas > 0 ? [`λ is left out of ${countOf(lambdas, 'row')} where it is ${reason}.`] : []),
  ];
}

export interface SweepJob extends JobInput<SweepRequest> {
  /** The first rows, where an earlier run of this request has measured them. */
  readonly measured?: readonly SweepRow[];
}

/** Threads take the rows in turn. Each is handed over once those before it are, so the order never varies. */
export async function run(
  { request, measured = [] }: SweepJob,
  { pool, progress, partial, proceed }: Context<Row<SweepRow>>,
): Promise<Outcome<SweepReport>> {
  progress({ stage: 'Finding the primes' });
  const planned = planRows(request);
  const rows = [...measured];
  const finished = new Map<number, SweepRow>();
  const weights = planned.map(({ cost }) => cost.seconds + 0.01);
  const total = weights.reduce((sum, weight) => sum + weight);
  let taken = rows.length;
  let done = weights.slice(0, taken).reduce((sum, weight) => sum + weight, 0);

  // Rows are few and grow, so the time left comes from their costs, scaled by what the finished ones took.
  const started = new Map<number, number>();
  let [expected, took] = [1, 1];
  const since = (began: number): number => (performance.now() - began) / 1000;
  function report(): void {
    const pace = took / expected;
    const spent = [...started].reduce(
      (sum, [index, began]) => sum + Math.min(since(began), weights[index] * pace),
      0,
    );
    const threads = Math.min(pool.size, started.size + planned.length - taken);
    const secondsLeft = ((total - done) * pace - spent) / threads;
    progress({ stage: `Graph ${taken} of ${planned.length}`, fraction: done / total, secondsLeft });
  }

  const work = async (): Promise<void> => {
    while ((await proceed()) && taken < planned.length) {
      const index = taken++;
      const began = performance.now();
      started.set(index, began);
      report();
      finished.set(index, await pool.run('sweep.row', planned[index].request, { progress: report }));
      started.delete(index);
      [expected, took] = [expected + weights[index], took + since(began)];
      done += weights[index];
      for (let next = finished.get(rows.length); next; next = finished.get(rows.length)) {
        rows.push(next);
        partial({ row: next });
      }
    }
  };
  const megabytes = planned.reduce((most, { cost }) => Math.max(most, cost.megabytes), 1);
  const threads = Math.max(1, Math.min(pool.size, planned.length, Math.floor(MAX_MEGABYTES / megabytes)));
  await Promise.all(Array.from({ length: threads }, work));
  return {
    report: {
      rows,
      warnings: [...new Set(rows.flatMap((one) => one.warnings)), ...omissions(rows, request)],
    },
  };
}
