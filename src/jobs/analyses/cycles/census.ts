import { countCycles, DEFAULT_COUNT_BUDGET } from '../../../core/cycles/count.ts';
import { shortestCycle } from '../../../core/cycles/exact.ts';
import { localGirths } from '../../../core/cycles/localGirth.ts';
import { type WorkBudget, withinBudget } from '../../../core/cycles/workBudget.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { formatCount } from '../../../core/text.ts';
import type { Context } from '../../runtime/context.ts';
import type { GraphReport } from '../report.ts';
import { bareGraph } from '../subject.ts';
import type { Implementation } from '../table.ts';

export type Census = Pick<GraphReport, 'cycleCounts' | 'cycleCountsUpTo' | 'localGirths' | 'warnings'>;

export interface CensusInput {
  readonly graph: Graph;
  readonly depth?: number;
  /** The exact girth, when it is known. */
  readonly girth?: number | null;
  /** In edges scanned, in place of the usual. */
  readonly budget?: number;
  /** The counts only come with a code, and must not hold up its result. */
  readonly isUnasked?: boolean;
}

/** Where nobody is watching a page, the counting may take this many times as long. */
const PATIENCE = 10;
/** A second or two. Enough for 5G's base graph 1 at z = 52, and for the codes of Wi-Fi and WiMAX. */
const UNASKED = { budget: 200_000_000, trial: 70_000_000 };

function watchFor({ budget }: CensusInput, { unaskedSeconds, progress }: Context): WorkBudget {
  const allowed = budget ?? DEFAULT_COUNT_BUDGET * (unaskedSeconds < Infinity ? 1 : PATIENCE);
  return { budget: allowed, trial: allowed / PATIENCE, onProgress: progress };
}

/** Cycles by length. A length that the work budget does not cover is left out, with a warning. */
export function counts(input: CensusInput, context: Context): Census {
  const { graph, depth, isUnasked } = input;
  const watch = watchFor(input, context);
  const girth =
    input.girth === undefined
      ? withinBudget(() => shortestCycle(graph, watch).cycle?.length ?? null)
      : input.girth;
  if (girth === undefined) return { warnings: ['Cycles were not counted: that would pass the work budget.'] };
  const counted = countCycles(graph, {
    ...(isUnasked ? UNASKED : { budget: watch.budget }),
    onProgress: watch.onProgress,
    depth,
    girth,
  });
  const warning = `Cycles longer than ${counted.upTo} were not counted: the work budget ran out.${isUnasked ? ' Set depth to count for longer.' : ''}`;
  return {
    cycleCounts: counted.counts,
    cycleCountsUpTo: counted.upTo,
    warnings: counted.upTo < counted.depth ? [warning] : [],
  };
}

/** The length of the shortest cycle through each vertex, or a warning. */
export function lengths(input: CensusInput, context: Context): Census {
  const found = withinBudget(() => localGirths(input.graph, watchFor(input, context)));
  return found
    ? { localGirths: Array.from(found, (length) => length || null), warnings: [] }
    : { warnings: ['The shortest cycle through each vertex was left out: it would pass the work budget.'] };
}

export const cycleCountsAnalysis: Implementation = {
  run: ({ subject, report: { girth } }, { census, depth }, context) =>
    counts({ graph: bareGraph(subject), depth, girth, isUnasked: !census && depth === undefined }, context),
  describe({ cycleCounts = {} }) {
    const parts = Object.entries(cycleCounts).map(
      ([length, count]) => `${formatCount(count)} of length ${length}`,
    );
    return [['Cycles', parts.join(', ')]];
  },
};

export const localGirthsAnalysis: Implementation = {
  run: ({ subject }, _, context) => lengths({ graph: bareGraph(subject) }, context),
};
