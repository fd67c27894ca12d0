// Runs the rows of the table, and merges what they find into a report.

import { type Line, presentLines } from '../request/mode.ts';
import type { Context } from '../runtime/context.ts';
import type { GeneratorEntry } from './cayley/report.ts';
import type { Bounds, GraphReport, Part } from './report.ts';
import {
  ANALYSIS_NAMES,
  type AnalysisName,
  type AnalysisOptions,
  analysisNamed,
  type Known,
} from './table.ts';

/** The strongest of several bounds on each figure. */
export function strongest(known: readonly (Partial<Bounds> | undefined)[]): Bounds {
  const best = (key: keyof Bounds, pick: (...values: number[]) => number): number | null => {
    const values = known.flatMap((bounds) => bounds?.[key] ?? []);
    return values.length > 0 ? pick(...values) : null;
  };
  return {
    girthLower: best('girthLower', Math.max),
    girthUpper: best('girthUpper', Math.min),
    diameterLower: best('diameterLower', Math.max),
    diameterUpper: best('diameterUpper', Math.min),
    asplLower: best('asplLower', Math.max),
  };
}

/** The report with one analysis's findings, in place of any that it had from that analysis before. */
export function withPart<Report extends GraphReport & { generators?: GeneratorEntry[] }>(
  report: Report,
  name: AnalysisName,
  part: Part | undefined,
): Report {
  if (!part) return report;
  const { bounds, generators = [], offerSeconds, trappingClasses: _, warnings: own = [], ...keys } = part;
  const { offered = [], warnings, ...merged }: GraphReport & { generators?: GeneratorEntry[] } = report;
  for (const key of analysisNamed(name).keys) delete merged[key as keyof typeof merged];
  Object.assign(merged, keys);
  if (bounds) merged.bounds = strongest([report.bounds, bounds]);
  merged.generators &&= [
    ...new Map([...merged.generators, ...generators].map((one) => [one.name, one])).values(),
  ];
  const offers = offered.filter((offer) => offer.name !== name);
  if (offerSeconds !== undefined) offers.push({ name, seconds: offerSeconds });
  return {
    ...merged,
    ...(offers.length > 0 && { offered: offers }),
    warnings: [...warnings, ...own],
  } as Report;
}

/** One that is deferred is only checked against the graph. */
export async function runAnalysis(
  name: AnalysisName,
  known: Known,
  options: AnalysisOptions,
  context: Context<Part>,
  isDeferred = false,
): Promise<Part | undefined> {
  const { unsuited, run } = await analysisNamed(name).load();
  const reason = unsuited?.(known, options);
  if (typeof reason === 'string') return { warnings: [reason] };
  if (reason) throw reason;
  return isDeferred ? undefined : run(known, options, context);
}

/** What an analysis adds to a job's report: nothing if it is not asked for, or is left to the page's panels. */
export async function askedPart(
  name: AnalysisName,
  known: Known,
  options: AnalysisOptions,
  context: Context,
): Promise<Part | undefined> {
  const { isAsked, seconds, streams } = analysisNamed(name);
  if (!isAsked(options, known)) return undefined;
  // What a Ramanujan graph's analyses cost is in its mode's plan, which the user has agreed to.
  const isCostly = known.subject.kind === 'stored' && (seconds?.(known) ?? 0) > context.unaskedSeconds;
  // A job's partial results are its mode's own.
  return runAnalysis(
    name,
    known,
    options,
    { ...context, partial: () => {} },
    isCostly || (streams && context.forDisplay),
  );
}

/** Adds to a report every analysis that is asked for. */
export async function analyse<Report extends GraphReport>(
  known: Known & { readonly report: Report },
  options: AnalysisOptions,
  context: Context,
): Promise<Report> {
  const { subject } = known;
  const asked = ANALYSIS_NAMES.filter((name) => analysisNamed(name).isAsked(options, known));
  // On the page each file is a round trip, so they are fetched together.
  await Promise.all(asked.map((name) => analysisNamed(name).load()));
  let report: Report = known.report;
  for (const name of asked)
    report = withPart(report, name, await askedPart(name, { subject, report }, options, context));
  return report;
}

/** Whether the report has what this analysis finds. */
export const isFound = (name: AnalysisName, report: GraphReport): boolean =>
  analysisNamed(name).keys.some((key) => key in report) &&
  !report.offered?.some((offer) => offer.name === name);

/** The command's lines for each of these analyses that the report holds. */
export async function describeAnalyses(report: GraphReport, names: readonly AnalysisName[]): Promise<Line[]> {
  const found = names.filter((name) => isFound(name, report));
  const lines = found.map(async (name) => (await analysisNamed(name).load()).describe?.(report) ?? []);
  return presentLines((await Promise.all(lines)).flat());
}
