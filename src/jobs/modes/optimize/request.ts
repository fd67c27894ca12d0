import { degreeTooLarge } from '../../../core/degrees/feasible.ts';
import { GirthError, setTo, tooManyEdges } from '../../../core/errors.ts';
import { hostsEach } from '../../../core/networks/hosts.ts';
import {
  MAX_DEGREE,
  MAX_EDGES,
  MAX_TABLED_VERTICES,
  MAX_VERTICES,
  METHODS,
  OBJECTIVES,
  type Problem,
} from '../../../core/optimize/problem.ts';
import { formatCount } from '../../../core/text.ts';
import { analysisParameters, hasPorts } from '../../analyses/parameters.ts';
import { choice, custom, integer, type Parameters, type RequestOf } from '../../request/parameters.ts';
import { startGraphParameters } from '../../request/readingParameters.ts';
import { searchParameters } from '../../request/search.ts';
import { portsLeft, switchesFor } from './size.ts';

export const DEFAULT_SIZE = { n: 256, d: 8 };

export const parameters = {
  n: integer({
    help: `Vertices (${DEFAULT_SIZE.n}, or as many as the start graph has or total needs)`,
    min: 2,
    max: MAX_VERTICES,
    fallback: undefined,
  }),
  d: integer({
    help: `The largest degree allowed (${DEFAULT_SIZE.d}, or the start graph’s, or the ports that the hosts leave of radix)`,
    min: 1,
    max: MAX_DEGREE,
    fallback: undefined,
  }),
  method: choice({ help: 'How to search; auto picks among the others', choices: METHODS, fallback: 'auto' }),
  objective: choice({
    help: 'The least diameter and then the least ASPL, or the least ASPL alone',
    choices: OBJECTIVES,
    fallback: 'diameter',
  }),
  ...searchParameters(10),
  baseline: custom<string | undefined>({
    help: 'The page compares the result with this graph, given as a value of #graph=, in place of the start',
    fallback: undefined,
    read: (text) => text,
  }),
  ...analysisParameters,
  ...startGraphParameters,
} satisfies Parameters;

export type OptimizeRequest = RequestOf<typeof parameters>;

function checkSize(n: number, d: number): void {
  if (d >= n) throw degreeTooLarge(n, d);
  if (d < 2 && n > 2) {
    throw new GirthError(
      'impossible',
      `No graph of degree ${d} on ${formatCount(n)} vertices is connected, so it has no diameter or ASPL.`,
      'Degree 2 gives a cycle, and degree 3 leaves room to search.',
      [setTo('d', 2), ...(n > 3 ? [setTo('d', 3)] : [])],
    );
  }
  if (n * d > 2 * MAX_EDGES) {
    throw tooManyEdges(Math.floor((n * d) / 2), MAX_EDGES, 'Lower n or d.', [
      setTo('d', Math.floor((2 * MAX_EDGES) / n)),
      setTo('n', Math.floor((2 * MAX_EDGES) / d)),
    ]);
  }
}

function checkTables(n: number, method: OptimizeRequest['method']): void {
  if (n <= MAX_TABLED_VERTICES || (method !== 'ifi' && method !== 'anneal')) return;
  throw new GirthError(
    'too-large',
    `${method} keeps a table of all pairs of vertices, which fits in memory for up to ${formatCount(MAX_TABLED_VERTICES)} vertices, not ${formatCount(n)}.`,
    'The symmetric search needs no such table, and auto picks a method that fits.',
    [setTo('method', 'auto'), setTo('n', MAX_TABLED_VERTICES)],
  );
}

function checkStart(request: OptimizeRequest, start: Pick<Problem, 'n' | 'd'>): void {
  if (start.n < 2 || start.n > MAX_VERTICES || start.d > MAX_DEGREE) {
    throw new GirthError(
      start.n < 2 ? 'out-of-range' : 'too-large',
      `A start graph has 2 to ${formatCount(MAX_VERTICES)} vertices and no degree above ${formatCount(MAX_DEGREE)}. This one has ${formatCount(start.n)}, with degrees up to ${formatCount(start.d)}.`,
      'Start from another graph, or from none.',
    );
  }
  if (request.n !== undefined && request.n !== start.n) {
    throw new GirthError(
      'bad-parameter',
      `n is ${formatCount(request.n)}, but the start graph has ${formatCount(start.n)} vertices.`,
      'Leave n out, or start from no graph.',
      [setTo('n', start.n)],
    );
  }
  if (request.d !== undefined && request.d < start.d) {
    throw new GirthError(
      'bad-parameter',
      `d is ${request.d}, but the start graph has a vertex of degree ${start.d}.`,
      'Leave d out, or start from no graph.',
      [setTo('d', start.d)],
    );
  }
}

function checkPorts(request: OptimizeRequest, n: number, d: number, leastDegree = 2): void {
  // A lower degree may mean fewer switches, each with all the hosts that it may have.
  const left = Math.min(portsLeft(request, n) ?? 0, (request.radix ?? 0) - (request.hosts ?? 0));
  hostsEach(request, n, d, left >= leastDegree && left < d ? [setTo('d', left)] : []);
  if (n <= MAX_VERTICES) return;
  const total = Math.floor(((request.total ?? 0) * MAX_VERTICES) / n);
  throw new GirthError(
    'too-large',
    `These hosts need ${formatCount(n)} switches, and the limit is ${formatCount(MAX_VERTICES)}.`,
    'Give fewer hosts in all, or more to a switch.',
    [setTo('total', total)],
  );
}

/** The problem that a request poses, given the size of its start graph if it has one. Refuses a bad one. */
export function problemOf(request: OptimizeRequest, start?: Pick<Problem, 'n' | 'd'>): Problem {
  if (start) checkStart(request, start);
  const n =
    request.n ??
    start?.n ??
    switchesFor(request, request.d) ??
    Math.max(DEFAULT_SIZE.n, (request.d ?? 0) + 1);
  const usual = portsLeft(request, n) ?? (start ? start.d : DEFAULT_SIZE.d);
  const d = request.d ?? Math.min(n - 1, MAX_DEGREE, Math.max(2, start?.d ?? 0, usual));
  if (hasPorts(request)) checkPorts(request, n, d, start?.d);
  checkSize(n, d);
  if (!request.keep) checkTables(n, request.method);
  return { n, d, objective: request.objective };
}

/** What one search may hold: a dozen copies of the edges, and its table of all pairs. */
export function threadMegabytes({ n, d }: Problem, method: OptimizeRequest['method']): number {
  const bytesPerPair = method === 'ifi' || method === 'anneal' ? 4 : 1.4;
  return (48 * n * d + (n <= MAX_TABLED_VERTICES ? bytesPerPair * n * n : 0)) / 1e6;
}
