// A drawing whose distances follow the graph's, by stochastic descent on the stress (Zheng, Pawar and Goodman).
// Forces leave a small sparse graph's cycles twisted. Here the least tangled of several tries is kept.
import { edgePairs, type Graph } from '../../../core/graph/graph.ts';
import { breadthFirst } from '../../../core/graph/search.ts';
import { createRng, type Rng, shuffle } from '../../../core/rng.ts';

const EPOCHS = 24;
const MOVES = 3e6;
const MAX_TRIES = 30;
/** Pieces that no path joins are only pushed this far apart. */
const GAP = 2;
const CLEARANCE = 0.6;

type Pair = readonly [u: number, v: number, distance: number];

function descend(vertices: number, pairs: Pair[], rng: Rng): Float32Array {
  const points = Float32Array.from({ length: 2 * vertices }, rng.fraction);
  const first = pairs.reduce((most, [, , distance]) => Math.max(most, distance), GAP) ** 2;
  shuffle(pairs, rng);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const step = first * (0.03 / first) ** (epoch / (EPOCHS - 1));
    for (const [u, v, distance] of pairs) {
      const across = points[2 * u] - points[2 * v];
      const down = points[2 * u + 1] - points[2 * v + 1];
      const apart = Math.sqrt(across * across + down * down) || 1e-6;
      const wanted = distance < 0 ? Math.max(GAP, apart) : distance;
      const share = (Math.min(step / wanted ** 2, 1) * (apart - wanted)) / (2 * apart);
      points[2 * u] -= share * across;
      points[2 * u + 1] -= share * down;
      points[2 * v] += share * across;
      points[2 * v + 1] += share * down;
    }
  }
  return points;
}

/** Edges that cross, and twice as bad, vertices that touch. */
function tangles(
  points: Float32Array,
  edges: readonly (readonly number[])[],
  pairs: readonly Pair[],
): number {
  const from = (a: number, b: number, axis: number): number => points[2 * b + axis] - points[2 * a + axis];
  const turn = (a: number, b: number, c: number): number =>
    from(a, b, 0) * from(a, c, 1) - from(a, b, 1) * from(a, c, 0);
  let count = 2 * pairs.filter(([u, v]) => Math.hypot(from(u, v, 0), from(u, v, 1)) < 0.45).length;
  for (const [i, [a, b]] of edges.entries()) {
    for (const [c, d] of edges.slice(0, i)) {
      if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) count++;
    }
  }
  return count;
}

/** Stress gives one place to vertices that the rest of a symmetric graph cannot tell apart, so this parts them. */
function parted(points: Float32Array, pairs: readonly Pair[]): Float32Array {
  for (let sweep = 0; sweep < EPOCHS; sweep++) {
    for (const [u, v] of pairs) {
      const across = points[2 * u] - points[2 * v] || 1e-3;
      const down = points[2 * u + 1] - points[2 * v + 1];
      const share = CLEARANCE / Math.sqrt(across * across + down * down) / 2 - 0.5;
      if (share <= 0) continue;
      points[2 * u] += share * across;
      points[2 * u + 1] += share * down;
      points[2 * v] -= share * across;
      points[2 * v + 1] -= share * down;
    }
  }
  return points;
}

/** Turns a drawing so that it is wider than high. */
function lying(points: Float32Array): Float32Array {
  const [xs, ys] = [0, 1].map((axis) => {
    const values = points.filter((_, i) => i % 2 === axis);
    const mean = values.reduce((a, b) => a + b, 0) / values.length;
    return values.map((value) => value - mean);
  });
  const moment = (a: Float32Array, b: Float32Array): number =>
    a.reduce((sum, value, i) => sum + value * b[i], 0);
  const angle = Math.atan2(2 * moment(xs, ys), moment(xs, xs) - moment(ys, ys)) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return points.map((_, i) =>
    i % 2 === 0 ? cos * xs[i >> 1] + sin * ys[i >> 1] : cos * ys[i >> 1] - sin * xs[i >> 1],
  );
}

/** x₀, y₀, x₁, y₁, …, with edges of about length 1. It takes quadratic time. */
export function stressLayout(graph: Graph): Float32Array {
  const pairs: Pair[] = [];
  for (let u = 0; u < graph.vertices; u++) {
    const { distance } = breadthFirst(graph, u);
    for (let v = 0; v < u; v++) pairs.push([u, v, distance[v]]);
  }
  const rng = createRng(1);
  const tries = Math.min(Math.ceil(MOVES / EPOCHS / (pairs.length + 1)), MAX_TRIES);
  const drawings = Array.from({ length: tries }, () => descend(graph.vertices, pairs, rng));
  const counts = drawings.map((points) => (tries > 1 ? tangles(points, edgePairs(graph), pairs) : 0));
  return lying(parted(drawings[counts.indexOf(Math.min(...counts))], pairs));
}
