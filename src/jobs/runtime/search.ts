// Runs a search that can stop at any time (an anytime algorithm): one copy on each thread, in short slices, so that
// Pause and Stop answer at once. A mode gives `searchTask` its search, and names that task to `runSearch`.
import type { Context } from './context.ts';

/**
 * `optimal`: no graph is better. `reached`: it is as good as was asked for. `settled`: the method had no more to
 * give before the time was up. `kept`: no search was asked for.
 */
export type Ending = 'optimal' | 'reached' | 'time' | 'stopped' | 'settled' | 'kept';

export interface Searched {
  /** The time searched, without pauses and the start of the threads. */
  readonly seconds: number;
  /** How many threads searched. */
  readonly searches: number;
  readonly ended: Ending;
}

/** What a thread's search is given, beside the mode's own order. */
interface Setting {
  readonly thread: { readonly index: number; readonly of: number };
  /** The search ends by itself soon after `now()` reaches this. */
  readonly seconds: number;
  readonly now: () => number;
}

export interface News<Found, Status> {
  /** Present when it is better than the last one sent. */
  readonly found?: Found;
  readonly status: Status;
}

export interface ThreadSearch<Found, Status> {
  /** A few milliseconds of work. False once the search has ended. */
  step(): boolean;
  /** Hears of the best graph of all threads. */
  hear?(best: Found): void;
  news(): News<Found, Status>;
}

export interface Slice<Order, Found> {
  /** Tells this search from others on the thread. */
  readonly id: string;
  /** In the first slice only. */
  readonly begin?: { readonly order: Order } & Omit<Setting, 'now'>;
  readonly best?: Found;
  readonly elapsed: number;
  readonly last: boolean;
}

export interface Sliced<Found, Status> extends News<Found, Status> {
  readonly done: boolean;
  /** The slice's seconds by the thread's own clock. */
  readonly worked: number;
}

const SLICE_MILLISECONDS = 50;
/** Room to finish and measure the graph in hand. */
const LAST_SLICE_MILLISECONDS = 1000;

/** The task that advances a thread's search by one slice, and holds it in between. */
export function searchTask<Order, Found, Status>(
  create: (order: Order, setting: Setting) => ThreadSearch<Found, Status>,
): (slice: Slice<Order, Found>) => Sliced<Found, Status> {
  const running = new Map<string, ThreadSearch<Found, Status>>();
  // Slices never overlap on a thread, so one clock serves all its searches.
  let origin = 0;
  const now = (): number => performance.now() / 1000 - origin;
  return ({ id, begin, best, elapsed, last }) => {
    const began = performance.now();
    origin = began / 1000 - elapsed;
    const search = begin
      ? create(begin.order, { ...begin, now })
      : (running.get(id) as ThreadSearch<Found, Status>);
    running.delete(id);
    if (best) search.hear?.(best);
    const end = began + (last ? LAST_SLICE_MILLISECONDS : SLICE_MILLISECONDS);
    let done = false;
    while (!done && performance.now() < end) done = !search.step();
    if (!done && !last) running.set(id, search);
    return { ...search.news(), done: done || last, worked: (performance.now() - began) / 1000 };
  };
}

interface SearchPlan<Order, Found, Status> {
  /** Runs the mode's `searchTask` on one thread of the pool. */
  advance(slice: Slice<Order, Found>, thread: number): Promise<Sliced<Found, Status>>;
  readonly order: Order;
  readonly seconds: number;
  readonly maxThreads: number;
  readonly start?: Found;
  /** Whether threads hear of each other's graphs. */
  readonly shared: boolean;
  isBetter(a: Found, b: Found): boolean;
  /** Why this graph ends the search, if it does. */
  ending(best: Found): 'optimal' | 'reached' | undefined;
  /** What is under way, given the latest status of each thread that has sent one. */
  stage(statuses: readonly Status[]): string;
  /** Hears of the start, at 0 seconds, and of each better graph. The seconds never fall. */
  onBest(best: Found, seconds: number): void;
}

let begun = 0;

export async function runSearch<Order, Found, Status>(
  plan: SearchPlan<Order, Found, Status>,
  { pool, proceed, progress }: Omit<Context, 'partial'>,
): Promise<Searched & { readonly best?: Found }> {
  const { order, seconds } = plan;
  let best = plan.start;
  let bestAt = 0;
  let stopped = false;
  if (best) plan.onBest(best, 0);
  const met = (): Ending | undefined => best && plan.ending(best);
  if (seconds === 0 || met()) return { best, seconds: 0, searches: 0, ended: met() ?? 'kept' };

  const searches = Math.max(1, Math.min(pool.size, plan.maxThreads));
  const statuses: Status[] = [];
  const job = `${performance.timeOrigin} ${++begun}`;
  async function drive(index: number): Promise<number> {
    let begin: Slice<Order, Found>['begin'] = { order, seconds, thread: { index, of: searches } };
    let told: Found | undefined;
    for (let elapsed = 0; ; begin = undefined) {
      const began = performance.now();
      const unheard = plan.shared && best !== told ? best : undefined;
      told = best;
      // A last slice is told that the time is up, so that it hands over what it has in hand.
      const last = stopped || met() !== undefined;
      const slice = { id: `${job} ${index}`, begin, best: unheard, elapsed: last ? seconds : elapsed, last };
      const { found, status, done, worked } = await plan.advance(slice, index);
      // The first slice also waits for its thread to start and load its code, which is no searching.
      elapsed += begin ? worked : (performance.now() - began) / 1000;
      if (found && (!best || plan.isBetter(found, best))) {
        [best, bestAt] = [found, Math.max(bestAt, elapsed)];
        plan.onBest(found, bestAt);
      }
      if (done) return elapsed;
      statuses[index] = status;
      if (index === 0) {
        const fraction = Math.min(1, elapsed / seconds);
        progress({ stage: plan.stage(statuses), fraction, maxSecondsLeft: seconds - elapsed });
      }
      if (!(await proceed())) stopped = true;
    }
  }
  const spent = Math.max(...(await Promise.all(Array.from({ length: searches }, (_, i) => drive(i)))));
  const ended = met() ?? (stopped ? 'stopped' : spent >= seconds ? 'time' : 'settled');
  return { best, seconds: spent, searches, ended };
}
