// The sentences that the command and the page share.
import type { GrowthMethod, TheoremRange } from '../../../core/random/target.ts';
import { formatCount, withMinus } from '../../../core/text.ts';

export const METHOD_TITLES: Record<GrowthMethod, string> = {
  surrogate: 'Nearly fair',
  exact: 'Fairer, for small n',
  greedy: 'Quickest',
  rejection: 'Fair, if sparse',
  repair: 'Join and repair',
};

export const METHOD_NOTES: Record<GrowthMethod, string> = {
  surrogate:
    'Gives every graph about the same chance, not exactly (RandGraph, with weights estimated from walk counts).',
  exact:
    'Gives every graph about the same chance, not exactly (RandGraph, with exact weights from every short path).',
  greedy: 'Joins any allowed pair, which favours some graphs over others (greedy).',
  rejection:
    'Draws whole graphs until one has no short cycle, so all have exactly the same chance (rejection).',
  repair:
    'Joins vertices that still lack an edge, and moves edges when stuck, which favours some graphs (repair).',
};

export function restartsText(restarts: number): string {
  if (restarts === 0) return '1, with no failure or restart';
  return `${formatCount(restarts + 1)}: ${formatCount(restarts)} failed and restarted`;
}

const formatAlpha = (alpha: number): string => withMinus(Number(alpha.toPrecision(3)));

export function theoremText({ alpha, alphaLimit, inRange }: TheoremRange): string {
  if (alpha === null) return 'With no edges, the request is outside the theorem’s range.';
  const figures = `α = logₙ m − 1 = ${formatAlpha(alpha)}, and the theorem covers 0 to ${formatAlpha(alphaLimit)}`;
  if (inRange)
    return `RandGraph is proved to become fair at this density, but only as n grows without bound (${figures}).`;
  return `The proof that RandGraph is fair says nothing of a graph this ${alpha < 0 ? 'sparse' : 'dense'} (${figures}).`;
}
