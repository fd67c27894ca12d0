// Base graphs, which may have loops, parallel edges and half-edges, and their short closed walks.
import { type Rng, shuffle } from '../../rng.ts';
import type { Goal } from '../goal.ts';

/** A connected regular graph in the slots of a `Lift`. The edges of a spanning tree carry no voltage. */
export interface BaseGraph {
  readonly vertices: number;
  readonly mate: Int32Array;
  /** The first slot of each other edge. Half-edges come last: few walks use them, so they prune least. */
  readonly slots: readonly number[];
  /** For each of those, whether it closes an odd cycle with the tree. */
  readonly odd: readonly boolean[];
  readonly halfEdges: number;
}

/** A random pairing of the slots. Nothing if it is not connected, or has three half-edges at a vertex. */
export function randomBase(
  d: number,
  { vertices, halfEdges, bipartite }: { vertices: number; halfEdges: number; bipartite: boolean },
  rng: Rng,
): BaseGraph | undefined {
  const mate = new Int32Array(vertices * d).map((_, slot) => slot);
  const order = mate.slice();
  const pairs = (mate.length - halfEdges) / 2;
  shuffle(bipartite ? order.subarray(pairs) : order, rng);
  for (let i = 0; i < pairs; i++) [mate[order[i]], mate[order[pairs + i]]] = [order[pairs + i], order[i]];

  const depth = new Int32Array(vertices).fill(-1).fill(0, 0, 1);
  const queue = [0];
  const tree = new Set<number>();
  const at = (slot: number): number => Math.floor(slot / d);
  for (const u of queue) {
    let halves = 0;
    for (let slot = u * d; slot < (u + 1) * d; slot++) {
      // Three such involutions close a 6-cycle.
      if (mate[slot] === slot && ++halves > 2) return undefined;
      if (depth[at(mate[slot])] >= 0) continue;
      depth[at(mate[slot])] = depth[u] + 1;
      queue.push(at(mate[slot]));
      tree.add(Math.min(slot, mate[slot]));
    }
  }
  if (queue.length < vertices) return undefined;
  const all = [...mate.keys()];
  const slots = [...all.filter((s) => mate[s] > s && !tree.has(s)), ...all.filter((s) => mate[s] === s)];
  const odd = slots.map((slot) => (depth[at(slot)] + depth[at(mate[slot])]) % 2 === 0);
  return { vertices, mate, slots, odd, halfEdges };
}

/** Equal for isomorphic bases, and seldom for others: the traces of the powers of a weighted adjacency matrix. */
export function fingerprintOf({ vertices, mate }: BaseGraph): string {
  const d = mate.length / vertices;
  const traces = new Int32Array(vertices + 1);
  for (let root = 0; root < vertices; root++) {
    let counts = new Int32Array(vertices).fill(1, root, root + 1);
    for (const power of traces.keys()) {
      const next = new Int32Array(vertices);
      for (let slot = 0; slot < mate.length; slot++)
        next[Math.floor(mate[slot] / d)] += counts[Math.floor(slot / d)] * (mate[slot] === slot ? 1009 : 1);
      traces[power] += next[root];
      counts = next;
    }
  }
  return traces.join();
}

/** The closed walks that use each edge equally often, net. A half-edge's uses count mod 2. */
export interface WalkClasses {
  /** For each voltage, its net uses in each class. */
  readonly uses: readonly Int8Array[];
  /** For each voltage, the most net uses either way. */
  readonly reach: readonly number[];
  /** How many walks each class has. */
  readonly sizes: Int32Array;
  /** Each class's walks as words: 2j + 1 is voltage j, 2j + 2 its inverse, and 0 ends a word. */
  readonly words: Uint8Array;
  readonly starts: Int32Array;
  /** The walks that are so short that a power of them is too: their net uses, and the highest such power. */
  readonly roots: readonly { readonly uses: Int8Array; readonly power: number }[];
  /** The steps that it took to list them. */
  readonly work: number;
}

function netUses(word: readonly number[], voltages: number): Int8Array {
  const uses = new Int8Array(voltages);
  for (const dart of word) if (dart > 0) uses[(dart - 1) >> 1] += dart % 2 === 1 ? 1 : -1;
  return uses;
}

/** About how many walks `closedWalks` lists, whatever the base. */
export function walkCount({ d, girth }: Goal): number {
  let count = 0;
  for (let length = girth - 1; length > 0; length--)
    if (girth % 2 === 1 || length % 2 === 0) count += (d - 1) ** length / (2 * length);
  return count;
}

/**
 * The non-backtracking closed walks shorter than the girth, once each up to rotation and reversal. For an even girth
 * the lift will be bipartite, so those of odd length are left out. The class of no net uses comes first.
 */
export function closedWalks({ mate, slots }: BaseGraph, { d, girth }: Goal): WalkClasses {
  const letter = new Uint8Array(mate.length);
  // A class's key has its net uses as digits, which may be negative. Those of half-edges are bits beside it.
  const radix = 2 * girth;
  const digit = new Float64Array(mate.length);
  const bit = new Int32Array(mate.length);
  const full = slots.filter((slot) => mate[slot] !== slot).length;
  const flags = 2 ** (slots.length - full);
  for (const [j, slot] of slots.entries()) {
    [letter[mate[slot]], letter[slot]] = [2 * j + 2, 2 * j + 1];
    if (j < full) [digit[slot], digit[mate[slot]]] = [radix ** j, -(radix ** j)];
    else bit[slot] = 1 << (j - full);
  }
  const classes = new Map<number, number[]>([[0, []]]);
  const roots = new Map<number, WalkClasses['roots'][number]>();
  const path = new Int32Array(girth);
  const firstSlot = mate.map((_, slot) => slot - (slot % d));
  const longest = girth - 2 + (girth % 2);
  let work = 0;

  /** Whether no rotation of the walk, or of its reverse, comes before it. */
  function isLeast(length: number): boolean {
    for (let from = 0; from < length; from++) {
      let order = from > 0 && path[from] === path[0] ? 0 : 1;
      for (let i = 1; i < length && order === 0; i++) order = path[(from + i) % length] - path[i];
      if (order < 0) return false;
      order = mate[path[from]] === path[0] ? 0 : 1;
      for (let i = 1; i < length && order === 0; i++)
        order = mate[path[(from + length - i) % length]] - path[i];
      if (order < 0) return false;
    }
    return true;
  }

  function note(length: number, key: number): void {
    const power = Math.floor((girth - 1) / length);
    if (power > 1 && power > (roots.get(key)?.power ?? 1)) {
      const word = Array.from(path.subarray(0, length), (slot) => letter[slot]);
      roots.set(key, { uses: netUses(word, slots.length), power });
    }
    if ((girth % 2 === 0 && length % 2 === 1) || !isLeast(length)) return;
    const words = classes.get(key) ?? [];
    if (words.length === 0) classes.set(key, words);
    for (let i = 0; i < length; i++) if (letter[path[i]] > 0) words.push(letter[path[i]]);
    words.push(0);
    work += length;
  }

  /** A walk starts with the least slot that it uses either way. */
  function extend(length: number, net: number, bits: number): void {
    const first = path[0];
    const back = mate[path[length - 1]];
    const own = firstSlot[back];
    work++;
    if (own === firstSlot[first] && back !== first) note(length, Math.abs(net) * flags + bits);
    if (length === longest) return;
    for (let slot = Math.max(own, first); slot < own + d; slot++) {
      if (slot === back || mate[slot] < first) continue;
      if (length + 1 === longest && firstSlot[mate[slot]] !== firstSlot[first]) continue;
      path[length] = slot;
      extend(length + 1, net + digit[slot], bits ^ bit[slot]);
    }
  }
  for (path[0] = 0; path[0] < mate.length; path[0]++)
    if (mate[path[0]] >= path[0]) extend(1, digit[path[0]], bit[path[0]]);

  const lists = [...classes.values()];
  const uses = slots.map(() => new Int8Array(lists.length));
  const sizes = new Int32Array(lists.length);
  const starts = new Int32Array(lists.length + 1);
  const words = new Uint8Array(lists.reduce((sum, list) => sum + list.length, 0));
  for (const [c, list] of lists.entries()) {
    words.set(list, starts[c]);
    starts[c + 1] = starts[c] + list.length;
    for (let i = 0; i < list.length; i++) if (list[i] === 0) sizes[c]++;
    for (const [j, net] of netUses(list.slice(0, list.indexOf(0)), slots.length).entries()) uses[j][c] = net;
  }
  const reach = uses.map((nets) => nets.reduce((most, net) => Math.max(most, Math.abs(net)), 0));
  return { uses, reach, sizes, words, starts, roots: [...roots.values()], work };
}
