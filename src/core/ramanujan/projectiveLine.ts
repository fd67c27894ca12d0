import type { SmallField } from '../arithmetic/field.ts';
import { type Matrix, smallMatrix } from './matrix.ts';

/** What a matrix G does to the q + 1 row vectors x̂ = (1, x), and (0, 1) for x = q: x̂·G = λ(x)·x̂′. */
export interface LineAction {
  /** x′ for each x. */
  readonly image: Uint16Array;
  /** λ(x) for each x. */
  readonly multiplier: Uint16Array;
}

export const emptyAction = (q: number): LineAction => ({
  image: new Uint16Array(q + 1),
  multiplier: new Uint16Array(q + 1),
});

/** It fills the last argument, where one is given. */
export function lineAction(
  matrix: Matrix | readonly number[],
  { q, inverse }: SmallField,
  { image, multiplier } = emptyAction(q),
): LineAction {
  const [a, b, c, d] = smallMatrix(matrix);
  for (let x = 0; x <= q; x++) {
    const first = x < q ? (a + x * c) % q : c;
    const second = x < q ? (b + x * d) % q : d;
    image[x] = first ? (second * inverse[first]) % q : q;
    multiplier[x] = first || second;
  }
  return { image, multiplier };
}
