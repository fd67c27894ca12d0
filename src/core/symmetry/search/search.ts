// Individualisation and refinement. The first path fixes v₁, v₂, … until nothing can move. From its end
// back, each level finds the orbit of vᵢ under the automorphisms that fix v₁ … vᵢ₋₁.

import { UnionFind } from '../../graph/unionFind.ts';
import { isIsomorphism, type Moves, type Permutation } from '../permutation.ts';
import type { CliqueInvariant } from './cliqueInvariant.ts';
import type { Guesser } from './guesser.ts';
import type { Refiner, Trace } from './refiner.ts';

/** One vertex is taken out of its cell, and the partition is refined. */
interface Level {
  readonly vertex: number;
  readonly cell: number;
  readonly size: number;
  /** How many splits came before. */
  readonly splits: number;
  readonly trace: Trace;
}

interface FirstPath {
  readonly levels: Level[];
  /** The vertices in their last order. At every level, a cell held the vertices of its range of this. */
  readonly leaf: Int32Array;
}

/**
 * Fixes vertices until every cell has one. It takes the largest of the cells that the last refinement
 * reached: a large cell tells most, and one branch or copy is finished before the next is begun.
 */
function firstPath(refiner: Refiner): FirstPath {
  const { partition } = refiner;
  const levels: Level[] = [];
  const waiting: number[] = [];
  const wait = (cells: number[]): void => {
    const open = new Set(cells.filter((cell) => partition.size(cell) > 1));
    for (const cell of [...open].sort((a, b) => partition.size(a) - partition.size(b))) waiting.push(cell);
  };
  const all: number[] = [];
  for (let cell = 0; cell < partition.vertices; cell = partition.end[cell]) all.push(cell);
  wait(all);
  while (!partition.isDiscrete) {
    const cell = waiting[waiting.length - 1];
    const size = partition.size(cell);
    if (size === 1) {
      waiting.pop();
      continue;
    }
    const { splits } = partition;
    const vertex = partition.order[cell + size - 1];
    const reached: number[] = [];
    levels.push({ vertex, cell, size, splits, trace: refiner.record(vertex, reached) });
    wait(reached);
  }
  refiner.work += partition.vertices;
  return { levels, leaf: partition.order.slice() };
}

export interface Searcher {
  readonly refiner: Refiner;
  readonly guesser: Guesser;
  readonly shouldStop: () => boolean;
  /** Where a subgroup will do: the work after which one target is given up. */
  readonly patience?: number;
}

export interface Found {
  /** The orbit's size at each level. Their product is the order of the group that was found. */
  readonly factors: number[];
  readonly orbits: UnionFind;
  readonly complete: boolean;
}

/** A node beside the first path, whose children are being tried. */
interface Branch {
  readonly splits: number;
  readonly first: number;
  readonly workBefore: number;
  /** Listed only once the first has failed. */
  others?: number[];
}

/** A branch looks for symmetry of its own when it would otherwise cost this many passes over the graph. */
const PASSES_BEFORE_PRUNING = 40;
/** That search gives up a target after so many. Tuned on shuffles of a Cai–Fürer–Immerman graph. */
const PASSES_PER_TARGET = 5;

/** The children left to try. Where they are costly, one from each orbit of the node's own group. */
function otherChildren(searcher: Searcher, { cell, size }: Level, branch: Branch): number[] {
  const { refiner, shouldStop } = searcher;
  const { graph, partition } = refiner;
  const children = Array.from(partition.order.subarray(cell, cell + size));
  const expected = (refiner.work - branch.workBefore) * size;
  const pass = graph.vertices + graph.targets.length;
  refiner.work += size;
  if (searcher.patience !== undefined || expected < PASSES_BEFORE_PRUNING * pass)
    return children.filter((child) => child !== branch.first);
  const limit = refiner.work + expected / 2;
  const { orbits } = searchGroup({
    ...searcher,
    patience: PASSES_PER_TARGET * pass,
    shouldStop: () => refiner.work > limit || shouldStop(),
  });
  return children.filter((child) => orbits.find(child) === child && child !== orbits.find(branch.first));
}

/**
 * Goes through the nodes below a branch that have the path's traces, from the level `top` on, until `mapAt`
 * reads a map off one.
 */
function descend<Result>(
  searcher: Searcher,
  { levels }: FirstPath,
  top: number,
  root: Branch,
  mapAt: (isLeaf: boolean) => Result | undefined,
): Result | undefined {
  const { refiner, shouldStop } = searcher;
  const { partition } = refiner;
  const branches = [root];
  const limit = refiner.work + (searcher.patience ?? Infinity);
  for (
    let child: number | undefined = root.first;
    child !== undefined && refiner.work <= limit && !shouldStop();
  ) {
    const next: Level | undefined = levels[top + branches.length];
    if (refiner.follow(child, levels[top + branches.length - 1].trace)) {
      const map = mapAt(!next);
      if (map) return map;
      if (next && partition.splits === next.splits && isCell(searcher, next)) {
        // Leaving a vertex where it is keeps the automorphism small.
        child = partition.cellOf[next.vertex] === next.cell ? next.vertex : partition.order[next.cell];
        branches.push({ splits: partition.splits, first: child, workBefore: refiner.work });
        continue;
      }
    }
    for (child = undefined; child === undefined && branches.length > 0; ) {
      const branch = branches[branches.length - 1];
      partition.undo(branch.splits);
      branch.others ??= otherChildren(searcher, levels[top + branches.length - 1], branch);
      child = branch.others.pop();
      if (child === undefined) branches.pop();
    }
  }
  return undefined;
}

/** An automorphism that fixes the vertices before a level, and takes that level's vertex to `target`. */
function findMap(searcher: Searcher, path: FirstPath, top: number, target: number): Moves | undefined {
  const { partition } = searcher.refiner;
  const since = path.levels[top].splits;
  let guessedAt = 0;
  return descend(
    searcher,
    path,
    top,
    { splits: since, first: target, workBefore: 0, others: [] },
    (isLeaf) => {
      // A guess costs as much as the splits so far, so one is made each time that they have doubled.
      if (!isLeaf && partition.splits - since < 2 * guessedAt) return undefined;
      guessedAt = partition.splits - since;
      return searcher.guesser.guess(path.leaf, since);
    },
  );
}

/** A checked map from another graph onto the searcher's, by a leaf like that graph's first. Both have been started. */
export function searchIsomorphism(searcher: Searcher, other: Refiner): Permutation | undefined {
  const { graph, partition, work } = searcher.refiner;
  const path = firstPath(other);
  const mapAt = (isLeaf: boolean): Permutation | undefined => {
    if (!isLeaf) return undefined;
    const image = other.partition.place.map((place) => partition.order[place]);
    searcher.refiner.work += graph.targets.length;
    return isIsomorphism(other.graph, graph, image) ? image : undefined;
  };
  const [level] = path.levels;
  if (!level) return mapAt(true);
  if (partition.splits !== level.splits || !isCell(searcher, level)) return undefined;
  return descend(
    searcher,
    path,
    0,
    { splits: level.splits, first: partition.order[level.cell], workBefore: work },
    mapAt,
  );
}

/** Traces are hashes, so equal ones do not quite prove that the cells are the same. */
function isCell({ refiner: { partition } }: Searcher, { cell, size }: Level): boolean {
  return partition.cellOf[partition.order[cell]] === cell && partition.size(cell) === size;
}

/** The automorphisms that keep the cells of the refiner's partition, which is left as it was. */
export function searchGroup(
  searcher: Searcher,
  onGenerator?: (moves: Moves) => void,
  invariant?: CliqueInvariant,
): Found {
  const { refiner, shouldStop } = searcher;
  const { partition } = refiner;
  const before = partition.splits;
  const path = firstPath(refiner);
  const orbits = new UnionFind(partition.vertices);
  const factors: number[] = [];
  let complete = true;
  for (let top = path.levels.length - 1; top >= 0 && complete; top--) {
    const { vertex, cell, size, splits } = path.levels[top];
    // The orbits that need no more trying: the vertex's own, and those that it cannot be taken to.
    let settled = new Set([orbits.find(vertex)]);
    let covered = orbits.sizeOf(vertex);
    for (let at = cell + size - 1; covered < size && complete; at--) {
      const target = path.leaf[at];
      refiner.work++;
      if (settled.has(orbits.find(target))) continue;
      partition.undo(splits);
      const { work } = refiner;
      const moves = invariant?.separates(vertex, target) ? undefined : findMap(searcher, path, top, target);
      if (moves) {
        onGenerator?.(moves);
        for (let i = 0; i < moves.from.length; i++) orbits.union(moves.from[i], moves.to[i]);
        settled = new Set([...settled].map((root) => orbits.find(root)));
        covered = [...settled].reduce((sum, root) => sum + orbits.sizeOf(root), 0);
      } else {
        settled.add(orbits.find(target));
        covered += orbits.sizeOf(target);
        invariant?.addFailure(refiner.work - work);
        complete = !shouldStop();
      }
    }
    factors.push(orbits.sizeOf(vertex));
  }
  partition.undo(before);
  return { factors, orbits, complete };
}
