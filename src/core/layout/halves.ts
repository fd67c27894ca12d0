import { degree, type Graph, neighbours } from '../graph/graph.ts';
import { passSteps } from '../networks/links.ts';
import type { Rng } from '../rng.ts';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** Each half is an ellipse this far from the middle, and this wide to either side. */
const CENTRE = 0.64;
const WIDTH = 0.36;
const HEIGHT = 0.8;
const MAX_ROUNDS = 60;
const BUDGET = 2e7;

type Point = readonly [x: number, y: number];

/**
 * A sunflower fills the ellipse evenly. x grows away from the other half, which is turned upside down
 * so that links across do not lie on one another.
 */
function columnsOfSpots(count: number, sign: number): Point[][] {
  const spots = Array.from({ length: count }, (_, i): Point => {
    // A few vertices read best on the rim.
    const [radius, turn] =
      count <= 12 ? [1, (2 * Math.PI * (i + 0.1)) / count] : [Math.sqrt((i + 0.5) / count), i * GOLDEN_ANGLE];
    return [CENTRE + WIDTH * radius * Math.cos(turn), sign * HEIGHT * radius * Math.sin(turn)];
  }).sort((a, b) => a[0] - b[0]);
  const tall = Math.ceil(1.5 * Math.sqrt(count));
  return Array.from({ length: Math.ceil(count / tall) }, (_, column) =>
    spots.slice(column * tall, (column + 1) * tall).sort((a, b) => a[1] - b[1]),
  );
}

/** Each vertex's value becomes the mean over it and its neighbours. */
function smoothed(graph: Graph, values: Float64Array): Float64Array {
  return values.map(
    (own, v) => neighbours(graph, v).reduce((sum, w) => sum + values[w], own) / (degree(graph, v) + 1),
  );
}

/**
 * Sets the two halves side by side, from −1 to 1. A vertex stands the nearer to the middle the nearer it is to
 * the cut, and as level with its neighbours as its column allows.
 */
export function halvesLayout(graph: Graph, half: Uint8Array, rng: Rng): Float32Array {
  const rounds = Math.max(2, Math.min(MAX_ROUNDS, Math.floor(BUDGET / 10 / passSteps(graph))));
  let depth: Float64Array = Float64Array.from(half, (own) => 2 * own - 1);
  const reach = Math.min(rounds, Math.sqrt(graph.vertices) / (graph.edges / graph.vertices));
  for (let round = 0; round < reach; round++) depth = smoothed(graph, depth);
  const columns = [-1, 1].flatMap((sign) => {
    const members = [...half.keys()].filter((v) => 2 * half[v] - 1 === sign);
    members.sort((u, v) => sign * (depth[u] - depth[v]));
    return columnsOfSpots(members.length, sign).map((spots) => ({
      sign,
      spots,
      members: members.splice(0, spots.length),
    }));
  });
  const points = new Float32Array(2 * graph.vertices);
  let height: Float64Array = Float64Array.from(half, () => rng.fraction());
  for (let round = 0; round < rounds; round++) {
    height = smoothed(graph, height);
    for (const { sign, spots, members } of columns) {
      members.sort((u, v) => height[u] - height[v]);
      for (const [row, v] of members.entries()) {
        height[v] = spots[row][1];
        points.set([sign * spots[row][0], height[v]], 2 * v);
      }
    }
  }
  return points;
}
