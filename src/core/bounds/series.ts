import { tinyCycle } from '../cycles/tiny.ts';
import { degree, type Graph } from '../graph/graph.ts';

export interface SeriesBound {
  readonly terms: number;
  readonly side: 'lower' | 'upper';
  readonly value: number;
}

export interface ShortPaths {
  /** Entry w is the number of unordered pairs joined by exactly w ≥ 1 paths of length 1 or 2. */
  readonly pairsByPaths: number[];
  readonly triangles: number;
  readonly squares: number;
}

const TERMS = 4;
/** About a second's work. */
export const MAX_PATHS = 150_000_000;

/** T(1) = ½·Σ deg², which is also the work of `countShortPaths`. */
export function shortPathTotal(graph: Graph): number {
  let twice = 0;
  for (let v = 0; v < graph.vertices; v++) twice += degree(graph, v) ** 2;
  return twice / 2;
}

/** Counts the paths of length 1 and 2 between all pairs of a simple graph, and from them △ and □. */
export function countShortPaths({ vertices, offsets, targets }: Graph): ShortPaths {
  const paths = new Int32Array(vertices);
  const reached = new Int32Array(vertices);
  const pairs = new Float64Array(vertices + 1);
  let triangleSides = 0;
  // Each pair is counted from its larger end u. Rows are sorted, so the smaller ends come first.
  for (let u = 0; u < vertices; u++) {
    let size = 0;
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      for (let next = offsets[targets[arc]]; targets[next] < u; next++) {
        if (paths[targets[next]]++ === 0) reached[size++] = targets[next];
      }
    }
    for (let arc = offsets[u]; arc < offsets[u + 1] && targets[arc] < u; arc++) {
      triangleSides += paths[targets[arc]];
      if (paths[targets[arc]]++ === 0) reached[size++] = targets[arc];
    }
    for (let i = 0; i < size; i++) {
      pairs[paths[reached[i]]]++;
      paths[reached[i]] = 0;
    }
  }
  const pairsByPaths = Array.from(pairs.subarray(0, pairs.findLastIndex((count) => count > 0) + 1));
  const squares = (Number(seriesTerm(pairsByPaths, 2)) - triangleSides) / 2;
  return { pairsByPaths, triangles: triangleSides / 3, squares };
}

/** T(m): the sum of C(w, m) over all pairs. T(2) = 3△ + 2□. */
export function seriesTerm(pairsByPaths: readonly number[], m: number): bigint {
  return pairsByPaths.reduce((sum, pairs, paths) => {
    let choices = 1n;
    for (let i = 0; i < m; i++) choices = (choices * BigInt(paths - i)) / BigInt(i + 1);
    return sum + choices * BigInt(pairs);
  }, 0n);
}

/**
 * Shimizu and Mori's bounds, ASPL ≈ 3 − 2·(|E| + T(1) − T(2) + … ± T(t)) / (n(n−1)).
 * Odd t gives a lower bound for any connected graph. Even t gives an upper bound at diameter 3 or
 * less, so those are listed only when such a diameter is passed.
 * Undefined for a graph that is not simple, is disconnected (diameter null) or has too many paths.
 */
export function asplSeries(graph: Graph, diameter?: number | null): SeriesBound[] | undefined {
  if (graph.vertices < 2 || diameter === null) return undefined;
  if (shortPathTotal(graph) > MAX_PATHS || tinyCycle(graph) !== null) return undefined;
  const { pairsByPaths } = countShortPaths(graph);
  const pairs = (graph.vertices * (graph.vertices - 1)) / 2;
  const upperHolds = diameter !== undefined && diameter <= 3;
  const bounds: SeriesBound[] = [];
  let saved = BigInt(graph.edges);
  for (let terms = 1; terms <= TERMS; terms++) {
    const side = terms % 2 === 1 ? 'lower' : 'upper';
    saved += (side === 'lower' ? 1n : -1n) * seriesTerm(pairsByPaths, terms);
    const value = Number(3n * BigInt(pairs) - saved) / pairs;
    if (side === 'lower' || upperHolds) bounds.push({ terms, side, value });
  }
  return bounds;
}
