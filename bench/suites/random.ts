// RandGraph with the surrogate weights, on one thread: the time from a request to a stored graph, with
// no analysis. Each figure is the best of several runs with seed 1. The baseline uses the product's own
// walk counts and formula, and differs only in weighing every pair for each edge, as the published
// algorithm does. That takes a minute or so, so it is timed at every 50th edge and scaled up.
import { exp } from '../../src/core/arithmetic/exp.ts';
import { shortestCycle } from '../../src/core/cycles/exact.ts';
import { BoundedSearch } from '../../src/core/graph/boundedSearch.ts';
import { EdgeProcess } from '../../src/core/random/process.ts';
import { Sampler } from '../../src/core/random/sampler.ts';
import type { Target } from '../../src/core/random/target.ts';
import { createRng } from '../../src/core/rng.ts';
import { formatCount } from '../../src/core/text.ts';
import { girth as command, seconds, table, time, timeProcess, times } from '../harness.ts';

const BASELINE_STRIDE = 50;

/** The least that the published algorithm does for one edge: it finds the weight of every allowed pair. */
function totalWeight({ graph, weights }: EdgeProcess, nearby: BoundedSearch, k: number): number {
  let total = 0;
  for (let u = 0; u < graph.vertices; u++) {
    nearby.ball(u, k - 1);
    weights.from(u);
    for (let v = u + 1; v < graph.vertices; v++) if (!nearby.inBall(v)) total += exp(-weights.to(v));
  }
  return total;
}

async function baselineSeconds(target: Target): Promise<number> {
  const process = new EdgeProcess(target, 'surrogate');
  const nearby = new BoundedSearch(process.graph);
  const rng = createRng(1);
  let sum = 0;
  for (let placed = 0; placed < target.m && process.step(rng); placed++) {
    if (placed % BASELINE_STRIDE !== BASELINE_STRIDE / 2) continue;
    sum += (await time(() => totalWeight(process, nearby, target.k), 2))[0];
  }
  return sum * BASELINE_STRIDE;
}

/** The time taken, once the graph is shown to be what was asked for. */
async function timed(target: Target, runs: number): Promise<number> {
  const [taken, { graph }] = await time(
    () => new Sampler(target, 'surrogate').sample(createRng(1), { budget: 120 }),
    runs,
  );
  const girth = graph && (shortestCycle(graph).cycle?.length ?? Infinity);
  if (graph?.edges !== target.m || !girth || girth <= target.k)
    throw new Error(`${name(target)} was not met.`);
  return taken;
}

const name = ({ n, m, k }: Target): string => `(${formatCount(n)}; ${formatCount(m)}; ${k})`;
const sized = (n: number): Target => ({ n, m: 2 * n, k: 6 });

const row = table('RandGraph with surrogate weights', ['(n; m; k)', 'Time', 'Against']);
const large = await timed(sized(100_000), 3);
row(name(sized(100_000)), seconds(large), '');
const huge = await timed(sized(1_000_000), 2);
row(name(sized(1_000_000)), seconds(huge), `${times(huge / large)} the row above`);
const whole: number[] = [];
for (const { n, m, k } of [sized(100_000), sized(1_000_000)]) {
  const flags = ['--n', n, '--m', m, '--k', k, '--only', 'graph', '--budget', 120];
  whole.push((await timeProcess(command('random', ...flags), { runs: 2 }))[0]);
}
row('Those two as whole processes', whole.map(seconds).join(' and '), times(whole[1] / whole[0]));
const small = await timed(sized(1000), 5);
const baseline = await baselineSeconds(sized(1000));
row(
  name(sized(1000)),
  seconds(small),
  `${times(baseline / small)} as fast as weighing all pairs (about ${seconds(baseline)})`,
);

const dense = table('RandGraph on dense requests, where pairs are drawn by rows', ['(n; m; k)', 'Time']);
for (const target of [
  { n: 200, m: 420, k: 6 },
  { n: 3000, m: 4500, k: 12 },
]) {
  dense(name(target), seconds(await timed(target, 1)));
}
