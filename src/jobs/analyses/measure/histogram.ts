import { histogramShare } from '../../../core/distances/allPairs.ts';
import type { DistancePlan } from '../../../core/distances/plan.ts';
import { BLOCK } from '../../../core/distances/rows.ts';
import type { Context } from '../../runtime/context.ts';

/** Less work than this does not repay starting a thread. */
const SECONDS_PER_THREAD = 0.1;
/** Each thread holds two rows for every vertex, and two copies of the graph. */
const MAX_BYTES = 2 ** 30;

export function threadsFor({ graph, seconds }: DistancePlan, { pool }: Pick<Context, 'pool'>): number {
  const bytes = (graph.vertices * BLOCK) / 4 + 12 * graph.targets.length;
  const most = Math.min(pool.size, seconds / SECONDS_PER_THREAD, graph.vertices / BLOCK, MAX_BYTES / bytes);
  return Math.max(1, Math.floor(most));
}

/** The distance histogram, with the blocks of sources dealt out among the pool's threads when that pays. */
export async function sharedHistogram(
  plan: DistancePlan,
  context: Pick<Context, 'pool' | 'progress'>,
): Promise<number[]> {
  const threads = threadsFor(plan, context);
  if (threads === 1) return histogramShare(plan, { index: 0, of: 1 }, context.progress);
  const done = new Array<number>(threads).fill(0);
  const shares = done.map((_, index) =>
    context.pool.run(
      'measure.distanceShare',
      { plan, share: { index, of: threads } },
      {
        progress: ({ stage, fraction = 0 }) => {
          done[index] = fraction;
          context.progress({ stage, fraction: done.reduce((sum, part) => sum + part) / threads });
        },
      },
    ),
  );
  const histogram: number[] = [];
  for (const share of await Promise.all(shares)) {
    share.forEach((pairs, distance) => {
      histogram[distance] = (histogram[distance] ?? 0) + pairs;
    });
  }
  return histogram;
}
