import { instantiate } from '../../wasm/instantiate.ts';
import { kernel } from '../../wasm/rotate.generated.ts';
import { plainRowKernel } from './plainRows.ts';

/** The inner loops, over blocks of `rows` rows of `length` bits each. Addresses are in bytes: see `Layout`. */
export interface RowKernel {
  /**
   * Writes at `block` the union of what each of `degree` generators brings to it, and counts its bits.
   * Each rotation gains `offset`, and loses its source's entry of `offsets`.
   * `full` has a byte for each of its rows: such rows are all ones, and get no work.
   */
  gather(
    block: number,
    pulls: number,
    degree: number,
    offset: number,
    offsets: number,
    addresses: number,
    turned: number,
    images: number,
    full: number,
    scratch: number,
    rows: number,
    length: number,
    inverses: number,
    order: number,
  ): number;
}

/** Zeroed memory and the loops that work on it: in WebAssembly SIMD where there is any. */
export function rowMemory(bytes: number): { loops: RowKernel; buffer: ArrayBuffer } {
  const simd = instantiate<RowKernel>(kernel, bytes);
  if (simd) return { loops: simd.exports, buffer: simd.buffer };
  const buffer = new ArrayBuffer(bytes);
  return { loops: plainRowKernel(buffer), buffer };
}
