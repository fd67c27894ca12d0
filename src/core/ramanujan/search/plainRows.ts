import { countBits } from '../../arithmetic/integers.ts';
import { rowBytes, scratchRowBytes } from './layout.ts';
import type { RowKernel } from './rows.ts';

/** With many generators a block fills before all have been tried, so it is counted this often. */
const GENERATORS_PER_COUNT = 16;

/** The index of the word that holds the last of `count` bits, and the mask of those bits in it. */
const lastWord = (count: number): [number, number] => [(count - 1) >> 5, -1 >>> (-count & 31)];

/** The twin of kernels/rotate.ts, on 32-bit words. */
export function plainRowKernel(buffer: ArrayBuffer): RowKernel {
  const bytes = new Uint8Array(buffer);
  const halves = new Uint16Array(buffer);
  const words = new Int32Array(buffer);
  // The second shift is in two parts because JavaScript takes a shift by 32 as one by 0.
  const bitsAt = (word: number, shift: number): number =>
    (words[word] >>> shift) | ((words[word + 1] << 1) << (31 - shift));

  /** ORs each row x of the block at `source`, rotated upward, into row image[turned[x]] of the scratch block. */
  function spread(
    source: number,
    turned: number,
    image: number,
    rotation: number,
    full: number,
    scratch: number,
    rows: number,
    length: number,
  ): void {
    const rowWords = rowBytes(length) >> 2;
    const scratchWords = scratchRowBytes(length) >> 2;
    const seam = rotation || length;
    const [seamAt, mask] = lastWord(seam);
    const lastShift = (length - seam) & 31;
    const firstShift = -seam & 31;
    let last = (source >> 2) + ((length - seam) >> 5);
    let first = (source >> 2) + (-seam >> 5);
    for (let x = 0; x < rows; x++, last += rowWords, first += rowWords) {
      const row = halves[(image >> 1) + halves[(turned >> 1) + x]];
      if (bytes[full + row]) continue;
      const target = (scratch >> 2) + row * scratchWords;
      for (let at = 0; at < seamAt; at++) words[target + at] |= bitsAt(last + at, lastShift);
      words[target + seamAt] |=
        (bitsAt(last + seamAt, lastShift) & mask) | (bitsAt(first + seamAt, firstShift) & ~mask);
      for (let at = seamAt + 1; at < rowWords; at++) words[target + at] |= bitsAt(first + at, firstShift);
    }
  }

  /** Copies the scratch block to `block`, updates `full`, and counts the block's bits. */
  function keep(block: number, full: number, scratch: number, rows: number, length: number): number {
    const scratchWords = scratchRowBytes(length) >> 2;
    const [lastAt, mask] = lastWord(length);
    let total = 0;
    for (let row = 0, target = block >> 2; row < rows; row++) {
      const gathered = (scratch >> 2) + row * scratchWords;
      const ones = -bytes[full + row];
      let count = 0;
      for (let at = 0; at <= lastAt; at++) {
        const word = (words[gathered + at] | ones) & (at < lastAt ? -1 : mask);
        words[target++] = word;
        count += countBits(word);
      }
      bytes[full + row] = Number(count === length);
      total += count;
    }
    return total;
  }

  return {
    gather(block, pulls, degree, offset, offsets, addresses, turned, images, full, scratch, rows, length) {
      // The two rows of a matrix differ, so the row x = y stays empty.
      const capacity = (rows - 1) * length;
      let count = 0;
      bytes.fill(0, scratch, scratch + rows * scratchRowBytes(length));
      for (let index = 1, pull = pulls >> 1; index <= degree && count < capacity; index++, pull += 3) {
        const source = words[(addresses >> 2) + halves[pull]];
        const image = images + 2 * rows * (index - 1);
        const rotation =
          (halves[pull + 2] + offset + length - halves[(offsets >> 1) + halves[pull]]) % length;
        spread(source, turned + 2 * rows * halves[pull + 1], image, rotation, full, scratch, rows, length);
        if (index === degree || index % GENERATORS_PER_COUNT === 0)
          count = keep(block, full, scratch, rows, length);
      }
      return count;
    },
  };
}
