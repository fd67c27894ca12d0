import type { Graph } from '../../../core/graph/graph.ts';
import type { RamanujanSpec } from '../../../core/graph/subject.ts';
import type { Rings } from '../../../core/layout/rings.ts';
import type { Count } from '../../../core/text.ts';

/** What a canvas redraws without visible lag and with no GPU, where every edge is drawn. */
export const SCENE_VERTICES = 4200;
export const SCENE_EDGES = 10_000;

/** Rings holds every vertex of a graph up to this size. */
export const WHOLE_VERTICES = 1_000_000;
/** A Ramanujan graph is stored for its picture up to this many edges. */
export const WHOLE_EDGES = 8_000_000;

/** Bits of `meets`. */
export const TWO_PARENTS = 1;
export const LEVEL_EDGE = 2;

/**
 * What the views draw: a whole graph, or else the whole layers that fit around the root, and the
 * witness. Vertices go by their index in `graph`.
 */
export interface Scene {
  readonly graph: Graph;
  /** The vertices' numbers in the whole graph. Absent when they are their indices. */
  readonly numbers?: readonly Count[];
  /** Degrees in the whole graph, where `graph` is a part of it. */
  readonly degrees?: readonly number[];
  /** In a Tanner graph, the vertices whose numbers lie below this are variable nodes. */
  readonly variables?: number;
  /** Gives the labels, which are too many to list. */
  readonly naming?: Pick<RamanujanSpec, 'q' | 'type'>;
  /** Distance from the root; −1 in another component. */
  readonly layer: Int32Array;
  /** −1 for the root and in another component. */
  readonly parent: Int32Array;
  /** Where the graph stops being a tree: a vertex that two paths reach, or with a neighbour in its layer. */
  readonly meets: Uint8Array;
  readonly root: number;
  /** The number of a vertex in the largest component, when the root lies in a smaller one. */
  readonly betterRoot?: number;
  /** A shortest cycle in order. Empty when there is none, or it is too long to draw. */
  readonly witness: readonly number[];
  /** The last layer that is here in full. */
  readonly depth: number;
  readonly everyVertex: boolean;
  /** Whether every edge between these vertices is here. */
  readonly everyEdge: boolean;
  /** Whether the graph looks the same from every vertex. */
  readonly transitive?: boolean;
  /** Absent for a graph that is never stored, whose report has the levels from any root. */
  readonly levels?: readonly number[];
  readonly rings: Rings;
}

export const numberAt = ({ numbers }: Scene, index: number): Count => numbers?.[index] ?? index;

/** Where the scene has the vertex of this number, if it does. */
export function indexIn({ numbers, graph }: Scene, number: Count): number | undefined {
  const index = numbers ? numbers.findIndex((other) => String(other) === String(number)) : Number(number);
  return Number.isInteger(index) && index >= 0 && index < graph.vertices ? index : undefined;
}
