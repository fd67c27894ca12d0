// A matrix up to scale is (x, y, D): the projective points of its two rows, and its determinant once
// the second row is ŷ. A generator G with ŷ·G = λ(y)·ŷ′ sends it to (x′, y′, D·det G/λ(y)²).
// Write log D = 2u + side, where the side is 0 in type 3 and alternates in type 4. Then G moves the
// whole block y to the block y′, permuting its rows x and rotating the bits u of each by one amount.
import type { SmallField } from '../../arithmetic/field.ts';
import type { Generator } from '../generators.ts';
import type { Matrix } from '../matrix.ts';
import { emptyAction, lineAction } from '../projectiveLine.ts';
import type { Orbits } from './symmetry.ts';

export interface Moves {
  /** For each generator, where each point goes, as a block y or a row x. */
  readonly images: Uint16Array;
  /**
   * For each orbit's representative y and then each generator, the block that the generator takes to y: its orbit,
   * its turn from that orbit's representative, and what the turn and a step from side 0 add to u, mod (q − 1)/2.
   * A step from side 1 adds one more.
   */
  readonly pulls: Uint16Array;
  /** The index of each generator's inverse. */
  readonly inverses: Int32Array;
}

/** `rebase` takes a matrix to the basis of the orbits. */
export function movesOf(
  generators: readonly Generator[],
  rebase: (matrix: Matrix) => number[],
  field: SmallField,
  { representatives, orbit, turn, shift }: Orbits,
): Moves {
  const { q, log } = field;
  const length = (q - 1) / 2;
  const degree = generators.length;
  const images = new Uint16Array(degree * (q + 1));
  const pulls = new Uint16Array(3 * representatives.length * degree);
  const inverses = new Int32Array(degree);
  const action = emptyAction(q);
  generators.forEach((generator, index) => {
    const matrix = rebase(generator.matrix);
    const { image, multiplier } = lineAction(matrix, field, action);
    const logDet = log[(matrix[0] * matrix[3] + (q - matrix[1]) * matrix[2]) % q];
    images.set(image, index * (q + 1));
    inverses[index] = generator.inverse;
    for (let block = 0; block < representatives.length; block++) {
      const rotation = (logDet >> 1) - log[multiplier[representatives[block]]];
      // The inverse comes back from y and undoes the step, which in type 4 has also added 1 to log D.
      const y = image[representatives[block]];
      const pull = 3 * (block * degree + inverses[index]);
      pulls[pull] = orbit[y];
      pulls[pull + 1] = turn[y];
      pulls[pull + 2] = (turn[y] * shift + 2 * length - rotation - (logDet & 1)) % length;
    }
  });
  return { images, pulls, inverses };
}

/**
 * For each side, how far each block's rows are stored rotated, chosen so that the pulls along a spanning tree of the
 * blocks rotate nothing. With degree 3 those are two in three. The last block, which holds the root, has offset 0.
 */
export function offsetsOf(pulls: Uint16Array, blocks: number, length: number, sides: 1 | 2): Uint16Array[] {
  const stride = pulls.length / blocks;
  const offsets = new Uint16Array(sides * blocks);
  const isSeen = new Uint8Array(sides * blocks);
  const queue = [blocks - 1];
  isSeen[blocks - 1] = 1;
  for (let head = 0; head < queue.length && queue.length < offsets.length; head++) {
    const block = queue[head] % blocks;
    const sourceSide = queue[head] < blocks ? sides - 1 : 0;
    for (let pull = block * stride; pull < (block + 1) * stride; pull += 3) {
      const source = sourceSide * blocks + pulls[pull];
      if (isSeen[source]) continue;
      isSeen[source] = 1;
      offsets[source] = (offsets[queue[head]] + pulls[pull + 2] + sourceSide) % length;
      queue.push(source);
    }
  }
  return [offsets.subarray(0, blocks), offsets.subarray(-blocks)];
}
