import { useState } from 'react';
import { PAGE_POLICY } from '../../../jobs/runtime/context.ts';
import type { InputOf, TaskName } from '../../../jobs/runtime/table.ts';
import { type TaskState, useTask } from './useTask.ts';

export interface OfferedTask<Name> extends TaskState<Name> {
  /** The estimate, while the task waits to be started. */
  readonly offered?: number;
  start(): void;
  cancel(): void;
}

/** A side task that starts by itself if it is quick, and otherwise when asked. Memoise `input`. */
export function useOfferedTask<Name extends TaskName>(
  name: Name,
  input: InputOf<Name> | undefined,
  seconds: number,
  unaskedSeconds = PAGE_POLICY.unaskedSeconds,
): OfferedTask<Name> {
  const [answer, setAnswer] = useState<{ input: unknown; wanted: boolean }>();
  const wanted = answer && answer.input === input ? answer.wanted : seconds <= unaskedSeconds;
  return {
    ...useTask(name, wanted ? input : undefined),
    offered: wanted || input === undefined ? undefined : seconds,
    start: () => setAnswer({ input, wanted: true }),
    cancel: () => setAnswer({ input, wanted: false }),
  };
}
