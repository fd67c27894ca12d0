import { describe, expect, test } from 'vitest';
import { edgeEnds } from '../graph/graph.ts';
import { Standing } from '../graph/growth.ts';
import { createRng } from '../rng.ts';
import { bitsOf, canonicalForm } from './canonicalForm.ts';
import { exactDistribution, sampleFrequencies } from './distribution.ts';
import { EdgeProcess, weightedPartners } from './process.ts';
import { Sampler } from './sampler.ts';
import { SAMPLING_METHODS } from './target.ts';

// n, m, k, method, graphs, failure probability, total variation; from an independent exact enumeration.
const REFERENCE = [
  [5, 4, 3, 'exact', 140, 0, 0.021155937],
  [5, 4, 3, 'surrogate', 140, 0, 0.021155937],
  [5, 4, 3, 'greedy', 140, 0, 0.0349206349],
  [5, 5, 3, 'exact', 72, 0.0255631857, 0.0102782612],
  [5, 5, 3, 'surrogate', 72, 0.0255631857, 0.0102782612],
  [5, 5, 3, 'greedy', 72, 0.0476190476, 0.0288888889],
  [6, 6, 3, 'exact', 1560, 0.002270998, 0.0325960289],
  [6, 6, 3, 'surrogate', 1560, 0.002270998, 0.0325960289],
  [6, 6, 3, 'greedy', 1560, 0.0063492063, 0.0556259502],
  [6, 7, 3, 'exact', 660, 0.0018099202, 0.0977432217],
  [6, 7, 3, 'surrogate', 660, 0.0018099202, 0.0977432217],
  [6, 7, 3, 'greedy', 660, 0.0063492063, 0.1075912373],
  [6, 5, 4, 'exact', 1368, 0, 0.0257147778],
  [6, 5, 4, 'surrogate', 1368, 0, 0.0744190763],
  [6, 5, 4, 'greedy', 1368, 0, 0.0510836142],
  [6, 6, 4, 'exact', 420, 0.1256093849, 0.0071652167],
  [6, 6, 4, 'surrogate', 420, 0.075619387, 0.0302045564],
  [6, 6, 4, 'greedy', 420, 0.1950715951, 0.0514826722],
  [7, 7, 4, 'exact', 11700, 0.0227374532, 0.0445324683],
  [7, 7, 4, 'surrogate', 11700, 0.0107690956, 0.0564325013],
  [7, 7, 4, 'greedy', 11700, 0.0502840583, 0.1397683773],
  [7, 7, 5, 'exact', 2880, 0.3417712778, 0.0169659771],
  [7, 7, 5, 'surrogate', 2880, 0.0886294644, 0.1377419121],
  [7, 7, 5, 'greedy', 2880, 0.451627993, 0.0570959874],
];

/** Pearson's statistic in standard deviations from its mean. Rare outcomes are pooled. */
function surprise(observed, chances) {
  const total = observed.reduce((sum, count) => sum + count, 0);
  const cells = [{ seen: 0, due: 0 }];
  chances.forEach((chance, i) => {
    if (chance * total >= 10) cells.unshift({ seen: 0, due: 0 });
    const cell = cells.at(chance * total >= 10 ? 0 : -1);
    cell.seen += observed[i];
    cell.due += chance * total;
  });
  const statistic = cells.reduce((sum, { seen, due }) => sum + (seen - due) ** 2 / Math.max(due, 1), 0);
  return (statistic - cells.length) / Math.sqrt(2 * cells.length);
}

describe('exact distributions', () => {
  test.each(REFERENCE)('(%i, %i, %i) by %s', (n, m, k, method, graphs, failProbability, totalVariation) => {
    const found = exactDistribution({ n, m, k }, method);
    expect(found.graphs).toBe(graphs);
    expect(found.failProbability).toBeCloseTo(failProbability, 8);
    expect(found.totalVariation).toBeCloseTo(totalVariation, 8);
  });

  test('rejection is uniform, and succeeds as often as a uniform graph passes', () => {
    const found = exactDistribution({ n: 6, m: 6, k: 4 }, 'rejection');
    expect(found.totalVariation).toBeCloseTo(0, 12);
    expect(found.failProbability).toBeCloseTo(1 - 420 / 5005, 12);
  });

  test('the graphs on six vertices have 156 shapes', () => {
    expect(new Set(Array.from({ length: 2 ** 15 }, (_, bits) => canonicalForm(6, bits))).size).toBe(156);
  });
});

describe('the sampler follows its weights', () => {
  const target = { n: 7, m: 7, k: 5 };

  test.each(SAMPLING_METHODS)('%s yields its own distribution and failure rate', (method) => {
    const { counts, samples, failures } = sampleFrequencies(target, method, createRng(5), {
      wanted: 6000,
      budget: Infinity,
    });
    const against = ({ shapes }) =>
      surprise(
        [...shapes.keys()].map((shape) => counts.get(shape) ?? 0),
        [...shapes.values()].map(({ chance }) => chance),
      );
    const own = exactDistribution(target, method);
    expect(against(own)).toBeLessThan(4);
    expect(surprise([failures, samples], [own.failProbability, 1 - own.failProbability])).toBeLessThan(4);
    expect(
      against(exactDistribution(target, method === 'surrogate' ? 'greedy' : 'surrogate')),
    ).toBeGreaterThan(10);
  });

  test('every labelled graph of a shape is as likely as the next', () => {
    const small = { n: 5, m: 5, k: 3 };
    const sampler = new Sampler(small, 'surrogate');
    const rng = createRng(6);
    const counts = new Map();
    for (let i = 0; i < 10_000; i++) {
      const { graph } = sampler.sample(rng, { budget: Infinity });
      const bits = bitsOf(edgeEnds(graph));
      counts.set(bits, (counts.get(bits) ?? 0) + 1);
    }
    const { shapes } = exactDistribution(small, 'surrogate');
    const odds = [...counts.keys()].map((bits) => shapes.get(canonicalForm(5, bits)));
    expect(counts.size).toBe(72);
    expect(
      surprise(
        [...counts.values()],
        odds.map(({ chance, labellings }) => chance / labellings),
      ),
    ).toBeLessThan(4);
  });

  // On tiny graphs the two ways of picking mix, so here each is held alone to the weights of one large state.
  describe.each([
    ['surrogate', { n: 40, m: 52, k: 6 }, 36],
    ['surrogate', { n: 40, m: 46, k: 8 }, 39],
    ['exact', { n: 12, m: 17, k: 4 }, 10],
    ['greedy', { n: 30, m: 50, k: 5 }, 36],
  ])('%s at %o after %i edges', (method, large, placed) => {
    test.each([
      ['blindly', (picker, rng) => picker.pickBlindly(rng, Infinity)],
      ['by rows', (picker, rng) => picker.pickByRows(rng)],
    ])('picking %s', (_, pick) => {
      const rng = createRng(7);
      const process = new EdgeProcess(large, method);
      while (process.graph.edges < placed) expect(process.step(rng)).toBe(true);
      const weights = new Float64Array(large.n * large.n);
      for (let u = 0; u < large.n; u++) {
        const { vertex, energy, size } = process.picker.weighRow(u);
        for (let i = 0; i < size; i++)
          if (u < vertex[i]) weights[u * large.n + vertex[i]] = Math.exp(-energy[i]);
      }
      // Forgetting how many partners each vertex has loosens the bounds that rows are drawn by.
      process.picker.cleared();
      const observed = new Array(weights.length).fill(0);
      for (let i = 0; i < 12_000; i++) {
        pick(process.picker, rng);
        const { u, v } = process.picker;
        observed[Math.min(u, v) * large.n + Math.max(u, v)]++;
      }
      const total = weights.reduce((sum, weight) => sum + weight);
      expect(observed.filter((count, pair) => count > 0 && weights[pair] === 0)).toEqual([]);
      expect(
        surprise(
          observed,
          Array.from(weights, (weight) => weight / total),
        ),
      ).toBeLessThan(4);
    });
  });
});

test('the partners of a vertex are told apart, and weighed by the formula', () => {
  // The path 0–1–2–3 and a lone vertex 4. With ρ = 2/7, E(0, 3) = 2ρ + ρ² and E(0, 4) = ρ + 2ρ².
  const steps = Int32Array.of(0, 1, 1, 2, 2, 3, 3, 4);
  const { standing, chance } = weightedPartners({ n: 5, m: 5, k: 3 }, 'exact', steps, 3, 0);
  expect([...standing]).toEqual([
    Standing.self,
    Standing.neighbour,
    Standing.tooNear,
    Standing.allowed,
    Standing.allowed,
  ]);
  expect(chance[3] + chance[4]).toBeCloseTo(1, 12);
  expect(chance[4] / chance[3]).toBeCloseTo(Math.exp(2 / 7 - 4 / 49), 12);
});
