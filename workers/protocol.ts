import type { Endpoint } from 'comlink';
import { type ErrorCode, type Fix, GirthError } from '../src/core/errors.ts';
import type { Progress } from '../src/core/progress.ts';
import type { RunState } from '../src/jobs/runtime/control.ts';

export interface Order {
  readonly name: string;
  readonly input: unknown;
  readonly state: RunState;
  /** The size of the task's own pool. With 0 it has none, and does its subtasks itself. */
  readonly threads: number;
}

/** Cloning an error drops its class and its fields, so a GirthError crosses as plain data. */
export type Answer =
  | { readonly output: unknown }
  | { readonly refusal: { code: ErrorCode; message: string; suggestion: string; fixes: readonly Fix[] } };

/** What a worker exposes. It runs one order at a time. */
export interface Service {
  run(order: Order): Promise<Answer>;
  preload(areas: readonly string[]): void;
  setState(state: RunState): void;
}

/** Sent on the same channel as the answer, so that all of them arrive before it. */
export type Notice =
  | { readonly notice: 'progress'; readonly value: Progress }
  | { readonly notice: 'partial'; readonly value: unknown };

/** A started worker, in a browser or in Node. */
export interface Handle {
  readonly endpoint: Endpoint;
  terminate(): void;
}

/** Starts a worker. `died` is called if it fails to load or ends by itself. */
export type Spawn = (died: (reason: string) => void) => Handle;

export function workerDied(reason: string): GirthError {
  return new GirthError(
    'worker-died',
    `The worker stopped before it finished: ${reason.replace(/\.$/, '')}.`,
    'Try again. If it happens again, the request may need more memory than there is.',
  );
}
