import { expect, it } from 'vitest';
import { readOne } from '../../../testing/files.ts';
import { refusalOf } from '../../../testing/refusals.ts';

const record = (adjacencies, group, order, representatives) =>
  `rec( adjacencies := ${adjacencies},\n group := ${group}, isGraph := true, order := ${order}, representatives := ${representatives} )`;

it.each([
  ['Group( [ (1,2,3,4) ] )', '[ [ 2, 4 ] ]', '[ 1 ]'],
  ['Group([ (1,2)\n(3,4), (1,4)(2,3) ])', '[ [ 2, 4 ] ]', '[ 1 ]'],
  ['Group( [ (1,3), (2,4) ] )', '[ [ 2, 4 ], [ 1, 3 ] ]', '[ 1, 2 ]'],
  ['Group(())', '[ [ 2, 4 ], [ 1, 3 ], [ 2, 4 ], [ 1, 3 ] ]', '[ 1 .. 4 ]'],
])('moves the lists of a square about by %s', (group, adjacencies, representatives) =>
  expect(readOne(record(adjacencies, group, 4, representatives)).edges).toBe('1–2 1–4 2–3 3–4'),
);

it('refuses a group that does not reach every vertex', () =>
  expect(refusalOf(() => readOne(record('[ [ 2 ] ]', 'Group( [ (1,2) ] )', 4, '[ 1 ]'))).message).toMatch(
    /4 vertices/,
  ));
