import type { Graph } from '../../graph/graph.ts';
import { simplify } from '../../graph/simplify.ts';
import { createRng, type Rng } from '../../rng.ts';
import { findAutomorphisms } from '../../symmetry/automorphisms.ts';
import { randomElements } from '../../symmetry/elements/random.ts';
import {
  identity,
  isAutomorphism,
  type Moves,
  movesOf,
  type Permutation,
} from '../../symmetry/permutation.ts';
import type { Picture } from './picture.ts';

/** What the drawings of one connected graph are made from. */
export interface LayoutContext {
  /** The graph, whose loops and parallel edges a symmetry must keep, and the same without them. */
  readonly graph: Graph;
  readonly simple: Graph;
  /** Random automorphisms. */
  readonly elements: readonly Permutation[];
  readonly group: Picture['group'];
  /** The inner steps that each stage may take. Counting them, and not seconds, keeps the pictures the same. */
  readonly work: number;
  readonly rng: Rng;
}

const SEED = 1;
/** A smaller graph is searched even if some of its symmetry is known: that is quick, and may find a mirror. */
const TRUSTED_FROM_VERTICES = 120;

function generatorsOf(
  graph: Graph,
  guesses: readonly Permutation[],
  work: number,
): Pick<LayoutContext, 'group'> & { generators: Moves[] } {
  const generators = guesses.filter((guess) => isAutomorphism(graph, guess)).map(movesOf);
  if (generators.length > 0 && graph.vertices >= TRUSTED_FROM_VERTICES) return { generators, group: 'some' };
  const { order, complete } = findAutomorphisms(graph, {
    isSpent: (spent) => spent > work,
    onGenerator: (moves) => generators.push(moves),
  });
  if (order > 1n) return { generators, group: 'some' };
  return { generators, group: complete ? 'none' : 'unknown' };
}

export function layoutContext(graph: Graph, guesses: readonly Permutation[], work: number): LayoutContext {
  const { vertices } = graph;
  const rng = createRng(SEED);
  const samples = Math.min(60 + 4 * vertices, 200, Math.ceil(work / 20 / vertices));
  const { generators, group } = generatorsOf(graph, guesses, work);
  const elements = randomElements(vertices, generators, samples, rng);
  // In a complete graph, few random elements are one whole cycle.
  const shift = identity(vertices).map((v) => (v + 1) % vertices);
  if (isAutomorphism(graph, shift)) elements.push(shift);
  return { graph, simple: simplify(graph).graph, elements, group, work, rng };
}
