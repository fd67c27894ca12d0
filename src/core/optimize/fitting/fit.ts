import { type Graph, graphFromEnds, neighbours } from '../../graph/graph.ts';
import { GrowingGraph } from '../../graph/growing.ts';
import type { Lift } from '../../lifts/lift.ts';
import { plainLift } from '../../lifts/lift.ts';
import { type Rng, shuffle } from '../../rng.ts';
import { walkPenalties } from '../annealing/voltageFilter.ts';
import type { Problem } from '../problem.ts';

/** For each vertex, the penalty on an edge from `source` to it. The result holds until the next call. */
export type PenaltyFrom = (graph: GrowingGraph, source: number) => Float32Array;

/** What `VoltageFilter` counts in a lift, in a graph with no symmetry. */
export function penaltyCounter(n: number, d: number): PenaltyFrom {
  const weights = walkPenalties(n, d);
  let [before, sums] = [new Float32Array(n), new Float32Array(n)];
  return ({ start, degree, targets }, source) => {
    before.fill(0);
    sums.fill(0);
    sums[source] = weights[0];
    for (const weight of weights.slice(1)) {
      for (let v = 0; v < n; v++) before[v] *= 1 - degree[v];
      for (let v = 0; v < n; v++) {
        const walks = sums[v];
        if (walks === 0) continue;
        for (let arc = start[v], end = arc + degree[v]; arc < end; arc++) before[targets[arc]] += walks;
      }
      [before, sums] = [sums, before];
      sums[source] += weight;
    }
    return sums;
  };
}

const TRIES = 200;

export interface Fitted {
  readonly lift: Lift;
  /** The slots that are empty or hold an edge which the given graph did not have. */
  readonly loose: number[];
}

export const canJoin = (graph: GrowingGraph, u: number, v: number): boolean =>
  u !== v && !graph.neighbours(u).includes(v);

/** The graph on its first n vertices, with isolated ones added if it has fewer. */
export function growingCopy(given: Graph, n: number, room: number): GrowingGraph {
  const graph = new GrowingGraph(n, room);
  for (let u = 0; u < Math.min(n, given.vertices); u++) {
    for (const v of neighbours(given, u)) if (v < u) graph.add(u, v);
  }
  return graph;
}

/** Replaces a random edge xy by ux and vy. */
function spliceIn(graph: GrowingGraph, u: number, v: number, rng: Rng): void {
  for (let tries = 0; tries < TRIES; tries++) {
    const x = rng.below(graph.vertices);
    if (graph.degree[x] === 0) continue;
    const y = graph.neighbours(x)[rng.below(graph.degree[x])];
    if (!canJoin(graph, u, x) || !canJoin(graph, v, y)) continue;
    graph.remove(x, y);
    graph.add(u, x);
    graph.add(v, y);
    return;
  }
}

/** Puts v in the middle of the edge whose ends have the least penalty. The scan starts at random, to break ties. */
export function spliceGreedily(graph: GrowingGraph, v: number, penalty: Float32Array, rng: Rng): void {
  const { vertices, start, degree, targets } = graph;
  let best = { x: -1, y: -1, penalty: Infinity };
  for (let i = 0, x = rng.below(vertices); i < vertices; i++, x = (x + 1) % vertices) {
    for (let arc = start[x], end = arc + degree[x]; arc < end; arc++) {
      const y = targets[arc];
      const both = penalty[x] + penalty[y];
      if (both < best.penalty && canJoin(graph, v, x) && canJoin(graph, v, y)) best = { x, y, penalty: both };
    }
  }
  if (best.x < 0) return;
  graph.remove(best.x, best.y);
  graph.add(v, best.x);
  graph.add(v, best.y);
}

/** Pairs up the missing edge ends, at random or for the least penalty. Two that cannot be joined are spliced into an edge. */
function fill(graph: GrowingGraph, d: number, rng: Rng, penaltyFrom?: PenaltyFrom): void {
  const stubs: number[] = [];
  for (let v = 0; v < graph.vertices; v++) for (let have = graph.degree[v]; have < d; have++) stubs.push(v);
  shuffle(stubs, rng);
  for (let last = stubs.length - 1; last > 0; last -= 2) {
    const u = stubs[last];
    const penalty = penaltyFrom?.(graph, u);
    for (let other = 0; penalty && other < last - 1; other++) {
      if (penalty[stubs[other]] < penalty[stubs[last - 1]])
        [stubs[other], stubs[last - 1]] = [stubs[last - 1], stubs[other]];
    }
    for (let tries = Math.min(TRIES, last); tries > 0 && !canJoin(graph, u, stubs[last - 1]); tries--) {
      const other = rng.below(last);
      [stubs[other], stubs[last - 1]] = [stubs[last - 1], stubs[other]];
    }
    if (canJoin(graph, u, stubs[last - 1])) graph.add(u, stubs[last - 1]);
    else spliceIn(graph, u, stubs[last - 1], rng);
  }
}

/**
 * Brings a simple graph with no degree above d to n vertices and, as far as it can, to degree d.
 * The last vertices are dropped, or new ones are spliced into edges; then the free ends are paired.
 */
export function fit(
  given: Graph,
  { n, d }: Pick<Problem, 'n' | 'd'>,
  rng: Rng,
  penaltyFrom?: PenaltyFrom,
): Fitted {
  const graph = growingCopy(given, n, d);
  for (let v = given.vertices; v < n; v++) {
    for (let ends = 2; ends <= d; ends += 2) {
      if (penaltyFrom) spliceGreedily(graph, v, penaltyFrom(graph, v), rng);
      else spliceIn(graph, v, v, rng);
    }
  }
  fill(graph, d, rng, penaltyFrom);
  return asFitted(graphFromEnds(n, graph.ends()), given, d);
}

export function asFitted(graph: Graph, given: Graph, d: number): Fitted {
  const n = graph.vertices;
  const lift = plainLift(graph, d);
  const loose: number[] = [];
  const neighbourOf = new Int32Array(Math.max(n, given.vertices)).fill(-1);
  for (let u = 0; u < n; u++) {
    if (u < given.vertices) for (const v of neighbours(given, u)) neighbourOf[v] = u;
    for (let slot = u * d; slot < (u + 1) * d; slot++) {
      if (neighbourOf[Math.floor(lift.mate[slot] / d)] !== u) loose.push(slot);
    }
  }
  return { lift, loose };
}
