import type { Graph } from '../graph/graph.ts';
import type { OnProgress } from '../progress.ts';

// The rank of H is its number of rows less the dimension of { x : xH = 0 }. In that system each check
// is an unknown and each variable a short equation. Most unknowns follow from earlier ones by
// substitution, and only the few that do not (Richardson and Urbanke's gap) need dense elimination.

/** Dense elimination takes about gap³ / 130 steps. */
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

/** A stack of equations for each number of unknowns, as linked lists. An equation is pushed once for each. */
class Stacks {
  private readonly top: Int32Array;
  private readonly items: Int32Array;
  private readonly below: Int32Array;
  private used = 0;

  constructor(count: number, capacity: number) {
    this.top = new Int32Array(count);
    this.items = new Int32Array(capacity + 1);
    this.below = new Int32Array(capacity + 1);
  }

  push(stack: number, item: number): void {
    this.items[++this.used] = item;
    this.below[this.used] = this.top[stack];
    this.top[stack] = this.used;
  }

  /** −1 when it is empty. */
  pop(stack: number): number {
    const place = this.top[stack];
    this.top[stack] = this.below[place];
    return place > 0 ? this.items[place] : -1;
  }
}

/** Solves any equation with one unknown left. With none, frees an unknown of a shortest one, up to `LARGEST_GAP`. */
function substitute({ vertices, offsets, targets }: Graph, variables: number): Substitution | undefined {
  const order = new Int32Array(vertices - variables);
  const source = new Int32Array(order.length);
  const settled = new Uint8Array(vertices);
  const unknowns = new Int32Array(variables);
  let most = 0;
  for (let v = 0; v < variables; v++) {
    unknowns[v] = offsets[v + 1] - offsets[v];
    most = Math.max(most, unknowns[v]);
  }
  const byUnknowns = new Stacks(most + 1, offsets[variables]);
  for (let v = 0; v < variables; v++) if (unknowns[v] > 0) byUnknowns.push(unknowns[v], v);

  let size = 0;
  let gap = 0;
  for (let least = 1; least <= most; ) {
    const v = byUnknowns.pop(least);
    if (v < 0) least++;
    if (v < 0 || unknowns[v] !== least) continue;
    let arc = offsets[v];
    while (settled[targets[arc]]) arc++;
    const check = targets[arc];
    settled[check] = 1;
    order[size] = check;
    source[size++] = least === 1 ? v : FREE;
    if (least > 1 && ++gap > LARGEST_GAP) return undefined;
    for (arc = offsets[check]; arc < offsets[check + 1]; arc++) {
      if (--unknowns[targets[arc]] > 0) byUnknowns.push(unknowns[targets[arc]], targets[arc]);
    }
    least = 1;
  }
  return { order: order.subarray(0, size), source, gap };
}

function addRow(to: Int32Array, at: number, from: Int32Array, start: number, words: number): void {
  for (let word = 0; word < words; word++) to[at + word] ^= from[start + word];
}

/**
 * A basis of the solutions of the equations so far. It has a vector for each unknown that is still open: 1 there,
 * and else only at the pivots. Those are taken from the lowest up, so that they fill few words.
 */
class Solutions {
  size: number;
  private readonly open: Int32Array;
  /** The entries at the pivots, `words` for each unknown, of which the first `used` are not all 0. */
  private readonly rows: Int32Array;
  private used = 0;

  constructor(
    unknowns: number,
    private readonly words: number,
  ) {
    this.size = unknowns;
    this.open = new Int32Array(unknowns).map((_, unknown) => unknown);
    this.rows = new Int32Array(unknowns * words);
  }

  impose(equation: Int32Array): void {
    const { open, rows, words, size } = this;
    let pivot = -1;
    let kept = 0;
    for (let i = 0; i < size; i++) {
      const unknown = open[i];
      const isBroken = this.breaks(unknown, equation);
      if (isBroken && pivot < 0) {
        pivot = unknown;
        rows[pivot * words + (pivot >> 5)] |= 1 << pivot;
        this.used = Math.max(this.used, (pivot >> 5) + 1);
        continue;
      }
      if (isBroken) addRow(rows, unknown * words, rows, pivot * words, this.used);
      open[kept++] = unknown;
    }
    this.size = kept;
  }

  private breaks(unknown: number, equation: Int32Array): boolean {
    const { rows, used } = this;
    let bits = equation[unknown >> 5] & (1 << unknown);
    for (let word = 0, start = unknown * this.words; word < used; word++)
      bits ^= equation[word] & rows[start + word];
    bits ^= bits >>> 16;
    bits ^= bits >>> 8;
    return ((0x6996 >> ((bits ^ (bits >>> 4)) & 15)) & 1) === 1;
  }
}

/** Each unknown as a sum of the free ones, in `words` words. */
interface Sums {
  readonly rows: Int32Array;
  readonly words: number;
  readonly firstCheck: number;
}

/** Adds the sums of a variable's checks to the row at `at`, which may be one of them and is then 0. */
function addChecks(graph: Graph, v: number, sums: Sums, to: Int32Array, at: number): void {
  const { offsets, targets } = graph;
  const { rows, words, firstCheck } = sums;
  for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
    const start = (targets[arc] - firstCheck) * words;
    if (to !== rows || start !== at) addRow(to, at, rows, start, words);
  }
}

function sumsOf(graph: Graph, firstCheck: number, { order, source }: Substitution, words: number): Sums {
  const sums = { rows: new Int32Array((graph.vertices - firstCheck) * words), words, firstCheck };
  for (let step = 0, free = 0; step < order.length; step++) {
    const at = (order[step] - firstCheck) * words;
    if (source[step] === FREE) sums.rows[at + (free >> 5)] = 1 << free++;
    else addChecks(graph, source[step], sums, sums.rows, at);
  }
  return sums;
}

/**
 * The rank over GF(2) of a simple Tanner graph's parity-check matrix, whose columns are the vertices
 * below `variables`. Undefined when the part that needs dense elimination is too large.
 */
export function parityRank(graph: Graph, variables: number, progress?: OnProgress): number | undefined {
  const substitution = substitute(graph, variables);
  if (!substitution) return undefined;
  const { order, source, gap } = substitution;
  const words = Math.ceil(gap / 32);
  if ((graph.vertices - variables) * words > MAX_WORDS) return undefined;

  const sums = sumsOf(graph, variables, substitution, words);
  const isSolved = new Uint8Array(variables);
  for (let step = 0; step < order.length; step++) if (source[step] !== FREE) isSolved[source[step]] = 1;
  const solutions = new Solutions(gap, words);
  const equation = new Int32Array(words);
  for (let v = 0; v < variables && solutions.size > 0; v++) {
    if (v % 64 === 0) progress?.({ stage: 'Finding the rank', fraction: 1 - (solutions.size / gap) ** 2 });
    if (isSolved[v]) continue;
    addChecks(graph, v, sums, equation.fill(0), 0);
    solutions.impose(equation);
  }
  return order.length - solutions.size;
}
