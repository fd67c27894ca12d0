import { type Remote, wrap } from 'comlink';
import { GirthError } from '../src/core/errors.ts';
import type { Listeners } from '../src/jobs/runtime/context.ts';
import type { Control } from '../src/jobs/runtime/control.ts';
import { type Handle, type Notice, type Service, type Spawn, workerDied } from './protocol.ts';

export interface Assignment extends Listeners<never> {
  readonly threads: number;
  readonly control?: Control;
}

/** One worker, as its owner sees it. It runs one task at a time. */
export class Thread {
  /** False once it has died or been terminated. */
  alive = true;
  readonly #handle: Handle;
  readonly #service: Remote<Service>;
  #current?: { readonly listeners: Listeners<never>; readonly reject: (error: unknown) => void };

  constructor(spawn: Spawn) {
    this.#handle = spawn((reason) => this.terminate(workerDied(reason)));
    this.#service = wrap<Service>(this.#handle.endpoint);
    this.#handle.endpoint.addEventListener('message', (event) => this.#hear((event as MessageEvent).data));
  }

  async run(name: string, input: unknown, assignment: Assignment): Promise<unknown> {
    const { threads, control } = assignment;
    const unsubscribe = control?.subscribe(() => this.#service.setState(control.state));
    try {
      return await new Promise((resolve, reject) => {
        this.#current = { listeners: assignment, reject };
        this.#service.run({ name, input, threads, state: control?.state ?? 'running' }).then(
          (answer) => {
            if ('output' in answer) return resolve(answer.output);
            const { code, message, suggestion, fixes } = answer.refusal;
            const error = new GirthError(code, message, suggestion, fixes);
            // A worker remembers a script that failed to load; only a new one tries again.
            if (code === 'worker-died') this.terminate(error);
            else reject(error);
          },
          (fault) => this.terminate(fault),
        );
      });
    } finally {
      this.#current = undefined;
      unsubscribe?.();
    }
  }

  preload(areas: readonly string[]): void {
    this.#service.preload(areas);
  }

  /** Ends the worker and its pool. A task under way rejects with the reason. */
  terminate(reason: unknown = workerDied('it was closed')): void {
    if (!this.alive) return;
    this.alive = false;
    this.#handle.terminate();
    this.#current?.reject(reason);
    this.#current = undefined;
  }

  #hear(message: Notice): void {
    try {
      if (message.notice === 'progress') this.#current?.listeners.progress?.(message.value);
      if (message.notice === 'partial') this.#current?.listeners.partial?.(message.value as never);
    } catch (error) {
      this.terminate(error);
    }
  }
}
