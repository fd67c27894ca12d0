import type { Listeners, Pool } from '../src/jobs/runtime/context.ts';
import type { Control } from '../src/jobs/runtime/control.ts';
import type { InputOf, OutputOf, PartialOf, TaskName } from '../src/jobs/runtime/table.ts';
import type { Spawn } from './protocol.ts';
import { Thread } from './thread.ts';

const ABANDONED = Symbol();

interface Waiting {
  readonly index: number | undefined;
  readonly start: (index: number) => void;
}

/** Threads that start when first needed, and are replaced when they die. */
export class ThreadPool implements Pool {
  /** Its tasks pause and stop with the task that owns the pool. */
  control?: Control;
  readonly #threads: (Thread | undefined)[] = [];
  readonly #busy = new Set<number>();
  #queue: Waiting[] = [];
  #isClosed = false;

  constructor(
    private readonly spawn: Spawn,
    readonly size: number,
  ) {}

  get idle(): boolean {
    return this.#busy.size === 0;
  }

  run<Name extends TaskName>(
    name: Name,
    input: InputOf<Name>,
    { thread, ...listeners }: Listeners<PartialOf<Name>> & { readonly thread?: number } = {},
  ): Promise<OutputOf<Name>> {
    return new Promise((resolve, reject) => {
      if (this.#isClosed) return;
      const start = (free: number): void => {
        this.#runOn(free, name, input, listeners).then(
          (output) => resolve(output as OutputOf<Name>),
          (error) => error === ABANDONED || reject(error),
        );
      };
      this.#queue.push({ index: thread === undefined ? undefined : thread % this.size, start });
      this.#dispatch();
    });
  }

  /** Ends every thread. Nobody waits for the tasks that are left or come later, so they never settle. */
  close(): void {
    this.#isClosed = true;
    this.#queue = [];
    for (const thread of this.#threads.splice(0)) thread?.terminate(ABANDONED);
  }

  async #runOn(index: number, name: string, input: unknown, listeners: Listeners<never>): Promise<unknown> {
    this.#busy.add(index);
    try {
      const known = this.#threads[index];
      const thread = known?.alive ? known : new Thread(this.spawn);
      this.#threads[index] = thread;
      return await thread.run(name, input, { ...listeners, control: this.control, threads: 0 });
    } finally {
      this.#busy.delete(index);
      this.#dispatch();
    }
  }

  #dispatch(): void {
    for (let index = 0; index < this.size; index++) {
      if (this.#busy.has(index)) continue;
      const next = this.#queue.findIndex((waiting) => (waiting.index ?? index) === index);
      if (next >= 0) this.#queue.splice(next, 1)[0].start(index);
    }
  }
}
