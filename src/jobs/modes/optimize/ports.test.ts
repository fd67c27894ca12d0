import { expect, test } from 'vitest';
import { GirthError } from '../../../core/errors.ts';
import { readRequest } from '../../request/parameters.ts';
import { parameters, problemOf } from './request.ts';

function refusal(given) {
  const entries = Object.entries(given).filter(([, value]) => value);
  try {
    problemOf(readRequest(parameters, Object.fromEntries(entries)));
    return undefined;
  } catch (error) {
    if (error instanceof GirthError) return error;
    throw error;
  }
}

test('every fix offered for too few ports works', () => {
  const choices = { n: ['64'], d: ['6', '14', '16'], hosts: ['4', '15', '16'], total: ['100', '512'] };
  const requests = Object.entries(choices).reduce(
    (some, [key, values]) => some.flatMap((given) => [given, ...values.map((v) => ({ ...given, [key]: v }))]),
    [{ radix: '16' }],
  );
  const offered = requests.flatMap((given) => {
    const error = refusal(given);
    return /needs \d+ ports/.test(error?.message) ? error.fixes.map((fix) => [given, fix.parameters]) : [];
  });
  expect(offered.length).toBeGreaterThan(50);
  expect(
    offered.filter(([given, fix]) => refusal({ ...given, ...fix })).map((row) => JSON.stringify(row)),
  ).toEqual([]);
});
