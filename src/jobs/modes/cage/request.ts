import { construction, isWithinReach } from '../../../core/cages/construct.ts';
import { type Goal, MAX_DEGREE, MAX_VERTICES, METHODS, mooreOrder } from '../../../core/cages/goal.ts';
import { provedLeastVertices } from '../../../core/cages/records.ts';
import { type Fix, GirthError, setTo } from '../../../core/errors.ts';
import { hostsEach } from '../../../core/networks/hosts.ts';
import { formatCount } from '../../../core/text.ts';
import { analysisParameters, hasPorts } from '../../analyses/parameters.ts';
import { choice, flag, integer, type Parameters, type RequestOf } from '../../request/parameters.ts';
import { startGraphParameters } from '../../request/readingParameters.ts';
import { searchParameters } from '../../request/search.ts';
import { type Stored, storedFor } from './stored.ts';

export const DEFAULT_GOAL: Goal = { d: 3, girth: 13 };

export const parameters = {
  d: integer({
    help: `The degree of every vertex (${DEFAULT_GOAL.d}, or the start graph’s)`,
    min: 2,
    max: MAX_DEGREE,
    fallback: undefined,
  }),
  girth: integer({
    help: `No cycle shorter than this (${DEFAULT_GOAL.girth}, or the start graph’s girth)`,
    min: 3,
    max: 100,
    fallback: undefined,
  }),
  n: integer({
    help: 'Aim for this many vertices or fewer, and stop there',
    min: 1,
    max: MAX_VERTICES,
    fallback: undefined,
  }),
  method: choice({
    help: 'search tries symmetric graphs, construct cuts down a finite geometry, and auto does both',
    choices: METHODS,
    fallback: 'auto',
  }),
  ...searchParameters(20),
  stored: flag('Rebuild and measure the smallest graph that this project has found, with no search'),
  ...analysisParameters,
  ...startGraphParameters,
} satisfies Parameters;

export type CageRequest = RequestOf<typeof parameters>;

export const nameOf = ({ d, girth }: Goal): string => `${d}-regular graph of girth at least ${girth}`;

/** The nearest lower girth that a formula gives, and so cannot fail. */
export function sureFix({ d, girth }: Goal, { method, n }: CageRequest): Fix {
  let lower = girth - 1;
  while (!construction({ d, girth: lower })) lower--;
  const dropped = { ...(method === 'search' && { method: null }), ...(n !== undefined && { n: null }) };
  return { label: `girth = ${lower}`, parameters: { girth: String(lower), ...dropped } };
}

/** Refuses a goal that is out of reach, or an order that no graph has. */
export function checkGoal(goal: Goal, request: CageRequest, hasStart: boolean): void {
  const { n, method } = request;
  const least = provedLeastVertices(goal.d, goal.girth);
  const needs = `A ${nameOf(goal)} needs at least ${formatCount(least)} vertices`;
  const isBuilt = hasStart || construction(goal) !== undefined;
  if (n !== undefined && n < least) {
    const reason = least > mooreOrder(goal) ? 'which is a proved minimum' : 'by the Moore bound';
    throw new GirthError(
      'impossible',
      `${needs}, ${reason}.`,
      'Leave n out to get the smallest that is found.',
      [{ label: 'As small as can be found', parameters: { n: null } }],
    );
  }
  if (!hasStart && !isWithinReach(goal)) {
    throw new GirthError(
      'too-large',
      `${needs}, and this mode finds none within its limit of ${formatCount(MAX_VERTICES)}.`,
      'Lower the girth or d. The Ramanujan mode has far larger graphs of high girth.',
      [sureFix(goal, request)],
    );
  }
  // Hosts that fit the least graph fit any, so no search is lost to a refusal at its end.
  if (hasPorts(request)) hostsEach(request, n ?? Number(least), goal.d);
  if (!isBuilt && method === 'construct') {
    throw new GirthError(
      'bad-parameter',
      goal.girth > 12
        ? 'The finite geometries have girth 12 at most, or 16 for degree 3.'
        : `The finite geometry for this degree and girth has more than ${formatCount(MAX_VERTICES)} vertices.`,
      'Let the search find the graph.',
      [setTo('method', 'auto')],
    );
  }
}

/** The graph that `stored` asks for. */
export function askedStored(request: CageRequest): Stored {
  const goal = goalOf(request);
  const stored = storedFor(goal);
  if (stored) return stored;
  throw new GirthError('bad-parameter', `No ${nameOf(goal)} is stored.`, 'Search for one.', [
    { label: 'Search', parameters: { stored: null } },
  ]);
}

export const goalOf = ({ d, girth }: CageRequest, start = DEFAULT_GOAL): Goal => ({
  d: d ?? start.d,
  girth: girth ?? start.girth,
});
