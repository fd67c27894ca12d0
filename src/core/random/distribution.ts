import { exp } from '../arithmetic/exp.ts';
import { pairCount } from '../arithmetic/integers.ts';
import { countdown } from '../budget.ts';
import { edgeEnds } from '../graph/graph.ts';
import type { Rng } from '../rng.ts';
import { bitsOf, canonicalForm, endsOf, pairBit } from './canonicalForm.ts';
import { EdgeProcess } from './process.ts';
import { Sampler } from './sampler.ts';
import type { SamplingMethod, Target } from './target.ts';

export interface ShapeOdds {
  /** How many labelled graphs have the shape. */
  labellings: number;
  /** The chance of getting one of them. */
  chance: number;
}

export interface Distribution {
  /** By `canonicalForm`, with chances given that the attempt succeeds. */
  readonly shapes: ReadonlyMap<number, ShapeOdds>;
  /** How many labelled graphs meet the target. */
  readonly graphs: number;
  readonly failProbability: number;
  /** The distance from uniform, given success. */
  readonly totalVariation: number;
}

const labelledGraphs = (shapes: readonly ShapeOdds[]): number =>
  shapes.reduce((sum, { labellings }) => sum + labellings, 0);

/** Total variation: half the sum of the gaps between each shape's chance and its share of the graphs. */
export function distanceFromUniform(shapes: readonly ShapeOdds[]): number {
  const graphs = labelledGraphs(shapes);
  const gaps = shapes.reduce(
    (sum, { labellings, chance }) => sum + Math.abs(chance - labellings / graphs),
    0,
  );
  // Rounding errors would make a uniform method look not quite so.
  return Number((gaps / 2).toFixed(12));
}

/** Every allowed pair of the process's graph, with its share of the total weight. */
function nextPairs({ picker, graph }: EdgeProcess): { bit: number; share: number }[] {
  const pairs: { bit: number; energy: number }[] = [];
  for (let u = 0; u < graph.vertices; u++) {
    const row = picker.weighRow(u);
    for (let i = 0; i < row.size; i++) {
      if (u < row.vertex[i]) pairs.push({ bit: pairBit(u, row.vertex[i]), energy: row.energy[i] });
    }
  }
  const least = Math.min(...pairs.map(({ energy }) => energy));
  const total = pairs.reduce((sum, { energy }) => sum + exp(least - energy), 0);
  return pairs.map(({ bit, energy }) => ({ bit, share: exp(least - energy) / total }));
}

/**
 * What a method yields on a tiny n, computed from its own weights, one edge after another. No method
 * looks at labels, so graphs of one shape are equally likely and one can stand for them all.
 */
export function exactDistribution(target: Target, method: SamplingMethod): Distribution {
  const { n, m } = target;
  const process = new EdgeProcess(target, method);
  let shapes = new Map<number, ShapeOdds>([[0, { labellings: 1, chance: 1 }]]);
  let failProbability = 0;
  for (let placed = 0; placed < m; placed++) {
    const grown = new Map<number, ShapeOdds>();
    for (const [bits, { labellings, chance }] of shapes) {
      const ends = endsOf(bits);
      process.clear();
      for (let i = 0; i < ends.length; i += 2) process.add(ends[i], ends[i + 1]);
      const pairs = nextPairs(process);
      const goesOn =
        method === 'rejection' ? pairs.length / (pairCount(n) - placed) : Math.min(pairs.length, 1);
      failProbability += chance * (1 - goesOn);
      for (const { bit, share } of pairs) {
        const shape = canonicalForm(n, bits | bit);
        const odds = grown.get(shape) ?? { labellings: 0, chance: 0 };
        grown.set(shape, {
          labellings: odds.labellings + labellings,
          chance: odds.chance + chance * goesOn * share,
        });
      }
    }
    // Each graph was reached once for each of its edges.
    for (const odds of grown.values()) odds.labellings /= placed + 1;
    shapes = grown;
  }

  const all = [...shapes.values()];
  const success = all.reduce((sum, { chance }) => sum + chance, 0);
  for (const odds of all) odds.chance /= success;
  return { shapes, graphs: labelledGraphs(all), failProbability, totalVariation: distanceFromUniform(all) };
}

export interface Frequencies {
  /** How often each shape came up, by `canonicalForm`. */
  readonly counts: ReadonlyMap<number, number>;
  /** Fewer than asked for when the time ran out. */
  readonly samples: number;
  readonly failures: number;
}

/** Draws many tiny graphs with the real sampler, for at most `budget` seconds in all. */
export function sampleFrequencies(
  target: Target,
  method: SamplingMethod,
  rng: Rng,
  { wanted, budget }: { readonly wanted: number; readonly budget: number },
): Frequencies {
  const sampler = new Sampler(target, method);
  const secondsLeft = countdown(budget);
  const known = new Map<number, number>();
  const counts = new Map<number, number>();
  let samples = 0;
  let failures = 0;
  for (; samples < wanted; samples++) {
    const sample = sampler.sample(rng, { budget: secondsLeft() });
    failures += sample.failures;
    if (!sample.graph) break;
    const bits = bitsOf(edgeEnds(sample.graph));
    const shape = known.get(bits) ?? canonicalForm(target.n, bits);
    known.set(bits, shape);
    counts.set(shape, (counts.get(shape) ?? 0) + 1);
  }
  return { counts, samples, failures };
}
