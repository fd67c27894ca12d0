import { describe, expect, it } from 'vitest';
import { Simulator } from '../../../core/decoding/simulator.ts';
import { emptyTally, withBatch } from '../../../core/decoding/tally.ts';
import { edgePairs } from '../../../core/graph/graph.ts';
import { reportsOf } from '../../../testing/progress.ts';
import { settingsWith, smallCode, TANNER_155, tannerOf } from '../../../testing/smallCodes.ts';
import { createContext } from '../../runtime/inline.ts';
import { curves, findFailure, subgraph } from './tasks.ts';

const code = smallCode(155, TANNER_155);
const settings = settingsWith({ decoder: 'minsum', schedule: 'layered' });
const counted = (level, frames) =>
  withBatch(emptyTally(level), new Simulator(code, settings).run(level, 0, frames));

/** The latest point of each level, once one passes the test. */
async function improved(input, isEnough) {
  const points = new Map();
  const partial = ({ point }) => points.set(point.level, point);
  await curves(
    { settings, ...input },
    createContext({ partial, proceed: async () => ![...points.values()].some(isEnough) }),
  );
  return [...points.values()];
}

describe('a curve', () => {
  it('goes down from Shannon’s limit, a level at a time as errors are seen', async () => {
    const points = await improved({ testedCodes: [{ code, known: [] }] }, ({ level }) => level === 2);
    expect(points.map(({ level }) => level)).toEqual([0, 0.5, 1, 1.5, 2]);
    expect(points.slice(0, -1).filter(({ frameErrors }) => frameErrors < 10)).toEqual([]);
  });

  it('goes on from known counts as if it had never stopped', async () => {
    const input = { testedCodes: [{ code, known: [counted(2, 333)] }], levels: [2] };
    const [point] = await improved(input, ({ frames }) => frames > 400);
    expect(point).toMatchObject(counted(2, point.frames));
  });
});

it('a findFailure gives the next frame that fails', async () => {
  const [, second, third] = new Simulator(code, settings).run(2.5, 0, 2000).failures;
  const input = { code, settings, level: 2.5, from: second.frame + 1, wantsSmall: false };
  expect(await findFailure(input, createContext())).toMatchObject({ frame: third.frame });
});

it('a ring of bits is drawn as a regular polygon, beside a bit that no path reaches', async () => {
  const ring = Array.from({ length: 5 }, (_, bit) => [bit, (bit + 1) % 5]);
  const { graph, points } = await subgraph({ graph: tannerOf(6, ring), bits: [0, 1, 2, 3, 4, 5] });
  const apart = ([u, v]) => Math.hypot(points[2 * u] - points[2 * v], points[2 * u + 1] - points[2 * v + 1]);
  const sides = edgePairs(graph).map(apart);
  expect(Math.max(...sides) / Math.min(...sides)).toBeLessThan(1.15);
  expect(Math.min(...ring.map(([bit]) => apart([bit, 5])))).toBeGreaterThan(Math.max(...sides));
});

it('the search for a small trap has a budget, and that for the next failure has none', async () => {
  const search = (wantsSmall) =>
    reportsOf(({ progress }) => {
      let hasFailed = false;
      const listen = (report) => {
        hasFailed = !report.stage.startsWith('0 ');
        progress(report);
      };
      const context = createContext({ progress: listen, proceed: async () => !hasFailed });
      return findFailure({ code, settings, level: 2.5, from: 0, wantsSmall }, context);
    });
  const budgeted = (reports) => reports.filter(({ maxSecondsLeft }) => maxSecondsLeft >= 0);
  const small = await search(true);
  expect(budgeted(small)).toEqual([small.at(-1)]);
  expect(budgeted(await search(false))).toEqual([]);
});
