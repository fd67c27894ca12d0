import { defaultBudget } from '../../../core/budget.ts';
import { checkRegular } from '../../../core/degrees/feasible.ts';
import { type Fix, GirthError, setTo, tooManyEdges } from '../../../core/errors.ts';
import { likelyFixes } from '../../../core/random/advice.ts';
import { attemptSeconds } from '../../../core/random/cost.ts';
import { checkMethod, checkTarget } from '../../../core/random/feasible.ts';
import {
  MAX_EDGES,
  MAX_VERTICES,
  SAMPLING_METHODS,
  type SamplingMethod,
  type Target,
} from '../../../core/random/target.ts';
import { analysisParameters } from '../../analyses/parameters.ts';
import { withWorkingFixes } from '../../request/fixes.ts';
import { choice, integer, type RequestOf, seed } from '../../request/parameters.ts';
import { budget, girth } from '../growing.ts';

export const DEFAULT_GIRTH = 7;

export const parameters = {
  n: integer({ help: 'Vertices', min: 1, max: MAX_VERTICES, fallback: 200 }),
  m: integer({ help: 'Edges; 1.3 n unless d is given', min: 0, max: MAX_EDGES, fallback: undefined }),
  d: integer({ help: 'The degree of every vertex, in place of m', min: 0, max: 10_000, fallback: undefined }),
  girth,
  k: integer({
    help: `No cycle of this length or less; ${DEFAULT_GIRTH - 1} unless girth is given`,
    min: 2,
    max: 100,
    fallback: undefined,
  }),
  method: choice({
    help: 'How edges are chosen: surrogate by default, and repair with d',
    choices: [...SAMPLING_METHODS, 'repair'],
    fallback: undefined,
  }),
  seed,
  budget,
  count: integer({
    help: 'Draw this many graphs, one a line, each with its edges',
    min: 1,
    max: 100_000_000,
    fallback: undefined,
  }),
  ...analysisParameters,
};

export type RandomRequest = RequestOf<typeof parameters>;

type Choice = { readonly target: Target } & (
  | { readonly method: SamplingMethod }
  | { readonly method: 'repair'; readonly d: number }
);

/** A request that has been checked, with its defaults filled in. */
export type Plan = Choice & { readonly budget: number };

export const defaultEdges = (n: number): number => Math.floor((13 * n) / 10);

/** The user never typed this m, so the refusal says where it came from, and a larger n keeps it. */
function checkDefaultTarget(target: Target, method: SamplingMethod): void {
  try {
    checkTarget(target, method);
  } catch (error) {
    if (!(error instanceof GirthError)) throw error;
    const keepingM = ({ parameters: changed, label }: Fix): Fix =>
      changed.n
        ? { label: `${label}, m = ${target.m}`, parameters: { ...changed, m: String(target.m) } }
        : { label, parameters: changed };
    const suggestion = `m is 1.3 n unless it is given. ${error.suggestion}`;
    throw new GirthError(error.code, error.message, suggestion, error.fixes.map(keepingM));
  }
}

function byEdges({ n, m: given, method = 'surrogate' }: RandomRequest, k: number): Choice {
  const m = given ?? defaultEdges(n);
  if (method === 'repair') {
    const d = 2 * Math.round(m / n) || 2;
    throw new GirthError(
      'bad-parameter',
      'The method repair makes regular graphs, so it needs d.',
      'Give d in place of m, or choose another method.',
      [{ label: `d = ${d}`, parameters: { d: String(d), m: null } }, setTo('method', 'surrogate')],
    );
  }
  const target = { n, m, k };
  (given === undefined ? checkDefaultTarget : checkTarget)(target, method);
  checkMethod(target, method);
  return { target, method };
}

function byDegree({ n, m, method = 'repair' }: RandomRequest, d: number, k: number): Choice {
  if (m !== undefined) {
    throw new GirthError(
      'bad-parameter',
      'Both m and d are given.',
      'Give m edges or the degree d, not both.',
      [
        { label: `Keep m = ${m}`, parameters: { d: null } },
        { label: `Keep d = ${d}`, parameters: { m: null } },
      ],
    );
  }
  const edges = Math.floor((n * d) / 2);
  if (method !== 'repair') {
    throw new GirthError(
      'bad-parameter',
      `The method ${method} takes a number of edges, not a degree.`,
      'Regular graphs are made by repair. Choose it, or give m in place of d.',
      [setTo('method', 'repair'), { label: `m = ${edges}`, parameters: { m: String(edges), d: null } }],
    );
  }
  checkRegular({ n, d, k });
  if (edges > MAX_EDGES) {
    throw tooManyEdges(edges, MAX_EDGES, 'Lower n or d.', [
      setTo('n', 2 * Math.floor(MAX_EDGES / d)),
      setTo('d', 2 * Math.floor(MAX_EDGES / n)),
    ]);
  }
  return { target: { n, m: edges, k }, method, d };
}

/** `girth=max` begins with any simple graph. */
export function choose(request: RandomRequest): Choice {
  const { girth: asked = DEFAULT_GIRTH } = request;
  const k = asked === 'max' ? 2 : asked - 1;
  return request.d === undefined ? byEdges(request, k) : byDegree(request, request.d, k);
}

/** A fix is held to more than the request itself: it must also be likely to succeed. */
function chooseLikely(request: RandomRequest): Choice {
  const chosen = choose(request);
  const fixes = likelyFixes(chosen.target, chosen.method);
  if (fixes.length > 0) throw new GirthError('not-found', 'This is unlikely to succeed.', '', fixes);
  return chosen;
}

/** Refuses a request that is contradictory, impossible or too large. It allocates nothing. */
export function resolve(request: RandomRequest): Plan {
  const chosen = withWorkingFixes(parameters, request, (tried) =>
    (tried === request ? choose : chooseLikely)(tried),
  );
  const seconds = attemptSeconds(chosen.target, chosen.method);
  return { ...chosen, budget: request.budget ?? defaultBudget(seconds) };
}
