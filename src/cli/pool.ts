import { availableParallelism } from 'node:os';
import type { ThreadPool } from '../../workers/pool.ts';
import type { Pool } from '../jobs/runtime/context.ts';
import type { Control } from '../jobs/runtime/control.ts';

/** A pool that loads the machinery of threads with its first task, since most requests give it none. */
export function lazyPool(control: Control, size: number = availableParallelism()): Pool & { close(): void } {
  let opened: Promise<ThreadPool> | undefined;
  async function open(): Promise<ThreadPool> {
    const pool = (await import('../../workers/node.ts')).createNodePool(size);
    pool.control = control;
    return pool;
  }
  return {
    size,
    run(name, input, options) {
      opened ??= open();
      return opened.then((pool) => pool.run(name, input, options));
    },
    close: () => void opened?.then((pool) => pool.close()),
  };
}
