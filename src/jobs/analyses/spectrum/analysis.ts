import { type SpectrumFigures, solveLambda } from '../../../core/spectrum/lambda.ts';
import { subjectProblem } from '../../../core/spectrum/subject.ts';
import { decimals, interval, type MaybeLine } from '../../request/lines.ts';
import type { Context } from '../../runtime/context.ts';
import type { GraphReport } from '../report.ts';
import type { Known } from '../table.ts';
import { describeRun, VERDICTS } from './wording.ts';

export function run({ subject }: Pick<Known, 'subject'>, _: unknown, { progress }: Context): SpectrumFigures {
  return solveLambda(subjectProblem(subject, progress), { onProgress: progress });
}

export function describe({ lambda, spectrum }: GraphReport): MaybeLine[] {
  if (lambda === undefined || !spectrum) return [];
  const { ramanujanBound, gap, verdict, converged, bounds } = spectrum;
  const about = converged ? '' : '≈ ';
  return [
    [
      'λ',
      lambda === null
        ? 'none (no non-trivial eigenvalue)'
        : `${about}${decimals(lambda)} (${describeRun(spectrum)})`,
    ],
    ['2√(d − 1)', ramanujanBound !== null && decimals(ramanujanBound)],
    ['Ramanujan', VERDICTS[verdict].join(': ')],
    ['Spectral gap', gap !== null && `${about}${decimals(gap)}`],
    ['Expansion', interval(bounds?.expansionLower, bounds?.expansionUpper)],
    ['Diameter by λ', interval(null, bounds?.diameterUpper)],
    ['Chromatic number', interval(bounds?.chromaticLower, bounds?.chromaticUpper)],
    ['Independence number', interval(bounds?.independenceLower, bounds?.independenceUpper)],
  ];
}
