// Which requests a method is likely to meet, as first guesses for the advice after a failure. It decides no graph.
// Growth stalls when the vertices too near to one vertex, counted as in a tree, come to about n ln n.
// The factors are set a little short of where each method was seen to stall.
import { lastWhere } from '../bounds/girth.ts';
import { type Fix, GirthError, setGirth, setTo } from '../errors.ts';
import { countOf, formatCount } from '../text.ts';
import type { Effort } from './sampler.ts';
import { type GrowthMethod, MAX_EDGES, MAX_VERTICES, type SamplingMethod, type Target } from './target.ts';

/** Uneven degrees make a tree branch by this much more than their average would. */
const UNEVENNESS = 0.3;
const UNEVEN_FACTOR = 0.55;
const regularFactor = (k: number): number => Math.min(0.9, k / 8);

/** Rejection succeeds once in e^c attempts, where c is the number of short cycles to be expected. */
const cyclesAllowed = (m: number): number => (m < 10_000 ? 3 : 1);

function expectedCycles({ n, m, k }: Target): number {
  let sum = 0;
  for (let length = 3; length <= Math.min(k, m); length++) sum += ((2 * m) / n) ** length / (2 * length);
  return sum;
}

export function isLikely(target: Target, method: GrowthMethod): boolean {
  const { n, m, k } = target;
  const degree = (2 * m) / n;
  if (degree > n - 1) return false;
  if (k < 3) return true;
  if (method === 'rejection') return expectedCycles(target) <= cyclesAllowed(m);
  const regular = method === 'repair';
  // A forest always has room for another edge, and so has a union of paths.
  if (regular ? degree < 2 || (degree === 2 && n > k) : m < n) return true;
  const branching = degree - 1 + (regular ? 0 : UNEVENNESS);
  let tooNear = 1;
  for (let depth = 1, layer = degree; depth < k; depth++, layer *= branching) tooNear += layer;
  return k < n && tooNear <= n * Math.log(n) * (regular ? regularFactor(k) : UNEVEN_FACTOR);
}

/** The nearest likely request that differs in one number, for each number. None for a likely request. */
export function likelyFixes(target: Target, method: GrowthMethod): Fix[] {
  if (isLikely(target, method)) return [];
  const { n, m, k } = target;
  const likely = (change: Partial<Target>): boolean => isLikely({ ...target, ...change }, method);
  const fixes: Fix[] = [];
  if (method === 'repair') {
    const d = (2 * m) / n;
    const most = Math.floor(Math.min(MAX_VERTICES / 2, MAX_EDGES / d));
    const half = 1 + lastWhere(n >> 1, most, (fewer) => !likely({ n: 2 * fewer, m: fewer * d }));
    if (half <= most) fixes.push(setTo('n', 2 * half));
  } else {
    const fewer = lastWhere(0, m, (edges) => likely({ m: edges }));
    const more = 1 + lastWhere(n, MAX_VERTICES, (vertices) => !likely({ n: vertices }));
    fixes.push(setTo('m', fewer), ...(more <= MAX_VERTICES ? [setTo('n', more)] : []));
  }
  const lower = lastWhere(2, k, (shorter) => likely({ k: shorter }));
  return likely({ k: lower }) ? [...fixes, setGirth(lower + 1)] : fixes;
}

function suggestion(target: Target, method: SamplingMethod, effort: Effort): string {
  if (isLikely(target, method)) return 'Allow more time.';
  if (method === 'rejection')
    return 'Rejection suits only very sparse graphs. The other methods never close a short cycle.';
  const usual = Math.floor(effort.edgesAtFailures / effort.failures);
  const stall = effort.failures > 0 ? `at about ${countOf(usual, 'edge')}` : 'in a graph this dense';
  return `One may still exist, but attempts tend to run out of allowed pairs ${stall}.`;
}

/** Says how far a search got in its time. */
export function notFound(target: Target, method: SamplingMethod, effort: Effort, budget: number): GirthError {
  const { n, m, k } = target;
  const attempts =
    effort.failures === 0 ? 'The first attempt' : `${countOf(effort.failures, 'attempt')} failed; the best`;
  return new GirthError(
    'not-found',
    `No graph of girth at least ${k + 1} on ${formatCount(n)} vertices was found in ${budget} s. ` +
      `${attempts} reached ${formatCount(effort.mostEdges)} of the ${formatCount(m)} edges.`,
    suggestion(target, method, effort),
  );
}
