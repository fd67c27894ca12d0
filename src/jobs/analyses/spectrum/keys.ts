import type { Subject } from '../../../core/graph/subject.ts';
import { type SpectrumFigures, solveLambda } from '../../../core/spectrum/lambda.ts';
import { subjectProblem } from '../../../core/spectrum/subject.ts';
import type { Context } from '../../runtime/context.ts';
import { lambdaCost, spectrumRefusal } from './plan.ts';

/**
 * `lambda` and `spectrum`, to be merged into a graph's report. On the page a stored graph's are left
 * out when costly, for the spectrum panel to offer. A Ramanujan graph's cost was known, and agreed to.
 */
export function spectrumKeys(
  subject: Subject,
  { progress, unaskedSeconds }: Pick<Context, 'progress' | 'unaskedSeconds'>,
): Partial<SpectrumFigures> {
  const refusal = spectrumRefusal(subject);
  if (refusal) throw refusal;
  if (subject.kind === 'stored' && lambdaCost(subject).seconds > unaskedSeconds) return {};
  return solveLambda(subjectProblem(subject, progress), { onProgress: progress });
}
