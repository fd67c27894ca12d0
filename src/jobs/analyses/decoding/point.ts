import type { Batch } from '../../../core/decoding/simulator.ts';
import { type Tally, withBatch } from '../../../core/decoding/tally.ts';

/** Enough to fill the lanes. A long code's frames all take about as long, so a multiple leaves none idle. */
const MIN_FRAMES = 8;
const GROWTH = 4;

export interface Goal {
  readonly errors: number;
  readonly frames: number;
}

const NO_END: Goal = { errors: Infinity, frames: Number.MAX_SAFE_INTEGER };

/**
 * One code at one level. Threads claim runs of frames, and their batches are counted in the frames'
 * order. So neither the threads nor the sizes of the batches show in the tally.
 */
export class Point {
  #claimed: number;
  #lastSize = 0;
  #framesPerSecond = 0;
  readonly #early = new Map<number, Batch>();

  constructor(
    /** Which of the codes under test. */
    readonly code: number,
    public tally: Tally,
    private readonly goal: Goal = NO_END,
  ) {
    this.#claimed = tally.frames;
  }

  get isOpen(): boolean {
    return this.#claimed < this.goal.frames && this.tally.frameErrors < this.goal.errors;
  }

  /** The iterations spent so far, with an estimate for the frames under way. */
  get work(): number {
    const { frames, iterations } = this.tally;
    return frames > 0 ? (iterations * this.#claimed) / frames : this.#claimed && Infinity;
  }

  /** About `seconds` of frames, or fewer where that is all that the goal is likely to need. */
  claim(seconds: number): { first: number; frames: number } {
    const { frames: done, frameErrors } = this.tally;
    const first = this.#claimed;
    const likely = (this.goal.errors * (done + 1)) / (frameErrors + 1) - first;
    const size = Math.floor(Math.min(seconds * this.#framesPerSecond, GROWTH * this.#lastSize, likely));
    const frames = Math.min(Math.max(size - (size % MIN_FRAMES), MIN_FRAMES), this.goal.frames - first);
    this.#claimed += frames;
    return { first, frames };
  }

  accept(batch: Batch, seconds: number): void {
    this.#lastSize = batch.frames;
    this.#framesPerSecond = batch.frames / Math.max(seconds, 1e-4);
    this.#early.set(batch.first, batch);
    while (this.tally.frameErrors < this.goal.errors) {
      const next = this.#early.get(this.tally.frames);
      if (!next) return;
      this.#early.delete(next.first);
      this.tally = withBatch(this.tally, next, this.goal.errors);
    }
  }
}
