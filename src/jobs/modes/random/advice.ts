// The requests near a random graph's that `../advice.ts` tries.
import { moreTime } from '../../../core/budget.ts';
import { evenOrder } from '../../../core/degrees/feasible.ts';
import { regularGraph } from '../../../core/degrees/regular.ts';
import { type Fix, type GirthError, setTo } from '../../../core/errors.ts';
import type { OnProgress } from '../../../core/progress.ts';
import { isLikely, likelyFixes } from '../../../core/random/advice.ts';
import { attemptSeconds } from '../../../core/random/cost.ts';
import { Sampler } from '../../../core/random/sampler.ts';
import { createRng } from '../../../core/rng.ts';
import { bothFixes } from '../../request/fixes.ts';
import {
  firstWorking,
  LONGEST_TRIED_SECONDS,
  lowerGirths,
  nearestWorking,
  type Outlook,
  type OutlookAfter,
  trial,
  withTriedFixes,
} from '../advice.ts';
import { choose, DEFAULT_GIRTH, parameters, type RandomRequest, resolve } from './request.ts';

const LEAST_GIRTH = 3;
/** A sampler takes longer over its units of work than repair does, so its trial has fewer. */
const SAMPLER_REPORTS = { surrogate: 10, exact: 10, greedy: 10, rejection: 2 };

function outlook(request: RandomRequest): Outlook {
  const chosen = choose(request);
  const { target } = chosen;
  if (attemptSeconds(target, chosen.method) > LONGEST_TRIED_SECONDS)
    return isLikely(target, chosen.method) ? 'likely' : 'fails';
  const rng = createRng(request.seed);
  if (chosen.method === 'repair')
    return trial((options) => regularGraph({ ...target, d: chosen.d }, rng, options));
  const sampler = new Sampler(target, chosen.method);
  return trial((options) => sampler.sample(rng, options), SAMPLER_REPORTS[chosen.method]);
}

function nearby(request: RandomRequest, after: OutlookAfter): (Fix | undefined)[] {
  const { n, d, girth: asked = DEFAULT_GIRTH } = request;
  const girth = asked === 'max' ? LEAST_GIRTH : asked;
  const { method, target: loose } = choose({ ...request, girth: LEAST_GIRTH });
  const target = { ...loose, k: girth - 1 };
  const { m } = target;
  const guesses = Object.assign({}, ...likelyFixes(target, method).map((fix) => fix.parameters));
  const withVertices = (size: number): Fix => {
    if (d !== undefined) return setTo('n', evenOrder(size, 1));
    // A default m would grow with n.
    return request.m === undefined ? bothFixes(setTo('n', size), setTo('m', m)) : setTo('n', size);
  };
  const degree = (2 * m) / n;
  const methods = [
    ...(method === 'surrogate' || method === 'repair' ? [] : [setTo('method', 'surrogate')]),
    ...(d === undefined && Number.isInteger(degree)
      ? [{ label: `d = ${degree} in place of m`, parameters: { d: String(degree), m: null, method: null } }]
      : []),
  ];
  const time = moreTime(request.budget, attemptSeconds(target, method));
  const quicker = method === 'exact' ? 'surrogate' : method === 'surrogate' && 'greedy';
  if (after(time) !== 'fails') return [time, quicker ? setTo('method', quicker) : undefined];
  return [
    firstWorking(methods, after),
    nearestWorking(n, Number(guesses.n ?? n + 1), withVertices, after),
    d === undefined
      ? nearestWorking(m, Number(guesses.m ?? m - 1), (size) => setTo('m', size), after)
      : undefined,
    firstWorking(lowerGirths(girth, LEAST_GIRTH, 1), after),
  ];
}

export const withAdvice = (failure: GirthError, request: RandomRequest, progress: OnProgress): GirthError =>
  withTriedFixes(
    failure,
    request,
    { parameters, leastGirth: LEAST_GIRTH, check: resolve, outlook, nearby },
    progress,
  );
