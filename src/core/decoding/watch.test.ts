import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { HAMMING, settingsWith, smallCode, TANNER_155, tannerOf } from '../../testing/smallCodes.ts';
import { shortestCycle } from '../cycles/exact.ts';
import { degree, edgePairs, neighbours } from '../graph/graph.ts';
import { fingerprint } from './code.ts';
import { quickEstimate } from './quickEstimate.ts';
import { sameDegrees } from './rivals.ts';
import { CHANNELS, DECODERS, SCHEDULES } from './settings.ts';
import { Simulator, SMALL_TRAP } from './simulator.ts';
import { subgraphOf } from './subgraph.ts';
import { watchFrame } from './watch.ts';

const tanner = smallCode(155, TANNER_155);
const range = (length) => Array.from({ length }, (_, i) => i);
const LEVELS = { awgn: 1.5, bsc: 0.09, bec: 0.48 };

// Links name frames by their numbers, and browsers keep counts to go on from.
it.each([
  ['awgn', 'spa', 2, 48, 3054],
  ['awgn', 'minsum', 2, 52, 3247],
  ['bsc', 'spa', 0.08, 51, 2870],
  ['bsc', 'minsum', 0.08, 55, 3142],
  ['bec', 'spa', 0.45, 43, 3478],
])('the frames over %s stay the same for %s', (channel, decoder, level, length, iterations) => {
  const batch = new Simulator(tanner, settingsWith({ channel, decoder })).run(level, 0, 300);
  expect([batch.failures.length, batch.iterations]).toEqual([length, iterations]);
});

describe('a watched frame', () => {
  it.each(CHANNELS)('ends as the counted one does, over %s', (channel) => {
    for (const [decoder, schedule] of DECODERS.map((decoder, i) => [decoder, SCHEDULES[i]])) {
      const settings = settingsWith({ channel, decoder, schedule });
      const { failures } = new Simulator(tanner, settings).run(LEVELS[channel], 0, 40);
      const watched = range(40).map((frame) => watchFrame(tanner, settings, LEVELS[channel], frame));
      expect(failures.length).toBeGreaterThan(3);
      expect(range(40).filter((frame) => watched[frame].ending !== 'decoded')).toEqual(
        failures.map(({ frame }) => frame),
      );
      for (const { beliefs, unsatisfied } of watched[failures[0].frame].rounds) {
        const isOdd = (check) => TANNER_155[check].filter((bit) => beliefs[bit] < 0).length % 2;
        expect([...unsatisfied]).toEqual(
          range(93)
            .filter(isOdd)
            .map((check) => 155 + check),
        );
      }
    }
  });

  it('is left on erasures with a stopping set', () => {
    const settings = settingsWith({ channel: 'bec', iterations: 200 });
    for (const { frame } of new Simulator(tanner, settings).run(0.48, 0, 20).failures) {
      const { stuck, rounds } = watchFrame(tanner, settings, 0.48, frame);
      expect(TANNER_155.map((bits) => bits.filter((bit) => stuck.includes(bit)).length)).not.toContain(1);
      expect(rounds.length).toBeLessThan(50);
    }
  });

  it('knows when it has ended on another codeword', () => {
    const code = smallCode(7, HAMMING);
    const { frame, wrongBits } = new Simulator(code, settingsWith())
      .run(0, 0, 200)
      .failures.find((each) => each.undetected);
    expect(watchFrame(code, settingsWith(), 0, frame)).toMatchObject({
      ending: 'undetected',
      stuck: { length: wrongBits },
    });
  });

  it('ranks first a failure in one of the small trapping sets that Tanner’s code has', () => {
    const settings = settingsWith({ iterations: 60 });
    const [{ frame, size }] = new Simulator(tanner, settings)
      .run(3.5, 0, 60_000)
      .failures.toSorted((a, b) => a.size - b.size);
    const { stuck, stuckAt, rounds } = watchFrame(tanner, settings, 3.5, frame);
    expect(['5,3', '7,3', '8,2']).toContain(`${stuck.length},${rounds[stuckAt].unsatisfied.length}`);
    expect(size).toBeLessThan(SMALL_TRAP);
  });
});

describe('the subgraph of some bits', () => {
  /** The sizes of the sets of edges that are connected, and meet each node twice or never. */
  function cycleLengths(edges) {
    return range(2 ** edges.length).flatMap((mask) => {
      const chosen = edges.filter((_, i) => (mask >> i) & 1);
      const ends = chosen.flat();
      if (mask === 0 || ends.some((node) => ends.filter((end) => end === node).length !== 2)) return [];
      const reached = new Set(chosen[0]);
      for (const node of reached)
        for (const edge of chosen) if (edge.includes(node)) for (const end of edge) reached.add(end);
      return reached.size === chosen.length ? chosen.length : [];
    });
  }

  it('has the cycles that trying every set of edges finds', () => {
    const checks = fc.array(fc.subarray(range(5), { minLength: 2, maxLength: 3 }), {
      minLength: 3,
      maxLength: 4,
    });
    fc.assert(
      fc.property(checks, fc.subarray(range(5), { minLength: 3 }), (rows, bits) => {
        const graph = tannerOf(5, rows);
        const { cycles, hasEveryCycle } = subgraphOf(graph, bits);
        const expected = cycleLengths(edgePairs(graph).filter(([bit]) => bits.includes(bit)));
        expect([cycles.map(({ length }) => length), hasEveryCycle]).toEqual([
          expected.sort((a, b) => a - b),
          true,
        ]);
      }),
      { numRuns: 60 },
    );
  });

  it('says when it has listed only the shortest', () => {
    const { cycles, hasEveryCycle } = subgraphOf(tanner.graph, range(155));
    expect([new Set(cycles.map(({ length }) => length)), hasEveryCycle]).toEqual([new Set([8]), false]);
  });
});

describe('a rival', () => {
  // Uneven degrees, with a bit in no check, an empty check and two punctured bits.
  const rows = [
    ...TANNER_155.slice(0, 70).map((bits, i) => bits.filter((bit) => bit !== 9 && (i % 4 || bit < 124))),
    [],
  ];
  const code = smallCode(155, rows, [3, 140]);
  const degrees = (graph, count) => range(count).map((node) => degree(graph, node));

  it.each([
    ['random', 226],
    ['peg', 155],
  ])('by %s keeps the degree of each of the first %d nodes', (kind, count) => {
    const rival = sameDegrees(code.graph, kind);
    expect(degrees(rival, count)).toEqual(degrees(code.graph, count));
    expect(rival).toMatchObject({ vertices: 226, edges: code.graph.edges, punctured: [3, 140] });
    expect(
      range(155)
        .flatMap((bit) => [...neighbours(rival, bit)])
        .every((check) => check >= 155),
    ).toBe(true);
    expect(fingerprint({ ...code, graph: rival })).not.toBe(fingerprint(code));
  });

  it('has a high girth by PEG, and none to speak of otherwise', () => {
    expect(
      ['peg', 'random'].map((kind) => shortestCycle(sameDegrees(tanner.graph, kind)).cycle.length),
    ).toEqual([8, 4]);
  });
});

it.each(CHANNELS)('a quick estimate on %s starts where nearly all frames fail, and falls', (channel) => {
  const points = quickEstimate(tanner, settingsWith({ channel, decoder: 'minsum', schedule: 'layered' }));
  expect(points[0].fer).toBeGreaterThan(0.5);
  expect(points.at(-1).ferHigh).toBeLessThan(0.1);
});
