import type { Scene } from '../../jobs/analyses/scene/scene.ts';
import type { Box } from '../figure.ts';
import { edgePath, STAGE } from './geometry.ts';
import { type EdgeShape, edgesOf, LABELLED_RADIUS, type Layout, type SceneEdge } from './layout.ts';

const MAX_LABELLED = 50;
const SAMPLED = 200;

/** The distance to the nearest other point that nine in ten points have. */
function clearance(points: Float32Array): number {
  const nearest: number[] = [];
  for (let i = 0; i < points.length; i += 2 * Math.ceil(points.length / SAMPLED)) {
    let least = STAGE ** 2;
    for (let j = 0; j < points.length; j += 2) {
      if (j !== i)
        least = Math.min(least, (points[i] - points[j]) ** 2 + (points[i + 1] - points[j + 1]) ** 2);
    }
    nearest.push(Math.sqrt(least));
  }
  return nearest.sort((a, b) => a - b)[Math.floor(nearest.length / 10)];
}

export function boxAround(paths: readonly ArrayLike<number>[], margin: number): Box {
  const [low, high] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  for (const path of paths) {
    for (let i = 0; i < path.length; i++) {
      low[i % 2] = Math.min(low[i % 2], path[i]);
      high[i % 2] = Math.max(high[i % 2], path[i]);
    }
  }
  // A lone vertex or a straight path is not blown up.
  const [across, down] = [0, 1].map((axis) => Math.max(margin, (STAGE / 2 - high[axis] + low[axis]) / 2));
  return { left: low[0] - across, top: low[1] - down, right: high[0] + across, bottom: high[1] + down };
}

export const lengthOf = (points: Float32Array, { u, v }: SceneEdge): number =>
  Math.hypot(points[2 * u] - points[2 * v], points[2 * u + 1] - points[2 * v + 1]);

/** How often the edges would cover the stage. */
export const coverOf = (points: Float32Array, edges: readonly SceneEdge[]): number =>
  edges.reduce((sum, edge) => sum + lengthOf(points, edge), 0) / STAGE ** 2;

/** Fades with the cover, so that short edges stay strong. */
export const inkOpacity = (points: Float32Array, edges: readonly SceneEdge[]): number =>
  Math.max(0.02, Math.min(0.8, 0.2 / (0.14 + coverOf(points, edges))));

/** A layout that draws every edge, straight, between the given points. */
export function plainLayout(scene: Scene, points: Float32Array, title: string, caption: string): Layout {
  const { vertices } = scene.graph;
  const shape: EdgeShape = (u, v, copy) => edgePath(points, u, v, copy);
  const edges = edgesOf(scene);
  const even = STAGE / Math.sqrt(vertices);
  const room = Math.max(clearance(points), even / 5);
  const radius = Math.max(
    2.3,
    Math.min(vertices <= MAX_LABELLED ? LABELLED_RADIUS : 8, 0.34 * room, even / (vertices > 250 ? 8 : 6)),
  );
  const bent = edges
    .filter(({ u, v, copy }) => u === v || copy > 0)
    .map(({ u, v, copy }) => shape(u, v, copy));
  return {
    ...{ title, caption, scene, points, shape, edges },
    sparseFrom: Infinity,
    roomOf: () => Math.max(room, 3 * radius),
    radiusOf: () => radius,
    opacity: inkOpacity(points, edges),
    focus: boxAround([points, ...bent], radius + 24),
  };
}
