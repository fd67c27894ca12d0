// The sets of bits that might hold the decoder: light codewords, and sets that leave few checks odd.
//
// Counting every trapping set takes too long at the sizes that matter for high girth or heavy bits. So this is
// a beam search: of each size it keeps the sets with the fewest odd checks, and joins two of those checks by a
// path of up to three more bits (after Hashemi and Banihashemi's expansions). Its work is counted and not
// timed, so a seed gives the same sets on any machine.
import { lightestWords } from '../../codes/lightest.ts';
import { shortestCycles } from '../../codes/shortestCycles.ts';
import { shortestCycle } from '../../cycles/exact.ts';
import { findCirculants } from '../../graph/circulants.ts';
import { degree, type Graph } from '../../graph/graph.ts';
import { avalanche, createRng, shuffle } from '../../rng.ts';
import { type Code, oddChecks } from '../code.ts';

export type Bits = readonly number[];

export interface Candidates {
  /** The size of the code's circulants, or 1. A set stands for all its shifts. */
  readonly z: number;
  /** Sets with the same numbers of bits and of odd checks are together. */
  readonly classes: readonly (readonly Bits[])[];
}

const LARGEST_SET = 30;
/** How many sets of each size are kept. Large sets have many near copies, so fewer of them do. */
const beamWidth = (size: number): number => Math.ceil(12_000 / Math.max(1, size - 5));
/** Arcs looked at for each size. */
const WORK_PER_SIZE = 2e6;
/** About 200,000 steps each. */
const WORD_SLICES = 200;
const MAX_WORDS = 500;

/** The sets of one size with the fewest odd checks so far. */
class Beam {
  /** A set needs fewer odd checks than this to be kept. */
  limit = Infinity;
  readonly byOddChecks: Bits[][] = [];
  private readonly seen = new Set<number>();
  private count = 0;

  constructor(
    private readonly width: number,
    private readonly z: number,
  ) {}

  add(bits: number[], odd: number): void {
    if (odd >= this.limit) return;
    const key = orbitKey(bits, this.z);
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.byOddChecks[odd] ??= [];
    this.byOddChecks[odd].push(bits);
    if (++this.count > this.width) {
      this.byOddChecks.at(-1)?.pop();
      while (!this.byOddChecks.at(-1)?.length) this.byOddChecks.pop();
    }
    if (this.count >= this.width) this.limit = this.byOddChecks.length - 1;
  }
}

/** A hash that is the same for a set in any order, and for its shifts. */
export function orbitKey(bits: Bits, z: number): number {
  let first = Infinity;
  for (const bit of bits) first = Math.min(first, bit - (bit % z));
  let key = Infinity;
  for (const anchor of bits) {
    if (anchor >= first + z) continue;
    let sum = 0;
    for (const bit of bits) sum += avalanche(1 + shifted(bit, z + first - anchor, z)) >> 2;
    key = Math.min(key, sum);
  }
  return key;
}

export const shifted = (bit: number, by: number, z: number): number => bit - (bit % z) + ((bit + by) % z);

/** Offers each set's extensions to the beams, and gives the number of arcs that it looked at. */
function extender(graph: Graph, beams: readonly Beam[]): (bits: Bits) => number {
  const { vertices, offsets, targets } = graph;
  /** For a check, how many bits of the set meet it. For a bit, 1 if it is in the set. */
  const met = new Int32Array(vertices);
  /** For a bit, how many odd checks it meets. For a check, a bit that leads to it from an odd check, plus 1. */
  const reach = new Int32Array(vertices);
  const change = (bit: number): number => degree(graph, bit) - 2 * reach[bit];

  function flip(bit: number, by: 1 | -1): number {
    let odd = 0;
    met[bit] += by;
    for (let arc = offsets[bit]; arc < offsets[bit + 1]; arc++) {
      met[targets[arc]] += by;
      odd += met[targets[arc]] & 1 ? 1 : -1;
    }
    return odd;
  }

  return (bits) => {
    let odd = 0;
    for (const bit of bits) odd += flip(bit, 1);
    function offer(likely: number, ...more: number[]): void {
      const beam = beams[bits.length + more.length];
      if (!beam || odd + likely >= beam.limit) return;
      let exact = odd;
      for (const bit of more) exact += flip(bit, 1);
      for (const bit of more) flip(bit, -1);
      beam.add([...bits, ...more], exact);
    }
    const near: number[] = [];
    const beyond: number[] = [];
    let work = 0;
    for (const bit of bits) {
      for (let arc = offsets[bit]; arc < offsets[bit + 1]; arc++) {
        const check = targets[arc];
        if (met[check] !== 1) continue;
        for (let at = offsets[check]; at < offsets[check + 1]; at++)
          if (!met[targets[at]] && reach[targets[at]]++ === 0) near.push(targets[at]);
      }
    }
    for (const bit of near) {
      offer(change(bit), bit);
      work += 2 * degree(graph, bit);
      for (let arc = offsets[bit]; arc < offsets[bit + 1]; arc++) {
        const check = targets[arc];
        if (met[check]) continue;
        const other = reach[check] - 1;
        if (other < 0) beyond.push(check);
        else offer(change(bit) + change(other) - 2, bit, other);
        if (other < 0 || change(bit) < change(other)) reach[check] = bit + 1;
      }
    }
    // A bit that joins two of the checks beyond holds minus the first one's way in, less 1.
    const far: number[] = [];
    for (const check of beyond) {
      const one = reach[check] - 1;
      work += degree(graph, check);
      for (let at = offsets[check]; at < offsets[check + 1]; at++) {
        const middle = targets[at];
        if (reach[middle] > 0) continue;
        const other = -reach[middle] - 1;
        if (other < 0) {
          far.push(middle);
          reach[middle] = -one - 1;
        } else if (other !== one)
          offer(change(one) + change(other) + degree(graph, middle) - 4, one, middle, other);
      }
    }
    for (const list of [near, beyond, far]) for (const node of list) reach[node] = 0;
    for (const bit of bits) flip(bit, -1);
    return work;
  };
}

export function candidatesOf({ graph, length }: Code, seed: number): Candidates {
  const rng = createRng(seed);
  const z = findCirculants(graph)?.z ?? 1;
  const beams = Array.from(
    { length: LARGEST_SET + 1 },
    (_, size) => new Beam(size === 1 ? length : beamWidth(size), z),
  );
  for (let bit = 0; bit < length; bit += z) beams[1].add([bit], degree(graph, bit));
  const girth = shortestCycle(graph).cycle?.length ?? Infinity;
  for (const cycle of girth <= 2 * LARGEST_SET ? shortestCycles(graph, girth, beamWidth(0)) : []) {
    const bits = cycle.filter((node) => node < length);
    beams[bits.length].add(bits, oddChecks(graph, bits).length);
  }
  const extend = extender(graph, beams);
  const classes: Bits[][] = [];
  for (const [size, { byOddChecks }] of beams.entries()) {
    let work = 0;
    for (const sets of byOddChecks.filter((sets) => sets.length > 0)) {
      shuffle(sets, rng);
      classes.push(sets.map((bits) => bits.toSorted((a, b) => a - b)));
      for (const bits of sets) if (size === 1 || work < WORK_PER_SIZE) work += extend(bits);
    }
  }
  let slices = 0;
  const words = lightestWords(graph, rng, () => ++slices < WORD_SLICES).history.slice(-MAX_WORDS);
  return { z, classes: words.length > 0 ? [words.toReversed(), ...classes] : classes };
}
