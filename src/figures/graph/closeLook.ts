// What zooming in brings out: labels, and the edges that a crowd would hide.
import { neighbours } from '../../core/graph/graph.ts';
import type { Figure, Mark, Sight } from '../figure.ts';
import { shorten } from '../format.ts';
import { MIDDLE } from './geometry.ts';
import { LABELLED_RADIUS, type Layout } from './layout.ts';
import { layersIn } from './marks.ts';
import { labelAt } from './vertexNames.ts';

const LONGEST_LABEL = 18;
const LABEL_CHARACTER = 6.5;
/** In pixels: how far apart vertices must be for the edge to each one's parent, and for all their edges. */
const ROOM_FOR_TREE = 13;
const ROOM_FOR_ALL = 60;
const MAX_EDGES = 1600;
const MAX_LABELS = 300;

function inSight(
  { points, ringOf }: Layout,
  layer: number,
  members: Int32Array,
  { left, top, right, bottom }: Sight,
): number[] {
  const [inner, outer] = ringOf?.(layer) ?? [0, Infinity];
  const farthest = Math.hypot(
    Math.max(MIDDLE - left, right - MIDDLE),
    Math.max(MIDDLE - top, bottom - MIDDLE),
  );
  const nearest = Math.hypot(
    Math.max(left - MIDDLE, MIDDLE - right, 0),
    Math.max(top - MIDDLE, MIDDLE - bottom, 0),
  );
  const seen: number[] = [];
  if (inner > farthest || outer < nearest) return seen;
  for (let i = 0; i < members.length; i++) {
    const x = points[2 * members[i]];
    const y = points[2 * members[i] + 1];
    if (x >= left && x <= right && y >= top && y <= bottom) seen.push(members[i]);
  }
  return seen;
}

function labelMark({ scene, points, radiusOf }: Layout, vertex: number, inDot: boolean): Mark {
  const text = shorten(labelAt(scene, vertex), LONGEST_LABEL);
  const at = { kind: 'text', text, x: points[2 * vertex], y: points[2 * vertex + 1] } as const;
  const radius = radiusOf(scene.layer[vertex]);
  if (inDot) return { ...at, inDot, y: at.y + 0.5, size: radius, bold: true, colour: 'paper' };
  return { ...at, lift: radius, size: 11, colour: 'ink', halo: true };
}

/** Edges come in faint, and only while they are few enough to follow. */
function edgeMarks(layout: Layout, seen: readonly number[], k: number): Mark[] {
  const { scene, shape, roomOf, sparseFrom } = layout;
  const { layer, parent, graph } = scene;
  const crowd = seen.filter(
    (v) => (layer[v] >= sparseFrom || layer[v] < 0) && roomOf(layer[v]) * k >= ROOM_FOR_TREE,
  );
  if (crowd.length > MAX_EDGES) return [];
  const tree = crowd.filter((v) => parent[v] >= 0).map((v) => shape(parent[v], v, 0));
  const clear = k < 2 ? [] : crowd.filter((v) => roomOf(layer[v]) * k >= ROOM_FOR_ALL);
  const others = clear.flatMap((v) =>
    [...neighbours(graph, v).subarray(0, MAX_EDGES)].flatMap((u) => (u === parent[v] ? [] : [[u, v]])),
  );
  const paths = others.length > MAX_EDGES / 4 ? [] : others.map(([u, v]) => shape(u, v, 0));
  return [
    { kind: 'lines', paths, width: 1, colour: 'muted', opacity: 0.16 },
    {
      kind: 'lines',
      paths: tree,
      width: 1,
      colour: 'muted',
      opacity: Math.min(0.5, 7 / Math.sqrt(tree.length)),
    },
  ];
}

export function closeLook(layout: Layout): NonNullable<Figure['detail']> {
  const { scene, roomOf, radiusOf, sparseFrom } = layout;
  const { vertices } = scene.graph;
  const sample = Array.from(
    { length: Math.min(vertices, 60) },
    (_, i) => labelAt(scene, vertices - 1 - i).length,
  );
  const longest = Math.min(Math.max(...sample), LONGEST_LABEL);
  const inDot =
    longest <= 2 && [...layersIn(scene).keys()].every((layer) => radiusOf(layer) >= 0.7 * LABELLED_RADIUS);
  const labelRoom = inDot ? 0 : LABEL_CHARACTER * longest + 14;
  // In a crowd, the few roomy layers wait for a zoom too, so that the picture stays clean.
  const leastZoom = inDot || vertices <= 32 ? 0 : 1.6;

  return (sight) => {
    const { k } = sight;
    const least = Math.min(labelRoom, sparseFrom < Infinity ? ROOM_FOR_TREE : Infinity);
    const seen =
      k < leastZoom
        ? []
        : [...layersIn(scene)].flatMap(([layer, members]) =>
            roomOf(layer) * k >= least ? inSight(layout, layer, members, sight) : [],
          );
    const labelled = seen.filter((vertex) => roomOf(scene.layer[vertex]) * k >= labelRoom);
    return {
      under: sparseFrom < Infinity ? edgeMarks(layout, seen, k) : [],
      over: labelled.length > MAX_LABELS ? [] : labelled.map((vertex) => labelMark(layout, vertex, inDot)),
    };
  };
}
