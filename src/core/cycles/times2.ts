import { GirthError, setTo } from '../errors.ts';
import { formatCount } from '../text.ts';
import { closeNeighbours } from './closeNeighbours.ts';
import { NearTrees } from './nearTrees.ts';
import type { CycleSearcher } from './searcher.ts';
import type { WorkMeter } from './workBudget.ts';

/** Vertices that meet every full tree: again and again, the one in most trees not yet met. O((n/R)·log n) of them. */
export function hittingSet(trees: NearTrees): number[] {
  const { size, filled, member } = trees;
  const open = filled.map((count) => Number(count === size));
  const openTrees = new Int32Array(filled.length);
  const tally = (root: number, change: number): void => {
    for (let slot = root * size; slot < (root + 1) * size; slot++) openTrees[member[slot]] += change;
  };
  for (let root = 0; root < open.length; root++) if (open[root] === 1) tally(root, 1);

  // Counts only fall, so a vertex is filed again when it is found in too high a bucket.
  const buckets: number[][] = [];
  const file = (v: number): void => {
    buckets[openTrees[v]] ??= [];
    buckets[openTrees[v]].push(v);
  };
  for (let v = 0; v < open.length; v++) file(v);
  const chosen: number[] = [];
  for (let count = buckets.length - 1; count > 0; count--) {
    for (const v of buckets[count] ?? []) {
      if (openTrees[v] < count) {
        file(v);
        continue;
      }
      chosen.push(v);
      for (const slot of trees.slotsOf(v)) {
        const root = Math.floor(slot / size);
        if (open[root] === 1) tally(root, -1);
        open[root] = 0;
      }
    }
  }
  return chosen;
}

/** The trees take 11·n^(4/3) bytes: 270 MB here. */
const MAX_TIMES2_VERTICES = 350_000;

export interface Times2Route {
  /** The half that found the cycle. */
  readonly branch: 'hitting-set' | 'close-neighbours';
  /** R = ⌈n^(1/3)⌉ */
  readonly treeSize: number;
  readonly hittingSetSize: number;
}

/**
 * A cycle of length at most 2g, deterministically, in Õ(n^(5/3)) (Roditty and Vassilevska Williams).
 * Let c = ⌈g/4⌉. If a vertex of a shortest cycle has R vertices within distance c, one of those is in
 * the hitting set. If none has, its tree holds its whole half of the cycle.
 */
export function times2(searcher: CycleSearcher, meter: WorkMeter): Times2Route {
  const { graph } = searcher;
  if (graph.vertices > MAX_TIMES2_VERTICES) {
    throw new GirthError(
      'too-large',
      `times2 takes at most ${formatCount(MAX_TIMES2_VERTICES)} vertices, not ${formatCount(graph.vertices)}.`,
      'The other methods have no such limit.',
      [setTo('method', 'exact'), setTo('method', 'plus1')],
    );
  }
  const trees = new NearTrees(graph);
  const vertices = hittingSet(trees);
  searcher.work += trees.work;
  searcher.trace?.(() => ({ kind: 'choice', phase: 'hitting-set', vertices }), true);
  searcher.firstCycles(vertices, 'hitting-set', meter);
  const fromHittingSet = searcher.best;
  closeNeighbours(searcher, trees, meter);
  return {
    branch: searcher.best === fromHittingSet ? 'hitting-set' : 'close-neighbours',
    treeSize: trees.size,
    hittingSetSize: vertices.length,
  };
}
