import type { Code } from '../../../core/decoding/code.ts';
import type { Settings } from '../../../core/decoding/settings.ts';
import type { Context } from '../../runtime/context.ts';
import type { Point } from './point.ts';

/** Short enough for Stop to be felt at once, and long enough that messages cost nothing. */
const BATCH_SECONDS = 0.1;

let runs = 0;

/** What one thread holds: the graph, and the kernel's memory. */
const megabytesOf = ({ graph, length }: Code): number => 1 + (40 * graph.edges + 76 * length) / 1e6;

/** The threads of a pool, at work on some codes. Close it, so that they let go of them. */
export class Decoders {
  readonly #run = runs++;
  /** The keys that each thread has been sent. */
  readonly #sent: Set<string>[];

  constructor(
    private readonly codes: readonly Code[],
    private readonly settings: Settings,
    private readonly context: Pick<Context, 'pool' | 'proceed' | 'maxMegabytes'>,
  ) {
    const fitting = Math.floor(
      context.maxMegabytes / codes.reduce((sum, code) => sum + megabytesOf(code), 0),
    );
    this.#sent = Array.from({ length: Math.max(1, Math.min(context.pool.size, fitting)) }, () => new Set());
  }

  /** Each thread in turn asks `next` for a point, and adds a batch to it. False when the user stopped it. */
  async work(next: () => Point | undefined, onBatch: (point: Point) => void): Promise<boolean> {
    const { pool, proceed } = this.context;
    const { settings } = this;
    const ended = await Promise.all(
      this.#sent.map(async (sent, thread) => {
        while (await proceed()) {
          const point = next();
          if (!point) return true;
          const key = `${this.#run} ${point.code}`;
          const setup = sent.has(key) ? undefined : { code: this.codes[point.code], settings };
          sent.add(key);
          const order = { key, setup, level: point.tally.level, ...point.claim(BATCH_SECONDS) };
          const { batch, seconds } = await pool.run('decoding.batch', order, { thread });
          point.accept(batch, seconds);
          onBatch(point);
        }
        return false;
      }),
    );
    return ended.every(Boolean);
  }

  async close(): Promise<void> {
    const { pool } = this.context;
    await Promise.all(
      this.#sent.map((sent, thread) => sent.size > 0 && pool.run('decoding.release', [...sent], { thread })),
    );
  }
}
