import type { RamanujanType } from '../../../core/graph/subject.ts';
import { type Count, superscript } from '../../../core/text.ts';
import type { MatrixEntry, MorgensternEntry, QuaternionEntry } from '../../analyses/cayley/report.ts';

const UNITS = ['', 'i', 'j', 'k'];

/** [1, 0, −2, 1] → "1 − 2j + k". */
export function formatQuaternion(parts: QuaternionEntry): string {
  const terms = parts.flatMap((part, index) => {
    const size = String(part).replace('-', '');
    if (size === '0') return [];
    return [`${size === String(part) ? '+' : '−'} ${size === '1' && index > 0 ? '' : size}${UNITS[index]}`];
  });
  return terms.join(' ').replace(/^\+ /, '').replace(/^− /, '−');
}

/** "[1 0; 0 16]". */
export const formatMatrix = (rows: MatrixEntry): string => `[${rows.map((row) => row.join(' ')).join('; ')}]`;

/** "x = 2, ε = 6, i = 4, with X⁴ + X + 1 = 0". */
export function formatChoices({ modulus, x, epsilon, i }: MorgensternEntry): string {
  const terms = modulus.flatMap((factor, power) => {
    const unit = power === 0 ? '' : `X${power > 1 ? superscript(power) : ''}`;
    return factor === 0 ? [] : [`${factor === 1 && unit ? '' : factor}${unit}`];
  });
  return `x = ${x}, ε = ${epsilon}, i = ${i}, with ${terms.reverse().join(' + ')} = 0`;
}

/** What the vertices are: "PSL(2,17)". A long q is written as the letter. */
export function vertexSetName(type: RamanujanType, q: Count | bigint): string {
  const modulus = String(q).length > 10 ? 'q' : q;
  return [
    `the projective line mod ${modulus}`,
    `pairs of points mod ${modulus}`,
    `PSL(2,${modulus})`,
    `PGL(2,${modulus})`,
  ][type - 1];
}
