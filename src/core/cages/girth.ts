import { bisectLeft } from 'd3-array';
import { shortestCycle } from '../cycles/exact.ts';
import type { WorkBudget } from '../cycles/workBudget.ts';
import { degreeRange, type Graph } from '../graph/graph.ts';
import { verticesPerSearch } from '../graph/origin.ts';
import type { OnProgress } from '../progress.ts';
import type { Goal } from './goal.ts';
import { recipeGraph, type Source } from './recipe.ts';

/** A search makes many cuts in one source. */
const girths = new WeakMap<Source, number>();

/**
 * A shortest cycle, with the help of the graph's origin. Excision destroys the symmetry, but a cycle that is shorter
 * than all those of the source must use a new edge.
 */
export function shortestCycleByOrigin(graph: Graph, watch: WorkBudget = {}): number[] | null {
  const { source, cut } = graph.origin?.kind === 'recipe' ? graph.origin.recipe : {};
  if (!source || !cut) return shortestCycle(graph, { ...watch, orbit: verticesPerSearch(graph) }).cycle;
  const length = girths.get(source) ?? shortestCycleByOrigin(recipeGraph({ source }), watch)?.length ?? 0;
  girths.set(source, length);
  const tails = cut.added.filter((_, end) => end % 2 === 0);
  const vertices = tails.map((v) => v - bisectLeft(cut.removed, v));
  return shortestCycle(graph, { ...watch, shortOnes: { length, vertices } }).cycle;
}

/** The degree and the exact girth. Nothing if the graph is not regular, or has no cycle. */
export function goalMetBy(graph: Graph, onProgress?: OnProgress): Goal | undefined {
  const { minDegree, maxDegree } = degreeRange(graph);
  const cycle = minDegree === maxDegree ? shortestCycleByOrigin(graph, { onProgress }) : null;
  return cycle ? { d: minDegree, girth: cycle.length } : undefined;
}
