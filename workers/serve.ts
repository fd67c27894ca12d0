import { type Endpoint, expose, transfer } from 'comlink';
import { GirthError } from '../src/core/errors.ts';
import { type Control, createControl, proceedUnder, type RunState } from '../src/jobs/runtime/control.ts';
import { createContext } from '../src/jobs/runtime/inline.ts';
import { preload, type runTask, type TaskName } from '../src/jobs/runtime/table.ts';
import { throttled } from '../src/jobs/runtime/throttle.ts';
import { ThreadPool } from './pool.ts';
import type { Answer, Notice, Order, Service, Spawn } from './protocol.ts';

/** How long a pool outlives its task, in case the next one wants it too. */
const POOL_LINGER_MS = 3000;

/** The buffers of the typed arrays in a tree of objects. A view of a larger buffer is left to be copied. */
function buffersOf(value: unknown, found = new Set<ArrayBuffer>()): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    if (value.byteLength === value.buffer.byteLength) found.add(value.buffer as ArrayBuffer);
  } else if (typeof value === 'object' && value !== null && !Array.isArray(value)) {
    for (const field of Object.values(value)) buffersOf(field, found);
  }
  return found;
}

function moveTo(control: Control, state: RunState): void {
  ({ running: control.resume, paused: control.pause, stopped: control.stop })[state]();
}

/** Makes this thread a worker, which hands each order to `perform`. */
export function serve(endpoint: Endpoint, spawn: Spawn, perform: typeof runTask): void {
  const send = (notice: Notice): void => endpoint.postMessage(notice);
  let control = createControl();
  let pool: ThreadPool | undefined;
  let linger: ReturnType<typeof setTimeout> | undefined;

  function closePool(): void {
    pool?.close();
    pool = undefined;
  }

  async function run({ name, input, state, threads }: Order): Promise<Answer> {
    clearTimeout(linger);
    control = createControl();
    moveTo(control, state);
    if (threads > 0) pool ??= new ThreadPool(spawn, threads);
    if (pool) pool.control = control;
    const context = createContext({
      progress: throttled((value) => send({ notice: 'progress', value })),
      partial: (value: unknown) => send({ notice: 'partial', value }),
      proceed: () => proceedUnder(control),
      pool,
    });
    try {
      const output = await perform(name as TaskName, input as never, context as never);
      // A mode's outcome is given away. Other tasks may keep what they return, so theirs is copied.
      return transfer({ output }, name.endsWith('.run') ? [...buffersOf(output)] : []);
    } catch (error) {
      if (!(error instanceof GirthError)) throw error;
      const { code, message, suggestion, fixes } = error;
      return { refusal: { code, message, suggestion, fixes } };
    } finally {
      if (pool?.idle) linger = setTimeout(closePool, POOL_LINGER_MS);
      else closePool();
    }
  }

  expose({ run, preload, setState: (state) => moveTo(control, state) } satisfies Service, endpoint);
}
