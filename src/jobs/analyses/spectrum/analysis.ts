import type { GirthError } from '../../../core/errors.ts';
import { type SpectrumFigures, solveLambda } from '../../../core/spectrum/lambda.ts';
import { subjectProblem } from '../../../core/spectrum/subject.ts';
import type { MaybeLine } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import type { GraphReport } from '../report.ts';
import type { Known } from '../table.ts';
import { spectrumRefusal } from './plan.ts';

export const unsuited = ({ subject }: Known): GirthError | undefined => spectrumRefusal(subject);

export function run({ subject }: Pick<Known, 'subject'>, _: unknown, { progress }: Context): SpectrumFigures {
  return solveLambda(subjectProblem(subject, progress), { onProgress: progress });
}

// The first view asks for λ, and has no need of this text.
export const describe = async (report: GraphReport): Promise<MaybeLine[]> =>
  (await import('./wording.ts')).spectrumLines(report);
