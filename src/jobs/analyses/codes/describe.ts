import { countOf, formatCount, withMinus } from '../../../core/text.ts';
import { type Line, presentLines } from '../../request/mode.ts';
import type { CodesKeys } from './report.ts';

const formatRate = (rate: number): string => withMinus(Number(rate.toFixed(4)));

/** "300 of degree 2, 700 of degree 3". */
export const degreesText = (counts: Record<string, number> | readonly number[] = {}): string =>
  Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([degree, count]) => `${formatCount(count)} of degree ${degree}`)
    .join(', ');

export function describeCodes(report: CodesKeys): Line[] {
  const { variables, checks = 0, puncturedBits = 0, rank, dimension = 0, rate, designRate = 0 } = report;
  if (variables === undefined) return [];
  const sent = `${countOf(variables - puncturedBits, 'bit')}${puncturedBits > 0 ? ' sent' : ''}`;
  return presentLines([
    ['Variable nodes', degreesText(report.variableDegrees)],
    ['Check nodes', degreesText(report.checkDegrees)],
    ['Punctured', puncturedBits > 0 && countOf(puncturedBits, 'bit')],
    ['Design rate', rate === undefined && formatRate(designRate)],
    ['Rank over GF(2)', rank !== undefined && `${formatCount(rank)} of ${countOf(checks, 'row')}`],
    ['Rate', rate !== undefined && `${formatRate(rate)} (${formatCount(dimension)} of ${sent})`],
    ['Circulant size', report.circulantSize !== undefined && formatCount(report.circulantSize)],
  ]);
}
