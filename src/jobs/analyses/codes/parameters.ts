import { LONGEST_BUDGET } from '../../../core/budget.ts';
import type { TrappingSizes } from '../../../core/codes/trapping.ts';
import { GirthError, setTo } from '../../../core/errors.ts';
import { quote } from '../../../core/text.ts';
import { custom, decimal, flag, type Parameters } from '../../request/parameters.ts';

/** In seconds, for each of the two searches, when the request has no budget. */
export const SEARCH_BUDGET = 10;
const MAX_TRAPPING: TrappingSizes = { a: 40, b: 40 };

export function trappingSizes(text: string): TrappingSizes {
  const [, a, b] = (/^\(?\s*(\d+)\s*,\s*(\d+)\s*\)?$/.exec(text.trim()) ?? []).map(Number);
  if (a >= 2 && a <= MAX_TRAPPING.a && b <= MAX_TRAPPING.b) return { a, b };
  throw new GirthError(
    'bad-parameter',
    `trapping cannot be ${quote(text)}.`,
    `Give the most bits, from 2 to ${MAX_TRAPPING.a}, and the most odd checks, up to ${MAX_TRAPPING.b}, such as 8,4.`,
    [setTo('trapping', '8,4')],
  );
}

export const codesParameters = {
  codewords: flag(`Also search for a lightest codeword, for ${SEARCH_BUDGET} s or the budget`),
  budget: decimal({
    help: `Seconds for each search: by default ${SEARCH_BUDGET} for codewords and trapping`,
    min: 0.01,
    max: LONGEST_BUDGET,
    fallback: undefined,
  }),
  trapping: custom<string | undefined>({
    help: 'Also count the trapping sets of up to A bits and B odd checks: A,B',
    fallback: undefined,
    read: (text) => Object.values(trappingSizes(text)).join(),
  }),
  threshold: flag(
    'Also find the most noise that a very long code with this protograph or these degrees bears',
  ),
} satisfies Parameters;
