import { pairCount } from '../../../core/arithmetic/integers.ts';
import { countShortPaths } from '../../../core/bounds/series.ts';
import { edgeEnds, type Graph, graphFromEnds } from '../../../core/graph/graph.ts';
import { liftedGraph } from '../../../core/lifts/lift.ts';
import { graphDistances } from '../../../core/optimize/distances/distances.ts';
import { firstImprovement, type Switch } from '../../../core/optimize/switching/firstImprovement.ts';
import { PathTables } from '../../../core/optimize/switching/pathTables.ts';
import type { JobInput } from '../../request/mode.ts';
import type { OptimizeRequest } from './request.ts';
import { prepareStart } from './start.ts';

export interface SwitchState {
  /** The switch that led here; absent at the start. */
  readonly made?: Switch;
  readonly ends: Int32Array;
  readonly triangles: number;
  readonly squares: number;
  /** Null while the graph is disconnected. */
  readonly aspl: number | null;
}

function asplOf(graph: Graph): number | null {
  const { distanceSum } = graphDistances(graph);
  return distanceSum < Infinity ? distanceSum / pairCount(graph.vertices) : null;
}

/** The start graph of a small request, and the graph after each switch of first improvement. */
export async function switches(job: JobInput<OptimizeRequest>): Promise<SwitchState[]> {
  const { problem, random, own } = await prepareStart(job);
  const start = liftedGraph((own ?? random).lift);
  let { triangles, squares } = countShortPaths(start);
  const states: SwitchState[] = [{ ends: edgeEnds(start), triangles, squares, aspl: asplOf(start) }];
  const tables = new PathTables(start, problem.d);
  Array.from(tables.count());
  for (const made of firstImprovement(tables)) {
    if (!made) continue;
    triangles += made.triangles;
    squares += made.squares;
    const ends = tables.ends.slice();
    states.push({ made, ends, triangles, squares, aspl: asplOf(graphFromEnds(problem.n, ends)) });
  }
  return states;
}
