// What the modes that grow a graph edge by edge share: random and ldpc.
import { countdown, DEFAULT_BUDGET, LONGEST_BUDGET } from '../../core/budget.ts';
import { type Fix, GirthError } from '../../core/errors.ts';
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

const wholeGirth = integer({
  help: 'No cycle shorter than this, in place of k; max finds the highest within the budget',
  min: 3,
  max: 101,
  fallback: undefined,
});

export const girth: Parameter<number | 'max' | undefined> = {
  ...wholeGirth,
  read: (text, name) => (text.trim().toLowerCase() === 'max' ? 'max' : wholeGirth.read(text, name)),
};

/** The two ways to ask for a girth. Neither has a default of its own, so that giving both can be noticed. */
export interface GirthAsked {
  readonly k: number | undefined;
  readonly girth: number | 'max' | undefined;
}

/** The k that a request means. Refuses a k and a girth that disagree. */
export function askedK({ k, girth }: GirthAsked, fallback: number): number | 'max' {
  const meant = typeof girth === 'number' ? girth - 1 : girth;
  if (k === undefined || meant === undefined || k === meant) return meant ?? k ?? fallback;
  throw new GirthError(
    'bad-parameter',
    `girth is ${girth}, but k = ${k} asks for girth ${k + 1}.`,
    'Give one of them.',
    [
      { label: `Keep girth = ${girth}`, parameters: { k: null } },
      { label: `Keep k = ${k}`, parameters: { girth: null } },
    ],
  );
}

/** The core's fixes set k. Unless the request gave k alone, they are reworded to set the girth, k + step. */
export function inGirthTerms<Value>({ k, girth }: GirthAsked, work: () => Value, step = 1): Value {
  const reworded = (fix: Fix): Fix => {
    const { k: offered, ...rest } = fix.parameters;
    if (!offered) return fix;
    const least = String(Number(offered) + step);
    return {
      label: fix.label.replace(`k = ${offered}`, `girth = ${least}`),
      parameters: { ...rest, girth: least, ...(k !== undefined && { k: null }) },
    };
  };
  try {
    return work();
  } catch (error) {
    if (!(error instanceof GirthError) || (k !== undefined && girth === undefined)) throw error;
    throw new GirthError(error.code, error.message, error.suggestion, error.fixes.map(reworded));
  }
}

/**
 * For `girth=max`: builds with k = first, first + step, … until one is refused or the budget is spent, and
 * gives the last that was built. `build` must start from the request's seed each time, so that asking for
 * that k gives the same graph again. It is told the seconds left.
 */
export function highestK<Built>(
  { first, step, budget }: { readonly first: number; readonly step: number; readonly budget: number },
  build: (k: number, seconds: number) => Built,
): { readonly k: number; readonly built: Built } {
  const secondsLeft = countdown(budget);
  let best = { k: first, built: build(first, budget) };
  try {
    for (let k = first + step; k < (girth.max as number) && secondsLeft() > 0; k += step) {
      best = { k, built: build(k, Math.max(0.01, secondsLeft())) };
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
