import type { Goal } from '../../../core/cages/goal.ts';
import { type Found, recipeGraph } from '../../../core/cages/recipe.ts';
import { CageSearch, goalMetBy, type SearchOrder } from '../../../core/cages/search.ts';
import { createRng } from '../../../core/rng.ts';

/** A graph whose order, degree and girth have been measured. */
export interface Checked extends Found {
  readonly girth: number;
}

export interface Slice {
  /** Tells this job's search from others on the thread. */
  readonly id: string;
  readonly order: SearchOrder;
  readonly seed: number;
  /** The best of all threads, if this one has not heard of it. */
  readonly best?: Found;
}

const SLICE_MILLISECONDS = 50;

/** The searches that this thread holds between their slices. */
const searches = new Map<string, CageSearch>();

/** Builds the graph from its recipe alone, and measures it with the exact search. A failure is our own fault. */
export function checked(found: Found, { d, girth }: Goal): Checked {
  const graph = recipeGraph(found);
  const met = goalMetBy(graph);
  if (met?.d === d && met.girth >= girth && graph.vertices === found.vertices)
    return { ...found, girth: met.girth };
  throw new Error(`A graph that was made for degree ${d} and girth ${girth} has ${JSON.stringify(met)}.`);
}

/** Searches for a moment, and gives the graph if it found a smaller one. */
export function advanceLane({ id, order, seed, best }: Slice): { found?: Checked; tried: number } {
  const search = searches.get(id) ?? new CageSearch(order, createRng(seed, 1 + order.thread.index));
  searches.set(id, search);
  if (best) search.beat(best);
  let found: Found | undefined;
  const end = performance.now() + SLICE_MILLISECONDS;
  do found = search.step() ?? found;
  while (performance.now() < end);
  return { found: found && checked(found, order.goal), tried: search.tried };
}

export function endLane({ id }: Pick<Slice, 'id'>): void {
  searches.delete(id);
}
