import { afterEach, expect, test, vi } from 'vitest';
import { createContext } from './inline.ts';
import { runSearch, searchTask } from './search.ts';

afterEach(() => vi.restoreAllMocks());

test('a thread that is slow to start still searches for all its seconds', async () => {
  let [time, steps] = [0, 0];
  vi.spyOn(performance, 'now').mockImplementation(() => time);
  const advance = searchTask((_, { now, seconds }) => ({
    step() {
      [time, steps] = [time + 10, steps + 1];
      return now() < seconds;
    },
    news: () => ({ status: '' }),
  }));
  const plan = {
    async advance(slice) {
      if (slice.begin) time += 3000;
      return advance(slice);
    },
    seconds: 0.995,
    maxThreads: 1,
    stage: () => '',
  };
  const { seconds, ended } = await runSearch(plan, createContext());
  expect([steps, ended]).toEqual([100, 'time']);
  expect(seconds).toBeCloseTo(1);
});
