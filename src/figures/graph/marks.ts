// The marks that every way of colouring a layout shares.

import type { Scene } from '../../jobs/analyses/scene/scene.ts';
import type { Colour, Dots, LegendEntry, Lines, Mark } from '../figure.ts';
import type { EdgeShape, Layout, SceneEdge } from './layout.ts';
import { isCheckAt } from './vertexNames.ts';

/** Sorts 0 … count − 1 by a key. Those whose key is undefined are left out. */
export function groupBy<Key>(count: number, keyOf: (index: number) => Key | undefined): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (let index = 0; index < count; index++) {
    const key = keyOf(index);
    if (key !== undefined && !groups.get(key)?.push(index)) groups.set(key, [index]);
  }
  return groups;
}

const byLayers = new WeakMap<Scene, ReadonlyMap<number, Int32Array>>();

/** The vertices of each layer in turn, and then those not reached, as layer −1. */
export function layersIn(scene: Scene): ReadonlyMap<number, Int32Array> {
  const known = byLayers.get(scene);
  if (known) return known;
  const { layer } = scene;
  const sizes: number[] = [];
  for (let v = 0; v < layer.length; v++) sizes[layer[v] + 1] = (sizes[layer[v] + 1] ?? 0) + 1;
  const members = sizes.map((size) => new Int32Array(size));
  for (let v = layer.length - 1; v >= 0; v--) members[layer[v] + 1][--sizes[layer[v] + 1]] = v;
  const entries = members.flatMap((list, at) => [[at - 1, list] as const]);
  const layers = new Map(members[0] ? [...entries.slice(1), entries[0]] : entries);
  byLayers.set(scene, layers);
  return layers;
}

export function gather(points: ArrayLike<number>, vertices: ArrayLike<number>): Float32Array {
  const chosen = new Float32Array(2 * vertices.length);
  for (let i = 0; i < vertices.length; i++) {
    chosen[2 * i] = points[2 * vertices[i]];
    chosen[2 * i + 1] = points[2 * vertices[i] + 1];
  }
  return chosen;
}

export type DotStyle = Omit<Dots, 'kind' | 'points' | 'square'>;

/** The vertices that are drawn round, and the check nodes, which are square. */
export function byShape(scene: Scene, vertices: ArrayLike<number>): [ArrayLike<number>, boolean][] {
  if (scene.variables === undefined) return vertices.length > 0 ? [[vertices, false]] : [];
  return [...groupBy(vertices.length, (i) => isCheckAt(scene, vertices[i]))].map(([square, places]) => [
    places.map((i) => vertices[i]),
    square,
  ]);
}

export function vertexMarks(
  { scene, points }: Pick<Layout, 'scene' | 'points'>,
  vertices: ArrayLike<number>,
  style: DotStyle,
): Dots[] {
  return byShape(scene, vertices).map(([members, square]) => ({
    kind: 'dots',
    points: gather(points, members),
    square,
    ...style,
  }));
}

export const sizeIn = ({ radiusOf, roomOf }: Layout, layer: number): Pick<Dots, 'radius' | 'room'> => ({
  radius: radiusOf(layer),
  room: roomOf(layer),
});

/** Fades with the number of edges, so that many do not merge into a blot. */
export const edgeOpacity = (edges: number): number => Math.max(0.07, Math.min(0.75, 11 / Math.sqrt(edges)));

const widthFor = (edges: number): number => (edges <= 60 ? 2 : edges <= 250 ? 1.4 : 1);

export function edgeMark(
  { shape, edges: all, opacity = edgeOpacity(all.length) }: Layout,
  edges: readonly SceneEdge[],
  colour: Colour,
): Lines {
  const paths = edges.map(({ u, v, copy }) => shape(u, v, copy));
  return { kind: 'lines', paths, width: widthFor(all.length), colour, opacity };
}

export function cyclePaths(cycle: readonly number[], shape: EdgeShape): number[][] {
  return cycle.map((u, i) => shape(u, cycle[(i + 1) % cycle.length], cycle.length === 2 ? i : 0));
}

/** A line that stands out from whatever it crosses. */
export const boldLines = (paths: readonly number[][], colour: Colour, width = 3): Mark[] => [
  { kind: 'lines', paths, width: width + 3, colour: 'paper', opacity: 0.75 },
  { kind: 'lines', paths, width, colour },
];

export function nodeLegend({ variables }: Scene): LegendEntry[] {
  if (variables === undefined) return [];
  return [
    { label: 'Bit', colour: 'muted', symbol: 'dot' },
    { label: 'Check', colour: 'muted', symbol: 'square' },
  ];
}
