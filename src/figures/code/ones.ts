import { type Graph, neighbours } from '../../core/graph/graph.ts';

/** An entry of H: an edge of the Tanner graph, with each side numbered from 0. */
export type One = readonly [column: number, row: number];

const oneOf = ({ variables = 0 }: Graph, u: number, v: number): One => [
  Math.min(u, v),
  Math.max(u, v) - variables,
];

export const onesAt = (graph: Graph, vertex: number): One[] =>
  Array.from(neighbours(graph, vertex), (other) => oneOf(graph, vertex, other));

/** The ones of every column whose number is a multiple of the stride. */
export const onesOf = (graph: Graph, stride = 1): One[] =>
  Array.from({ length: Math.ceil((graph.variables ?? 0) / stride) }, (_, i) =>
    onesAt(graph, i * stride),
  ).flat();

export const onesAlong = (graph: Graph, cycle?: readonly (number | string)[] | null): One[] =>
  cycle?.map((v, i) => oneOf(graph, Number(v), Number(cycle[(i + 1) % cycle.length]))) ?? [];
