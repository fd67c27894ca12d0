import { expect, test, vi } from 'vitest';
import { GirthError, setTo } from '../src/core/errors.ts';
import { createControl } from '../src/jobs/runtime/control.ts';
import { fakeWorkers, never, pause } from '../src/testing/workers.ts';
import { ThreadPool } from './pool.ts';
import { Thread } from './thread.ts';

const alone = { threads: 0 };

test('every partial arrives in order before the answer, and progress is throttled', async () => {
  const { spawn } = fakeWorkers({
    count(_input, { partial, progress }) {
      for (let i = 0; i < 500; i++) {
        partial(i);
        progress({ stage: 'Counting', fraction: i / 500 });
      }
      return 'done';
    },
  });
  const [partials, reports] = [[], []];
  const listeners = { partial: (i) => partials.push(i), progress: (report) => reports.push(report) };
  expect(await new Thread(spawn).run('count', null, { ...alone, ...listeners })).toBe('done');
  expect(partials).toEqual([...Array(500).keys()]);
  expect(reports[0]).toEqual({ stage: 'Counting', fraction: 0 });
  expect(reports.length).toBeLessThan(250);
});

test('a GirthError crosses two threads with its code, suggestion and fixes', async () => {
  const refusal = new GirthError('not-prime', '9 is not prime.', 'Try 7.', [setTo('q', 7)]);
  const { spawn } = fakeWorkers({
    outer: (_input, { pool }) => pool.run('inner', null),
    inner: () => Promise.reject(refusal),
  });
  const thread = new Thread(spawn);
  const error = await thread.run('outer', null, { ...alone, threads: 2 }).catch((caught) => caught);
  expect(error).toBeInstanceOf(GirthError);
  expect({ ...error, message: error.message }).toEqual({ ...refusal, message: refusal.message });
  expect(thread.alive).toBe(true);
});

test('an outcome is moved, but a view of a larger buffer and any other output are copied', async () => {
  const [whole, large, kept] = [Int32Array.of(1, 2), Int32Array.of(3, 4, 5), Int32Array.of(6)];
  const { spawn } = fakeWorkers({
    'mode.run': () => ({ graph: { whole, again: whole, part: large.subarray(1) } }),
    'mode.side': () => ({ kept }),
  });
  const thread = new Thread(spawn);
  const { graph } = await thread.run('mode.run', null, alone);
  await thread.run('mode.side', null, alone);
  expect([...graph.whole, ...graph.part]).toEqual([1, 2, 4, 5]);
  expect([whole.length, large.length, kept.length]).toEqual([0, 3, 1]);
});

test('a task keeps to the thread that it names, and other tasks take any free one', async () => {
  const { spawn, started } = fakeWorkers({ who: (_input, _context, { id }) => pause(2).then(() => id) });
  const pool = new ThreadPool(spawn, 3);
  await pool.run('who', null);
  await pool.run('who', null);
  expect(started).toHaveLength(1);
  const pinned = await Promise.all([0, 1, 2, 2, 1, 0].map((thread) => pool.run('who', null, { thread })));
  expect(pinned).toEqual([0, 1, 2, 2, 1, 0]);
  const free = await Promise.all(Array.from({ length: 9 }, () => pool.run('who', null)));
  expect(new Set(free)).toEqual(new Set([0, 1, 2]));
});

test('a pool replaces a thread that dies', async () => {
  const { spawn } = fakeWorkers({ die: (_input, _context, { die }) => die('no memory'), one: () => 1 });
  const pool = new ThreadPool(spawn, 1);
  const [dead, next] = await Promise.allSettled([pool.run('die', null), pool.run('one', null)]);
  expect(dead.reason.code).toBe('worker-died');
  expect(next.value).toBe(1);
});

test('subtasks that outlive their task are ended', async () => {
  const { spawn, living } = fakeWorkers({
    outer: (_input, { pool }) => Promise.race([pool.run('forever', null), 'enough']),
    forever: never,
  });
  await new Thread(spawn).run('outer', null, { ...alone, threads: 2 });
  expect(living()).toBe(1);
});

test('pause, resume and stop reach a subtask', async () => {
  let steps = 0;
  const { spawn } = fakeWorkers({
    outer: (_input, { pool }) => pool.run('search', null),
    async search(_input, { proceed }) {
      while (await proceed()) steps++;
      return steps;
    },
  });
  const control = createControl();
  const result = new Thread(spawn).run('outer', null, { ...alone, threads: 1, control });
  await vi.waitUntil(() => steps > 0);
  control.pause();
  await pause(100);
  const paused = steps;
  await pause(30);
  expect(steps).toBe(paused);
  control.resume();
  await vi.waitUntil(() => steps > paused);
  control.pause();
  control.stop();
  expect(await result).toBe(steps);
});

test('a closed pool starts no thread for a task that comes late', async () => {
  const { spawn, started } = fakeWorkers({ one: () => 1 });
  const pool = new ThreadPool(spawn, 2);
  await pool.run('one', null);
  pool.close();
  pool.run('one', null);
  expect(started).toHaveLength(1);
});
