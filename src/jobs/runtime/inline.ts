import { BATCH_POLICY, type Context, type Pool } from './context.ts';
import { runTask } from './table.ts';

/** A pool of one: the calling thread. Its tasks pause and stop with the task that owns it. */
function poolOfOne(proceed?: Context['proceed']): Pool {
  return {
    size: 1,
    run: (name, input, listeners) => runTask(name, input, createContext({ ...listeners, proceed })),
  };
}

export const inlinePool: Pool = poolOfOne();

/** A context that is silent, single-threaded and never stopped, but for what is given. */
export function createContext<Value = never>(given: Partial<Context<Value>> = {}): Context<Value> {
  const { proceed = async () => true } = given;
  return {
    ...BATCH_POLICY,
    ...given,
    progress: given.progress ?? (() => {}),
    partial: given.partial ?? (() => {}),
    proceed,
    pool: given.pool ?? poolOfOne(proceed),
  };
}
