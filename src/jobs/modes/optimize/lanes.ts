import { isBetter, leastDistanceSum } from '../../../core/optimize/problem.ts';
import type { Found } from '../../../core/optimize/state.ts';
import type { Context } from '../../runtime/context.ts';
import type { LaneOrder } from './lane.ts';
import type { Ending } from './report.ts';
import { laneMegabytes } from './request.ts';

/** All the searches together keep within this, unless one alone needs more. */
const MAX_MEGABYTES = 1500;

export interface Searched {
  readonly best: Found;
  readonly seconds: number;
  readonly searches: number;
  readonly ended: Ending;
}

/** Runs an independent search on each thread, in slices, and tells `onBest` of each graph that beats them all. */
export async function runLanes(
  order: Omit<LaneOrder, 'lane'>,
  { pool, proceed, progress }: Omit<Context, 'partial'>,
  onBest: (found: Found, seconds: number) => void,
): Promise<Searched> {
  const { problem, seconds } = order;
  const leastSum = leastDistanceSum(problem);
  let best = order.start;
  let stopped = false;
  const optimal = (): boolean => best.distanceSum <= leastSum;
  if (seconds === 0 || optimal())
    return { best, seconds: 0, searches: 0, ended: optimal() ? 'optimal' : 'kept' };

  const searches = Math.max(
    1,
    Math.min(pool.size, Math.floor(MAX_MEGABYTES / laneMegabytes(problem, order.method))),
  );
  async function drive(lane: number): Promise<number> {
    let began = performance.now();
    let elapsed = 0;
    const id = await pool.run(
      'optimize.beginLane',
      { ...order, lane: { index: lane, of: searches } },
      { thread: lane },
    );
    for (;;) {
      // A last slice is told that the time is up, so that it hands over what it has in hand.
      const last = stopped || optimal();
      const news = await pool.run(
        'optimize.advanceLane',
        { id, elapsed: last ? seconds : elapsed, last },
        { thread: lane },
      );
      elapsed += (performance.now() - began) / 1000;
      if (news.best && isBetter(news.best, best, problem.objective)) {
        best = news.best;
        onBest(best, elapsed);
      }
      if (news.done || last) return elapsed;
      if (lane === 0) progress({ stage: news.stage, fraction: Math.min(1, elapsed / seconds) });
      if (!(await proceed())) stopped = true;
      began = performance.now();
    }
  }
  const spent = Math.max(...(await Promise.all(Array.from({ length: searches }, (_, lane) => drive(lane)))));
  const ended = optimal() ? 'optimal' : stopped ? 'stopped' : spent >= seconds ? 'time' : 'settled';
  return { best, seconds: spent, searches, ended };
}
