import { turnBetween } from '../../core/layout/rings.ts';
import type { Scene } from '../../jobs/analyses/scene/scene.ts';
import type { Drawn } from './drawn.ts';
import { edgePath, MIDDLE, polar, spreadOf, trace } from './geometry.ts';
import type { EdgeShape, Layout, SceneEdge } from './layout.ts';
import { edgesOf, isTreeEdge, LABELLED_RADIUS } from './layout.ts';
import { sceneCaption } from './sentence.ts';

/** Up to this many edges outside the tree are drawn. Past that, marks on the vertices say where paths meet. */
const FEW_CROSS_EDGES = 60;
const FEW_VERTICES = 32;
/** A graph of up to this size has its whole tree drawn, and a larger one only the part inside the crowd. */
const WHOLE_TREE = 700;
const MAX_TREE_EDGES = 3000;
/** The drawn layers get at least this much of the radius, however many bands lie beyond them. */
const DRAWN_SHARE = 0.62;
const WIDEST_RING = 0.28;
const LARGEST_DOT = 8;
const LARGEST_IN_CROWD = 4.4;

/** An edge is straight unless it would cut through the rings inside it. It then follows them round. */
function ringShape(scene: Scene, points: Float32Array): EdgeShape {
  const polarOf = (v: number): number[] => {
    const [x, y] = [points[2 * v] - MIDDLE, points[2 * v + 1] - MIDDLE];
    return [Math.hypot(x, y), Math.atan2(y, x)];
  };
  return (u, v, copy) => {
    const inTree = isTreeEdge(scene, { u, v, copy: 0 });
    // In a small graph the arcs would lie on one another, and bowed chords read better.
    if (u === v || scene.graph.vertices <= FEW_VERTICES)
      return edgePath(points, u, v, copy + Number(!inTree && u !== v));
    const [[start, from], [end, to]] = [polarOf(Math.min(u, v)), polarOf(Math.max(u, v))];
    const turn = turnBetween(from, to);
    const isLevel = scene.layer[u] === scene.layer[v];
    const [near, far] = [Math.min(start, end), Math.max(start, end)];
    if (near < 1 || (!isLevel && far * Math.cos(turn) > 0.96 * near)) return edgePath(points, u, v, copy);
    const bulge = (isLevel ? 7 + 7 * Math.abs(turn) : 0) + 20 * spreadOf(copy);
    return trace(Math.ceil(8 + 12 * Math.abs(turn)), (t) =>
      polar(start + (end - start) * t + bulge * Math.sqrt(4 * t * (1 - t)), from + turn * t),
    );
  };
}

/** The first layer whose edges from the one before would merge into a blur. */
function firstCrowded({ rings, layer, graph, depth }: Scene, sizes: readonly number[]): number {
  if (graph.vertices <= WHOLE_TREE && !layer.some((at) => at > depth)) return depth + 1;
  let edges = 0;
  const crowded = rings.layers.findIndex(({ inner, outer }, at) => {
    edges += sizes[at];
    return outer > inner || edges > MAX_TREE_EDGES;
  });
  return crowded < 0 ? depth + 1 : crowded;
}

export function ringsLayout(scene: Scene, sizes: readonly number[]): Omit<Layout, 'caption'> {
  const { rings, depth, layer, parent, graph } = scene;
  const hasEveryEdge = graph.vertices <= WHOLE_TREE && graph.edges - graph.vertices < FEW_CROSS_EDGES;
  const rim = MIDDLE - (hasEveryEdge ? 40 : 12);
  const outermost = Math.max(sizes.length - 1, ...scene.witness.slice(0, 10_000).map((v) => layer[v]), 1);
  const reach =
    rim * (scene.everyVertex ? 1 : Math.max(depth / outermost, Math.min(DRAWN_SHARE, WIDEST_RING * depth)));
  const band = (rim - reach) / Math.max(outermost - depth, 1);
  const ringAt = (at: number) => (at < 0 ? rings.unreached : rings.layers[at]);
  const ringOf = (at: number): [number, number] => {
    const ring = ringAt(at);
    return ring
      ? [reach * ring.inner, reach * ring.outer]
      : [reach + band * (at - depth - 1), reach + band * (at - depth)];
  };

  const points = new Float32Array(rings.points.length);
  for (let i = 0; i < points.length; i++) {
    const at = layer[i >> 1];
    points[i] = MIDDLE + rings.points[i] * (at > depth ? reach + band * (at - depth - 0.5) : reach);
  }
  const sparseFrom = firstCrowded(scene, sizes);
  const tree: SceneEdge[] = [];
  for (let v = 0; v < layer.length && !hasEveryEdge; v++) {
    if (layer[v] > 0 && layer[v] < sparseFrom) tree.push({ u: parent[v], v, copy: 0 });
  }
  const roomOf = (at: number): number => reach * (ringAt(at)?.room ?? 0) || Math.max(band, 6);
  const largest =
    graph.vertices <= FEW_VERTICES ? LABELLED_RADIUS : Math.min(LARGEST_DOT, Math.max(2, roomOf(0) / 5));
  return {
    ...{ scene, points, ringOf, roomOf },
    title: 'Rings',
    shape: ringShape(scene, points),
    edges: hasEveryEdge ? edgesOf(scene) : tree,
    sparseFrom: hasEveryEdge ? Infinity : sparseFrom,
    radiusOf: (at) =>
      Math.min(
        at >= sparseFrom && !hasEveryEdge ? LARGEST_IN_CROWD : largest,
        Math.max(1.7, 0.3 * roomOf(at)),
      ),
  };
}

export function ringsCaption(drawn: Drawn, { sparseFrom }: Pick<Layout, 'sparseFrom'>): string {
  const leftOut = sparseFrom < Infinity && drawn.scene.everyEdge ? ' Not every edge is drawn.' : '';
  return `${sceneCaption(drawn)} Each ring is one step further from the middle.${leftOut}`;
}
