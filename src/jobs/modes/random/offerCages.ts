import { isWithinReach } from '../../../core/cages/construct.ts';
import { MAX_DEGREE, MAX_VERTICES } from '../../../core/cages/goal.ts';
import { GirthError } from '../../../core/errors.ts';
import type { RandomRequest } from './request.ts';

const ONLY_RANDOM = ['k', 'method', 'budget', 'count'] as const;

/** Adds the Cages mode to the advice after a failure to grow a regular graph. */
export function offeringCages<Value>(request: RandomRequest, girth: number, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const { n, d = 0 } = request;
    const suits = d >= 2 && d <= MAX_DEGREE && n <= MAX_VERTICES && isWithinReach({ d, girth });
    if (!(error instanceof GirthError) || error.code !== 'not-found' || !suits) throw error;
    const dropped = ONLY_RANDOM.filter((name) => request[name] !== undefined).map((name) => [name, null]);
    const parameters = {
      mode: 'cage',
      d: `${d}`,
      girth: `${girth}`,
      n: `${n}`,
      ...Object.fromEntries(dropped),
    };
    const suggestion = `${error.suggestion} The Cages mode finds much smaller graphs, which are not random.`;
    throw new GirthError(error.code, error.message, suggestion, [
      ...error.fixes,
      { label: 'Search in Cages', parameters },
    ]);
  }
}
