// The sentences that the command and the page share.
import { isLight, typicalWeight } from '../../../core/codes/typicalWeight.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import type { CodesKeys, WordKeys } from './report.ts';

/** undefined unless the word is far lighter than a code of this size need have. */
export function lightWarning(code: CodesKeys, weight?: number): string | undefined {
  const { variables = 0, checks = 0, dimension = variables - checks } = code;
  const typical = typicalWeight(variables, dimension);
  if (weight === undefined || !isLight(weight, typical)) return undefined;
  return `A codeword has only ${countOf(weight, 'one')}, against about ${formatCount(typical)} in a dense random code of this size. Light words put a floor under the error rate, whatever the girth.`;
}

/** "24, proved" or "14 to 24". */
export function distanceText({ minWeight, minWeightLower = 0, minWeightProved }: Partial<WordKeys>): string {
  const lower = formatCount(minWeightLower);
  if (minWeight === undefined) return `at least ${lower}`;
  return minWeightProved ? `${lower}, proved` : `${lower} to ${formatCount(minWeight)}`;
}

/** "300 of degree 2, 700 of degree 3". */
export const degreesText = (counts: Record<string, number> | readonly number[] = {}): string =>
  Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([degree, count]) => `${formatCount(count)} of degree ${degree}`)
    .join(', ');
