// What random and ldpc offer when a request is impossible or its search has failed. Nearby requests are tried with
// the same seed and a little work each, so one that is offered is known to succeed. Work is counted, not timed, so
// the offers are the same on any machine. Where a trial would take too long, the mode's estimate stands in.
import { DEFAULT_BUDGET } from '../../core/budget.ts';
import { type Fix, GirthError, setGirth } from '../../core/errors.ts';
import type { OnProgress } from '../../core/progress.ts';
import { applyFix, bothFixes, ifValid, refusalOf } from '../request/fixes.ts';
import { type Parameters, type RawParameters, type RequestOf, readRequest } from '../request/parameters.ts';

export type Outlook = 'succeeds' | 'likely' | 'fails';

export type OutlookAfter = (fix: Fix | undefined) => Outlook;

export interface Adviser<P extends Parameters> {
  readonly parameters: P;
  /** The girth that every simple graph of the mode has. */
  readonly leastGirth: number;
  /** Refuses a request that is not valid. */
  check(request: RequestOf<P>): unknown;
  outlook(request: RequestOf<P>): Outlook;
  /** For a request whose only fault is its girth. Those that keep the girth come first. */
  nearby(request: RequestOf<P>, after: OutlookAfter): (Fix | undefined)[];
}

/** A graph whose estimate is longer than this even without trouble is not tried. */
export const LONGEST_TRIED_SECONDS = 0.04;
/** A search reports after each 200,000 arcs or so. A trial takes about a twentieth of a second. */
const TRIAL_REPORTS = 25;
/** A budget below this may not cover a trial's work on a slow machine. */
const SAFE_BUDGET = 1;

class TrialOver extends Error {}

/** Whether a search, which is given no time limit, ends within a trial's work. */
export function trial(
  search: (options: { budget: number; progress: OnProgress }) => unknown,
  maxReports = TRIAL_REPORTS,
): Outlook {
  let reports = 0;
  function progress(): void {
    if (++reports >= maxReports) throw new TrialOver();
  }
  try {
    search({ budget: Infinity, progress });
    return 'succeeds';
  } catch (error) {
    if (error instanceof TrialOver) return 'fails';
    throw error;
  }
}

export function firstWorking(fixes: Iterable<Fix>, after: OutlookAfter): Fix | undefined {
  for (const fix of fixes) if (after(fix) !== 'fails') return fix;
  return undefined;
}

export function* lowerGirths(girth: number, least: number, step: number): Generator<Fix> {
  for (let lower = girth - step; lower >= least; lower -= step) yield setGirth(lower);
}

const STEP_AWAY = 1.25;
const MAX_STEPS_AWAY = 8;
const NEAR_ENOUGH = 1.02;

/** The size nearest to a failing one that works: by steps away from it until `guess` holds, then by bisection. */
export function nearestWorking(
  failing: number,
  guess: number,
  fixAt: (size: number) => Fix | undefined,
  after: OutlookAfter,
): Fix | undefined {
  let [bad, good] = [failing, Math.max(1, guess)];
  for (let steps = 0; after(fixAt(Math.round(good))) === 'fails'; steps++) {
    if (steps === MAX_STEPS_AWAY) return undefined;
    [bad, good] = [good, guess > failing ? good * STEP_AWAY : good / STEP_AWAY];
  }
  while (Math.max(good / bad, bad / good) > NEAR_ENOUGH) {
    const middle = Math.sqrt(good * bad);
    if (after(fixAt(Math.round(middle))) === 'fails') bad = middle;
    else good = middle;
  }
  return fixAt(Math.round(good));
}

/** The failure with the offers that work. They replace its own, which rest on estimates. */
export function withTriedFixes<P extends Parameters>(
  failure: GirthError,
  request: RequestOf<P> & { readonly budget?: number },
  { parameters, leastGirth, check, outlook, nearby }: Adviser<P>,
  progress: OnProgress,
): GirthError {
  const changed = (fix: Fix): RawParameters => applyFix(request as RawParameters, fix);
  const known = new Map<string, Outlook>();
  const after: OutlookAfter = (fix) => {
    if (!fix) return 'fails';
    progress({ stage: 'Looking for a request that works' });
    const key = JSON.stringify(fix.parameters);
    if (!known.has(key)) known.set(key, ifValid(parameters, changed(fix), outlook) ?? 'fails');
    return known.get(key) as Outlook;
  };
  function offers(): (Fix | undefined)[] {
    const other = refusalOf(() => check(readRequest(parameters, changed(setGirth(leastGirth)))));
    if (!other) return nearby(request, after);
    const [first] = other.fixes;
    if (!first || other.fixes.some((fix) => after(fix) !== 'fails')) return [...other.fixes];
    // Once its other fault is mended, the request still asks for too much.
    const withFirst = (fix: Fix | undefined): Fix | undefined => fix && bothFixes(first, fix);
    return nearby(readRequest(parameters, changed(first)), (fix) => after(withFirst(fix))).map(withFirst);
  }
  function withTime(fix: Fix): Fix {
    const needed = after(fix) === 'succeeds' ? SAFE_BUDGET : DEFAULT_BUDGET;
    if ((request.budget ?? needed) >= needed || 'budget' in fix.parameters) return fix;
    return bothFixes(fix, { label: 'default budget', parameters: { budget: null } });
  }

  const fixes = offers().filter((fix): fix is Fix => after(fix) !== 'fails');
  const verdict = fixes.every((fix) => after(fix) === 'succeeds')
    ? 'These were tried, and succeed.'
    : 'These are likely to succeed.';
  return new GirthError(
    failure.code,
    failure.message,
    fixes.length > 0 ? `${failure.suggestion} ${verdict}` : failure.suggestion,
    fixes.map(withTime),
  );
}
