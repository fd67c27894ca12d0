import { describe, expect, test } from 'vitest';
import { graphOf } from '../../../testing/oracles.ts';
import { expectRising, reportsOf } from '../../../testing/progress.ts';
import { specOf } from '../../../testing/ramanujan.ts';
import { runMode } from '../../modes/runMode.ts';
import { PAGE_POLICY } from '../../runtime/context.ts';
import { createContext } from '../../runtime/inline.ts';
import { askedPart } from '../analyse.ts';
import { spectrumRefusal } from './plan.ts';
import { rivalRefusal } from './rival.ts';
import { compare, histogram } from './tasks.ts';

const subjectOf = (p, q, type) => ({ kind: 'ramanujan', ...specOf({ p, q, type }) });

const lambda = (subject, policy) =>
  askedPart('spectrum', { subject, report: {} }, { spectrum: true }, createContext(policy));

describe('the spectrum', () => {
  test('is refused past its limit, with a q that is within it', async () => {
    const subject = subjectOf(5, 2n ** 127n - 1n);
    await expect(lambda(subject)).rejects.toThrow('With p = 5 the spectrum is computed up to q = 4,082.');
    expect(spectrumRefusal(subject).fixes[0].parameters.q).toBe('4079');
    expect(spectrumRefusal(subjectOf(5, 4079))).toBeUndefined();
    expect(spectrumRefusal(subjectOf(1_000_003, 5))).toMatchObject({
      code: 'too-large',
      fixes: [{ parameters: { spectrum: null } }],
    });
  });

  test('of a large stored graph is left for the page to offer', async () => {
    const onPage = (vertices) => lambda({ kind: 'stored', graph: graphOf(vertices, [[0, 1]]) }, PAGE_POLICY);
    expect(await onPage(10)).toHaveProperty('lambda');
    expect(await onPage(1_000_000)).toBeUndefined();
  });

  test('has a histogram that is exact only for a small graph', async () => {
    const [small, large] = await Promise.all(
      [subjectOf(5, 13), subjectOf(5, 61)].map(async (subject) =>
        histogram({ subject, ...(await lambda(subject)) }, createContext()),
      ),
    );
    expect(small.eigenvalues.reduce((sum, { multiplicity }) => sum + multiplicity, 0)).toBe(2184);
    expect(large.eigenvalues).toBeUndefined();
    const misplaced = large.bins.reduce((sum, { count, expected }) => sum + Math.abs(count - expected), 0);
    expect(misplaced / 113_460).toBeLessThan(0.15);
  });
});

describe('the comparison', () => {
  test('measures a seeded random graph of the same size and degree', async () => {
    const [first, again, other] = await Promise.all(
      [1, 1, 2].map((seed) => compare({ spec: subjectOf(2, 17), seed }, createContext())),
    );
    expect(first.random).toMatchObject({
      vertices: 2448,
      minDegree: 3,
      maxDegree: 3,
      lambda: expect.closeTo(2.83, 1),
    });
    expect(first.random.girth).toBeLessThan(9);
    expect(first.ramanujan.spectrum.verdict).toBe('ramanujan');
    expect(again).toEqual(first);
    expect(other.random.aspl).not.toBe(first.random.aspl);
  });

  test('builds the graph that the random mode does', async () => {
    const { random } = await compare({ spec: subjectOf(5, 11), seed: 3 }, createContext());
    const { report } = await runMode('random', { n: 660, d: 6, k: 2, seed: 3 }, undefined, createContext());
    expect(random.distanceCounts).toEqual(report.distanceCounts);
  });

  test('adds a vertex where n·d is odd', async () => {
    expect((await compare({ spec: subjectOf(2, 17, 2), seed: 1 }, createContext())).random.vertices).toBe(
      154,
    );
  });

  test('is refused where no such graph exists or fits', () => {
    expect(rivalRefusal(subjectOf(29, 3)).code).toBe('impossible');
    const { code, fixes } = rivalRefusal(subjectOf(5, 503));
    expect(code).toBe('too-large');
    expect(rivalRefusal(subjectOf(5, fixes[0].parameters.q))).toBeUndefined();
  });
});

test.each([1, 3])('counting all eigenvalues of type %i has one fraction over its blocks', async (type) => {
  const input = { subject: subjectOf(13, 17, type), lambda: 7 };
  const reports = await reportsOf((heard) => histogram(input, createContext(heard)));
  expectRising(reports, 'Counting eigenvalues', 0.9);
});
