import { graphFromEnds } from '../../graph/graph.ts';
import type { GrowingGraph } from '../../graph/growing.ts';
import { rowGroup } from '../../groups/rowGroup.ts';
import { type Lift, liftedGraph, plainLift } from '../../lifts/lift.ts';
import type { Rng } from '../../rng.ts';
import type { Arena } from '../distances/arena.ts';
import { Balls } from '../distances/balls.ts';
import type { SearchState, Work } from '../state.ts';
import { canJoin, growingCopy } from './fit.ts';

const ROUNDS = 12;
/** `repairGreedily` measures the whole graph for each switch, so it takes on no more pairs than this. */
const FEW_PAIRS = 200;
/** It gives up after this many switches in a row have not helped. */
const PATIENCE = 100;

/** The pairs more than `radius` apart, as a flat list; undefined if there are more than `most`. */
function farPairs(lift: Lift, arena: Arena, radius: number, most: number): number[] | undefined {
  const balls = new Balls(lift, rowGroup(lift.group), arena);
  for (let reached = 2; reached < radius; reached++) balls.grow();
  const count = (lift.base ** 2 - balls.grow()) / 2;
  if (count > most) return undefined;
  const pairs: number[] = [];
  for (let v = 0; pairs.length < 2 * count; v++) {
    for (const u of balls.missing(v)) pairs.push(u, v);
  }
  return pairs;
}

function withinThree(graph: GrowingGraph, u: number, v: number, marks: Uint8Array): boolean {
  const { start, degree, targets } = graph;
  for (const y of graph.neighbours(v)) marks[y] = 1;
  let met = 0;
  for (const x of graph.neighbours(u)) {
    met |= marks[x];
    for (let arc = start[x], end = arc + degree[x]; arc < end; arc++) met |= marks[targets[arc]];
  }
  for (const y of graph.neighbours(v)) marks[y] = 0;
  return met === 1 || !canJoin(graph, u, v);
}

/** Switches in an edge between a neighbour of u and a neighbour of v. */
function bridge(graph: GrowingGraph, u: number, v: number, rng: Rng): void {
  const anyNeighbour = (w: number): number => graph.neighbours(w)[rng.below(graph.degree[w])];
  const [x, y] = [anyNeighbour(u), anyNeighbour(v)];
  const [xOld, yOld] = [anyNeighbour(x), anyNeighbour(y)];
  if (xOld === u || yOld === v || !canJoin(graph, x, y) || !canJoin(graph, xOld, yOld)) return;
  graph.remove(x, xOld);
  graph.remove(y, yOld);
  graph.add(x, y);
  graph.add(xOld, yOld);
}

/**
 * Repair by 2-switch: brings a connected graph with few pairs at distance 4 down to diameter 3. Each switch is aimed
 * at one pair, and its 6d² new paths of length 3 repair others by chance. Undefined if it fails or time runs out.
 */
export function* repair(state: SearchState, start: Lift, until: number): Work<Lift | undefined> {
  const { base: n, degree: d } = start;
  const graph = growingCopy(liftedGraph(start), n, d);
  const marks = new Uint8Array(n);
  let lift = start;
  for (let round = 0, most = n * d; round < ROUNDS; round++) {
    const pairs = farPairs(lift, state.arena, 3, most);
    if (!pairs) return undefined;
    if (pairs.length === 0) return lift;
    most = pairs.length;
    for (let i = 0; i < pairs.length; i += 2) {
      if (!withinThree(graph, pairs[i], pairs[i + 1], marks))
        bridge(graph, pairs[i], pairs[i + 1], state.rng);
      if (i % 256 > 0) continue;
      if (state.now() > until) return undefined;
      yield;
    }
    lift = plainLift(graphFromEnds(n, graph.ends()), d);
  }
  return undefined;
}

/**
 * The same for any diameter from 3 up, in a sparser graph. There a switch may well part as many pairs as it brings together, so
 * each is kept only if it leaves fewer.
 */
export function* repairGreedily(
  state: SearchState,
  start: Lift,
  diameter: number,
  until: number,
): Work<Lift | undefined> {
  const { base: n, degree: d } = start;
  const { rng, arena } = state;
  let lift = start;
  let pairs = farPairs(lift, arena, diameter, FEW_PAIRS);
  for (let failed = 0; pairs && pairs.length > 0 && failed < PATIENCE && state.now() < until; failed++) {
    yield;
    const graph = growingCopy(liftedGraph(lift), n, d);
    const at = 2 * rng.below(pairs.length / 2);
    bridge(graph, pairs[at], pairs[at + 1], rng);
    const tried = plainLift(graphFromEnds(n, graph.ends()), d);
    const left = farPairs(tried, arena, diameter, pairs.length / 2 - 1);
    if (left) [lift, pairs, failed] = [tried, left, -1];
  }
  return pairs?.length === 0 ? lift : undefined;
}
