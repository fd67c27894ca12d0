import { describe, expect, it } from 'vitest';
import { settingsWith, smallCode, TANNER_155 } from '../../../testing/smallCodes.ts';
import { trappingSets } from '../../codes/trapping.ts';
import { sigmaOf } from '../channel.ts';
import { oddChecks } from '../code.ts';
import { upperTail } from '../normal.ts';
import { Simulator } from '../simulator.ts';
import { candidatesOf } from './candidates.ts';
import { floorOf, NO_SAMPLES, withSamples } from './estimate.ts';
import { rank } from './ranking.ts';
import { mixtureOf, sample } from './sampling.ts';

const tanner = smallCode(155, TANNER_155);
const tannerSets = candidatesOf(tanner, 1);

function estimate(code, settings, level, frames, candidates = candidatesOf(code, 1)) {
  const { mixture, sets } = mixtureOf(code, level, candidates.z, rank(code, settings, level, candidates));
  const samples = sample({ code, settings, level, mixture, first: 0, frames });
  return floorOf(withSamples(NO_SAMPLES, samples), code, sets);
}

describe('the floor', () => {
  it('starts from the small trapping sets that a full count finds', () => {
    const found = tannerSets.classes
      .flat()
      .map((bits) => `${bits.length},${oddChecks(tanner.graph, bits).length}`);
    for (const { a, b, count } of trappingSets(
      { graph: tanner.graph, girth: 8, z: 31 },
      { a: 8, b: 4 },
      () => {},
    ))
      expect(31 * found.filter((name) => name === `${a},${b}`).length).toBeGreaterThanOrEqual(count);
  });

  it('of Tanner’s code at 7 dB is that of a decoder in double precision, and is due to its (8, 2) sets', () => {
    const { floor, causes } = estimate(tanner, settingsWith({ iterations: 100 }), 7, 12_000, tannerSets);
    expect(Math.abs(Math.log2(floor / 6.5e-10))).toBeLessThan(1);
    expect(causes[0]).toMatchObject({ a: 8, b: 2 });
    expect(causes.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1);
  });

  it.each([[[]], [[1, 4]]])('of a repetition code is Q(√n/σ), with the bits %j punctured', (punctured) => {
    const chain = [0, 1, 2, 3, 4].map((bit) => [bit, bit + 1]);
    const code = smallCode(6, chain, punctured);
    const { floor, causes } = estimate(code, settingsWith(), 13, 8000);
    expect(floor / upperTail(Math.sqrt(6 - punctured.length) / sigmaOf(13, code.rate))).toBeCloseTo(1, 0.5);
    expect(causes[0]).toMatchObject({ a: 6, b: 0 });
  });

  it('agrees with plain simulation on an irregular, punctured code under layered min-sum', () => {
    const code = smallCode(155, TANNER_155.slice(0, 70), [3, 50, 120]);
    const settings = settingsWith({ decoder: 'minsum', schedule: 'layered' });
    const plain = new Simulator(code, settings).run(5, 0, 60_000).failures.length / 60_000;
    expect(Math.abs(Math.log2(estimate(code, settings, 5, 12_000).floor / plain))).toBeLessThan(0.6);
  });

  it('is withheld where one frame holds much of the weight', () => {
    const failures = Array.from({ length: 500 }, (_, i) => ({ weight: i === 0 ? 300 : 1, set: 0 }));
    const tally = withSamples(NO_SAMPLES, { frames: 1e6, iterations: 0, failures });
    expect(floorOf(tally, tanner, [[]])).toMatchObject({ floor: null, floorLow: null, floorHigh: null });
  });
});
