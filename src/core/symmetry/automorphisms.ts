// A graph's automorphism group, by individualisation and refinement (McKay and Piperno, 2014) in `search`.
// `elements` picks the rotations and mirrors that a drawing can show. known.ts has those of a construction.
// isomorphism.ts maps one graph onto another by the same search, and compare.ts says what tells two apart.
import type { Graph } from '../graph/graph.ts';
import { findComponents } from '../graph/search.ts';
import type { Moves } from './permutation.ts';
import { CliqueInvariant } from './search/cliqueInvariant.ts';
import { Guesser } from './search/guesser.ts';
import { Refiner } from './search/refiner.ts';
import { type Searcher, searchGroup } from './search/search.ts';

/** The group that was found: all the automorphisms if `complete`, and otherwise a subgroup of them. */
export interface Automorphisms {
  readonly order: bigint;
  /** How many orbits of vertices it has. */
  readonly orbits: number;
  /** How many of them have each size. */
  readonly orbitSizes: Record<number, number>;
  readonly complete: boolean;
}

export interface SearchOptions {
  /** Asked now and then, with the work so far in arcs scanned. True ends the search. */
  readonly isSpent?: (work: number) => boolean;
  /** Hears each generator, once it has been checked against the edges. */
  readonly onGenerator?: (moves: Moves) => void;
}

const WORK_BETWEEN_QUESTIONS = 20_000;

/** By halves, since a star's order has as many factors as it has leaves. */
function product(factors: number[], from = 0, to = factors.length): bigint {
  if (to - from < 2) return BigInt(factors[from] ?? 1);
  const middle = (from + to) >> 1;
  return product(factors, from, middle) * product(factors, middle, to);
}

/** What refinement cannot see by itself: a vertex's loops, and the size of its component. */
export function firstColours(graph: Graph): Int32Array {
  const { offsets, targets } = graph;
  const { component, sizes } = findComponents(graph);
  return component.map((own, v) => {
    let colour = sizes[own];
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (targets[arc] === v) colour += graph.vertices;
    return colour;
  });
}

export function searcherOf(refiner: Refiner, isSpent: SearchOptions['isSpent']): Searcher {
  let nextQuestion = 0;
  let stopped = false;
  const shouldStop = (): boolean => {
    if (isSpent && !stopped && refiner.work >= nextQuestion) {
      nextQuestion = refiner.work + WORK_BETWEEN_QUESTIONS;
      stopped = isSpent(refiner.work);
    }
    return stopped;
  };
  return { refiner, guesser: new Guesser(refiner), shouldStop };
}

/** The permutations of the vertices that keep the number of edges between every two, and of loops at each. */
export function findAutomorphisms(graph: Graph, { isSpent, onGenerator }: SearchOptions = {}): Automorphisms {
  if (graph.vertices === 0) return { order: 1n, orbits: 0, orbitSizes: {}, complete: true };
  const refiner = new Refiner(graph);
  refiner.start(firstColours(graph));
  const searcher = searcherOf(refiner, isSpent);
  const invariant = new CliqueInvariant(refiner, searcher.shouldStop);
  const { factors, orbits, complete } = searchGroup(searcher, onGenerator, invariant);
  return { order: product(factors), orbits: orbits.count, orbitSizes: orbits.countBySize(), complete };
}
