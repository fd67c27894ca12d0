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
  type Implementation,
  type Known,
} from './table.ts';

const stronger = (
  pick: (a: number, b: number) => number,
  a: number | null,
  b: number | null | undefined,
): number | null => (b == null ? a : a === null ? b : pick(a, b));

/** The strongest of several bounds on each figure. */
export function strongest(known: readonly (Partial<Bounds> | undefined)[]): Bounds {
  const best: { -readonly [Key in keyof Bounds]: Bounds[Key] } = {
    girthLower: null,
    girthUpper: null,
    diameterLower: null,
    diameterUpper: null,
    asplLower: null,
  };
  for (const bounds of known) {
    if (!bounds) continue;
    best.girthLower = stronger(Math.max, best.girthLower, bounds.girthLower);
    best.girthUpper = stronger(Math.min, best.girthUpper, bounds.girthUpper);
    best.diameterLower = stronger(Math.max, best.diameterLower, bounds.diameterLower);
    best.diameterUpper = stronger(Math.min, best.diameterUpper, bounds.diameterUpper);
    best.asplLower = stronger(Math.max, best.asplLower, bounds.asplLower);
  }
  return best;
}

/** The keys of a part that are not copied to the report as they are. */
const MERGED_KEYS = ['bounds', 'generators', 'offerSeconds', 'trappingClasses', 'warnings'];

/** The report with one analysis's findings, in place of any that it had from that analysis before. */
export function withPart<Report extends GraphReport & { generators?: GeneratorEntry[] }>(
  report: Report,
  name: AnalysisName,
  part: Part | undefined,
): Report {
  if (!part) return report;
  const { bounds, generators = [], offerSeconds, warnings = [] } = part;
  const replaced: readonly string[] = analysisNamed(name).keys;
  // Plain loops, since rest patterns and `delete` would take longer than measuring a small graph does.
  const merged: Record<string, unknown> = {};
  for (const key in report)
    if (key !== 'offered' && key !== 'warnings' && !replaced.includes(key)) merged[key] = report[key];
  for (const key in part) if (!MERGED_KEYS.includes(key)) merged[key] = part[key as keyof Part];
  if (bounds) merged.bounds = strongest([report.bounds, bounds]);
  if (report.generators)
    merged.generators = [
      ...new Map([...report.generators, ...generators].map((one) => [one.name, one])).values(),
    ];
  const offers = report.offered?.filter((offer) => offer.name !== name) ?? [];
  if (offerSeconds !== undefined) offers.push({ name, seconds: offerSeconds });
  if (offers.length > 0) merged.offered = offers;
  merged.warnings = [...report.warnings, ...warnings];
  return merged as Report;
}

/** Even a repeated `import` is slow, and a file may hold millions of graphs. */
const loaded = new Map<AnalysisName, Implementation>();

async function load(name: AnalysisName): Promise<Implementation> {
  const implementation = await analysisNamed(name).load();
  loaded.set(name, implementation);
  return implementation;
}

/** One that is deferred is only checked against the graph. */
export async function runAnalysis(
  name: AnalysisName,
  known: Known,
  options: AnalysisOptions,
  context: Context<Part>,
  isDeferred = false,
): Promise<Part | undefined> {
  const { unsuited, run } = loaded.get(name) ?? (await load(name));
  const reason = unsuited?.(known, options);
  if (typeof reason === 'string') return { warnings: [reason] };
  if (reason) throw reason;
  return isDeferred ? undefined : run(known, options, context);
}

/** What an analysis adds to a job's report: nothing if it is not asked for, or is left to the page's panels. */
export function askedPart(
  name: AnalysisName,
  known: Known,
  options: AnalysisOptions,
  context: Context,
): Promise<Part | undefined> | undefined {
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

export const askedAnalyses = (options: AnalysisOptions, known: Known): AnalysisName[] =>
  ANALYSIS_NAMES.filter((name) => analysisNamed(name).isAsked(options, known));

/** Adds to a report every analysis that is asked for. */
export async function analyse<Report extends GraphReport>(
  known: Known & { readonly report: Report },
  options: AnalysisOptions,
  context: Context,
): Promise<Report> {
  const { subject } = known;
  const asked = askedAnalyses(options, known);
  // On the page each file is a round trip, so they are fetched together.
  if (!asked.every((name) => loaded.has(name))) await Promise.all(asked.map(load));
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
