// What a receiver makes of a 0 that was sent: a log-likelihood ratio for each entry of noise.ts's table.
import { CELLS, DEPTHS, PARTS, partIndex, TABLE_SIZE } from './noise.ts';
import { upperQuantile } from './normal.ts';
import type { Channel } from './settings.ts';

/** Stands for certainty. */
const SURE = 40;

let standard: Float64Array | undefined;

/** The median of each cell and part. Even cells lie below 0 and odd ones above, from the outside in. */
export function standardNormals(): Float64Array {
  if (standard) return standard;
  const table = new Float64Array(TABLE_SIZE);
  let z = 0;
  for (let pair = CELLS / 2 - 1; pair > 0; pair--) {
    z = upperQuantile((pair + 0.5) / CELLS, z);
    table[2 * pair] = -z;
    table[2 * pair + 1] = z;
  }
  for (let depth = 0; depth < DEPTHS; depth++) {
    for (let part = PARTS - 1; part >= 0; part--) {
      z = upperQuantile((part + 0.5) / CELLS / PARTS ** (depth + 1), z);
      table[partIndex(0, depth, part)] = -z;
      table[partIndex(1, depth, part)] = z;
    }
  }
  standard = table;
  return table;
}

/** `bad` with this chance and else `good`. The cell or part that the chance cuts through is the split one. */
function twoValued(chance: number, bad: number, good: number): Float64Array {
  const table = new Float64Array(TABLE_SIZE).fill(good);
  if (chance === 1) return table.fill(bad);
  let share = chance * CELLS;
  table.fill(bad, CELLS - Math.floor(share), CELLS);
  if (Math.floor(share) === CELLS - 1) table.fill(bad, partIndex(1, 0, 0));
  for (let depth = 0; depth < DEPTHS; depth++) {
    share = (share % 1) * PARTS;
    table.fill(bad, partIndex(0, depth, PARTS - Math.floor(share)), partIndex(0, depth, PARTS));
  }
  return table;
}

/** The deviation of the noise on BPSK's ±1. */
export const sigmaOf = (ebn0: number, rate: number): number => Math.sqrt(1 / (2 * rate * 10 ** (ebn0 / 10)));

export const ebn0Of = (sigma: number, rate: number): number => -10 * Math.log10(2 * rate * sigma ** 2);

export function channelTable(channel: Channel, level: number, rate: number): Float64Array {
  if (channel === 'bec') return twoValued(level, 0, SURE);
  if (channel === 'bsc') {
    const llr = Math.min(Math.log((1 - level) / level), SURE);
    return twoValued(level, -llr, llr);
  }
  const normals = standardNormals();
  const sigma = sigmaOf(level, rate);
  const table = new Float64Array(TABLE_SIZE);
  for (let i = 0; i < TABLE_SIZE; i++) table[i] = (2 * (1 + sigma * normals[i])) / (sigma * sigma);
  return table;
}
