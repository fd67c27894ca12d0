import { pairCount } from '../../../core/arithmetic/integers.ts';
import { mooreAsplLower } from '../../../core/bounds/moore.ts';
import { countShortPaths, MAX_PATHS, shortPathTotal } from '../../../core/bounds/series.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { isSymmetric, type Lift, liftedGraph, liftSize, summariseLift } from '../../../core/lifts/lift.ts';
import { encodeIfSmall } from '../../../core/links/graphLink.ts';
import { encodeLift } from '../../../core/links/liftLink.ts';
import { isBetter, leastDistanceSum, type Method, type Problem } from '../../../core/optimize/problem.ts';
import { publishedFor } from '../../../core/optimize/published.ts';
import { search } from '../../../core/optimize/search.ts';
import { type Found, foundGraph, parentLift, SearchState } from '../../../core/optimize/state.ts';
import { createRng } from '../../../core/rng.ts';
import { measure } from '../../analyses/measure/measure.ts';
import type { GraphInput, JobInput } from '../../request/mode.ts';
import { checkRoot } from '../../request/root.ts';
import { searchSeconds } from '../../request/search.ts';
import type { Context } from '../../runtime/context.ts';
import { runSearch, searchTask, type ThreadSearch } from '../../runtime/search.ts';
import {
  type Figures,
  type Milestone,
  type OptimizeOutcome,
  type OptimizePartial,
  type OptimizeReport,
  RESULT_NAME,
} from './report.ts';
import { type OptimizeRequest, threadMegabytes } from './request.ts';
import { prepareStart } from './start.ts';

/** A graph with no pattern and more edges than this is too long for a link, and packing it would hold up the search. */
const MAX_LINKED_EDGES = 20_000;

/** It goes in the query, which servers keep to about 8 kB. */
const LONGEST_BASELINE = 6000;

/** All the threads together keep within this, unless one alone needs more. */
const MAX_MEGABYTES = 1500;

interface Order {
  readonly problem: Problem;
  readonly method: Method;
  readonly seed: number;
  readonly start: Found;
  readonly ownStart: boolean;
}

/** Its status is the stage under way. */
export const advance = searchTask((order: Order, { thread, seconds, now }): ThreadSearch<Found, string> => {
  const { problem, method, seed, start, ownStart } = order;
  const state = new SearchState(problem, start, createRng(seed, 1 + thread.index), now, thread);
  const work = search(state, method, seconds, ownStart);
  let sent = start;
  return {
    step: () => !work.next().done,
    news() {
      const found = state.best === sent ? undefined : state.best;
      sent = state.best;
      return { found, status: state.stage };
    },
  };
});

const figuresOf = ({ diameter, distanceSum, lift }: Found): Figures => ({
  diameter,
  aspl: distanceSum / pairCount(liftSize(lift)),
});

function asInput(lift: Lift): GraphInput {
  if (isSymmetric(lift)) return { kind: 'link', text: encodeLift(lift) };
  const graph = liftedGraph(lift);
  const text = graph.edges <= MAX_LINKED_EDGES ? encodeIfSmall(graph) : undefined;
  return text ? { kind: 'link', text } : { kind: 'graph', name: RESULT_NAME, graph };
}

function shortCycles(graph: Graph): Pick<OptimizeReport, 'triangles' | 'squares'> {
  if (shortPathTotal(graph) > MAX_PATHS) return {};
  const { triangles, squares } = countShortPaths(graph);
  return { triangles, squares };
}

function symmetryKeys(lift: Lift, graph: Graph): Pick<OptimizeReport, 'lift' | 'link'> {
  if (isSymmetric(lift)) return { lift: summariseLift(lift), link: encodeLift(lift) };
  const link = encodeIfSmall(graph);
  return link ? { link } : {};
}

function baselineKeys(graph: Graph | undefined, request: OptimizeRequest): Pick<OptimizeReport, 'baseline'> {
  const isSmall = graph && graph.edges <= MAX_LINKED_EDGES;
  const baseline = request.baseline ?? (isSmall ? encodeIfSmall({ ...graph, labels: undefined }) : undefined);
  return baseline && baseline.length <= LONGEST_BASELINE ? { baseline } : {};
}

export async function run(
  job: JobInput<OptimizeRequest>,
  context: Context<OptimizePartial>,
): Promise<OptimizeOutcome> {
  const { request } = job;
  const seconds = searchSeconds(job);
  const { problem, random, own, labels, baseline, warnings } = await prepareStart(job, context.progress);
  const { n, d, objective } = problem;
  checkRoot(request.root, n);
  const published = publishedFor(n, d);
  const compared = { random: figuresOf(random), ...(published && { published }) };
  const yardsticks = { asplLower: mooreAsplLower(BigInt(n), d), ...compared };
  const history: Milestone[] = [];
  const start = own ?? random;
  const leastSum = leastDistanceSum(problem);
  const { best = start, ...searched } = await runSearch<Order, Found, string>(
    {
      advance: (slice, thread) => context.pool.run('optimize.advance', slice, { thread }),
      order: { problem, method: request.method, seed: request.seed, start, ownStart: own !== undefined },
      seconds,
      maxThreads: Math.floor(MAX_MEGABYTES / threadMegabytes(problem, request.method)),
      start,
      shared: false,
      isBetter: (a, b) => isBetter(a, b, objective),
      ending: ({ distanceSum }) => (distanceSum <= leastSum ? 'optimal' : undefined),
      stage: (stages) => stages[0],
      onBest(found, at) {
        const { method, recipe, lift } = found;
        const milestone = { seconds: at, ...figuresOf(found) };
        history.push(milestone);
        context.partial({ n, d, yardsticks, milestone, method, recipe, best: asInput(lift) });
      },
    },
    context,
  );
  if (best === start && searched.searches > 0 && searched.ended !== 'stopped') {
    warnings.push(`The search found nothing better than ${start.recipe}, which is returned as it was.`);
  }

  const parent = parentLift(best);
  const graph = { ...foundGraph(best), ...(labels && !isSymmetric(best.lift) && { labels }) };
  // The user has waited for these figures, and a Stop has been obeyed: they are never left out.
  const measured = await measure(graph, request, {
    ...context,
    unaskedSeconds: Infinity,
    proceed: async () => true,
  });
  const report: OptimizeReport = {
    ...measured,
    degree: d,
    objective,
    method: best.method,
    recipe: best.recipe,
    ...searched,
    ...(measured.aspl && { asplGap: measured.aspl / yardsticks.asplLower - 1 }),
    ...(request.only === undefined && shortCycles(graph)),
    ...compared,
    ...symmetryKeys(best.lift, graph),
    ...(parent && { parentLink: encodeLift(parent) }),
    ...baselineKeys(baseline, request),
    history,
    warnings: [...warnings, ...measured.warnings],
  };
  const outcome: OptimizeOutcome = { report, subject: { kind: 'stored', graph } };
  return baseline && context.forDisplay
    ? { ...outcome, start: { kind: 'stored', graph: baseline } }
    : outcome;
}
