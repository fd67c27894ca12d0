// What the modes that grow a graph edge by edge share: random and ldpc.
import { countdown, DEFAULT_BUDGET, LONGEST_BUDGET } from '../../core/budget.ts';
import { GirthError } from '../../core/errors.ts';
import { GrowthLog, type GrowthSteps } from '../../core/graph/growth.ts';
import { SCENE_EDGES, SCENE_VERTICES } from '../analyses/scene/scene.ts';
import type { Outcome } from '../request/mode.ts';
import { decimal, integer, type Parameter } from '../request/parameters.ts';
import type { Context } from '../runtime/context.ts';

export const budget = decimal({
  help: `Seconds before giving up on a graph: ${DEFAULT_BUDGET} by default, more for a very large one`,
  min: 0.01,
  max: LONGEST_BUDGET,
  fallback: undefined,
});

const MAX_GIRTH = 101;

const wholeGirth = integer({
  help: 'No cycle shorter than this, in place of k; max finds the highest within the budget',
  min: 3,
  max: MAX_GIRTH,
  fallback: undefined,
});

/** `k` forbids the cycles of length k or less, so it is read as the girth k + 1. Neither has a default here. */
export const girth: Parameter<number | 'max' | undefined> = {
  ...wholeGirth,
  read: (text, name) => (text.trim().toLowerCase() === 'max' ? 'max' : wholeGirth.read(text, name)),
  settle(given, { k }) {
    if (typeof k !== 'number') return given;
    if (given === undefined || given === k + 1) return k + 1;
    throw new GirthError(
      'bad-parameter',
      `girth is ${given}, but k = ${k} asks for girth ${k + 1}.`,
      'Give one of them.',
      [
        { label: `Keep girth = ${given}`, parameters: { k: null } },
        { label: `Keep k = ${k}`, parameters: { girth: null } },
      ],
    );
  },
};

/**
 * For `girth=max`: builds with the girths first, first + step, … until one is refused or the budget is spent, and
 * gives the last that was built. `build` must start from the request's seed each time, so that asking for
 * that girth gives the same graph again. It is told the seconds left.
 */
export function highestGirth<Built>(
  { first, step, budget }: { readonly first: number; readonly step: number; readonly budget: number },
  build: (girth: number, seconds: number) => Built,
): { readonly girth: number; readonly built: Built } {
  const secondsLeft = countdown(budget);
  let best = { girth: first, built: build(first, budget) };
  try {
    for (let girth = first + step; girth <= MAX_GIRTH && secondsLeft() > 0; girth += step) {
      best = { girth, built: build(girth, Math.max(0.01, secondsLeft())) };
    }
  } catch (error) {
    if (!(error instanceof GirthError)) throw error;
  }
  return best;
}

export interface GrownOutcome<Report extends object> extends Outcome<Report> {
  /** For the page: how the graph grew, unless it is too large to draw or took too many steps. */
  readonly steps?: GrowthSteps;
}

/** Asks who could be joined to a vertex once `step` steps have been taken. */
export interface PartnersInput<Request> {
  readonly request: Request;
  readonly steps: GrowthSteps;
  readonly step: number;
  readonly vertex: number;
}

/** A log of the steps, where the page can replay them. */
export function logFor({ forDisplay }: Context, vertices: number, edges: number): GrowthLog | undefined {
  return forDisplay && vertices <= SCENE_VERTICES && edges <= SCENE_EDGES ? new GrowthLog() : undefined;
}
