import { pairCount } from '../../../core/arithmetic/integers.ts';
import { mooreAsplLower } from '../../../core/bounds/moore.ts';
import { countShortPaths, MAX_PATHS, shortPathTotal } from '../../../core/bounds/series.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { isSymmetric, type Lift, liftedGraph, liftSize, summariseLift } from '../../../core/lifts/lift.ts';
import { encodeIfSmall } from '../../../core/links/graphLink.ts';
import { encodeLift } from '../../../core/links/liftLink.ts';
import { publishedFor } from '../../../core/optimize/published.ts';
import type { Found } from '../../../core/optimize/state.ts';
import { measure } from '../../analyses/measure/measure.ts';
import type { GraphInput, JobInput } from '../../request/mode.ts';
import { checkRoot } from '../../request/root.ts';
import type { Context } from '../../runtime/context.ts';
import { runLanes } from './lanes.ts';
import {
  type Figures,
  type Milestone,
  type OptimizeOutcome,
  type OptimizePartial,
  type OptimizeReport,
  RESULT_NAME,
} from './report.ts';
import type { OptimizeRequest } from './request.ts';
import { prepareStart } from './start.ts';

/** A graph with no pattern and more edges than this is too long for a link, and packing it would hold up the search. */
const MAX_LINKED_EDGES = 20_000;

/** It goes in the query, which servers keep to about 8 kB. */
const LONGEST_BASELINE = 6000;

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
  context.progress({ stage: 'Measuring the start graph' });
  const { problem, random, own, labels, baseline, warnings } = prepareStart(job);
  const { n, d, objective } = problem;
  checkRoot(request.root, n);
  const published = publishedFor(n, d);
  const compared = { random: figuresOf(random), ...(published && { published }) };
  const yardsticks = { asplLower: mooreAsplLower(BigInt(n), d), ...compared };
  const history: Milestone[] = [];
  const announce = (found: Found, seconds: number): void => {
    const milestone = { seconds: Math.max(seconds, history.at(-1)?.seconds ?? 0), ...figuresOf(found) };
    history.push(milestone);
    context.partial({
      n,
      d,
      yardsticks,
      milestone,
      method: found.method,
      recipe: found.recipe,
      best: asInput(found.lift),
    });
  };

  const start = own ?? random;
  announce(start, 0);
  const { method, seed } = request;
  const seconds = request.keep ? 0 : request.seconds;
  const order = { problem, method, seconds, seed, start, ownStart: own !== undefined };
  const { best, ...searched } = await runLanes(order, context, announce);
  if (best === start && searched.searches > 0 && searched.ended !== 'stopped') {
    warnings.push(`The search found nothing better than ${start.recipe}, which is returned as it was.`);
  }

  const graph = { ...liftedGraph(best.lift), ...(labels && !isSymmetric(best.lift) && { labels }) };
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
    ...(best.parent && { parentLink: encodeLift(best.parent) }),
    ...baselineKeys(baseline, request),
    history,
    warnings: [...warnings, ...measured.warnings],
  };
  const outcome: OptimizeOutcome = { report, subject: { kind: 'stored', graph } };
  return baseline && context.forDisplay
    ? { ...outcome, start: { kind: 'stored', graph: baseline } }
    : outcome;
}
