import { countdown, DEFAULT_BUDGET } from '../budget.ts';
import type { OnProgress } from '../progress.ts';

/** A search that runs in slices. Slices are measured in work, so the clock never changes a result. */
export interface Search {
  /** The most edges it has held at once. */
  readonly mostEdges: number;
  /** Does about this much work, in arcs scanned. True once the graph is complete. */
  advance(work: number): boolean;
}

export interface SearchOptions {
  /** Seconds before giving up. */
  readonly budget?: number;
  readonly progress?: OnProgress;
}

const SLICE = 200_000;

/** Runs a search until it completes a graph of `edges` edges (true) or its time is up (false). */
export function runSearch(search: Search, edges: number, options: SearchOptions): boolean {
  const secondsLeft = countdown(options.budget ?? DEFAULT_BUDGET);
  while (!search.advance(SLICE)) {
    const maxSecondsLeft = secondsLeft();
    if (maxSecondsLeft < 0) return false;
    options.progress?.({ stage: 'Placing edges', fraction: search.mostEdges / edges, maxSecondsLeft });
  }
  return true;
}
