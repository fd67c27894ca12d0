import { instantiate, type Kernel } from '../../wasm/instantiate.ts';
import { kernel } from '../../wasm/lift.generated.ts';

/** See kernels/lift.ts. */
export type Grow = (
  from: number,
  to: number,
  table: number,
  rows: number,
  degree: number,
  last: number,
  repeat: number,
  stride: number,
) => number;

export type Spread = (
  before: number,
  from: number,
  to: number,
  rows: number,
  degree: number,
  length: number,
  stride: number,
) => void;

type Exports = { grow: Grow; spread: Spread };
type LiftKernel = Kernel<Exports>;

/** The bytes of one SIMD word. */
export const CHUNK = 16;
/** The numbers that `spread` takes at a time. */
export const BLOCK = 16;
const MIN_BYTES = 1 << 20;

/** The plain twin of kernels/lift.ts. */
function plainKernel(bytes: number): LiftKernel {
  const buffer = new ArrayBuffer(bytes);
  const view = new DataView(buffer);
  const grow: Grow = (from, to, table, rows, degree, last, repeat, stride) => {
    let count = 0;
    for (let row = 0; row < rows; row++) {
      for (let at = 0; at < last + CHUNK; at += 4) {
        let word = 0;
        for (let entry = row * degree; entry < (row + 1) * degree; entry++) {
          word |= view.getInt32(from + at + view.getInt32(table + 4 * entry, true), true);
        }
        view.setInt32(to + row * stride + at, word, true);
        view.setInt32(to + row * stride + at + repeat, word, true);
        if (at >= last) word &= view.getInt32(at - last, true);
        for (; word !== 0; word &= word - 1) count++;
      }
    }
    return count;
  };
  const spread: Spread = (before, from, to, rows, degree, length, stride) => {
    for (let row = 0; row < rows; row++) {
      for (let at = 0; at < stride - length; at += 4) {
        let sum = (1 - degree) * view.getFloat32(before + row * stride + at, true);
        for (let entry = row * degree; entry < (row + 1) * degree; entry++) {
          sum += view.getFloat32(from + at + view.getInt32(4 * entry, true), true);
        }
        view.setFloat32(to + row * stride + at, sum, true);
        view.setFloat32(to + row * stride + at + length, sum, true);
      }
    }
  };
  return { buffer, exports: { grow, spread } };
}

/** One kernel memory, lent to one user after another: a search scores thousands of lifts, and memories are scarce. */
export class Arena {
  private kernel?: LiftKernel;

  /** Zeroes that many bytes, which ends the last user's turn. */
  take(bytes: number): LiftKernel {
    if (this.kernel && this.kernel.buffer.byteLength >= bytes) {
      new Uint8Array(this.kernel.buffer).fill(0, 0, bytes);
    } else {
      const size = Math.max(bytes, MIN_BYTES);
      this.kernel = instantiate<Exports>(kernel, size) ?? plainKernel(size);
    }
    return this.kernel;
  }
}
