import { pairCount } from '../arithmetic/integers.ts';
import { bipartiteAllows, bipartiteGirthUpper, bipartiteLeastLeft } from '../bounds/girth.ts';
import { GirthError, setTo } from '../errors.ts';
import { countOf, formatCount } from '../text.ts';
import { likelyLength, longerFixes, lowerGirthFix } from './advice.ts';
import { type Code, lengthFixes, USE_REPAIR } from './code.ts';
import { galeRyserShortfall } from './galeRyser.ts';
import { circulantSizes, twoStageSizes } from './groups.ts';
import { nodesOf, type Profile, roundProfile, type Side } from './profile.ts';

/** The degrees of a code of length n. Refuses those that no simple Tanner graph has. */
export function checkedProfile(code: Code): Profile {
  const { n, dv, dc } = code;
  const profile = roundProfile(n, dv, dc);
  if (!profile) {
    const sizes = dc.map(({ degree }) => degree).join(' and ');
    const stubs = dv.length === 1 ? `${formatCount(n * dv[0].degree)} stubs` : 'stubs';
    throw new GirthError(
      'impossible',
      `The stub totals cannot be equal: the ${stubs} of ${countOf(n, 'variable node')} do not divide among checks of degree ${sizes}.`,
      'Change n, or allow a second check degree.',
      [...lengthFixes(code, n, -1), ...lengthFixes(code, n, 1)],
    );
  }
  const shortfall = galeRyserShortfall(profile);
  if (shortfall) {
    throw new GirthError(
      'impossible',
      `These degrees fail the Gale–Ryser condition: without repeating an edge, ${countOf(nodesOf(profile.checks), 'check')} ` +
        `can give ${countOf(shortfall.variables, 'variable node')} only ${formatCount(shortfall.offered)} of the ${formatCount(shortfall.wanted)} edges needed.`,
      'Raise n, or lower the largest degrees.',
      [likelyLength(code, profile), n]
        .flatMap((start) => lengthFixes(code, Math.max(n, start), 1))
        .slice(0, 1),
    );
  }
  return profile;
}

/** With no 4-cycle, two nodes share at most one neighbour: Σ C(degree, 2) ≤ C(nodes opposite, 2). */
function pairsReason(own: Side, opposite: Side, names: [string, string]): string | undefined {
  const needed = own.reduce((sum, { degree, count }) => sum + count * pairCount(degree), 0);
  const pairs = pairCount(nodesOf(opposite));
  if (needed <= pairs) return undefined;
  return `the ${names[0]} would join ${formatCount(needed)} different pairs of ${names[1]}, and there are only ${formatCount(pairs)}`;
}

/** Refuses a girth that no Tanner graph with these degrees has. */
export function checkGirth(code: Code, profile: Profile, longer = longerFixes): void {
  const { n, k } = code;
  const { variables, checks, edges } = profile;
  if (k < 4) return;
  const size = {
    left: n,
    right: nodesOf(checks),
    edges,
    minDegree: Math.min(variables[0].degree, checks[0].degree),
  };
  const pairs =
    pairsReason(variables, checks, ['variable nodes', 'checks']) ??
    pairsReason(checks, variables, ['checks', 'variable nodes']);
  let reason = pairs && `with no 4-cycle ${pairs}`;
  if (!bipartiteAllows(size, k + 2)) {
    const least = bipartiteLeastLeft(size, k + 2);
    reason = `the bipartite Moore bound (Hoory) needs a length of ${least ? `at least ${formatCount(least)}` : 'over two billion'}`;
  }
  if (!reason) return;
  const girth = pairs ? 4 : (bipartiteGirthUpper(size) ?? k);
  throw new GirthError(
    'impossible',
    `No code of length ${formatCount(n)} with these degrees has girth ${k + 2}: ${reason}.`,
    `At this length the girth is at most ${girth}. Ask for a lower girth, or a longer code.`,
    [lowerGirthFix(code, profile, girth), ...longer(code, profile)],
  );
}

export const sizesFor = (method: Code['method']): typeof circulantSizes =>
  method === 'twostage' ? twoStageSizes : circulantSizes;

/** The circulant sizes that a lift may use: z, or without it all that fit. Refuses when none does. */
export function checkedSizes(code: Code, profile: Profile, z: number | undefined): number[] {
  const sizesOf = sizesFor(code.method);
  const sizes = sizesOf(profile);
  const blocks =
    code.method === 'lift'
      ? 'enough blocks for the largest degrees'
      : 'a small base matrix with some zero blocks';
  const rule = `must divide the number of nodes of every degree, and leave ${blocks}`;
  if (sizes.length === 0) {
    throw new GirthError(
      'impossible',
      `No circulant size fits length ${formatCount(code.n)}: it ${rule}.`,
      'Choose a rounder length, or a method without structure.',
      [USE_REPAIR, ...lengthFixes(code, code.n, 1, (longer) => sizesOf(longer).length > 0)],
    );
  }
  if (z === undefined) return sizes;
  if (sizes.includes(z)) return [z];
  const nearest = sizes.toSorted((a, b) => Math.abs(a - z) - Math.abs(b - z)).slice(0, 3);
  throw new GirthError(
    'impossible',
    `The circulant size ${formatCount(z)} does not fit length ${formatCount(code.n)}: it ${rule}.`,
    `The nearest that fit: ${nearest.join(', ')}.`,
    nearest.map((size) => setTo('z', size)),
  );
}
