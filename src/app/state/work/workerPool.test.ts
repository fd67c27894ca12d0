import { expect, test, vi } from 'vitest';
import { fakeWorkers, never, pause } from '../../../testing/workers.ts';
import { WorkerPool } from './workerPool.ts';

const job = { threads: 0 };

function setUp() {
  const workers = fakeWorkers({
    'a.echo': (input) => input,
    'a.which': (_input, _context, worker) => workers.started.indexOf(worker),
    'b.echo': (input) => input,
    'c.slow': () => pause(10),
    'a.forever': never,
    'a.die': (_input, _context, { die }) => die('it crashed'),
    'a.fault': () => null.field,
    'a.slow': (input) => pause(10).then(() => input),
    async 'a.chatter'(_input, { partial }, worker) {
      for (; worker.alive; await pause(1)) partial('more');
    },
  });
  return { ...workers, pool: new WorkerPool(workers.spawn) };
}

test('calls in turn reuse one worker, and a long one gets a warm spare', async () => {
  const { pool, started } = setUp();
  for (let i = 0; i < 10; i++) expect(await pool.run('a.echo', i, job)).toBe(i);
  expect(started).toHaveLength(1);
  pool.run('a.forever', null, job);
  await vi.waitUntil(() => started.length === 2, 10_000);
});

test('many calls at once queue for a few workers', async () => {
  const { pool, started, living } = setUp();
  const numbers = [...Array(40).keys()];
  const calls = Promise.all(numbers.map((i) => pool.run('a.slow', i, job)));
  expect(started.length).toBeLessThanOrEqual(6);
  expect(await calls).toEqual(numbers);
  expect(living()).toBeLessThanOrEqual(3);
});

test('a worker that has loaded an area is kept for it, whatever it has done since', async () => {
  const { pool } = setUp();
  await pool.run('a.echo', 1, job);
  await Promise.all(['b.echo', ...Array(4).fill('c.slow')].map((name) => pool.run(name, 1, job)));
  expect(await pool.run('a.which', null, job)).toBe(0);
});

test('an aborted call rejects, falls silent and loses its worker', async () => {
  const { pool, started } = setUp();
  const controller = new AbortController();
  const partial = vi.fn(() => controller.abort());
  const call = pool.run('a.chatter', null, { ...job, partial }, controller.signal);
  await expect(call).rejects.toMatchObject({ name: 'AbortError' });
  await vi.waitUntil(() => !started[0].alive);
  expect(partial).toHaveBeenCalledOnce();
  expect(await pool.run('a.echo', 1, job)).toBe(1);
});

test('fifty calls that each abort the last leave no pile of workers', async () => {
  const { pool, living } = setUp();
  for (let i = 0; i < 50; i++) {
    const controller = new AbortController();
    const call = pool.run('a.forever', null, job, controller.signal).catch(({ name }) => name);
    await pause(5);
    controller.abort();
    expect(await call).toBe('AbortError');
    expect(living()).toBeLessThanOrEqual(7);
  }
  expect(await pool.run('a.echo', 'last', job)).toBe('last');
  await vi.waitUntil(() => living() <= 3);
});

test('a worker that dies or throws is reported and replaced', async () => {
  const { pool, started } = setUp();
  await expect(pool.run('a.die', null, job)).rejects.toMatchObject({ code: 'worker-died' });
  await expect(pool.run('a.fault', null, job)).rejects.toThrow(/field/);
  for (const worker of started) worker.die('it ended while idle');
  expect(await pool.run('a.echo', 1, job)).toBe(1);
});

test('a worker that cannot be started is a GirthError', async () => {
  const pool = new WorkerPool(() => {
    throw new Error('Workers are disabled');
  });
  pool.warmUp();
  await expect(pool.run('a.echo', 1, job)).rejects.toMatchObject({ code: 'worker-died' });
});
