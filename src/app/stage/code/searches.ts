// The searches for weak spots. The warning, the panel and the view all show the same one.

import { codeOf } from '../../../figures/code/code.ts';
import { SEARCH_BUDGET, trappingSizes } from '../../../jobs/analyses/codes/parameters.ts';
import type { Part } from '../../../jobs/analyses/report.ts';
import { type AnalysisTask, useAnalysis } from '../../state/analyses.ts';
import { setView } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';

/** The link's `spot`: "word", "cycles", "sets" or a class such as "5,3", then perhaps ":" and a number from 1. */
export function useSpot(): { name: string; index: number } {
  const spot = useStore((state) => state.view.spot) ?? '';
  const [, name = 'word', place = '1'] = /^(cycles|sets|\d+,\d+)(?::([1-9]\d*))?$/.exec(spot) ?? [];
  return { name, index: Number(place) - 1 };
}

export function showSpot(name: string, index = 0): void {
  setView({ view: 'weak', spot: index > 0 ? `${name}:${index + 1}` : name, step: null });
}

export interface Search extends AnalysisTask {
  /** The best so far. */
  readonly found?: Part;
  /** Whether more time would add nothing. */
  readonly isDone: boolean;
  goOn(): void;
}

const UNASKED_SECONDS = 2;
const LONGER_SECONDS = 60;
const MAX_BITS = 12;

function searchOf(
  task: AnalysisTask,
  firstBudget: number,
  isDone: (found: Part) => boolean | undefined,
): Search {
  const found = task.partial ?? task.output;
  const goOn = (): void => task.extend(Math.max(LONGER_SECONDS, 4 * (task.budget ?? firstBudget)));
  return { ...task, found, isDone: (found && isDone(found)) ?? false, goOn };
}

/** A longer search starts afresh, and is not shown until it has caught up. */
function isAsLight(
  { minWeight = Infinity, minWeightCount = 0, minWeightLower = 0 }: Part,
  best: Part,
): boolean {
  const { minWeight: weight = Infinity, minWeightCount: count = 0, minWeightLower: lower = 0 } = best;
  return minWeight < weight || (minWeight === weight && minWeightLower >= lower && minWeightCount >= count);
}

export function useLightestWord(result: GraphProps['result']): Search {
  const { codewords, seed, budget: asked = SEARCH_BUDGET } = codeOf(result).request;
  const budget = codewords ? asked : UNASKED_SECONDS;
  const task = useAnalysis('codewords', result, { seed }, { budget, isAsGood: isAsLight });
  return searchOf(task, budget, (found) => found.minWeightCountProved && found.minWeightProved);
}

/** By default b allows two bits that share a check, and 4 at the least. */
export function sizesFor({ request, report }: ReturnType<typeof codeOf>): ReturnType<typeof trappingSizes> {
  const leastDegree = Number(Object.keys(report.variableDegrees)[0] ?? 0);
  return request.trapping
    ? trappingSizes(request.trapping)
    : { a: MAX_BITS, b: Math.max(4, 2 * leastDegree - 2) };
}

const bitsOf = ({ trappingSetsUpTo }: Part): number => trappingSetsUpTo?.[0] ?? 0;

export function useTrappingSets(result: GraphProps['result']): Search {
  const code = codeOf(result);
  const { a, b } = sizesFor(code);
  const budget =
    code.request.trapping === undefined ? UNASKED_SECONDS : (code.request.budget ?? SEARCH_BUDGET);
  // The report may hold a count for other sizes, which must not pass for this one.
  const { trappingSets: _, trappingSetsUpTo: __, ...report } = result.report;
  const task = useAnalysis(
    'trapping',
    { subject: result.subject, report },
    { trapping: `${a},${b}` },
    { budget, isAsGood: (next, best) => bitsOf(next) >= bitsOf(best) },
  );
  return searchOf(task, budget, (found) => bitsOf(found) === a);
}
