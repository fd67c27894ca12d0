import { type Spawn, workerDied } from '../../../../workers/protocol.ts';
import { type Assignment, Thread } from '../../../../workers/thread.ts';

const MAX_BUSY = 6;
const MAX_IDLE = 3;
/** An aborted task that ends within this time leaves its warm worker for the next. */
const GRACE_MS = 60;
/** Chromium lets a terminated worker that is deep in a loop run on for this long. */
const DYING_MS = 2000;
/** While this many are dying, a new call waits to see whether it will be aborted too. */
const MAX_DYING = 2;
const SETTLE_MS = 200;
/** A quick task is over by then, and has had the cores to itself. */
const SPARE_AFTER_MS = 400;

const aborted = (): DOMException => new DOMException('The work was cancelled.', 'AbortError');

/** A worker, and the areas whose code it has loaded. */
interface Warm {
  readonly thread: Thread;
  readonly areas: Set<string>;
}

/** The page's workers: few, warm, and replaced when they die. */
export class WorkerPool {
  #idle: Warm[] = [];
  readonly #waiting: (() => void)[] = [];
  #busy = 0;
  #dying = 0;
  #spareTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly spawn: Spawn) {}

  /** The spare worker, started if there is none and there is room for one. */
  warmUp(): Thread | undefined {
    this.#idle = this.#idle.filter(({ thread }) => thread.alive);
    try {
      if (this.#idle.length === 0 && this.#busy < MAX_BUSY) this.#idle.push(this.#start());
    } catch {
      // The call that needs the worker will say why there is none.
    }
    return this.#idle.at(-1)?.thread;
  }

  run(name: string, input: unknown, assignment: Assignment, signal?: AbortSignal): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (signal?.aborted) return reject(aborted());
      const abort = (): void => reject(aborted());
      signal?.addEventListener('abort', abort);
      const heard: Assignment = {
        ...assignment,
        progress: (value) => signal?.aborted || assignment.progress?.(value),
        partial: (value) => signal?.aborted || assignment.partial?.(value),
      };
      this.#inTurn(() => this.#work(name, input, heard, signal))
        .then(resolve, reject)
        .finally(() => signal?.removeEventListener('abort', abort));
    });
  }

  async #inTurn(work: () => Promise<unknown>): Promise<unknown> {
    if (this.#dying >= MAX_DYING) await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
    while (this.#busy >= MAX_BUSY) await new Promise<void>((resolve) => this.#waiting.push(resolve));
    this.#busy++;
    try {
      return await work();
    } finally {
      this.#busy--;
      for (const wake of this.#waiting.splice(0)) wake();
    }
  }

  async #work(name: string, input: unknown, assignment: Assignment, signal?: AbortSignal): Promise<unknown> {
    if (signal?.aborted) throw aborted();
    const [area] = name.split('.');
    const { thread, areas } = this.#take(area);
    let grace: ReturnType<typeof setTimeout> | undefined;
    const abort = (): void => {
      grace = setTimeout(() => this.#kill(thread), GRACE_MS);
    };
    signal?.addEventListener('abort', abort);
    try {
      return await thread.run(name, input, assignment);
    } finally {
      clearTimeout(grace);
      signal?.removeEventListener('abort', abort);
      if (thread.alive) this.#rest({ thread, areas: areas.add(area) });
    }
  }

  #start(): Warm {
    return { thread: new Thread(this.spawn), areas: new Set() };
  }

  /** Of too many idle workers, the one that has loaded least is the quickest to replace. */
  #rest(worker: Warm): void {
    if (this.#idle.push(worker) <= MAX_IDLE) return;
    const sizes = this.#idle.map(({ areas }) => areas.size);
    this.#idle.splice(sizes.indexOf(Math.min(...sizes)), 1)[0].thread.terminate();
  }

  /** Prefers the worker that has this area's code loaded, then the one last used. */
  #take(area: string): Warm {
    this.#idle = this.#idle.filter(({ thread }) => thread.alive);
    const match = this.#idle.findLastIndex(({ areas }) => areas.has(area));
    try {
      const worker = this.#idle.splice(match, 1)[0] ?? this.#start();
      clearTimeout(this.#spareTimer);
      this.#spareTimer = setTimeout(() => this.warmUp(), SPARE_AFTER_MS);
      return worker;
    } catch (error) {
      throw workerDied(error instanceof Error ? error.message : 'it could not be started');
    }
  }

  #kill(thread: Thread): void {
    thread.terminate(aborted());
    this.#dying++;
    setTimeout(() => this.#dying--, DYING_MS);
  }
}
