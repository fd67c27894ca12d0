// A cycle of length at most g + 3, with high probability, in Õ(n³/m) (Roditty and Vassilevska Williams).
import { degree, type Graph } from '../graph/graph.ts';
import { type Rng, shuffle } from '../rng.ts';
import { plus1 } from './plus1.ts';
import type { CycleSearcher } from './searcher.ts';
import { GONE } from './twoCore.ts';
import type { WorkMeter } from './workBudget.ts';

export interface Plus3Route {
  /** `sparse` and `fallback` run `plus1`: for too few edges, and after a dense sample with no short cycle. */
  readonly branch: 'sparse' | 'sampling' | 'fallback';
  /** The graph is dense enough to expect a cycle of length 2k + 2 or less. */
  readonly k?: number;
}

/** Samples per ln n: the chance of missing what a sample looks for is about n⁻². */
const CONFIDENCE = 2;

/** By multiplying, which every engine rounds alike. */
const power = (base: number, exponent: number): number =>
  exponent > 0 ? base * power(base, exponent - 1) : 1;

/** The k with C·(k+1)·n^(1+1/(k+1)) ≤ m < C·k·n^(1+1/k), or 1 above them all, or undefined below. */
export function densityClass(
  { vertices, edges }: Pick<Graph, 'vertices' | 'edges'>,
  c: number,
): number | undefined {
  const reaches = (k: number): boolean => power(edges / (c * k * vertices), k) >= vertices;
  // log n / log log n has its least value at n = e^e.
  const log = Math.log(Math.max(vertices, 16));
  let k = Math.ceil(log / Math.log(log));
  if (!reaches(k)) return undefined;
  while (k > 1 && reaches(k)) k--;
  return k;
}

/** In a dense graph half the edges lie on short cycles, so a few random ones find one. */
function sampleEdges(searcher: CycleSearcher, rng: Rng, meter: WorkMeter): void {
  const { vertices, offsets, targets } = searcher.graph;
  const ends = new Set<number>();
  for (let left = Math.ceil((CONFIDENCE * Math.log(vertices)) / Math.LN2); left > 0; left--) {
    // The head of a uniform arc, then a uniform neighbour of it, is a uniform edge.
    const v = targets[rng.below(targets.length)];
    ends.add(v).add(targets[offsets[v] + rng.below(degree(searcher.graph, v))]);
  }
  searcher.trace?.(() => ({ kind: 'choice', phase: 'dense-sample', vertices: [...ends] }), true);
  searcher.firstCycles([...ends], 'dense-sample', meter);
}

/** Finds a shortest cycle if it has at most 2k − 2 vertices, all of degree n^(1/k) or less. */
function searchLowDegrees(searcher: CycleSearcher, k: number, meter: WorkMeter): void {
  const { graph, state } = searcher;
  const low: number[] = [];
  for (let v = 0; v < graph.vertices; v++) {
    if (power(degree(graph, v), k) <= graph.vertices) low.push(v);
    else state[v] = GONE;
  }
  searcher.trace?.(() => ({ kind: 'choice', phase: 'low-degree', vertices: low }), true);
  for (let i = 0; i < low.length && searcher.bestLength > 3; i++) {
    searcher.shortestThrough(low[i], 2 * k - 2, 'low-degree');
    meter(searcher.work, (i + 1) / low.length);
  }
  state.fill(0);
}

/** A vertex of degree above Δ = n^(1/k) is likely to have a neighbour among (n/Δ)·log n random ones. */
function sampleVertices(searcher: CycleSearcher, k: number, rng: Rng, meter: WorkMeter): void {
  const { vertices } = searcher.graph;
  let highDegree = 1;
  while (power(highDegree, k) <= vertices) highDegree++;
  const order = new Int32Array(vertices).map((_, v) => v);
  shuffle(order, rng);
  const sample = order.subarray(0, Math.ceil((vertices / highDegree) * CONFIDENCE * Math.log(vertices)));
  searcher.trace?.(() => ({ kind: 'choice', phase: 'vertex-sample', vertices: Array.from(sample) }), true);
  searcher.firstCycles(sample, 'vertex-sample', meter);
}

export function plus3(searcher: CycleSearcher, c: number, rng: Rng, meter: WorkMeter): Plus3Route {
  const k = densityClass(searcher.graph, c);
  if (k === undefined) {
    plus1(searcher, meter);
    return { branch: 'sparse' };
  }
  sampleEdges(searcher, rng, meter);
  if (searcher.bestLength > 2 * k + 2) {
    plus1(searcher, meter);
    return { branch: 'fallback', k };
  }
  // That is within 3 of any girth above 2k − 2. A shorter cycle has only low degrees, or a high one.
  if (k > 2 && searcher.bestLength > 3) searchLowDegrees(searcher, k, meter);
  if (searcher.bestLength > 3) sampleVertices(searcher, k, rng, meter);
  return { branch: 'sampling', k };
}
