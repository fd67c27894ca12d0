/**
 * The highest order of a rotation of the cube whose eigenvalues lie in GF(q): see symmetry.ts. Chiu's
 * generators for p = 2 allow only the half turn j.
 */
export function symmetryOrder(p: number, q: number): number {
  if (p === 2) return q % 4 === 1 ? 2 : 1;
  if (q % 4 === 1) return 4;
  if (q % 3 === 1) return 3;
  return q % 8 === 3 ? 2 : 1;
}

/** The points 0 and ∞ are orbits of their own. */
export const orbitCount = (q: number, order: number): number => 2 + (q - 1) / order;

/** A row is padded to whole 32-bit words in a set, and to whole 128-bit vectors in the scratch block. */
export const rowBytes = (length: number): number => 4 * Math.ceil(length / 32);
export const scratchRowBytes = (length: number): number => 16 * Math.ceil(length / 128);

/** The loops overshoot a row by up to a vector at either end. */
const MARGIN_BYTES = 32;

/** Where the bitset search keeps what, in bytes. */
export interface Layout {
  /** The q + 1 points: the rows of a block. */
  readonly points: number;
  /** The (q − 1)/2 bits of a row. */
  readonly length: number;
  readonly blockBytes: number;
  readonly scratch: number;
  /** For each generator, the image of each point, in 16 bits. */
  readonly images: number;
  /** The same for each turn of the symmetry. */
  readonly turned: number;
  /** See `Moves`. */
  readonly pulls: number;
  readonly inverses: number;
  /** For each side, see `offsetsOf`. */
  readonly offsets: readonly number[];
  /** Where each block of the present set is, in 32 bits. */
  readonly addresses: number;
  /** For each side, a byte for each row. */
  readonly full: readonly number[];
  /** The first of the slots that hold a block each. */
  readonly blocks: number;
  readonly bytes: number;
}

export function layOut(q: number, degree: number, order: number, slots: number): Layout {
  const points = q + 1;
  const length = (q - 1) / 2;
  const blockBytes = points * rowBytes(length) + MARGIN_BYTES;
  const kept = orbitCount(q, order);
  let bytes = 0;
  const reserve = (size: number): number => {
    const start = bytes;
    bytes += 16 * Math.ceil(size / 16) + MARGIN_BYTES;
    return start;
  };
  const scratch = reserve(points * scratchRowBytes(length));
  const images = reserve(2 * degree * points);
  const turned = reserve(2 * order * points);
  const pulls = reserve(6 * degree * kept);
  const inverses = reserve(4 * degree);
  const offsets = [reserve(2 * kept), reserve(2 * kept)];
  const addresses = reserve(4 * kept);
  const full = [reserve(kept * points), reserve(kept * points)];
  const blocks = reserve(slots * blockBytes);
  return {
    points,
    length,
    blockBytes,
    scratch,
    images,
    turned,
    pulls,
    inverses,
    offsets,
    addresses,
    full,
    blocks,
    bytes,
  };
}
