import { smallField } from '../../arithmetic/field.ts';
import { type Circulant, inRowOrder } from '../../graph/circulants.ts';
import { listGenerators } from '../../ramanujan/generators.ts';

/**
 * Rosenthal and Vontobel's code from the Ramanujan graph on PGL(2,q), for p ≡ 1 mod 4 and no square mod q.
 * The variables are two copies of PSL(2,q), and the checks the rest of the group. One copy is joined to
 * them by half of the generators, the other by their inverses.
 *
 * Up to a scalar, a matrix has the lower row (1, t) or, for t = q, (0, 1), and the upper row (0, −det) or
 * (det, 0) plus b times the lower. Multiplying on the right adds a constant to b, so the q matrices with
 * one t and one det make a block of H, and every generator gives circulants.
 */
export function ramanujanCirculants(p: number, q: number): Circulant[] {
  const { inverse } = smallField(q);
  const squares = new Set(Array.from({ length: q - 1 }, (_, i) => ((i + 1) * (i + 1)) % q));
  const place = new Int32Array(q);
  const counted = [0, 0];
  for (let det = 1; det < q; det++) place[det] = counted[Number(squares.has(det))]++;
  const half = (q - 1) / 2;
  const blockOf = (t: number, det: number): number => t * half + place[det];

  const blocks: Circulant[] = [];
  listGenerators({ p, q: BigInt(q) }).forEach((generator, index) => {
    const [a, b, c, d] = generator.matrix.map(Number);
    const times = ([x, y]: number[]): number[] => [(x * a + y * c) % q, (x * b + y * d) % q];
    const firstColumn = generator.inverse > index ? 0 : (q + 1) * half;
    for (let t = 0; t <= q; t++) {
      const lower = times(t < q ? [1, t] : [0, 1]);
      const lead = lower[0] === 0 ? 1 : 0;
      const scale = inverse[lower[lead]];
      const nextT = lead === 1 ? q : (lower[1] * scale) % q;
      for (const det of squares) {
        const upper = times(t < q ? [0, q - det] : [det, 0]);
        const nextDet = (det * p * scale * scale) % q;
        const added = (upper[lead] * scale) % q;
        blocks.push([blockOf(nextT, nextDet), firstColumn + blockOf(t, det), (q - added) % q]);
      }
    }
  });
  return inRowOrder(blocks);
}
