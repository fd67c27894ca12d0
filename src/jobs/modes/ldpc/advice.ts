// What to suggest when a search has failed. Nearby requests are tried with the same seed and a little work
// each, so one that is suggested is known to succeed. Where a trial would take too long, estimates stand in.
import { defaultBudget, longerBudget } from '../../../core/budget.ts';
import { type Fix, GirthError, setGirth, setTo } from '../../../core/errors.ts';
import { isLikely, likelyLength, longerFixes } from '../../../core/ldpc/advice.ts';
import { searchFor } from '../../../core/ldpc/build.ts';
import { type Design, isPeg, lengthFixes, USE_REPAIR } from '../../../core/ldpc/code.ts';
import { buildSeconds } from '../../../core/ldpc/cost.ts';
import { frobeniusGroups } from '../../../core/ldpc/groups.ts';
import { createRng } from '../../../core/rng.ts';
import { applyFix, ifValid } from '../../request/fixes.ts';
import { FIND_LEAST } from './designs/array.ts';
import { baseLengthFix } from './designs/base.ts';
import { type LdpcRequest, parameters } from './parameters.ts';
import { budgetOf, designOf } from './request.ts';

/** In arcs scanned: a trial takes about a twentieth of a second. */
const TRIAL = 5_000_000;
const MAX_LONGER_TRIALS = 12;
const SLICE = 200_000;
/** A code whose build takes longer than this even without trouble is not tried. */
const LONGEST_TRIED_SECONDS = 0.04;
/** A budget below this may not cover a trial's work on a slow machine. */
const SAFE_BUDGET = 1;
/** Each length tried is this much above the last. */
const LENGTH_RATIO = 1.22;
/** Between two such lengths, a lift tries so many lengths that have good groups, and then a multiple of a round number. */
const MAX_GROUP_LENGTHS = 3;
const ROUND = 48;

const designAfter = (request: LdpcRequest, fix: Fix): Design | undefined =>
  ifValid(parameters, applyFix(request, fix), designOf);

function succeeds(design: Design, seed: number): boolean {
  if (design.sizes.length === 0 && buildSeconds(design) > LONGEST_TRIED_SECONDS)
    return isLikely(design, design.profile);
  const search = searchFor(design, createRng(seed));
  for (let work = 0; work < TRIAL; work += SLICE) if (search.advance(SLICE)) return true;
  return false;
}

/** Of the lengths from `from` to `to`, those that suit the method best. */
function lengthsWithin(design: Design, from: number, to: number): Fix[] {
  const { method, base } = design;
  if (base) return [baseLengthFix(design, base, to)];
  if (method !== 'lift' && method !== 'twostage') return lengthFixes(design, to, 1);
  const fixes: Fix[] = [];
  for (let n = from; method === 'lift' && fixes.length < MAX_GROUP_LENGTHS; ) {
    const [fix] = lengthFixes(design, n, 1, (profile) => frobeniusGroups(profile) > 1);
    if (!fix || Number(fix.parameters.n) > to) break;
    fixes.push(fix);
    n = Number(fix.parameters.n) + 1;
  }
  const round = lengthFixes(design, ROUND * Math.ceil(to / ROUND), 1);
  return [...fixes, ...round].map((fix) => ({ ...fix, parameters: { ...fix.parameters, z: null } }));
}

function* longerCodes(design: Design): Generator<Fix> {
  const likely = likelyLength(design, design.profile);
  let from = Math.max(design.n + 1, Math.ceil(likely / 2));
  for (let trials = 0; trials < MAX_LONGER_TRIALS; trials++) {
    const to = Math.ceil(from * LENGTH_RATIO);
    yield* lengthsWithin(design, from, to);
    from = to + 1;
  }
}

function* lowerGirths({ k }: Design): Generator<Fix> {
  for (let girth = k; girth >= 4; girth -= 2) yield setGirth(girth);
}

/** The failure of a search, with the fixes that are likely to succeed. */
export function withAdvice(failure: GirthError, request: LdpcRequest, design: Design): GirthError {
  const { method, profile, base } = design;
  const budget = budgetOf(request, design);
  const enough = defaultBudget(buildSeconds(design));
  const moreTime = budget < enough ? setTo('budget', enough) : longerBudget(budget);
  if (isPeg(method)) return new GirthError(failure.code, failure.message, failure.suggestion, [moreTime]);

  function firstWorking(fixes: Iterable<Fix>): Fix | undefined {
    for (const fix of fixes) {
      const changed = designAfter(request, fix);
      if (changed && succeeds(changed, request.seed)) return fix;
    }
    return undefined;
  }
  function withTime(fix: Fix): Fix {
    const changed = designAfter(request, fix);
    const needed = changed && fix !== FIND_LEAST ? Math.max(SAFE_BUDGET, 10 * buildSeconds(changed)) : enough;
    if (request.budget === undefined || request.budget >= needed) return fix;
    return { label: `${fix.label}, default budget`, parameters: { ...fix.parameters, budget: null } };
  }
  const methods = base ? [setTo('method', 'twostage')] : [USE_REPAIR, setTo('method', 'lift')];
  const longer =
    method === 'array'
      ? FIND_LEAST
      : (firstWorking(longerCodes(design)) ?? (base ? undefined : longerFixes(design, profile)[0]));
  const fixes = [
    longer,
    firstWorking(method === 'array' ? [] : methods.filter((fix) => fix.parameters.method !== method)),
    firstWorking(lowerGirths(design)),
  ].flatMap((fix) => (fix ? withTime(fix) : []));
  if (budget < enough && succeeds(design, request.seed)) fixes.unshift(moreTime);
  const suggestion = `${failure.suggestion} ${fixes.length > 0 ? 'These are likely to succeed.' : 'Try a much longer code.'}`;
  return new GirthError(failure.code, failure.message, suggestion, fixes);
}
