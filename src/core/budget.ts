// How long a search for a graph may take. The clock decides whether a graph is found, never which.
import { type Fix, setTo } from './errors.ts';

/** In seconds, as are all budgets here. */
export const DEFAULT_BUDGET = 20;
export const LONGEST_BUDGET = 86_400;
const LONGEST_DEFAULT_BUDGET = 600;
const ATTEMPTS_ALLOWED = 5;

/** The budget when none is given: enough for a few attempts of this estimated length. */
export function defaultBudget(attemptSeconds: number): number {
  const needed = Math.ceil(ATTEMPTS_ALLOWED * attemptSeconds);
  return Math.min(Math.max(DEFAULT_BUDGET, needed), LONGEST_DEFAULT_BUDGET);
}

/** Starts a countdown. The result gives the seconds left, which go below 0 once the time is up. */
export function countdown(budget: number): () => number {
  const began = performance.now();
  return () => budget - (performance.now() - began) / 1000;
}

/** The default budget if less was given, and else a longer one. */
export function moreTime(given: number | undefined, attemptSeconds: number): Fix {
  const usual = defaultBudget(attemptSeconds);
  return given !== undefined && given < usual ? setTo('budget', usual) : longerBudget(given ?? usual);
}

/** The fix for a search that ran out of time. */
export function longerBudget(spent: number): Fix {
  return setTo('budget', Math.min(Math.max(DEFAULT_BUDGET, Math.ceil(3 * spent)), LONGEST_BUDGET));
}
