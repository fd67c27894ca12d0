import { GIRTH_METHODS, type GirthMethod } from '../../../core/cycles/guarantee.ts';
import { findCycle, type MethodOptions, type MethodResult } from '../../../core/cycles/methods.ts';
import { OverBudget } from '../../../core/cycles/workBudget.ts';
import { GirthError } from '../../../core/errors.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { Context } from '../../runtime/context.ts';
import { girthWatch, secondsNeeded } from '../measure/girth.ts';

export interface MethodRun {
  readonly method: GirthMethod;
  /** Absent when the method was refused, or left out as too costly. */
  readonly result?: MethodResult;
  /** Measured when there is a result, and otherwise an estimate. */
  readonly seconds?: number;
  readonly refusal?: string;
}

interface CompareInput {
  readonly graph: Graph;
  readonly c?: number;
  readonly seed?: number;
  /** Runs every method to its end, however long that takes. */
  readonly untimed?: boolean;
}

const ROUNDS = 4;
const ROUND_MS = 4;
/** A method that takes longer runs once. */
const SLOW_MS = 200;

export function attempt(method: GirthMethod, run: () => Pick<MethodRun, 'result' | 'seconds'>): MethodRun {
  try {
    return { method, ...run() };
  } catch (error) {
    if (error instanceof OverBudget) return { method, seconds: secondsNeeded(error) };
    if (error instanceof GirthError) return { method, refusal: error.message };
    throw error;
  }
}

/** The least time of a few rounds. A first run is mostly compiling, and a browser's clock is coarse. */
function timed(
  graph: Graph,
  method: GirthMethod,
  options: MethodOptions,
): Pick<MethodRun, 'result' | 'seconds'> {
  let result: MethodResult | undefined;
  let least = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    let runs = 0;
    for (; runs === 0 || performance.now() - start < ROUND_MS; runs++)
      result = findCycle(graph, method, options);
    least = Math.min(least, (performance.now() - start) / runs);
    if (least > SLOW_MS) break;
  }
  return { result, seconds: least / 1000 };
}

/** Every method on one graph. The runs so far are streamed after each. */
export function compare(
  { graph, c, seed, untimed }: CompareInput,
  context: Context<MethodRun[]>,
): MethodRun[] {
  const watch = girthWatch(untimed ? { ...context, unaskedSeconds: Infinity } : context);
  const runs: MethodRun[] = [];
  for (const method of GIRTH_METHODS) {
    runs.push(attempt(method, () => timed(graph, method, { ...watch, c, seed })));
    context.partial([...runs]);
  }
  return runs;
}
