// The first view asks for λ, so the other tasks load their code only when they run.
import type { Subject } from '../../../core/graph/subject.ts';
import type { EigenvalueHistogram } from '../../../core/spectrum/histogram.ts';
import type { SpectrumFigures } from '../../../core/spectrum/lambda.ts';
import { subjectProblem } from '../../../core/spectrum/subject.ts';
import type { Context } from '../../runtime/context.ts';
import type { CompareInput, Comparison } from './compare.ts';
import { spectrumKeys } from './keys.ts';

/** The page asks before it starts this or the next, so neither leaves anything out. */
export function lambda({ subject }: { subject: Subject }, { progress }: Context): Partial<SpectrumFigures> {
  return spectrumKeys(subject, { progress, unaskedSeconds: Infinity });
}

export async function histogram(
  input: { subject: Subject; lambda: number | null },
  { progress }: Context,
): Promise<EigenvalueHistogram> {
  const { eigenvalueHistogram } = await import('../../../core/spectrum/histogram.ts');
  return eigenvalueHistogram(subjectProblem(input.subject, progress), input.lambda, progress);
}

export const compare = async (input: CompareInput, context: Context): Promise<Comparison> =>
  (await import('./compare.ts')).compare(input, context);
