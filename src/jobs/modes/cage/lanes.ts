import type { SearchOrder } from '../../../core/cages/search.ts';
import { countOf } from '../../../core/text.ts';
import type { Context } from '../../runtime/context.ts';
import type { Checked } from './lane.ts';

const MAX_SEARCHES = 16;

export interface Hunt {
  readonly order: Omit<SearchOrder, 'thread'>;
  readonly seed: number;
  readonly seconds: number;
  readonly start?: Checked;
  /** A graph of this order ends the search. */
  readonly enough: number;
}

export interface Hunted {
  readonly best?: Checked;
  readonly seconds: number;
  readonly searches: number;
  readonly stopped: boolean;
}

let begun = 0;

/** Runs a search on each thread, in slices. Each hears of the others' graphs, and `onBest` of every smaller one. */
export async function hunt(
  { order, seed, seconds, start, enough }: Hunt,
  { pool, proceed, progress }: Omit<Context, 'partial'>,
  onBest: (best: Checked, seconds: number) => void,
): Promise<Hunted> {
  let best = start;
  let stopped = false;
  const isOver = (elapsed: number): boolean =>
    stopped || elapsed >= seconds || (best?.vertices ?? Infinity) <= enough;
  const searches = isOver(0) ? 0 : Math.min(pool.size, MAX_SEARCHES);
  const tried = new Array<number>(searches).fill(0);
  const job = `${performance.timeOrigin} ${++begun}`;

  async function drive(lane: number): Promise<number> {
    const slice = { id: `${job} ${lane}`, order: { ...order, thread: { index: lane, of: searches } }, seed };
    let elapsed = 0;
    for (let told: Checked | undefined; !isOver(elapsed); stopped = !(await proceed()) || stopped) {
      const began = performance.now();
      const unheard = best === told ? undefined : best;
      told = best;
      const news = await pool.run('cage.advanceLane', { ...slice, best: unheard }, { thread: lane });
      elapsed += (performance.now() - began) / 1000;
      if (news.found && news.found.vertices < (best?.vertices ?? Infinity)) {
        best = news.found;
        onBest(best, elapsed);
      }
      tried[lane] = news.tried;
      const groups = tried.reduce((sum, count) => sum + count);
      const stage = groups > 0 ? `Tried ${countOf(groups, 'group')}` : 'Cutting vertices out';
      if (lane === 0) progress({ stage, fraction: Math.min(1, elapsed / seconds) });
    }
    await pool.run('cage.endLane', slice, { thread: lane });
    return elapsed;
  }
  const spent = await Promise.all(tried.map((_, lane) => drive(lane)));
  return { best, seconds: Math.max(0, ...spent), searches, stopped };
}
