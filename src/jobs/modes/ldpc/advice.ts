// The requests near a code's that `../advice.ts` tries.
import { moreTime } from '../../../core/budget.ts';
import { runSearch } from '../../../core/degrees/search.ts';
import { type Fix, GirthError, setTo } from '../../../core/errors.ts';
import { isLikely, likelyLength } from '../../../core/ldpc/advice.ts';
import { searchFor } from '../../../core/ldpc/build.ts';
import { type Design, isPeg, lengthFixes, promisesNoGirth, USE_REPAIR } from '../../../core/ldpc/code.ts';
import { buildSeconds } from '../../../core/ldpc/cost.ts';
import { frobeniusGroups } from '../../../core/ldpc/groups.ts';
import type { OnProgress } from '../../../core/progress.ts';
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
import { FIND_LEAST, seeksSize } from './designs/array.ts';
import { baseLengthFix } from './designs/base.ts';
import { codeOf } from './designs/common.ts';
import { type LdpcRequest, parameters } from './parameters.ts';
import { checkedDesign, designOf } from './request.ts';

const LEAST_GIRTH = 4;
const USE_LIFT = setTo('method', 'lift');

// Whether a lift succeeds depends on the groups that fit its length, so its lengths are tried in bands.
const MAX_LIFT_TRIALS = 30;
const MAX_BANDS = 12;
/** Each band ends this much above its start. */
const BAND_RATIO = 1.22;
/** In a band, so many lengths that have several good groups are tried, and then a multiple of a round number. */
const MAX_GROUP_LENGTHS = 3;
const ROUND = 48;

function outlook(request: LdpcRequest): Outlook {
  const design = checkedDesign(request);
  const { method, profile, sizes } = design;
  if (promisesNoGirth(method) || seeksSize(request)) return 'likely';
  if (sizes.length === 0 && buildSeconds(design) > LONGEST_TRIED_SECONDS)
    return isLikely(design, profile) ? 'likely' : 'fails';
  const found = trial((options) =>
    runSearch(searchFor(design, createRng(request.seed)), profile.edges, options),
  );
  // A trial does not look for light words.
  return found === 'succeeds' && request.distance !== undefined ? 'likely' : found;
}

function lengthsInBand(design: Design, from: number, to: number): Fix[] {
  const fixes: Fix[] = [];
  for (let n = from; design.method === 'lift' && fixes.length < MAX_GROUP_LENGTHS; ) {
    const [fix] = lengthFixes(design, n, 1, (profile) => frobeniusGroups(profile) > 1);
    if (!fix || Number(fix.parameters.n) > to) break;
    fixes.push(fix);
    n = Number(fix.parameters.n) + 1;
  }
  return [...fixes, ...lengthFixes(design, ROUND * Math.ceil(to / ROUND), 1)];
}

function* longerLifts(design: Design, first: Fix | undefined): Generator<Fix> {
  let from = Math.max(design.n + 1, Math.ceil(likelyLength(design, design.profile) / 2));
  for (let bands = 0, trials = 0; bands < MAX_BANDS && trials < MAX_LIFT_TRIALS; bands++) {
    const to = Math.ceil(from * BAND_RATIO);
    for (const fix of lengthsInBand(design, from, to)) {
      const anySize = { ...fix, parameters: { ...fix.parameters, z: null } };
      yield first ? bothFixes(first, anySize) : anySize;
      trials++;
    }
    from = to + 1;
  }
}

/** With the same method. */
function longerCode(design: Design, after: OutlookAfter): Fix | undefined {
  const { n, method, base, profile } = design;
  if (method === 'array') return FIND_LEAST;
  if (!base && design.sizes.length > 0) return firstWorking(longerLifts(design, undefined), after);
  const fixAt = (length: number): Fix | undefined =>
    base ? baseLengthFix(design, base, length) : lengthFixes(design, length, 1)[0];
  return nearestWorking(n, Math.max(n + 1, likelyLength(design, profile)), fixAt, after);
}

function nearby(request: LdpcRequest, after: OutlookAfter): (Fix | undefined)[] {
  const design = { ...designOf({ ...request, girth: LEAST_GIRTH }), k: codeOf(request).k };
  const { method, base, k } = design;
  const others = base ? [setTo('method', 'twostage')] : method === 'array' ? [] : [USE_REPAIR, USE_LIFT];
  const sameLength = firstWorking(
    others.filter((fix) => fix.parameters.method !== method),
    after,
  );
  const longer = longerCode(design, after);
  const lifted =
    sameLength || design.sizes.length > 0
      ? undefined
      : firstWorking(longerLifts({ ...design, method: 'lift' }, USE_LIFT), after);
  const isShorter = lifted && !(longer && Number(longer.parameters.n) <= Number(lifted.parameters.n));
  const longerRepair = (): Fix | undefined => {
    const plain = { ...design, method: 'repair', sizes: [] } as const;
    const fix = longerCode(plain, (length) => after(length && bothFixes(USE_REPAIR, length)));
    return fix && bothFixes(USE_REPAIR, fix);
  };
  return [
    moreTime(request.budget, buildSeconds(design)),
    sameLength,
    isShorter ? lifted : undefined,
    // An estimate is not offered beside a shorter code that is known to succeed.
    isShorter && after(longer) === 'likely' ? undefined : longer,
    sameLength || longer || base || design.sizes.length === 0 ? undefined : longerRepair(),
    firstWorking(lowerGirths(k + 2, LEAST_GIRTH, 2), after),
  ];
}

export function withAdvice(failure: GirthError, request: LdpcRequest, progress: OnProgress): GirthError {
  if (failure.code === 'not-found' && isPeg(request.method)) {
    const time = moreTime(request.budget, buildSeconds(designOf(request)));
    return new GirthError(failure.code, failure.message, failure.suggestion, [time]);
  }
  const adviser = { parameters, leastGirth: LEAST_GIRTH, check: designOf, outlook, nearby };
  return withTriedFixes(failure, request, adviser, progress);
}
