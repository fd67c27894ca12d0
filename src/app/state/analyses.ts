// The analyses that the page runs after the job, and the report that is derived from the two.
import { isFound, withPart } from '../../jobs/analyses/analyse.ts';
import type { GraphReport, Part } from '../../jobs/analyses/report.ts';
import {
  ANALYSIS_NAMES,
  type AnalysisName,
  type AnalysisOptions,
  analysisNamed,
} from '../../jobs/analyses/table.ts';
import { wholeNumberIn } from '../../jobs/request/link.ts';
import type { GraphProps, Result } from './page.ts';
import type { State } from './store.ts';
import { runInWorker } from './work/runInWorker.ts';
import { cachedOutput, type Task, useWork, type Work } from './work/useTask.ts';

export type AnalysisTask = Task<Part, Part>;

interface AnalysisSettings extends Pick<Work<Part, Part>, 'seconds' | 'unaskedSeconds' | 'isAsGood'> {
  /** The seconds that a first search gets. */
  readonly budget?: number;
}

const keyOf = (name: AnalysisName, options?: AnalysisOptions): string => `${name} ${JSON.stringify(options)}`;

/**
 * Runs a row of the table on a result's graph, unless the report has its figures or `options` is undefined.
 * They then appear in the report on screen.
 */
export function useAnalysis(
  name: AnalysisName,
  { subject, report }: Pick<GraphProps['result'], 'subject' | 'report'>,
  options: AnalysisOptions | undefined,
  { budget: firstBudget, ...settings }: AnalysisSettings = {},
): AnalysisTask {
  const isKnown = isFound(name, report);
  return useWork<Part, Part>(
    subject &&
      options && {
        owner: subject,
        key: keyOf(name, options),
        seconds: isKnown ? undefined : analysisNamed(name).seconds?.({ subject, report }),
        ...settings,
        ...(isKnown && { unaskedSeconds: -1 }),
        run: ({ agreed, budget = firstBudget, ...listeners }) =>
          runInWorker(
            'analysis.one',
            { name, subject, report, options: { ...options, budget }, agreed },
            listeners,
          ),
      },
  );
}

/** The ends in a new link are not meant for the graph that stays on screen until the next is ready. */
export function pathEnds(
  { link, view }: Pick<State, 'link' | 'view'>,
  result: Result,
): AnalysisOptions | undefined {
  const { root, start, to } = view;
  return link === result.link && to !== undefined ? { root: wholeNumberIn(root), start, to } : undefined;
}

const derived = new WeakMap<Result, { readonly parts: readonly unknown[]; readonly shown: Result }>();

/** The job's result with what has been found of its graph since. It is a new object only when that has changed. */
export function shownResult(state: State): Result | undefined {
  const { result } = state;
  if (!result?.subject) return result;
  const { subject } = result;
  // Of a graph's many paths, the link names one.
  const parts = ANALYSIS_NAMES.map(
    (name) =>
      cachedOutput(subject, name === 'path' ? keyOf(name, pathEnds(state, result)) : `${name} `) as
        | Part
        | undefined,
  );
  const last = derived.get(result) ?? { parts: [], shown: result };
  if (parts.every((part, i) => part === last.parts[i])) return last.shown;
  // A panel shows its own analysis's warnings, beside what can be done about them.
  const report = ANALYSIS_NAMES.reduce(
    (sofar, name, i) => withPart(sofar, name, parts[i] && { ...parts[i], warnings: [] }),
    result.report as GraphReport,
  );
  const shown = { ...result, report };
  derived.set(result, { parts, shown });
  return shown;
}
