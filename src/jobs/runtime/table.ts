import { GirthError } from '../../core/errors.ts';
import type { Context } from './context.ts';

// Engines give these failures no class of their own, only their own words.
const NO_MEMORY = /allocation failed|out of memory/i;
const NO_SCRIPT = /dynamically imported module|importing a module script/i;

/** Puts a failure of the machine or the network in a user's terms. Any other error passes as it is. */
function explained(error: unknown): unknown {
  if (error instanceof RangeError && NO_MEMORY.test(error.message)) {
    return new GirthError('too-large', 'There is not enough memory for this request.', 'Try a smaller one.');
  }
  if (error instanceof TypeError && NO_SCRIPT.test(error.message)) {
    return new GirthError(
      'worker-died',
      'A part of the program did not load.',
      'Check the connection and try again, or reload the page.',
    );
  }
  return error;
}

/** Every export of these modules is a task: `(input, context) => output`, named "area.export". */
const areas = {
  ramanujan: () => import('../modes/ramanujan/tasks.ts'),
  random: () => import('../modes/random/tasks.ts'),
  ldpc: () => import('../modes/ldpc/tasks.ts'),
  optimize: () => import('../modes/optimize/tasks.ts'),
  analyze: () => import('../modes/analyze/tasks.ts'),
  sweep: () => import('../modes/sweep/tasks.ts'),
  cage: () => import('../modes/cage/tasks.ts'),
  simulate: () => import('../modes/simulate/tasks.ts'),
  analysis: () => import('../analyses/tasks.ts'),
  symmetry: () => import('../analyses/symmetry/tasks.ts'),
  network: () => import('../analyses/network/tasks.ts'),
  codes: () => import('../analyses/codes/tasks.ts'),
  decoding: () => import('../analyses/decoding/tasks.ts'),
  measure: () => import('../analyses/measure/tasks.ts'),
  cycles: () => import('../analyses/cycles/tasks.ts'),
  spectrum: () => import('../analyses/spectrum/tasks.ts'),
  expansion: () => import('../analyses/expansion/tasks.ts'),
  construction: () => import('../analyses/construction/tasks.ts'),
  view: () => import('../analyses/scene/tasks.ts'),
};

type Area = keyof typeof areas;
type Exports<A extends Area> = Awaited<ReturnType<(typeof areas)[A]>>;
type TaskOf<Name> = Name extends `${infer A extends Area}.${infer Export}`
  ? Exports<A>[Export & keyof Exports<A>]
  : never;

export type TaskName = { [A in Area]: `${A}.${keyof Exports<A> & string}` }[Area];
export type InputOf<Name> =
  TaskOf<Name> extends (input: infer Input, context: never) => unknown ? Input : never;
export type OutputOf<Name> = TaskOf<Name> extends (...args: never) => infer Output ? Awaited<Output> : never;
export type PartialOf<Name> =
  TaskOf<Name> extends (input: never, context: Context<infer Partial>) => unknown ? Partial : never;

type AnyTask = (input: unknown, context: Context<never>) => unknown;

/** Loads these areas ahead of their tasks. An unknown name or a failure is left for a task to report. */
export function preload(names: readonly string[]): void {
  for (const name of names) if (Object.hasOwn(areas, name)) areas[name as Area]().catch(() => {});
}

export async function runTask<Name extends TaskName>(
  name: Name,
  input: InputOf<Name>,
  context: Context<PartialOf<Name>>,
): Promise<OutputOf<Name>> {
  const [area, task] = name.split('.') as [Area, string];
  try {
    const tasks = (await areas[area]()) as unknown as Record<string, AnyTask>;
    return (await tasks[task](input, context)) as OutputOf<Name>;
  } catch (error) {
    throw explained(error);
  }
}
