import { GirthError, setTo } from '../errors.ts';
import { formatCount } from '../text.ts';
import { closeNeighbours } from './closeNeighbours.ts';
import { hittingSet } from './hittingSet.ts';
import { NearTrees } from './nearTrees.ts';
import type { CycleSearcher } from './searcher.ts';
import type { WorkMeter } from './workBudget.ts';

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
