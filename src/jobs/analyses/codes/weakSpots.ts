import { countdown } from '../../../core/budget.ts';
import type { Finds } from '../../../core/codes/finds.ts';
import { lightestWords } from '../../../core/codes/lightest.ts';
import { type TrappingClass, type TrappingSizes, trappingSets } from '../../../core/codes/trapping.ts';
import { shortestCycle } from '../../../core/cycles/exact.ts';
import { OverBudget, withinBudget } from '../../../core/cycles/workBudget.ts';
import { GirthError } from '../../../core/errors.ts';
import { findCirculants } from '../../../core/graph/circulants.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { simplify } from '../../../core/graph/simplify.ts';
import { parityRank } from '../../../core/ldpc/rank.ts';
import { createRng } from '../../../core/rng.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import type { Context } from '../../runtime/context.ts';
import type { Part } from '../report.ts';
import { bareGraph } from '../subject.ts';
import type { Implementation, Known } from '../table.ts';
import { SEARCH_BUDGET, trappingSizes } from './parameters.ts';
import type { WordKeys } from './report.ts';
import { distanceText, lightWarning } from './wording.ts';

interface SearchInput {
  readonly graph: Graph;
  readonly seconds: number;
}

interface TrappingCensus extends TrappingSizes {
  /** Complete for up to a variables and b odd checks. */
  readonly classes: readonly TrappingClass[];
}

type Listening<Partial> = Pick<Context<Partial>, 'progress' | 'partial'>;

/** Seconds between two reports of a search whose count alone has changed. */
const NEWS_SECONDS = 0.25;
/** The builders draw from stream 0 of the same seed. */
export const SEARCH_STREAM = 1;

function checkSimple(graph: Graph): void {
  if (simplify(graph).graph === graph) return;
  throw new GirthError(
    'bad-parameter',
    'This graph repeats an edge, so it is no matrix of zeros and ones, and has no codewords or trapping sets.',
    'Merge the repeated edges.',
    [{ label: 'Merge them', parameters: { multigraph: null } }],
  );
}

export function checkHasWords(graph: Graph): void {
  const { vertices, variables = 0 } = graph;
  if (2 * variables > vertices || parityRank(graph, variables) !== variables) return;
  throw new GirthError(
    'impossible',
    'This code has rate 0: its only codeword is all zeros, so it has no lightest one.',
    'A code needs more bits than independent checks. If this is a file, its matrix may be transposed.',
    [{ label: 'Only the code’s figures', parameters: { codewords: null, distance: null } }],
  );
}

export function keysOf({ word, weight, count, below, isCounted }: Finds): WordKeys {
  const minWeightLower = Math.min(below, weight);
  if (!word) return { minWeightLower };
  return {
    minWeight: weight,
    codeword: [...word],
    minWeightProved: below >= weight,
    minWeightLower,
    minWeightCount: count,
    minWeightCountProved: isCounted,
  };
}

/** The lightest codeword that can be found in the time, and a bound from below. */
function codewords(
  { graph, seconds, seed }: SearchInput & { readonly seed: number },
  { progress, partial }: Listening<WordKeys>,
): WordKeys {
  checkSimple(graph);
  checkHasWords(graph);
  const secondsLeft = countdown(seconds);
  let told = Infinity;
  const finds = lightestWords(graph, createRng(seed, SEARCH_STREAM), (known) => {
    const left = secondsLeft();
    if (told - left > NEWS_SECONDS) {
      told = left;
      partial(keysOf(known));
      progress({
        stage: 'Looking for light codewords',
        fraction: Math.min(1, 1 - left / seconds),
        maxSecondsLeft: left,
      });
    }
    return left > 0;
  });
  return keysOf(finds);
}

/** Counts size by size, so that what is given is complete even when the time runs out. */
export function trapping(
  { graph, seconds, a, b }: SearchInput & TrappingSizes,
  { progress, partial }: Listening<TrappingCensus>,
): TrappingCensus {
  checkSimple(graph);
  const secondsLeft = countdown(seconds);
  const girth = shortestCycle(graph).cycle?.length ?? Infinity;
  const code = { graph, girth, z: findCirculants(graph)?.z ?? 1 };
  let census: TrappingCensus = { a: 1, b, classes: [] };
  function spend(): void {
    if (secondsLeft() < 0) throw new OverBudget('The time is up.');
    progress({ stage: `Counting trapping sets of ${census.a + 1} bits`, maxSecondsLeft: secondsLeft() });
  }
  withinBudget(() => {
    while (census.a < a) {
      const most = { a: census.a + 1, b };
      // The smaller sets keep their order, so a link to one of them does not depend on how far this gets.
      const largest = trappingSets(code, most, spend).filter((sets) => sets.a === most.a);
      census = { ...most, classes: [...census.classes, ...largest] };
      partial(census);
    }
  });
  return census;
}

export function unsuited({ subject: { graph } }: Known): GirthError | undefined {
  const fixes = [
    { label: 'Only the graph’s figures', parameters: { codewords: null, trapping: null, threshold: null } },
  ];
  if (graph?.nonBinary) {
    return new GirthError(
      'impossible',
      'This code is not binary, and codewords, trapping sets and thresholds are found only for binary codes.',
      'Its girth and its short cycles are those of its Tanner graph.',
      fixes,
    );
  }
  if (graph?.variables !== undefined) return undefined;
  return new GirthError(
    'bad-parameter',
    'This graph is no code: nothing says which vertices are bits and which are checks.',
    'Open a parity-check matrix, such as an alist file.',
    fixes,
  );
}

export const codewordsAnalysis: Implementation = {
  unsuited,
  run({ subject, report }, { seed = 1, budget: seconds = SEARCH_BUDGET }, context) {
    const found = codewords({ graph: bareGraph(subject), seconds, seed }, context);
    const warning = found.codeword
      ? lightWarning(report, found.minWeight)
      : `No codeword was found in ${seconds} s. A longer budget may find one.`;
    return { ...found, warnings: warning ? [warning] : [] };
  },
  describe(report) {
    const { codeword, minWeightCount = 0 } = report;
    const found = `${report.minWeightCountProved ? 'exactly' : 'at least'} ${countOf(minWeightCount, 'such word')}`;
    return [
      ['Minimum distance', distanceText(report)],
      ['Lightest word found', codeword && `weight ${formatCount(codeword.length)} (${found})`],
      ['Its ones', codeword?.join(' ')],
    ];
  },
};

const trappingPart = ({ a, b, classes }: TrappingCensus): Part => ({
  trappingSets: Object.fromEntries(classes.map((sets) => [`${sets.a},${sets.b}`, sets.count])),
  trappingSetsUpTo: [a, b],
  trappingClasses: classes,
});

export const trappingAnalysis: Implementation = {
  unsuited,
  run({ subject }, { trapping: sizes = '', budget: seconds = SEARCH_BUDGET }, { progress, partial }) {
    const asked = trappingSizes(sizes);
    const census = trapping(
      { graph: bareGraph(subject), seconds, ...asked },
      { progress, partial: (sofar) => partial(trappingPart(sofar)) },
    );
    const warning = `Trapping sets of more than ${census.a} bits were not counted in ${seconds} s. A longer budget goes further.`;
    return { ...trappingPart(census), warnings: census.a < asked.a ? [warning] : [] };
  },
  describe({ trappingSets: counts = {}, trappingSetsUpTo: [a, b] = [0, 0] }) {
    const sets = Object.entries(counts).map(([sizes, count]) => `(${sizes}) ${formatCount(count)}`);
    return [
      [
        'Trapping sets',
        `${sets.join('; ') || 'none'} (up to ${countOf(a, 'bit')} and ${countOf(b, 'odd check')})`,
      ],
    ];
  },
};
