import type { GirthMethod } from '../../../core/cycles/guarantee.ts';
import { shortestCycleThrough } from '../../../core/cycles/localGirth.ts';
import { findCycle } from '../../../core/cycles/methods.ts';
import { CycleSearcher } from '../../../core/cycles/searcher.ts';
import type { SearchStep, Step, Tracer } from '../../../core/cycles/trace.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { simplify } from '../../../core/graph/simplify.ts';
import type { Context } from '../../runtime/context.ts';
import { girthWatch } from '../measure/girth.ts';
import { attempt, type MethodRun } from './compare.ts';

export { compare } from './compare.ts';

export interface KeptStep {
  readonly step: Step;
  /** Whether it found a shorter cycle than any before. */
  readonly improved: boolean;
  /** Searches since the last kept step that are left out. None found a shorter cycle. */
  readonly skipped: number;
}

export interface Replay extends MethodRun {
  readonly steps: readonly KeptStep[];
  /** Searches left out after the last step. */
  readonly skipped: number;
}

interface ReplayInput {
  readonly graph: Graph;
  readonly method: GirthMethod;
  readonly c?: number;
  readonly seed?: number;
}

interface VertexInput {
  readonly graph: Graph;
  readonly vertex: number;
}

/** Of the searches that find nothing shorter, a phase keeps so many, while they hold so many vertices. */
const SEARCHES_PER_PHASE = 50;
const VERTICES_PER_PHASE = 100_000;

/** Runs a method and keeps its steps: every choice, every better cycle, and each phase's first searches. */
export function methodSteps({ graph, method, c, seed }: ReplayInput, context: Context): Replay {
  const steps: KeptStep[] = [];
  let [skipped, searches, reached] = [0, 0, 0];
  const trace: Tracer = (describe, notable) => {
    if (!notable && (searches >= SEARCHES_PER_PHASE || reached >= VERTICES_PER_PHASE)) {
      skipped++;
      return;
    }
    const step = describe();
    steps.push({ step, improved: notable && step.kind !== 'choice', skipped });
    skipped = 0;
    [searches, reached] = step.kind === 'search' ? [searches + 1, reached + step.reached.length] : [0, 0];
  };
  const run = attempt(method, () => ({
    result: findCycle(graph, method, { ...girthWatch(context), c, seed, trace }),
  }));
  return { ...run, steps, skipped };
}

/** BFS-cycle from one vertex, passing over loops and parallel edges. */
export function searchFrom({ graph, vertex }: VertexInput): SearchStep {
  const steps: Step[] = [];
  new CycleSearcher(simplify(graph).graph, (describe) => steps.push(describe())).firstCycle(
    vertex,
    'every-vertex',
  );
  return steps[0] as SearchStep;
}

export function through({ graph, vertex }: VertexInput): number[] | null {
  return shortestCycleThrough(graph, vertex);
}
