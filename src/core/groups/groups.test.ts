import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRng } from '../rng.ts';
import { GroupCatalogue } from './catalogue.ts';
import { parities } from './homomorphism.ts';
import { metacyclic } from './metacyclic.ts';
import { groupNamed, groupOf } from './names.ts';
import { profileOf } from './profile.ts';
import { rowGroup } from './rowGroup.ts';

function table(group) {
  const elements = [...group.inverse.keys()];
  return elements.map((g) => elements.map((h) => group.times(g, h)));
}

function expectGroup(group) {
  const { order, times, inverse } = group;
  const element = fc.nat(order - 1);
  const obeys = (x, y, z) =>
    times(times(x, y), z) === times(x, times(y, z)) && times(x, 0) === x && times(inverse[x], x) === 0;
  fc.assert(fc.property(element, element, element, obeys));
}

const NAMED = [
  ['C1', 1, 1, 0],
  ['C4:2.3,2', 8, 5, 1],
  ['C2xC2:3.3.2', 12, 4, 3],
  ['S4', 24, 5, 9],
  ['A6', 360, 7, 45],
  ['SL5', 120, 9, 1],
  ['PSL7', 168, 6, 21],
  ['PSL8', 504, 9, 63],
  ['PGL9', 720, 11, 81],
  ['AGL16.5', 80, 8, 15],
  ['AGL27.13', 351, 15, 0],
  ['A5xS3', 360, 15, 63],
];

test.each(NAMED)('%s has %i elements, %i classes and %i involutions', (name, order, classes, involutions) => {
  const group = groupNamed(name);
  expectGroup(group);
  expect([group.name, group.order, group.involutions.length]).toEqual([name, order, involutions]);
  expect(profileOf(group).commuting * order).toBeCloseTo(classes);
});

// Links depend on these for ever. A change here is a fault, not a reason to update them.
test('the numbering and the generators are pinned', () => {
  const groups = NAMED.map(([name]) => groupNamed(name)).map((group) => [group.generators, table(group)]);
  expect(
    createHash('sha256').update(JSON.stringify(groups)).digest('hex').slice(0, 12),
  ).toMatchInlineSnapshot(`"7aa439fb59ae"`);
});

test.each([
  { m: 3, l: 7, r: 2 },
  { m: 4, l: 6, r: 1 },
  { m: 5, l: 1, r: 1 },
  { m: 1, l: 1, r: 1 },
])('%o is the same group by its formula as by its name', ({ m, l, r }) => {
  const byFormula = groupOf(metacyclic(m, l, r));
  const { times, ...byName } = groupNamed(byFormula.name);
  expect(byFormula).toMatchObject(byName);
  expect(table(byFormula)).toEqual(table({ times, ...byName }));
});

test.each(['', 'C0', 'C7:3.3', 'C7:3', 'C7:3.9', 'C4:2.3,1', 'PSL6', 'AGL16.4', 'A9', 'C3x', 'C2000xC2000'])(
  '“%s” names no group',
  (name) => expect(groupNamed(name)).toBeUndefined(),
);

test('isomorphic groups share a fingerprint', () => {
  const prints = ['A5', 'PSL5', 'SL4', 'C5:12.2'].map((name) => profileOf(groupNamed(name)).fingerprint);
  expect(prints.map((print) => print === prints[0])).toEqual([true, true, true, false]);
});

// The numbers of groups of these orders are classical.
test.each([
  [8, 5],
  [18, 5],
  [24, 15],
  [60, 13],
  [147, 6],
  [273, 5],
])('the catalogue finds the groups of order %i, all %i', (order, count) => {
  const catalogue = new GroupCatalogue(createRng(1));
  for (let tries = 0; tries < 400; tries++) catalogue.discover(order);
  expect(catalogue.known(order).length).toBe(count);
  for (const { group } of catalogue.known(order)) {
    expectGroup(group);
    expect(table(groupNamed(group.name))).toEqual(table(group));
  }
});

test('parities are the subgroups of index 1 or 2', () => {
  expect(['A5', 'S4', 'C2xC6'].map((name) => parities(groupNamed(name)).length)).toEqual([1, 2, 4]);
});

test('multiplying on the right rotates the rows of cosets', () => {
  const group = groupNamed('SL3');
  const { rows, length, elementAt, cellOf } = rowGroup(group);
  expect([rows, length]).toEqual([4, 6]);
  for (const [cell, g] of elementAt.entries()) {
    const first = cellOf[group.times(elementAt[cell - (cell % length)], 5)];
    expect(cellOf[group.times(g, 5)]).toBe(first - (first % length) + ((first + cell) % length));
  }
});
