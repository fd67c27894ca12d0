import type { Context } from '../runtime/context.ts';
import { runAnalysis } from './analyse.ts';
import type { Part } from './report.ts';
import type { AnalysisName, AnalysisOptions, Known } from './table.ts';

interface AnalysisInput extends Known {
  readonly name: AnalysisName;
  readonly options: AnalysisOptions;
  /** The user has asked for it, however long it takes. */
  readonly agreed: boolean;
}

/** One analysis of a graph that the page already shows. */
export async function one(
  { name, options, agreed, ...known }: AnalysisInput,
  context: Context<Part>,
): Promise<Part> {
  return (
    (await runAnalysis(name, known, options, agreed ? { ...context, unaskedSeconds: Infinity } : context)) ??
    {}
  );
}
