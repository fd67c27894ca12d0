// The error floor on AWGN, by importance sampling. candidates.ts finds sets of bits that might hold the decoder,
// and ranking.ts how near each is to doing so. Here each frame draws one set and lowers the mean of its bits, and
// a failure counts by how much likelier the channel is to give its noise than that mixture. estimate.ts adds
// the failures up. That is unbiased, but in practice misses failures that are near no set, and so may be low.
import { sigmaOf, standardNormals } from '../channel.ts';
import type { Code } from '../code.ts';
import { drawn, frameKey, type Key, keyedWord, pointKey } from '../noise.ts';
import type { Settings } from '../settings.ts';
import { Simulator } from '../simulator.ts';
import { type Bits, shifted } from './candidates.ts';
import { distanceOf, type Ranked } from './ranking.ts';

/** A set's chance goes as exp(−distance/(this · σ²)). These two were tuned on (3,6) codes of length 1008. */
const TEMPERATURE = 3;
const MAX_DROP = 1;
/** The shares of frames that draw no set, and that draw any set alike. They bound the weights (Hesterberg). */
const [PLAIN, EVEN] = [0.2, 0.15];
/** A failure is weighed against every shift of every set, which should cost less than decoding it did. */
const SHIFTS_PER_EDGE = 3;
const MIN_SETS = 300;

/** The density that frames are drawn from. */
export interface Mixture {
  readonly z: number;
  /** The sent bits of set s are those from `starts[s]` to `starts[s + 1]`. */
  readonly starts: Int32Array;
  readonly bits: Int32Array;
  /** How far each set's mean is lowered, and its chance, which its z shifts share. */
  readonly drops: Float64Array;
  readonly chances: Float64Array;
}

/** With the whole of each of its sets. The first is empty, and stands for the channel itself. */
export function mixtureOf(
  code: Code,
  level: number,
  z: number,
  ranked: readonly Ranked[],
): { mixture: Mixture; sets: Bits[] } {
  const spread = TEMPERATURE * sigmaOf(level, code.rate) ** 2;
  const best = ranked.slice(0, Math.max(MIN_SETS, (SHIFTS_PER_EDGE * code.graph.edges) / z));
  const odds = best.map((set) => Math.exp((distanceOf(best[0]) - distanceOf(set)) / spread));
  const total = odds.reduce((a, b) => a + b, 0);
  const chances = odds.map((own) => ((1 - PLAIN - EVEN) * own) / total + EVEN / best.length);
  const sets = [{ bits: [], sent: [], impulse: 0 }, ...best];
  const starts = new Int32Array(sets.length + 1);
  for (const [s, { sent }] of sets.entries()) starts[s + 1] = starts[s] + sent.length;
  const mixture = {
    z,
    starts,
    bits: Int32Array.from(sets.flatMap(({ sent }) => sent)),
    drops: Float64Array.from(sets, ({ impulse }) => Math.min(impulse, MAX_DROP)),
    chances: Float64Array.from([best.length > 0 ? PLAIN : 1, ...chances]),
  };
  return { mixture, sets: sets.map(({ bits }) => bits) };
}

export interface Weighed {
  /** The channel's density over the mixture's. */
  readonly weight: number;
  /** The set that explains the noise best. */
  readonly set: number;
}

function weigh({ z, starts, bits, drops, chances }: Mixture, noise: Float64Array, variance: number): Weighed {
  const sums = new Float64Array(z);
  let density = 0;
  let greatest = 0;
  let set = 0;
  for (let s = 0; s < drops.length; s++) {
    for (let at = starts[s]; at < starts[s + 1]; at++) {
      const bit = bits[at];
      const wraps = z === 1 ? 1 : z - (bit % z);
      for (let by = 0; by < wraps; by++) sums[by] += noise[bit + by];
      for (let by = wraps; by < z; by++) sums[by] += noise[bit + by - z];
    }
    const offset = (drops[s] * (starts[s + 1] - starts[s])) / 2;
    for (let by = 0; by < z; by++) {
      const exponent = (-drops[s] * (sums[by] + offset)) / variance;
      sums[by] = 0;
      // The chances add up to 1, so these terms together are under a ten-thousandth of the density.
      if (exponent < 0 && density > 1e4) continue;
      const term = (chances[s] / z) * Math.exp(exponent);
      density += term;
      if (term > greatest) [greatest, set] = [term, s];
    }
  }
  return { weight: 1 / density, set };
}

export interface Samples {
  readonly frames: number;
  readonly iterations: number;
  readonly failures: readonly Weighed[];
}

export interface SampleOrder {
  readonly code: Code;
  readonly settings: Settings;
  readonly level: number;
  readonly mixture: Mixture;
  readonly first: number;
  readonly frames: number;
}

/** Decodes consecutive frames of the mixture, and weighs those that fail. */
export function sample({ code, settings, level, mixture, first, frames }: SampleOrder): Samples {
  const { z, starts, bits, drops, chances } = mixture;
  const sigma = sigmaOf(level, code.rate);
  const normals = standardNormals();

  /** Tells the noise at each bit of the set that a frame draws. */
  function lowered(key: Key, tell: (bit: number, noise: number) => void): void {
    const fraction = (index: number): number => (keyedWord(key.first, key.second - 2, index) >>> 0) / 2 ** 32;
    let s = 0;
    for (let rest = fraction(0); s < chances.length - 1 && rest >= chances[s]; s++) rest -= chances[s];
    const by = Math.floor(fraction(1) * z);
    for (let at = starts[s]; at < starts[s + 1]; at++) {
      const bit = shifted(bits[at], by, z);
      tell(bit, sigma * normals[drawn(key, bit)] - drops[s]);
    }
  }

  const batch = new Simulator(code, settings).run(level, first, frames, (key, write) =>
    lowered(key, (bit, noise) => write(bit, (2 * (1 + noise)) / sigma ** 2)),
  );
  const point = pointKey(settings.seed, level);
  const noise = new Float64Array(code.length);
  const failures = batch.failures.map(({ frame }) => {
    const key = frameKey(point, frame);
    for (let bit = 0; bit < code.length; bit++) noise[bit] = sigma * normals[drawn(key, bit)];
    lowered(key, (bit, own) => {
      noise[bit] = own;
    });
    return weigh(mixture, noise, sigma ** 2);
  });
  return { frames, iterations: batch.iterations, failures };
}
