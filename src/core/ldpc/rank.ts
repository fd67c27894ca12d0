import type { Graph } from '../graph/graph.ts';
import type { OnProgress } from '../progress.ts';

// The rank of H is its number of rows less the dimension of { x : xH = 0 }. In that system each check
// is an unknown and each variable a short equation. Most unknowns follow from earlier ones by
// substitution, and only the few that do not (Richardson and Urbanke's gap) need dense elimination.

/** Dense elimination takes about gap³ / 40 steps. */
const LARGEST_GAP = 8000;
const MAX_WORDS = 2 ** 27;
const FREE = -1;

interface Substitution {
  /** The checks in the order in which they were settled. */
  readonly order: Int32Array;
  /** For each in turn, the variable whose equation gives it, or FREE. */
  readonly source: Int32Array;
  readonly gap: number;
}

/** Solves any equation with one unknown left. With none, frees an unknown of a shortest equation. */
function substitute({ vertices, offsets, targets }: Graph, variables: number): Substitution {
  const order = new Int32Array(vertices - variables);
  const source = new Int32Array(order.length);
  const settled = new Uint8Array(vertices);
  const unknowns = Int32Array.from({ length: variables }, (_, v) => offsets[v + 1] - offsets[v]);
  const byUnknowns: number[][] = Array.from(
    { length: 2 + unknowns.reduce((a, b) => Math.max(a, b), 0) },
    () => [],
  );
  for (let v = 0; v < variables; v++) byUnknowns[unknowns[v]].push(v);

  let size = 0;
  let gap = 0;
  for (let least = 1; least < byUnknowns.length; ) {
    const v = byUnknowns[least].pop();
    if (v === undefined) least++;
    if (v === undefined || unknowns[v] !== least) continue;
    let arc = offsets[v];
    while (settled[targets[arc]]) arc++;
    const check = targets[arc];
    settled[check] = 1;
    order[size] = check;
    source[size++] = least === 1 ? v : FREE;
    if (least > 1) gap++;
    for (arc = offsets[check]; arc < offsets[check + 1]; arc++) {
      if (--unknowns[targets[arc]] > 0) byUnknowns[unknowns[targets[arc]]].push(targets[arc]);
    }
    least = 1;
  }
  return { order: order.subarray(0, size), source, gap };
}

function addRow(to: Int32Array, at: number, from: Int32Array, start: number, words: number): void {
  for (let word = 0; word < words; word++) to[at + word] ^= from[start + word];
}

function dot(row: Int32Array, rows: Int32Array, start: number): number {
  let bits = 0;
  for (let word = 0; word < row.length; word++) bits ^= row[word] & rows[start + word];
  for (let shift = 16; shift > 0; shift >>= 1) bits ^= bits >>> shift;
  return bits & 1;
}

/** Cuts a basis of `size` vectors down to one for those that satisfy the equation. Gives its size. */
function impose(equation: Int32Array, basis: Int32Array, size: number): number {
  const words = equation.length;
  let pivot = -1;
  for (let row = 0; row < size; row++) {
    if (dot(equation, basis, row * words) === 0) continue;
    if (pivot < 0) pivot = row;
    else addRow(basis, row * words, basis, pivot * words, words);
  }
  if (pivot < 0) return size;
  basis.copyWithin(pivot * words, (size - 1) * words, size * words);
  return size - 1;
}

/**
 * The rank over GF(2) of a simple Tanner graph's parity-check matrix, whose columns are the vertices
 * below `variables`. Undefined when the part that needs dense elimination is too large.
 */
export function parityRank(graph: Graph, variables: number, progress?: OnProgress): number | undefined {
  const { offsets, targets } = graph;
  const { order, source, gap } = substitute(graph, variables);
  const words = Math.ceil(gap / 32);
  if (gap > LARGEST_GAP || (graph.vertices - variables) * words > MAX_WORDS) return undefined;

  // Each unknown as a sum of the free ones.
  const sums = new Int32Array((graph.vertices - variables) * words);
  const equation = new Int32Array(words);
  const read = (v: number): Int32Array => {
    equation.fill(0);
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      addRow(equation, 0, sums, (targets[arc] - variables) * words, words);
    }
    return equation;
  };
  const basis = new Int32Array(gap * words);
  let size = 0;
  for (let step = 0; step < order.length; step++) {
    const at = (order[step] - variables) * words;
    if (source[step] === FREE) {
      sums[at + (size >> 5)] = 1 << size;
      basis[size * words + (size >> 5)] = 1 << size;
      size++;
    } else sums.set(read(source[step]), at);
  }

  for (let v = 0; v < variables && size > 0; v++) {
    if (read(v).some((word) => word !== 0)) size = impose(equation, basis, size);
    if (v % 64 === 0) progress?.({ stage: 'Finding the rank', fraction: 1 - (size / gap) ** 2 });
  }
  return order.length - size;
}
