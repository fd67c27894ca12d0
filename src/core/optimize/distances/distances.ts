import { pairCount } from '../../arithmetic/integers.ts';
import { distanceHistogram } from '../../distances/allPairs.ts';
import type { Graph } from '../../graph/graph.ts';
import { rowGroup } from '../../groups/rowGroup.ts';
import { type Lift, liftedGraph, liftSize } from '../../lifts/lift.ts';
import type { OnProgress } from '../../progress.ts';
import type { Distances } from '../problem.ts';
import type { Arena } from './arena.ts';
import { Balls } from './balls.ts';

const DISCONNECTED: Distances = { diameter: Infinity, distanceSum: Infinity };

export function graphDistances(graph: Graph, onProgress?: OnProgress): Distances {
  const histogram = distanceHistogram(graph, onProgress);
  if (histogram.reduce((sum, pairs) => sum + pairs) < pairCount(graph.vertices)) return DISCONNECTED;
  const distanceSum = histogram.reduce((sum, pairs, distance) => sum + pairs * distance, 0);
  return { diameter: histogram.length - 1, distanceSum };
}

/** The exact figures of a lift's graph, from one search for each base vertex. */
export function liftDistances(lift: Lift, arena: Arena): Distances {
  const group = rowGroup(lift.group);
  if (group.order === 1) return graphDistances(liftedGraph(lift));
  const balls = new Balls(lift, group, arena);
  const pairs = lift.base * liftSize(lift);
  const arcs = lift.mate.filter((mate, slot) => mate !== slot || lift.voltage[slot] !== 0).length;
  let sum = pairs - lift.base;
  let diameter = 1;
  let farthest = arcs;
  for (let left = sum - arcs; left > 0; diameter++) {
    sum += left;
    farthest = left;
    left = pairs - balls.grow();
    if (left === farthest) return DISCONNECTED;
  }
  return { diameter, distanceSum: (sum * group.order) / 2, farthest };
}
