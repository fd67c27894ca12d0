// `distance`: builds one code after another, by seed and for the least array by size, until one has no light word.
import { countdown, longerBudget } from '../../../core/budget.ts';
import { lightestWords } from '../../../core/codes/lightest.ts';
import { GirthError, setTo } from '../../../core/errors.ts';
import { isQuicklyFound } from '../../../core/ldpc/circulant/leastSize.ts';
import { createRng } from '../../../core/rng.ts';
import { countOf } from '../../../core/text.ts';
import { SEARCH_BUDGET } from '../../analyses/codes/parameters.ts';
import type { WordKeys } from '../../analyses/codes/report.ts';
import { checkHasWords, keysOf, SEARCH_STREAM } from '../../analyses/codes/weakSpots.ts';
import type { Context } from '../../runtime/context.ts';
import { type Built, construct } from './construct.ts';
import { largestSize, seeksSize } from './designs/array.ts';
import { DISTANCE_BUDGET, type LdpcRequest } from './parameters.ts';

/** A size of array is given up after so many seeds. */
const SEEDS_PER_SIZE = 8;
/** Once the distance asked for is proved, the exact one is worth only this long. */
const SECONDS_AFTER_PROOF = 1;

/** The requests to try after the first, with its girth. */
function* laterRequests(
  asked: LdpcRequest,
  { design }: Built,
  isLate: () => boolean,
): Generator<LdpcRequest> {
  const request = asked.girth === 'max' ? { ...asked, girth: design.k + 2 } : asked;
  const seedAt = (index: number): number => (asked.seed + index) % 2 ** 32;
  if (!seeksSize(asked)) for (let index = 1; ; index++) yield { ...request, seed: seedAt(index) };
  const shape = { rows: design.dv[0].degree, columns: design.dc[0].degree, k: design.k };
  for (let z = design.sizes[0]; z <= largestSize(shape.columns) && !isLate(); z += 1 + (z >> 8)) {
    for (let index = 0; index < SEEDS_PER_SIZE && isQuicklyFound({ ...shape, z }, seedAt(index)); index++)
      yield { ...request, z, seed: seedAt(index) };
  }
}

/** A code in which no word lighter than `distance` is found, with the seed that gives it. */
export function constructDistant(
  asked: LdpcRequest,
  distance: number,
  first: Built,
  secondsLeft: () => number,
  context: Context,
): { built: Built; seed: number; words: WordKeys } {
  const budget = asked.budget ?? DISTANCE_BUDGET;
  let built = first;
  let { seed } = asked;
  const later = laterRequests(asked, built, () => secondsLeft() <= 0);
  let [tried, best] = [0, 0];
  do {
    checkHasWords(built.graph);
    const seconds = Math.min(SEARCH_BUDGET, budget / 2);
    const searchLeft = countdown(seconds);
    const stage = `Looking for light words in code ${++tried}${best > 0 ? `; the best so far has distance at most ${best}` : ''}`;
    const finds = lightestWords(built.graph, createRng(seed, SEARCH_STREAM), ({ weight, below }) => {
      context.progress({ stage, maxSecondsLeft: secondsLeft() });
      return (
        weight >= distance &&
        searchLeft() > (below >= distance ? Math.max(seconds - SECONDS_AFTER_PROOF, 0) : 0)
      );
    });
    if (finds.weight >= distance) return { built, seed, words: keysOf(finds) };
    best = Math.max(best, finds.weight);
    const { value: request, done } = later.next();
    if (done || secondsLeft() <= 0) break;
    try {
      built = construct({ ...request, budget: secondsLeft() }, context);
      seed = request.seed;
    } catch (error) {
      if (!(error instanceof GirthError && error.code === 'not-found')) throw error;
      break;
    }
  } while (secondsLeft() > 0);
  throw new GirthError(
    'not-found',
    `No code of distance ${distance} was found in ${budget} s. Of ${countOf(tried, 'code')}, the best had a word of weight ${best}.`,
    'Ask for less, make the code longer, lift in two stages, or allow more time.',
    [...(best > 1 ? [setTo('distance', best)] : []), longerBudget(budget)],
  );
}
