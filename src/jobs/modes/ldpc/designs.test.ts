import { describe, expect, test } from 'vitest';
import { neighbours } from '../../../core/graph/graph.ts';
import { bruteGirth } from '../../../testing/oracles.ts';
import { expectWorkingFixes, refusalBy } from '../../../testing/refusals.ts';
import { buildCode, parametersOf } from '../../../testing/tanner.ts';
import { applyFix } from '../../request/fixes.ts';
import { readLink } from '../../request/link.ts';
import { ldpcMode } from './mode.ts';

describe('arrays', () => {
  const sizes = [
    { dv: 3, girth: 8, least: [9, 13, 18, 21, 25, 30] },
    { dv: 3, girth: 10, least: [37, 61, 91, 133, 181, 241, 301] },
    { dv: 3, girth: 12, least: [73, 151, 271, 427] },
    { dv: 4, girth: 10, least: [73, 133, 199, 247, 403] },
    { dv: 4, girth: 12, least: [571, 607, 1087] },
  ];
  test.each(sizes)('of $dv rows reach girth $girth at the published sizes', async ({ dv, girth, least }) => {
    for (const [i, z] of least.entries()) {
      const dc = 4 + i;
      const { report } = await buildCode(`method=array&dv=${dv}&dc=${dc}&girth=${girth}&z=${z}&only=girth`);
      expect(report).toMatchObject({
        girth,
        variableDegrees: { [dv]: dc * z },
        checkDegrees: { [dc]: dv * z },
      });
      expect(new Set(report.lift?.circulants.map(([row, column]) => `${row} ${column}`)).size).toBe(dv * dc);
    }
  });

  test('smaller sizes than those reach girth 12 too', async () => {
    const { graph } = await buildCode('method=array&dv=4&dc=4&girth=12&z=247&only=graph');
    expect(bruteGirth(graph)).toBe(12);
  });

  test('without z, the link carries the least that was found and gives the same code', async () => {
    const { report, graph } = await buildCode('method=array&dc=5&girth=10&seed=3');
    expect(bruteGirth(graph)).toBe(10);
    expect(readLink(report.link).parameters.z).toBe('61');
    expect((await buildCode(report.link)).graph).toEqual(graph);
  });
});

test('the Ramanujan code of p = 5 and q = 17 is [4896, 2474] with girth 12', async () => {
  const { report } = await buildCode('method=ramanujan&p=5&q=17&depth=12');
  expect(report).toMatchObject({
    variables: 4896,
    dimension: 2474,
    girth: 12,
    variableDegrees: { 3: 4896 },
    circulantSize: 17,
  });
});

describe('a protograph', () => {
  const base = [
    [1, 2, 0, 0, 0],
    [0, 3, 1, 1, 1],
    [0, 1, 2, 2, 1],
  ];
  test.each([
    ['girth=6&z=32', 32],
    ['girth=8&z=32&method=twostage', 128],
  ])('is covered by its lift with %s', async (query, copies) => {
    const { report, graph } = await buildCode(`base=${base.join(';')}&puncture=2&${query}`);
    expect(bruteGirth(graph)).toBeGreaterThan(report.k);
    expect(report).toMatchObject({ puncturedBits: copies, designRate: 0.5, circulantSize: 32 });
    for (let row = 0; row < 3 * copies; row++) {
      const kinds = [...neighbours(graph, 5 * copies + row)].map((bit) => Math.floor(bit / copies));
      expect(base[0].map((_, kind) => kinds.filter((own) => own === kind).length)).toEqual(
        base[Math.floor(row / copies)],
      );
    }
  });
});

test('one stage leaves a word of weight (dv + 1)!, and two stages provably do not', async () => {
  const lightest = async (query: string) =>
    (await buildCode(`dv=2&dc=4&girth=12&only=graph&codewords=1&${query}`)).report;
  expect(await lightest('method=array&z=640')).toMatchObject({ minWeight: 6, minWeightProved: true });
  const twice = await lightest('method=twostage&n=2560&girth=14');
  expect(twice.minWeightLower).toBeGreaterThan(6);
});

test.each([1, 2, 3])(
  'look-ahead leaves at most 10 cycles of length 8 at length 1008, with seed %i',
  async (seed) => {
    const { report } = await buildCode(`n=1008&method=lookahead&only=girth&depth=8&seed=${seed}`);
    expect(report.girth).toBeGreaterThanOrEqual(8);
    expect(report.cycleCounts?.[8] ?? 0).toBeLessThanOrEqual(10);
  },
);

test('girth stands for k, and max gives a link with the girth that it found', async () => {
  expect((await buildCode('n=120&girth=7')).graph).toEqual((await buildCode('n=120&k=6')).graph);
  // The Moore bound refuses girth 8 at this length, so the search ends at once.
  const { report, graph } = await buildCode('n=48&girth=max');
  expect(readLink(report.link).parameters.girth).toBe('6');
  expect((await buildCode(report.link)).graph).toEqual(graph);
});

test('what a failed lift suggests is near, and works', async () => {
  const query = 'n=1008&k=10&method=lift&only=girth&budget=0.01';
  const { fixes } = await buildCode(query).catch((error) => error);
  expect(fixes.map(({ parameters }) => parameters.n ?? parameters.girth)).toEqual(['1482', '10']);
  for (const fix of fixes) {
    const { report } = await buildCode(
      String(new URLSearchParams(applyFix(parametersOf(query), fix) as Record<string, string>)),
    );
    expect(report.girth).toBe(report.k + 2);
  }
});

test.each([
  ['method=array&girth=14', /any 2 × 3 part of it has a cycle of length 12/],
  ['method=array&girth=10&z=90', /needs z ≥ 91/],
  ['method=array&dv=2:0.5,3:0.5', /needs one degree/],
  ['method=array&n=100&z=20', /make length 120, not 100/],
  ['method=ramanujan&p=7', /1 more than a multiple of 4/],
  ['method=ramanujan&q=11', /q = 11 gives no code/],
  ['method=peg&base=1,1', /takes no base/],
  ['base=3,3&girth=8', /an entry above 2 gives a cycle of length 6/],
  ['base=1,1;1', /2 entries in row 1, but 1 entry in row 2/],
  ['base=0,-1;5,3', /matrix of shifts/],
  ['base=1,0;1,0', /0 edges in column 2/],
  ['base=2,1&puncture=3', /some of the protograph’s 2 columns/],
  ['girth=8&k=4', /girth is 8, but k = 4/],
  ['trapping=8', /trapping cannot be “8”/],
])('%s is refused, and every fix is accepted', (query, message) => {
  expect(refusalBy(ldpcMode, parametersOf(query))?.message).toMatch(message);
  expectWorkingFixes(ldpcMode, parametersOf(query));
});
