import { mooreDistanceBounds } from '../../../core/bounds/distances.ts';
import { bipartiteGirthUpper, mooreGirthUpper } from '../../../core/bounds/girth.ts';
import { degreeRange, type Graph } from '../../../core/graph/graph.ts';
import { type Components, findComponents } from '../../../core/graph/search.ts';
import { simplify } from '../../../core/graph/simplify.ts';
import { checkRoot } from '../../request/root.ts';
import type { Context } from '../../runtime/context.ts';
import { analyse, strongest } from '../analyse.ts';
import type { GirthRequest } from '../cycles/parameters.ts';
import type { Bounds, GraphReport, MooreBounds } from '../report.ts';
import type { AnalysisOptions } from '../table.ts';

/** Loops and parallel edges shorten no distance and lengthen no girth, so the bounds are those of the simple graph. */
function boundKeys(
  graph: Graph,
  { sizes, bipartite, side }: Components,
  proved: Bounds | undefined,
): Pick<GraphReport, 'bounds' | 'mooreBounds'> {
  const { graph: simple, loops, repeats } = simplify(graph);
  const { vertices, edges } = simple;
  const withDistances = (girthUpper: number | null, sides?: Uint8Array): MooreBounds => {
    if (sizes.length > 1 || vertices < 2) return { girthUpper, diameterLower: null, asplLower: null };
    const { diameterLower, asplLower } = mooreDistanceBounds(simple, sides);
    return { girthUpper, diameterLower, asplLower };
  };
  const mooreBounds: GraphReport['mooreBounds'] = { general: withDistances(mooreGirthUpper(simple)) };
  if (bipartite) {
    const right = side.reduce((count, colour) => count + colour, 0);
    const size = { left: vertices - right, right, edges, minDegree: degreeRange(simple).minDegree };
    mooreBounds.bipartite = withDistances(bipartiteGirthUpper(size), side);
  }
  const forest = graph.edges === vertices - sizes.length;
  const leastSimple = bipartite ? 4 : 3;
  const tiny = loops > 0 ? 1 : repeats > 0 ? 2 : null;
  const girth = { girthLower: forest ? null : (tiny ?? leastSimple), girthUpper: tiny };
  return { bounds: strongest([girth, mooreBounds.general, mooreBounds.bipartite, proved]), mooreBounds };
}

/**
 * The report of a stored graph, in every mode. `cycles` is apart from the request because `method` means
 * another thing to the modes that generate graphs.
 */
export async function measure(
  graph: Graph,
  request: Omit<AnalysisOptions, 'method'>,
  context: Context,
  cycles: Partial<GirthRequest> = {},
): Promise<GraphReport> {
  checkRoot(request.root ?? 0, graph.vertices);
  const components = request.only === 'graph' ? undefined : findComponents(graph, context.progress);
  const { vertices, edges } = graph;
  const { minDegree, maxDegree } = degreeRange(graph);
  const first: GraphReport = components
    ? {
        vertices,
        edges,
        minDegree,
        maxDegree,
        components: components.sizes.length,
        bipartite: components.bipartite,
        warnings: [],
      }
    : { vertices, edges, minDegree, maxDegree, warnings: [] };
  const options = cycles === request ? request : { ...request, method: undefined, ...cycles };
  const report = await analyse({ subject: { kind: 'stored', graph }, report: first }, options, context);
  if (!components) return report;
  // The warnings stay the last key.
  const { warnings } = report;
  delete (report as Partial<GraphReport>).warnings;
  const { bounds, mooreBounds } = boundKeys(graph, components, report.bounds);
  report.bounds = bounds;
  report.mooreBounds = mooreBounds;
  report.warnings = warnings;
  return report;
}
