import type { Search } from '../../degrees/search.ts';
import type { Circulant } from '../../graph/circulants.ts';
import type { Rng } from '../../rng.ts';
import type { BaseGraph } from './protograph.ts';
import { ShiftSearch } from './shiftSearch.ts';

/** The first attempt gets this much work for each edge of the code, and each later one as much more. */
const WORK_PER_EDGE = 4000;
/** Some base graphs have no connected lift, so a disconnected one is rejected only so many times. */
const MAX_DISCONNECTED = 16;

/** Lifts a base graph by circulants. Each attempt asks for its base graph anew. */
export class BaseLift implements Search {
  mostEdges = 0;
  restarts = 0;
  private attempt: ShiftSearch;
  private allowance = 0;
  private inPieces = 0;

  constructor(
    private readonly nextBase: () => BaseGraph,
    private readonly z: number,
    private readonly k: number,
    private readonly rng: Rng,
  ) {
    this.attempt = this.begin();
  }

  advance(work: number): boolean {
    const { attempt } = this;
    attempt.advance(work);
    this.mostEdges = Math.max(this.mostEdges, attempt.placed.length * this.z);
    if (attempt.isComplete && (attempt.isConnected || ++this.inPieces > MAX_DISCONNECTED)) return true;
    if (attempt.isComplete || attempt.lifted.work > this.allowance) {
      this.restarts++;
      this.attempt = this.begin();
    }
    return false;
  }

  circulants(): Circulant[] {
    return this.attempt.circulants();
  }

  private begin(): ShiftSearch {
    const base = this.nextBase();
    this.allowance += WORK_PER_EDGE * base.edges.length * this.z;
    return new ShiftSearch(base, this.z, this.k, this.rng);
  }
}
