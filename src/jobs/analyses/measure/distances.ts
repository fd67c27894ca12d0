import { asplSeries } from '../../../core/bounds/series.ts';
import { distanceFigures } from '../../../core/distances/allPairs.ts';
import { planDistances } from '../../../core/distances/plan.ts';
import { GirthError, setTo } from '../../../core/errors.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { inducedGraph } from '../../../core/graph/induced.ts';
import { breadthFirst, findComponents } from '../../../core/graph/search.ts';
import { formatCount } from '../../../core/text.ts';
import type { Context } from '../../runtime/context.ts';
import type { Part } from '../report.ts';
import { bareGraph } from '../subject.ts';
import type { AnalysisOptions, Known } from '../table.ts';
import { sharedHistogram, threadsFor } from './histogram.ts';

/** The most vertices in one component for which all distances are measured. */
const MAX_ALL_PAIRS_VERTICES = 500_000;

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

export async function run(
  { subject }: Known,
  { root = 0, only }: AnalysisOptions,
  context: Context,
): Promise<Part> {
  const graph = bareGraph(subject);
  if (graph.vertices === 0) return { levels: [], ...NO_DISTANCES };
  // With nothing else asked for, to leave the distances out is to refuse.
  const required = only === 'distances';
  const { levels, order } = breadthFirst(graph, root);
  const connected = order.length === graph.vertices;
  const largest = connected ? order : largestComponent(graph);
  const keys: Part = { root, levels, ...(!connected && NO_DISTANCES) };
  const reach = levels.length - 1;
  const diameterUpper = connected ? Math.min(2 * reach, graph.vertices - 1) : null;
  const fromRoot: Part = { ...keys, bounds: { diameterLower: connected ? reach : null, diameterUpper } };
  if (largest.length > MAX_ALL_PAIRS_VERTICES)
    return { ...fromRoot, warnings: [pastLimit(largest.length, required, connected)] };

  const piece = connected ? graph : inducedGraph(graph, largest);
  const plan = planDistances(piece);
  // Two threads often share a core.
  const seconds = plan.seconds / ((1 + threadsFor(plan, context)) / 2);
  if (seconds > context.unaskedSeconds) {
    return { ...fromRoot, offerSeconds: Math.ceil(seconds) };
  }
  const distanceCounts = await sharedHistogram(plan, context);
  const figures = { ...distanceFigures(distanceCounts), distanceCounts };
  if (!connected) {
    return { ...keys, largestComponent: { vertices: piece.vertices, edges: piece.edges, ...figures } };
  }
  // On a dense graph the series takes longer than the distances.
  const series = required ? undefined : asplSeries(graph, figures.diameter);
  return { ...keys, ...figures, ...(series && { asplSeries: series }), bounds: { diameterUpper } };
}
