import { degree, type Graph } from '../graph/graph.ts';
import { type Piece, splitComponents } from '../graph/induced.ts';
import { findComponents } from '../graph/search.ts';
import { firstColours, searcherOf } from './automorphisms.ts';
import { identity, isIsomorphism, type Permutation } from './permutation.ts';
import { Refiner } from './search/refiner.ts';
import { searchIsomorphism } from './search/search.ts';

export interface Isomorphism {
  /** The vertex of the second graph for each of the first, checked against the edges. */
  readonly image?: Permutation;
  /** Whether the search ran to its end, so that no image means that there is none. */
  readonly complete: boolean;
}

/** Asked now and then, with the work so far in arcs scanned. True ends the search. */
type IsSpent = (work: number) => boolean;

/** Arcs scanned around each vertex. It finds cycles of up to 8 edges at degree 3, and of 4 at degree 10. */
const BALL_WORK = 128;

/**
 * Adds to each vertex's first colour the size of a small ball around it. Refinement tells nothing in a regular graph,
 * but a few short cycles then tell all, and spare the search a try at every vertex.
 */
function ballColours(graph: Graph): Int32Array {
  const { offsets, targets } = graph;
  const seenFrom = new Int32Array(graph.vertices).fill(-1);
  const ball = new Int32Array(BALL_WORK + 1);
  return firstColours(graph).map((colour, root) => {
    ball[0] = root;
    seenFrom[root] = root;
    let size = 1;
    // Whole layers only, so that the numbering plays no part.
    for (let head = 0, work = degree(graph, root); head < size && work <= BALL_WORK; ) {
      for (const layerEnd = size; head < layerEnd; head++) {
        for (let arc = offsets[ball[head]]; arc < offsets[ball[head] + 1]; arc++) {
          const w = targets[arc];
          if (seenFrom[w] === root) continue;
          seenFrom[w] = root;
          ball[size++] = w;
          work += degree(graph, w);
        }
      }
    }
    return Math.imul(colour, BALL_WORK + 3) + size;
  });
}

/** The first refinement, and a key that isomorphic graphs share. */
function started(graph: Graph): { refiner: Refiner; key: string } {
  const refiner = new Refiner(graph);
  const hash = refiner.start(ballColours(graph)).reduce((sum, step) => (Math.imul(sum, 31) + step) | 0);
  return { refiner, key: `${graph.vertices} ${graph.edges} ${hash}` };
}

function mapConnected(first: Graph, second: Graph, isSpent: IsSpent): Isomorphism & { work: number } {
  const same = identity(first.vertices);
  if (isIsomorphism(first, second, same)) return { image: same, complete: true, work: 0 };
  const [from, onto] = [started(first), started(second)];
  let complete = true;
  const searcher = searcherOf(onto.refiner, (work) => {
    complete = !isSpent(work);
    return !complete;
  });
  const image = from.key === onto.key ? searchIsomorphism(searcher, from.refiner) : undefined;
  return { image, complete: complete || image !== undefined, work: from.refiner.work + onto.refiner.work };
}

/** Any partner will do for a component, so no choice is ever undone, as it would be in one search of the whole. */
function mapPieces(first: Piece[], second: Piece[], image: Permutation, isSpent: IsSpent): Isomorphism {
  const keyOf = ({ graph }: Piece): string => (graph.vertices > 1 ? started(graph).key : `${graph.edges}`);
  const unmatched = new Map<string, Piece[]>();
  for (const piece of second) {
    const key = keyOf(piece);
    if (!unmatched.get(key)?.push(piece)) unmatched.set(key, [piece]);
  }
  let work = 0;
  for (const piece of first) {
    const candidates = unmatched.get(keyOf(piece)) ?? [];
    let found: Permutation | undefined;
    let at = candidates.length;
    while (!found) {
      if (--at < 0) return { complete: true };
      const tried = mapConnected(piece.graph, candidates[at].graph, (more) => isSpent(work + more));
      if (!tried.complete) return { complete: false };
      work += tried.work;
      found = tried.image;
    }
    const [partner] = candidates.splice(at, 1);
    for (const [place, v] of piece.vertices.entries()) image[v] = partner.vertices[found[place]];
  }
  return { image, complete: true };
}

/** A map that keeps the number of edges between every two vertices, and of loops at each. */
export function findIsomorphism(first: Graph, second: Graph, isSpent: IsSpent = () => false): Isomorphism {
  const [ours, theirs] = [findComponents(first), findComponents(second)];
  if (first.vertices !== second.vertices || ours.sizes.length !== theirs.sizes.length)
    return { complete: true };
  if (ours.sizes.length <= 1) return mapConnected(first, second, isSpent);
  const pieces = [splitComponents(first, ours), splitComponents(second, theirs)] as const;
  const found = mapPieces(...pieces, new Int32Array(first.vertices), isSpent);
  if (found.image && !isIsomorphism(first, second, found.image))
    throw new Error('The components were matched wrongly.');
  return found;
}
