import type { Code } from '../../../core/decoding/code.ts';
import {
  effectiveErrors,
  type Floor,
  floorOf,
  isSupported,
  MIN_EFFECTIVE,
  NO_SAMPLES,
  withSamples,
} from '../../../core/decoding/floor/estimate.ts';
import type { Settings } from '../../../core/decoding/settings.ts';
import type { OnProgress } from '../../../core/progress.ts';
import type { Pool } from '../../runtime/context.ts';
import type { OutputOf } from '../../runtime/table.ts';
import type { Goal } from './point.ts';

/** The edges of a batch's frames, which take about 0.2 s. */
const BATCH_EDGES = 3e6;
/** What a frame costs apart from its edges. */
const FRAME_EDGES = 300;
const MIN_FRAMES = 32;
/** In edges times iterations: a few seconds of one core. A long code gets more. */
const WORK = 1.5e9;
const MIN_ITERATIONS = 100_000;
/** A point that has too little support by then gets this many times as much. */
const PATIENCE = 4;

export const FLOOR_ERRORS = 200;

/**
 * The floor of one code at one Eb/N0. Its batches have a fixed size and are counted in order, so threads do
 * not show in the result. A goal with no `frames` ends the point after a fixed amount of work.
 */
export class FloorPoint {
  #tally = NO_SAMPLES;
  #claimed = 0;
  #counted: Promise<void> = Promise.resolve();
  #sets: OutputOf<'decoding.mixture'>['sets'] = [];
  #prepared?: Promise<OutputOf<'decoding.mixture'>>;

  /** The thread is the one that keeps this code's sets between levels. */
  constructor(
    private readonly setup: { readonly code: Code; readonly settings: Settings; readonly level: number },
    private readonly goal: Pick<Goal, 'errors'> & Partial<Goal>,
    private readonly thread = 0,
  ) {}

  /** The share that has been done of the usual work. */
  get effort(): number {
    return this.#tally.iterations / Math.max(WORK / this.#cost, MIN_ITERATIONS);
  }

  get isOpen(): boolean {
    return !this.#isDone && this.#claimed < (this.goal.frames ?? Infinity);
  }

  /** Whether a further batch would only wait for the sets. */
  get isPreparing(): boolean {
    return this.#claimed > 0 && this.#sets.length === 0;
  }

  get floor(): Floor {
    return floorOf(this.#tally, this.setup.code, this.#sets);
  }

  get #cost(): number {
    return this.setup.code.graph.edges + FRAME_EDGES;
  }

  get #isDone(): boolean {
    const errors = effectiveErrors(this.#tally);
    const most = errors < 3 * MIN_EFFECTIVE ? PATIENCE : 1;
    return (
      (errors >= this.goal.errors && isSupported(this.#tally)) ||
      (this.goal.frames === undefined && this.effort >= most)
    );
  }

  /** Adds one batch. Several may be under way. `progress` hears of the ranking, before the first. */
  advance(pool: Pool, progress?: OnProgress): Promise<void> {
    const { setup, thread } = this;
    const first = this.#claimed;
    const size = Math.max(Math.ceil(BATCH_EDGES / this.#cost), MIN_FRAMES);
    const frames = Math.min(size, (this.goal.frames ?? Infinity) - first);
    this.#claimed += frames;
    this.#prepared ??= pool.run('decoding.mixture', setup, { thread, progress });
    const sampled = this.#prepared.then(({ mixture, sets }) => {
      this.#sets = sets;
      return pool.run('decoding.samples', { ...setup, mixture, first, frames });
    });
    this.#counted = Promise.all([sampled, this.#counted]).then(([samples]) => {
      if (!this.#isDone) this.#tally = withSamples(this.#tally, samples);
    });
    return this.#counted;
  }
}
