// A line of graph6 measured with no graph built: each row of the adjacency matrix is one 32-bit word.
import { countBits, pairCount } from '../arithmetic/integers.ts';

export interface SmallFigures {
  readonly vertices: number;
  readonly edges: number;
  readonly components: number;
  readonly girth: number | null;
}

const MAX_VERTICES = 32;
const rows = new Int32Array(MAX_VERTICES);

/** Fills `rows` and counts the edges. Undefined if the line is damaged. */
function readRows(code: string, vertices: number): number | undefined {
  if (code.length !== 1 + Math.ceil(pairCount(vertices) / 6)) return undefined;
  let edges = 0;
  let group = 0;
  let unread = 0;
  for (let v = 0, at = 1; v < vertices; v++) {
    let row = 0;
    for (let u = 0; u < v; u++) {
      if (unread === 0) {
        group = code.charCodeAt(at++) - 63;
        if (group >>> 6) return undefined;
        unread = 6;
      }
      const bit = (group >> --unread) & 1;
      row |= bit << u;
      rows[u] |= bit << v;
    }
    rows[v] = row;
    edges += countBits(row);
  }
  return group & ((1 << unread) - 1) ? undefined : edges;
}

const highest = (set: number): number => 31 - Math.clz32(set);

function countComponents(vertices: number): number {
  let components = 0;
  for (let unseen = -1 >>> (32 - vertices); unseen !== 0; components++) {
    for (let waiting = 1 << highest(unseen); waiting !== 0; ) {
      const v = highest(waiting);
      unseen &= ~(1 << v);
      waiting = (waiting | rows[v]) & unseen;
    }
  }
  return components;
}

/** Searches from each vertex, among those below it, as deep as could beat the best cycle so far. */
function girthOf(vertices: number): number {
  let best = vertices;
  for (let source = vertices - 1; source >= 2 && best > 3; source--) {
    let unseen = ~(-1 << source);
    for (let layer = 1 << source, odd = 1; layer !== 0 && odd < best; odd += 2) {
      let next = 0;
      for (let left = layer; left !== 0 && odd < best; left ^= 1 << highest(left)) {
        const row = rows[highest(left)];
        // An edge within the layer closes an odd cycle, and a second edge to a new vertex an even one.
        if (row & layer) best = odd;
        else if (row & next) best = odd + 1;
        next |= row & unseen;
      }
      unseen &= ~next;
      layer = next;
    }
  }
  return best;
}

/** Undefined for anything but sound graph6 of 1 to 32 vertices. */
export function measureSmallGraph(code: string): SmallFigures | undefined {
  const vertices = code.charCodeAt(0) - 63;
  const edges = vertices >= 1 && vertices <= MAX_VERTICES ? readRows(code, vertices) : undefined;
  if (edges === undefined) return undefined;
  const components = countComponents(vertices);
  return { vertices, edges, components, girth: edges + components > vertices ? girthOf(vertices) : null };
}
