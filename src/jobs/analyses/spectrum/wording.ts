// The spectrum in words, for the page and the command alike.
import type { SpectrumDetails } from '../../../core/spectrum/lambda.ts';
import type { Verdict } from '../../../core/spectrum/verdict.ts';
import { countOf } from '../../../core/text.ts';
import { decimals, interval, type MaybeLine } from '../../request/mode.ts';
import type { GraphReport } from '../report.ts';

/** The answer to "is it Ramanujan?", and its reason. */
export const VERDICTS: Record<Verdict, readonly [answer: string, reason: string]> = {
  ramanujan: ['yes', 'every non-trivial eigenvalue lies within ±2√(d − 1)'],
  boundary: ['yes, on the boundary', 'λ equals 2√(d − 1) to within the residual, and equality is allowed'],
  'not-ramanujan': ['no', 'λ is above 2√(d − 1)'],
  disconnected: ['no', 'the graph is disconnected, so its degree is an eigenvalue more than once'],
  irregular: ['does not apply', 'the degrees differ, and only a regular graph can be Ramanujan'],
  undecided: ['undecided', 'λ has not converged, and may yet rise above 2√(d − 1)'],
};

const RUN_ON: Record<SpectrumDetails['method'], string> = {
  lanczos: 'the whole graph',
  fourier: 'the Fourier blocks',
  pairs: 'the graph of pairs of points',
};

/** How λ was found, and how well. */
export function describeRun({ method, steps, residual, converged }: SpectrumDetails): string {
  const run = `${countOf(steps, 'Lanczos step')} on ${RUN_ON[method]}`;
  return `${converged ? 'converged' : 'not converged'} after ${run}, with residual ${residual.toExponential(1)}`;
}

export function spectrumLines({ lambda, spectrum }: GraphReport): MaybeLine[] {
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
