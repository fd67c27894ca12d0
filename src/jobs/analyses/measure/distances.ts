import { asplSeries } from '../../../core/bounds/series.ts';
import { distanceFigures } from '../../../core/distances/allPairs.ts';
import { orbitHistogram, orbitSeconds, type RootLevels } from '../../../core/distances/orbits.ts';
import { planDistances } from '../../../core/distances/plan.ts';
import { GirthError, setTo } from '../../../core/errors.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { inducedGraph } from '../../../core/graph/induced.ts';
import { verticesPerSearch } from '../../../core/graph/origin.ts';
import { breadthFirst, findComponents } from '../../../core/graph/search.ts';
import { formatCount } from '../../../core/text.ts';
import type { Context } from '../../runtime/context.ts';
import type { Part } from '../report.ts';
import { bareGraph } from '../subject.ts';
import type { AnalysisOptions, Known } from '../table.ts';
import { sharedHistogram, threadsFor } from './histogram.ts';

/** The most vertices in one component for which all distances are measured. */
const MAX_ALL_PAIRS_VERTICES = 500_000;

/** Past that they are still measured if the orbits are so few that it takes no longer than this. */
const MAX_ORBIT_SECONDS = 600;
/** With orbits this large, no search from all vertices can win. */
const LARGE_ORBIT = 256;

const NO_DISTANCES = { diameter: null, distanceSum: null, aspl: null };

function pastLimit(vertices: number, required: boolean, connected: boolean): string {
  const limit = `All distances are measured for up to ${formatCount(MAX_ALL_PAIRS_VERTICES)} connected vertices, not ${formatCount(vertices)}.`;
  const lack = connected
    ? 'The diameter and ASPL are only bounded.'
    : 'The largest component was not measured.';
  if (!required) return `${limit} ${lack}`;
  throw new GirthError(
    'too-large',
    limit,
    'Without only=distances, the levels from one root bound the diameter.',
    [{ label: 'Bound the diameter', parameters: { only: null } }, setTo('only', 'girth')],
  );
}

function largestComponent(graph: Graph): Int32Array {
  const { sizes, component } = findComponents(graph);
  const largest = sizes.reduce((best, size, index) => (size > sizes[best] ? index : best), 0);
  return breadthFirst(graph, component.indexOf(largest)).order;
}

interface Method {
  readonly seconds: number;
  histogram(): number[] | Promise<number[]>;
}

/** The quicker of a search from each orbit and one from each vertex. Nothing if both are past their limits. */
function methodFor(
  graph: Graph,
  component: Int32Array,
  rootLevels: RootLevels,
  context: Context,
): Method | undefined {
  const orbit = verticesPerSearch(graph);
  const byOrbits: Method = {
    seconds: orbit > 1 ? orbitSeconds(graph, orbit) : Infinity,
    histogram: () => orbitHistogram(graph, orbit, component, rootLevels, context.progress),
  };
  if (component.length > MAX_ALL_PAIRS_VERTICES)
    return byOrbits.seconds <= MAX_ORBIT_SECONDS ? byOrbits : undefined;
  if (orbit >= LARGE_ORBIT && component.length === graph.vertices) return byOrbits;
  const plan = planDistances(component.length === graph.vertices ? graph : inducedGraph(graph, component));
  // Two threads often share a core.
  const seconds = plan.seconds / ((1 + threadsFor(plan, context)) / 2);
  return byOrbits.seconds < seconds ? byOrbits : { seconds, histogram: () => sharedHistogram(plan, context) };
}

export async function run(
  { subject }: Known,
  { root = 0, only }: AnalysisOptions,
  context: Context,
): Promise<Part> {
  const graph = bareGraph(subject);
  if (graph.vertices === 0) return { levels: [], ...NO_DISTANCES };
  // With nothing else asked for, to leave the distances out is to refuse.
  const required = only === 'distances';
  const { levels, order } = breadthFirst(graph, root, context.progress);
  const connected = order.length === graph.vertices;
  const largest = connected ? order : largestComponent(graph);
  const keys: Part = { root, levels, ...(!connected && NO_DISTANCES) };
  const reach = levels.length - 1;
  const diameterUpper = connected ? Math.min(2 * reach, graph.vertices - 1) : null;
  const fromRoot: Part = { ...keys, bounds: { diameterLower: connected ? reach : null, diameterUpper } };
  const method = methodFor(graph, largest, { root, levels }, context);
  if (!method) return { ...fromRoot, warnings: [pastLimit(largest.length, required, connected)] };
  if (method.seconds > context.unaskedSeconds)
    return { ...fromRoot, offerSeconds: Math.ceil(method.seconds) };
  const distanceCounts = await method.histogram();
  const figures = { ...distanceFigures(distanceCounts), distanceCounts };
  if (!connected) {
    const { vertices, edges } = inducedGraph(graph, largest);
    return { ...keys, largestComponent: { vertices, edges, ...figures } };
  }
  // On a dense or huge graph the series takes longer than the distances.
  const series =
    required || graph.vertices > MAX_ALL_PAIRS_VERTICES ? undefined : asplSeries(graph, figures.diameter);
  return { ...keys, ...figures, ...(series && { asplSeries: series }), bounds: { diameterUpper } };
}
