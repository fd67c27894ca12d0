import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readOne } from '../../testing/files.ts';
import { referencePath } from '../../testing/referenceData.ts';
import { HAMMING, settingsWith, smallCode, TANNER_155 } from '../../testing/smallCodes.ts';
import { createRng } from '../rng.ts';
import { sigmaOf } from './channel.ts';
import { codeOf } from './code.ts';
import { clopperPearson } from './interval.ts';
import { minSum } from './minSum.ts';
import { upperTail } from './normal.ts';
import { CHANNELS, DECODERS, SCHEDULES } from './settings.ts';
import { simdLanes } from './simdLanes.ts';
import { Simulator } from './simulator.ts';
import { sumProduct } from './sumProduct.ts';

const KINDS = DECODERS.flatMap((decoder) => SCHEDULES.map((schedule) => ({ decoder, schedule })));
const range = (length) => Array.from({ length }, (_, i) => i);
const ones = (word, bits) => bits.filter((bit) => (word >> bit) & 1).length;

/** The kernel's totals on these channel values, after some iterations or, if it `stops`, at the first codeword. */
function decoderOf(code, { decoder, schedule, factor = 1 }) {
  const arithmetic = decoder === 'spa' ? sumProduct : minSum(code, factor);
  const lanes = simdLanes(code, arithmetic, schedule === 'layered');
  return (llrs, iterations, stops = false) => {
    for (const [bit, llr] of llrs.entries()) lanes.received[bit * lanes.count + 2] = arithmetic.fromLlr(llr);
    for (let done = 0; done < iterations && !(stops && done > 0 && lanes.codewords(4)); done++)
      lanes.iterate(done === 0 ? 4 : 0);
    const totals = lanes.totals();
    return llrs.map((_, bit) => arithmetic.toLlr(totals[bit * lanes.count + 2]));
  };
}

const decoded = (code, kind, llrs, iterations) => decoderOf(code, kind)(llrs, iterations);

/** Each new check meets one old bit, so there is no cycle. */
function randomTree(rng) {
  const checks = [];
  let length = 1;
  while (length < 9) {
    const fresh = range(1 + rng.below(3)).map((i) => length + i);
    checks.push([rng.below(length), ...fresh]);
    length += fresh.length;
  }
  return { length, checks };
}

/** The log-likelihood ratio of the sum of two bits, in a form that is exact at any size. */
const boxPlus = (a, b) =>
  Math.sign(a * b) * Math.min(Math.abs(a), Math.abs(b)) +
  Math.log1p(Math.exp(-Math.abs(a + b))) -
  Math.log1p(Math.exp(-Math.abs(a - b)));

/** The textbook's decoder, in doubles and with no limit on a message. */
function textbook(checks, { decoder, schedule, factor }, llrs, iterations, stops = false) {
  const answers = checks.map((bits) => bits.map(() => 0));
  const totals = [...llrs];
  const combine = (told) =>
    decoder === 'spa'
      ? told.reduce(boxPlus)
      : told.reduce((sign, llr) => sign * Math.sign(llr), factor) * Math.min(...told.map(Math.abs));
  for (let done = 0; done < iterations; done++) {
    const known = schedule === 'layered' ? totals : [...totals];
    for (const [c, bits] of checks.entries()) {
      const told = bits.map((bit, i) => known[bit] - answers[c][i]);
      for (const [i, bit] of bits.entries()) {
        const answer = combine(told.toSpliced(i, 1));
        totals[bit] += answer - answers[c][i];
        answers[c][i] = answer;
      }
    }
    if (stops && checks.every((bits) => bits.filter((bit) => totals[bit] < 0).length % 2 === 0)) break;
  }
  return totals;
}

describe.each(KINDS)('$decoder, $schedule', (kind) => {
  it('gives on a tree what summing over every codeword gives', () => {
    const rng = createRng(5);
    for (let run = 0; run < 25; run++) {
      const { length, checks } = randomTree(rng);
      const llrs = range(length).map(() => (rng.below(4) === 0 ? 0 : (rng.below(65) - 32) / 16));
      const words = range(2 ** length).filter((word) => checks.every((bits) => ones(word, bits) % 2 === 0));
      const cost = (word) => llrs.reduce((sum, llr, bit) => sum + llr * ((word >> bit) & 1), 0);
      const least = (bit, value) => {
        const costs = words.filter((word) => ((word >> bit) & 1) === value).map(cost);
        if (kind.decoder === 'minsum') return Math.min(...costs);
        return -Math.log(costs.reduce((sum, each) => sum + Math.exp(-each), 0));
      };
      for (const [bit, llr] of decoded(smallCode(length, checks), kind, llrs, length).entries()) {
        expect(llr).toBeCloseTo(least(bit, 1) - least(bit, 0), 3);
      }
    }
  });

  it('follows the textbook around cycles', () => {
    const llrs = [1.5, -2, 0, 3.25, -0.75, 1, 2.5];
    const scaled = { ...kind, factor: 0.75 };
    const expected = textbook(HAMMING, scaled, llrs, 3);
    for (const [bit, llr] of decoded(smallCode(7, HAMMING), scaled, llrs, 3).entries()) {
      expect(Math.abs(llr - expected[bit])).toBeLessThan(kind.decoder === 'spa' ? 1e-4 : 0.13);
    }
  });

  it('treats another codeword as it does zero', () => {
    const llrs = [0.5, -1, 2, 0.25, 1, -0.5, 3];
    const signs = [-1, 1, 1, 1, -1, -1, -1];
    const flip = (values) => values.map((value, bit) => value * signs[bit]);
    const run = (values) => decoded(smallCode(7, HAMMING), { ...kind, factor: 0.825 }, values, 4);
    expect(flip(run(flip(llrs)))).toEqual(run(llrs).map((llr) => expect.closeTo(llr, 3)));
  });

  it('stays sure of a bit in 200 checks', () => {
    const star = range(200).map((i) => [0, i + 1]);
    const totals = decoded(smallCode(201, star), kind, [-5, ...star.map(() => 30)], 50);
    expect(totals.filter((llr) => !(llr > 20 && llr < Infinity))).toEqual([]);
  });

  it('lets a check overrule a bit that is all but sure, beside a bit in 1,000 checks', () => {
    const star = range(1000).map((i) => [0, i + 4]);
    const llrs = [9, -30, 60, 60, ...star.map(() => 9)];
    const totals = decoded(smallCode(1004, [...star, [0, 1, 2, 3]]), kind, llrs, 3);
    expect(totals[1]).toBeCloseTo(kind.decoder === 'spa' ? 30 - Math.LN2 : 30, 1);
  });

  it('fails no frame of a code with a bit in 1,000 checks, at 6 dB', () => {
    const { graph } = readOne(readFileSync(referencePath('codes/heavy-bit.mtx')), {});
    const [fast, plain] = [true, false].map(
      (kernel) => new Simulator(codeOf(graph), settingsWith(kind), kernel),
    );
    expect(fast.run(6, 0, 2000).failures).toEqual([]);
    expect([...fast.replay(1, 0)]).toEqual([...plain.replay(1, 0)]);
  });

  /** Within the interval's whole width, which is four deviations. */
  function expectRate(code, channel, level, expected) {
    const { frames, failures } = new Simulator(code, settingsWith({ ...kind, channel })).run(
      level,
      0,
      40_000,
    );
    const [low, high] = clopperPearson(failures.length, frames);
    expect(Math.abs(failures.length / frames - expected)).toBeLessThan(high - low);
  }

  it('fails on erasures just where they hold a stopping set', () => {
    const stopping = range(128).filter((set) => set > 0 && HAMMING.every((bits) => ones(set, bits) !== 1));
    const chance = range(128)
      .filter((erased) => stopping.some((set) => (erased & set) === set))
      .reduce((sum, erased) => sum + 0.3 ** ones(erased, range(7)) * 0.7 ** ones(~erased, range(7)), 0);
    expectRate(smallCode(7, HAMMING), 'bec', 0.3, chance);
  });

  it('gains nothing by repeating a bit, sent or punctured', () => {
    const uncoded = upperTail(Math.sqrt(2 * 10 ** 0.2));
    if (kind.decoder === 'spa')
      expectRate(
        smallCode(3, [
          [0, 1],
          [1, 2],
        ]),
        'awgn',
        2,
        uncoded,
      );
    expectRate(smallCode(2, [[0, 1]], [1]), 'awgn', 2, uncoded);
    expectRate(
      smallCode(3, [
        [0, 1],
        [1, 2],
        [0, 2],
      ]),
      'bsc',
      0.2,
      3 * 0.04 * 0.8 + 0.008,
    );
  });

  it('counts a tie as wrong half the time', () => {
    const simulator = new Simulator(smallCode(7, HAMMING), settingsWith({ ...kind, channel: 'bsc' }));
    const { failures } = simulator.run(0.5, 0, 2000);
    expect(failures.reduce((sum, { wrongBits }) => sum + wrongBits, 0) / 14_000).toBeCloseTo(0.5, 1);
  });
});

it.each(SCHEDULES)(
  '%s sum-product fails as often as a decoder in doubles, deep in the error floor',
  (schedule) => {
    const code = smallCode(155, TANNER_155);
    const kind = { decoder: 'spa', schedule };
    const decode = decoderOf(code, kind);
    // At 9 dB no plain simulation sees a failure, so the noise is pushed toward an (8, 2) trapping set.
    const trap = [0, 20, 32, 36, 56, 69, 93, 120];
    const sigma = sigmaOf(9, code.rate);
    const rng = createRng(3);
    const normal = () =>
      Math.sqrt(-2 * Math.log(1 - rng.fraction())) * Math.cos(2 * Math.PI * rng.fraction());
    const frames = range(60).map(() =>
      range(155).map((bit) => (2 * (1 - (trap.includes(bit) ? 1.25 : 0) + sigma * normal())) / sigma ** 2),
    );
    const fails = (totals) => totals.some((llr) => llr <= 0);
    const expected = frames.filter((llrs) => fails(textbook(TANNER_155, kind, llrs, 40, true))).length;
    expect(expected).toBeGreaterThan(10);
    // A trapped decoder is chaotic, so rounding decides a few frames either way.
    const failures = frames.filter((llrs) => fails(decode(llrs, 40, true))).length;
    expect(Math.abs(failures - expected)).toBeLessThan(5);
  },
);

describe('the kernel', () => {
  it('agrees with its twin on any code', () => {
    const codes = fc.integer({ min: 6, max: 40 }).chain((length) =>
      fc.tuple(
        fc.constant(length),
        fc.array(fc.subarray(range(length), { maxLength: Math.min(length, 9) }), {
          minLength: 2,
          maxLength: length - 1,
        }),
        fc.subarray([0, length - 1]),
      ),
    );
    const picks = [KINDS, CHANNELS, [0.02, 0.2]].map((options) => fc.constantFrom(...options));
    fc.assert(
      fc.property(codes, ...picks, ([length, checks, punctured], kind, channel, noise) => {
        const code = smallCode(length, [[0], [length - 1, 1], ...checks.slice(2)], punctured);
        const settings = settingsWith({ ...kind, channel, iterations: 12 });
        const level = channel === 'awgn' ? 0.1 / noise : noise;
        const [fast, plain] = [true, false].map((kernel) => new Simulator(code, settings, kernel));
        expect(fast.run(level, 2 ** 32 - 9, 21)).toEqual(plain.run(level, 2 ** 32 - 9, 21));
        expect([...fast.replay(level, 3)]).toEqual([...plain.replay(level, 3)]);
      }),
      { numRuns: 80 },
    );
  });

  it.each(KINDS)(
    'agrees with its twin on a code long enough for prefetching and tiles: $decoder, $schedule',
    (kind) => {
      const checks = range(700).map((c) => range(3 + (c % 7)).map((i) => (71 * c + 7919 * i) % 50_001));
      const [fast, plain] = [true, false].map((kernel) => {
        const settings = settingsWith({ ...kind, iterations: 2 });
        return [...new Simulator(smallCode(50_001, checks), settings, kernel).replay(3, 0)].at(-1);
      });
      expect(fast.findIndex((llr, bit) => llr !== plain[bit])).toBe(-1);
    },
  );

  it.each(KINDS)('draws the far tails as its twin does, under $decoder, $schedule', (kind) => {
    const code = smallCode(155, TANNER_155);
    const [fast, plain] = [true, false].map((kernel) => new Simulator(code, settingsWith(kind), kernel));
    expect(fast.run(4, 0, 1000)).toEqual(plain.run(4, 0, 1000));
  });
});
