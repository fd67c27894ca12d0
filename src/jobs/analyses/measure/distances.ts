import { asplSeries } from '../../../core/bounds/series.ts';
import { distanceFigures } from '../../../core/distances/allPairs.ts';
import { planDistances } from '../../../core/distances/plan.ts';
import { GirthError, setTo } from '../../../core/errors.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { inducedGraph } from '../../../core/graph/induced.ts';
import { breadthFirst, type Components } from '../../../core/graph/search.ts';
import { formatCount } from '../../../core/text.ts';
import type { Context } from '../../runtime/context.ts';
import type { GraphReport } from '../report.ts';
import { sharedHistogram, threadsFor } from './histogram.ts';
import type { Part } from './part.ts';

/** The most vertices in one component for which all distances are measured. */
const MAX_ALL_PAIRS_VERTICES = 500_000;

interface DistancesInput {
  readonly graph: Graph;
  readonly components: Components;
  readonly root: number;
  /** Whether nothing else was asked for, so that leaving the distances out is a refusal. */
  readonly required: boolean;
}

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

export async function measureDistances(input: DistancesInput, context: Context): Promise<Part> {
  const { graph, components, root, required } = input;
  if (graph.vertices === 0) return { keys: { levels: [], ...NO_DISTANCES } };
  const { sizes, component } = components;
  const connected = sizes.length === 1;
  const largest = sizes.reduce((best, size, index) => (size > sizes[best] ? index : best), 0);
  const { levels } = breadthFirst(graph, root);
  const keys: Partial<GraphReport> = { root, levels, ...(!connected && NO_DISTANCES) };
  const reach = levels.length - 1;
  const diameterUpper = connected ? Math.min(2 * reach, graph.vertices - 1) : null;
  const fromRoot: Part = { keys, proved: { diameterLower: connected ? reach : null, diameterUpper } };
  if (sizes[largest] > MAX_ALL_PAIRS_VERTICES)
    return { ...fromRoot, warnings: [pastLimit(sizes[largest], required, connected)] };

  const piece = connected
    ? graph
    : inducedGraph(graph, breadthFirst(graph, component.indexOf(largest)).order);
  const plan = planDistances(piece);
  // Two threads often share a core.
  const seconds = plan.seconds / ((1 + threadsFor(plan, context)) / 2);
  if (seconds > context.unaskedSeconds) {
    return { ...fromRoot, offer: { only: 'distances', seconds: Math.ceil(seconds) } };
  }
  const distanceCounts = await sharedHistogram(plan, context);
  const figures = { ...distanceFigures(distanceCounts), distanceCounts };
  if (!connected) {
    return {
      keys: { ...keys, largestComponent: { vertices: piece.vertices, edges: piece.edges, ...figures } },
    };
  }
  // On a dense graph the series takes longer than the distances.
  const series = required ? undefined : asplSeries(graph, figures.diameter);
  return { keys: { ...keys, ...figures, ...(series && { asplSeries: series }) }, proved: { diameterUpper } };
}
