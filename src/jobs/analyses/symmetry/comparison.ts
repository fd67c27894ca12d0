// Two graphs compared, for the command, the library and the page.
import { countdown, DEFAULT_BUDGET, LONGEST_BUDGET } from '../../../core/budget.ts';
import { countTinyCycles } from '../../../core/cycles/tiny.ts';
import { labelOf } from '../../../core/graph/graph.ts';
import { simplify } from '../../../core/graph/simplify.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import { type Comparison, compareGraphs, differenceIn } from '../../../core/symmetry/compare.ts';
import { toCount } from '../../../core/text.ts';
import { openInput } from '../../request/input.ts';
import type { GraphInput } from '../../request/mode.ts';
import { decimal, flag, type Parameters, type RequestOf } from '../../request/parameters.ts';
import { readingParameters } from '../../request/readingParameters.ts';
import type { Context } from '../../runtime/context.ts';
import { storedGraph, subjectSize } from '../subject.ts';

export const compareParameters = {
  budget: decimal({
    help: 'Seconds for the search',
    min: 0.01,
    max: LONGEST_BUDGET,
    fallback: DEFAULT_BUDGET,
  }),
  multigraph: flag('Take a file that lists every edge twice to have parallel edges'),
  ...readingParameters,
} satisfies Parameters;

export type CompareRequest = RequestOf<typeof compareParameters>;

export interface CompareReport extends Comparison {
  /** Where either graph has labels: each vertex of the first beside its vertex of the second. */
  mappingLabels?: [string, string][];
  warnings: string[];
}

export interface Compared {
  readonly subject: Subject;
  readonly warnings?: readonly string[];
}

/** Loops and parallel edges count. But a file with every edge exactly twice most likely lists each from both ends. */
export async function openCompared(input: GraphInput, request: CompareRequest): Promise<Compared> {
  const { graph, format, warnings } = await openInput(input, { ...request, multigraph: true });
  const { graph: simple, loops, repeats } = simplify(graph);
  const isDoubled =
    loops === 0 && repeats > 0 && repeats === simple.edges && countTinyCycles(graph)[1] === repeats;
  if (!isDoubled || request.multigraph || !format || format === 'sparse6')
    return { subject: { kind: 'stored', graph }, warnings };
  const merged = 'Every edge is listed twice, and counts once. Set multigraph to keep both.';
  return { subject: { kind: 'stored', graph: simple }, warnings: [...warnings, merged] };
}

export function compare(
  { pair, budget }: { pair: readonly Compared[]; budget: number },
  { progress }: Pick<Context, 'progress'>,
): CompareReport {
  const warnings = pair.flatMap(({ warnings = [] }, i) =>
    warnings.map((warning) => `${i === 0 ? 'First' : 'Second'} graph: ${warning}`),
  );
  // A Ramanujan graph may be too large to store, and still has an order.
  const [n, m] = pair.map(({ subject }) => toCount(subjectSize(subject).vertices));
  const byOrder = differenceIn([['number of vertices', n, m]]);
  if (byOrder) return { ...byOrder, warnings };

  const [first, second] = pair.map(({ subject }) => storedGraph(subject));
  const secondsLeft = countdown(budget);
  const isSpent = (): boolean => {
    progress({ stage: 'Looking for a mapping', maxSecondsLeft: secondsLeft() });
    return secondsLeft() < 0;
  };
  const found = compareGraphs(first, second, isSpent);
  if (found.isomorphic === false) {
    const [a, b] = [simplify(first).graph, simplify(second).graph];
    if ((a !== first || b !== second) && compareGraphs(a, b, isSpent).isomorphic)
      found.reason += ' They differ only in loops or parallel edges.';
  }
  const mappingLabels =
    (first.labels || second.labels) &&
    found.mapping?.map((w, v): [string, string] => [labelOf(first, v), labelOf(second, w)]);
  return { ...found, ...(mappingLabels && { mappingLabels }), warnings };
}
