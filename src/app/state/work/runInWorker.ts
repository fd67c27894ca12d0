import { watch } from '../../../../workers/watchdog.ts';
import type { Listeners } from '../../../jobs/runtime/context.ts';
import type { Control } from '../../../jobs/runtime/control.ts';
import type { InputOf, OutputOf, PartialOf, TaskName } from '../../../jobs/runtime/table.ts';
import { WorkerPool } from './workerPool.ts';

export { type Control, createControl } from '../../../jobs/runtime/control.ts';

export interface RunOptions<Name> extends Listeners<PartialOf<Name>> {
  /** Aborting rejects at once with an AbortError, and nothing more is heard from the task. */
  readonly signal?: AbortSignal;
  readonly control?: Control;
}

const MAX_THREADS = 16;

const pool = new WorkerPool((died) =>
  watch(new Worker(new URL('../../../../workers/browser.ts', import.meta.url), { type: 'module' }), died),
);

/** Starts a worker ahead of the first call, and has it fetch the code of these areas. */
export function warmUp(areas: readonly string[]): void {
  pool.warmUp()?.preload(areas);
}

/** Runs a task off the main thread. The input is copied, so the caller keeps it. */
export function runInWorker<Name extends TaskName>(
  name: Name,
  input: InputOf<Name>,
  { signal, ...rest }: RunOptions<Name> = {},
): Promise<OutputOf<Name>> {
  const threads = Math.min(navigator.hardwareConcurrency || 1, MAX_THREADS);
  return pool.run(name, input, { ...rest, threads }, signal) as Promise<OutputOf<Name>>;
}
