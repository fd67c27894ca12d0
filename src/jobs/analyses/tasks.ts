import type { Context } from '../runtime/context.ts';
import type { Part } from './report.ts';
import { type AnalysisName, type AnalysisOptions, analysisNamed, type Known } from './table.ts';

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
  const { unsuited, load } = analysisNamed(name);
  const reason = unsuited?.(known);
  if (typeof reason === 'string') return { warnings: [reason] };
  if (reason) throw reason;
  const { run } = await load();
  return run(known, options, agreed ? { ...context, unaskedSeconds: Infinity } : context);
}
