import { pairCount } from '../arithmetic/integers.ts';
import { mooreAllows, mooreMostEdges } from '../bounds/girth.ts';
import { type Fix, GirthError, setGirth, setTo } from '../errors.ts';
import { countOf, formatCount } from '../text.ts';
import { likelyFixes } from './advice.ts';
import { exactPathsPerPair } from './cost.ts';
import type { SamplingMethod, Target } from './target.ts';

const EXACT_MAX_VERTICES = 2000;
/** For all the pairs at one vertex: about a second's work. */
const EXACT_MAX_PATHS = 200_000_000;
/** The surrogate keeps k − 2 numbers for each vertex. */
const SURROGATE_MAX_COUNTS = 50_000_000;

/** The least count from `start` on that passes a test which, once passed, stays so. */
function firstFrom(start: number, passes: (count: number) => boolean): number {
  let count = start;
  while (!passes(count)) count++;
  return count;
}

function refuse(target: Target, mostEdges: number, reason: string, fixes: Fix[]): never {
  const { n, m, k } = target;
  const graph = k > 2 && m <= pairCount(n) ? `graph of girth at least ${k + 1}` : 'simple graph';
  throw new GirthError(
    'impossible',
    `A ${graph} on ${countOf(n, 'vertex', 'vertices')} has at most ${countOf(mostEdges, 'edge')}, ` +
      `not ${formatCount(m)}: ${reason}.`,
    'Ask for fewer edges, more vertices or a lower girth. Random growth stops well short of such a bound.',
    fixes,
  );
}

/** Refuses a target that no graph meets, naming the bound that rules it out. It allocates nothing. */
export function checkTarget(target: Target, method: SamplingMethod): void {
  const { n, m, k } = target;
  const size = { vertices: n, edges: m };
  if (m <= pairCount(n) && (k < 3 || mooreAllows(size, k + 1))) return;

  const mostEdges = k < 3 ? pairCount(n) : mooreMostEdges(n, k + 1);
  const fixes = likelyFixes(target, method);
  if (m > pairCount(n)) refuse(target, pairCount(n), 'that is every pair', fixes);
  if (k >= n) refuse(target, mostEdges, 'it has no room for so long a cycle, so it is a forest', fixes);
  // For triangles the Moore bound is n ≥ 2d, which is m ≤ n²/4.
  if (k === 3) refuse(target, mostEdges, 'that is Mantel’s bound, n²/4', fixes);
  refuse(target, mostEdges, 'that is the Moore bound, in the form of Alon, Hoory and Linial', fixes);
}

const exactFits = (n: number, k: number): boolean =>
  n <= EXACT_MAX_VERTICES && n * exactPathsPerPair(n, k) <= EXACT_MAX_PATHS;

/** Refuses a target that is too large for the method. */
export function checkMethod({ n, k }: Target, method: SamplingMethod): void {
  if (method === 'exact' && !exactFits(n, k)) {
    const most = firstFrom(1, (vertices) => !exactFits(vertices, k)) - 1;
    throw new GirthError(
      'too-large',
      `The exact weights list every short path, so at girth ${k + 1} they go up to n = ${formatCount(most)}.`,
      'The surrogate weights come close to them, and take millions of vertices.',
      [setTo('method', 'surrogate')],
    );
  }
  if (method === 'surrogate' && n * (k - 2) > SURROGATE_MAX_COUNTS) {
    const longest = 2 + Math.floor(SURROGATE_MAX_COUNTS / n);
    throw new GirthError(
      'too-large',
      `The surrogate weights keep a number for each vertex and cycle length, so with n = ${formatCount(n)} they go up to girth ${longest + 1}.`,
      'Lower the girth, or choose greedy, which keeps none.',
      [setGirth(longest + 1), setTo('method', 'greedy')],
    );
  }
}
