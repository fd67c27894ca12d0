// McKay's graph6 and sparse6: bits in groups of six, each group stored as its value + 63.

import { pairCount } from '../../arithmetic/integers.ts';
import { degree, type Graph } from '../../graph/graph.ts';
import { checkOutputSize, simpleFor, type Writer } from './output.ts';

/** Below this, a decoder costs more to start than it saves. */
const FEW_GROUPS = 32;

function toText(groups: Uint8Array): string {
  if (groups.length > FEW_GROUPS) return new TextDecoder().decode(groups.map((group) => group + 63));
  let text = '';
  for (let at = 0; at < groups.length; at++) text += String.fromCharCode(groups[at] + 63);
  return text;
}

function sizePrefix(vertices: number): string {
  if (vertices <= 62) return String.fromCharCode(vertices + 63);
  const digits = (count: number): string =>
    toText(Uint8Array.from({ length: count }, (_, place) => (vertices >> (6 * (count - 1 - place))) & 63));
  return vertices <= 258_047 ? `~${digits(3)}` : `~~${digits(6)}`;
}

function setBit(groups: Uint8Array, bit: number): void {
  groups[Math.floor(bit / 6)] |= 32 >> (bit % 6);
}

/** Of a simple graph, with no line end. */
export function graph6Of({ vertices, offsets, targets }: Graph): string {
  const length = Math.ceil(pairCount(vertices) / 6);
  checkOutputSize(length);
  const groups = new Uint8Array(length);
  for (let v = 1, column = 0; v < vertices; column += v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1] && targets[arc] < v; arc++)
      setBit(groups, column + targets[arc]);
  }
  return sizePrefix(vertices) + toText(groups);
}

export const writeGraph6: Writer = (graph, warnings) => ({
  text: `${graph6Of(simpleFor('graph6', graph, warnings))}\n`,
});

export const writeSparse6: Writer = (graph) => {
  const { vertices, edges, offsets, targets } = graph;
  const width = 32 - Math.clz32(vertices - 1);
  const groups = new Uint8Array(Math.ceil(((edges + Math.min(edges, vertices)) * (width + 1)) / 6));
  let bits = 0;
  const put = (value: number, count: number): void => {
    for (let place = count - 1; place >= 0; place--, bits++) if ((value >> place) & 1) setBit(groups, bits);
  };

  // Each item is a bit that advances the current vertex, then a number: a neighbour, or a vertex to jump to.
  let current = 0;
  for (let v = 0; v < vertices; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1] && targets[arc] <= v; arc++) {
      if (v > current + 1) {
        put(1, 1);
        put(v, width);
      }
      put(v === current + 1 ? 1 : 0, 1);
      put(targets[arc], width);
      current = v;
    }
  }

  // Padding with ones would read as a loop on the last vertex in this one case, so it starts with a zero.
  const padding = (6 - (bits % 6)) % 6;
  const wouldLoop =
    padding > width && vertices === 1 << width && current === vertices - 2 && degree(graph, current) > 0;
  put(wouldLoop ? (1 << (padding - 1)) - 1 : 63, padding);
  return { text: `:${sizePrefix(vertices)}${toText(groups.subarray(0, bits / 6))}\n` };
};
