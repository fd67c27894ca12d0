import { edgeEnds } from '../../core/graph/graph.ts';
import type { Scene } from '../../jobs/analyses/scene/scene.ts';
import type { Box } from '../figure.ts';

/** The path of an edge; `copy` counts the parallel ones before it. */
export type EdgeShape = (u: number, v: number, copy: number) => number[];

export interface SceneEdge {
  readonly u: number;
  readonly v: number;
  readonly copy: number;
}

/** Where a scene's vertices lie on the stage, and how much of it can be told apart there. */
export interface Layout {
  readonly title: string;
  readonly scene: Scene;
  readonly points: Float32Array;
  readonly shape: EdgeShape;
  /** The edges that are drawn at any zoom. */
  readonly edges: readonly SceneEdge[];
  /** From this layer on, edges wait for a closer look. */
  readonly sparseFrom: number;
  /** By layer: how far apart its vertices are, and the radius of their dots. */
  readonly roomOf: (layer: number) => number;
  readonly radiusOf: (layer: number) => number;
  /** For rings: the inner and outer radius of a layer. */
  readonly ringOf?: (layer: number) => readonly [number, number];
  /** For its edges, where their length is a better guide than their number. */
  readonly opacity?: number;
  readonly focus?: Box;
  /** What the layout shows, in a sentence. */
  readonly caption: string;
}

export function edgesOf({ graph }: Scene): SceneEdge[] {
  const ends = edgeEnds(graph);
  const edges: SceneEdge[] = [];
  for (let i = 0; i < ends.length; i += 2) {
    const [u, v, before] = [ends[i], ends[i + 1], edges.at(-1)];
    edges.push({ u, v, copy: before?.u === u && before.v === v ? before.copy + 1 : 0 });
  }
  return edges;
}

export const isTreeEdge = ({ parent }: Scene, { u, v, copy }: SceneEdge): boolean =>
  copy === 0 && (parent[u] === v || parent[v] === u);

/** Dots of this radius hold a short label inside. */
export const LABELLED_RADIUS = 13;
