import { gcd } from '../../arithmetic/integers.ts';
import { type Graph, neighbours } from '../../graph/graph.ts';
import { type Rng, shuffle } from '../../rng.ts';
import { type Rotation, turned } from '../../symmetry/elements/rotation.ts';

/**
 * Cycles through all vertices but the fixed one, which the rotation maps to themselves. Each comes from a path
 * that meets every polygon once and then steps to its first polygon, at a corner coprime to the order.
 */
export function hamiltonCycles(
  graph: Graph,
  rotation: Rotation,
  wanted: number,
  steps: number,
  rng: Rng,
): Int32Array[] {
  const { turns, polygons, corners, polygonOf, cornerOf } = rotation;
  const cycles: Int32Array[] = [];
  const beside = Array.from({ length: polygons }, (_, p) =>
    [...new Set(neighbours(graph, corners[p * turns]).map((w) => polygonOf[w]))].filter(
      (q) => q !== p && q < polygons,
    ),
  );
  // How many polygons beside each are still open to it: those off the path, and the path's two ends.
  const open = beside.map((list) => list.length);
  const isUsed = new Uint8Array(polygons + 1).fill(1, polygons);
  const path: number[] = [];
  let left = steps;
  let untilRestart = 0;

  const close = (): void => {
    for (const w of new Set(neighbours(graph, path[polygons - 1]))) {
      const gain = (cornerOf[w] - cornerOf[path[0]] + turns) % turns;
      if (polygonOf[w] !== polygonOf[path[0]] || gcd(gain, turns) !== 1 || cycles.length === wanted) continue;
      cycles.push(
        corners.map((_, i) => turned(rotation, path[i % polygons], gain * Math.floor(i / polygons))),
      );
      untilRestart -= polygons;
    }
  };
  const extend = (v: number): void => {
    const p = polygonOf[v];
    const work = graph.offsets[v + 1] - graph.offsets[v];
    left -= work;
    untilRestart--;
    isUsed[p] = 1;
    path.push(v);
    if (path.length === polygons) close();
    else {
      const leaves = path.length > 1 ? beside[p] : [];
      for (const q of leaves) open[q]--;
      // A polygon that would be left with one way in must come next.
      const forced = leaves.filter((q) => !isUsed[q] && open[q] < 2);
      const choices =
        forced.length > 1
          ? []
          : [...new Set(neighbours(graph, v))].filter((w) =>
              forced.length > 0 ? polygonOf[w] === forced[0] : !isUsed[polygonOf[w]],
            );
      shuffle(choices, rng);
      choices.sort((a, b) => open[polygonOf[a]] - open[polygonOf[b]]);
      for (const w of choices) if (left > 0 && untilRestart > 0) extend(w);
      for (const q of leaves) open[q]++;
    }
    path.pop();
    isUsed[p] = 0;
  };
  // A search that ends before its restart has seen every cycle.
  for (let round = 1; left > 0 && cycles.length < wanted && untilRestart <= 0; round++) {
    untilRestart = 8 * round * (polygons + 4);
    extend(corners[rng.below(polygons) * turns]);
  }
  return cycles;
}
