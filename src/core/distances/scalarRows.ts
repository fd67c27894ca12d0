import { countBits } from '../arithmetic/integers.ts';
import { type Adjacency, BLOCK, BLOCK_BITS, queueLength, ROW_WORDS, type Rows } from './rows.ts';

function bitsOf(table: Int32Array, low: number, high: number): number {
  let bits = 0;
  for (let at = low * ROW_WORDS; at < high * ROW_WORDS; at++) bits += countBits(table[at]);
  return bits;
}

/** The twin of kernels/distances.ts, for where WebAssembly SIMD is missing. */
export function scalarRows({ vertices, offsets, targets }: Adjacency): Rows {
  const merge = (from: Int32Array, to: Int32Array, vertex: number): void => {
    const last = offsets[vertex + 1];
    for (let word = 0; word < ROW_WORDS; word += 2) {
      const own = vertex * ROW_WORDS + word;
      let low = from[own];
      let high = from[own + 1];
      for (let arc = offsets[vertex]; arc < last && (low & high) !== -1; arc++) {
        const other = targets[arc] * ROW_WORDS + word;
        low |= from[other];
        high |= from[other + 1];
      }
      to[own] = low;
      to[own + 1] = high;
    }
  };
  const list = new Int32Array(vertices);
  const gains = new Int32Array(vertices);
  const queue = new Int32Array(queueLength({ vertices, offsets, targets }));
  return {
    tables: [new Int32Array(ROW_WORDS * vertices), new Int32Array(ROW_WORDS * vertices)],
    list,
    gains,
    queue,
    push(table, head, tail) {
      let size = tail;
      for (let at = head; at < tail; at++) {
        const v = queue[at] >> BLOCK_BITS;
        const source = queue[at] & (BLOCK - 1);
        for (let arc = offsets[v], last = offsets[v + 1]; arc < last; arc++) {
          const bit = (targets[arc] << BLOCK_BITS) | source;
          if ((table[bit >> 5] & (1 << source)) !== 0) continue;
          table[bit >> 5] |= 1 << source;
          queue[size++] = bit;
        }
      }
      return size;
    },
    countFrom(head, tail, vertex) {
      let count = 0;
      for (let at = head; at < tail; at++) count += Number(queue[at] >> BLOCK_BITS >= vertex);
      return count;
    },
    unfinished(table, low, high) {
      let size = 0;
      for (let v = low; v < high; v++) if (bitsOf(table, v, v + 1) < BLOCK) list[size++] = v;
      return size;
    },
    sweep(from, to, low, high) {
      for (let v = low; v < high; v++) merge(from, to, v);
    },
    unreached: (table, low, high) => (high - low) * BLOCK - bitsOf(table, low, high),
    pull(from, to, size) {
      for (let i = 0; i < size; i++) {
        const v = list[i];
        merge(from, to, v);
        gains[i] = bitsOf(to, v, v + 1) - bitsOf(from, v, v + 1);
      }
    },
  };
}
