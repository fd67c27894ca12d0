import { describe, expect, it } from 'vitest';
import { analyze, ldpc } from '../../index.ts';
import { edgeEnds, graphFromEnds } from '../graph/graph.ts';
import { normalApproximation, normalLimit } from './capacity.ts';
import { ensembleOf, ensembleOfDegrees, ensembleOfProtograph } from './ensemble.ts';
import { bisect } from './interval.ts';
import { awgnThreshold, erasureThreshold } from './threshold.ts';

const AR4JA = '1,2,0,0,0;0,3,1,1,1;0,1,2,2,1';
const reportOf = async (request) =>
  (await ldpc({ girth: 4, only: 'graph', threshold: true, ...request })).report;

describe('the threshold', () => {
  it.each([
    [3, 6, 0.4294, 1.1],
    [4, 8, 0.3834, 1.54],
    [3, 12, 0.2105, 2.22],
  ])('of (%i, %i) is Richardson and Urbanke’s', async (dv, dc, erasure, ebn0) => {
    const report = await reportOf({ dv, dc });
    expect(report.thresholdOf).toBe('degrees');
    expect(Math.abs(report.thresholdErasure - erasure)).toBeLessThan(2e-4);
    expect(Math.abs(report.thresholdEbn0 - ebn0)).toBeLessThan(0.015);
  });

  it('of a cycle code is where its stability ends', () => {
    const ensemble = ensembleOfProtograph([[2, 2]]);
    expect(erasureThreshold(ensemble)).toBeCloseTo(1 / 3, 3);
    expect(awgnThreshold(ensemble)).toBeCloseTo(1 / Math.sqrt(2 * Math.log(3)), 2);
  });

  it('of mixed degrees follows x = ελ(1 − ρ(1 − x))', async () => {
    const report = await reportOf({ n: 600, dv: '2:0.25,3:0.5,8:0.25', dc: 8 });
    const lambda = (y) => (0.5 * y + 1.5 * y ** 2 + 2 * y ** 7) / 4;
    const points = Array.from({ length: 999 }, (_, i) => (i + 1) / 1000);
    expect(report.thresholdErasure).toBeCloseTo(
      Math.min(...points.map((x) => x / lambda(1 - (1 - x) ** 7))),
      3,
    );
  });

  it('finds a punctured protograph in its lift, however that is numbered', async () => {
    const built = await ldpc({ base: AR4JA, puncture: 2, method: 'twostage', z: 8, girth: 4, only: 'graph' });
    const { vertices, variables, punctured } = built.graph();
    const moved = (v) => (v < variables ? (7 * v + 3) % variables : v);
    const graph = graphFromEnds(vertices, edgeEnds(built.graph()).map(moved), {
      variables,
      punctured: punctured.map(moved).sort((a, b) => a - b),
    });
    const { report } = await analyze(graph, { only: 'graph', threshold: true });
    // Divsalar, Dolinar, Jones and Andrews give 0.628 dB.
    expect(report).toMatchObject({ thresholdOf: 'protograph', thresholdEbn0: expect.closeTo(0.628, 1.6) });
  });

  it('counts punctured bits as erased, where there is no protograph', async () => {
    const graph = (await ldpc({ n: 6000, girth: 4, only: 'graph' })).graph();
    const ensemble = ensembleOf({ ...graph, punctured: Array.from({ length: 600 }, (_, i) => 10 * i) });
    expect(erasureThreshold(ensemble)).toBeCloseTo(
      bisect((e) => 0.1 + 0.9 * e - 0.4294, 0, 1),
      2,
    );
  });

  it('is absent where bits of degree 1 keep the error from vanishing', async () => {
    const hamming = ensembleOfProtograph([
      [1, 1, 1, 0, 1, 0, 0],
      [1, 1, 0, 1, 0, 1, 0],
      [1, 0, 1, 1, 0, 0, 1],
    ]);
    expect([erasureThreshold(hamming), awgnThreshold(hamming)]).toEqual([undefined, undefined]);
    const report = await reportOf({ n: 1000, dv: '1:0.1,3:0.9', dc: 7 });
    expect(report).toMatchObject({ thresholdErasure: null, thresholdEbn0: null });
  });

  it('is hardly changed by one such bit in a long code', () => {
    const variables = [
      { degree: 1, count: 1 },
      { degree: 3, count: 60_000 },
    ];
    const ensemble = ensembleOfDegrees({ variables, checks: [{ degree: 6, count: 30_000 }] });
    expect(erasureThreshold(ensemble)).toBeCloseTo(0.4294, 3);
  });

  it('is absent where every check has two punctured bits', () => {
    const ensemble = ensembleOfProtograph([[2, 3, 3]], [0]);
    expect([erasureThreshold(ensemble), awgnThreshold(ensemble)]).toEqual([undefined, undefined]);
  });
});

it.each([
  [64, 2.92],
  [288, 1.65],
  [504, 1.33],
])('the normal approximation for %i bits at rate 1/2 reaches 1e-4 at %f dB', (dimension, ebn0) => {
  const size = { dimension, rate: 0.5 };
  expect(normalLimit(size, 1e-4)).toBeCloseTo(ebn0, 2);
  expect([normalApproximation(size, -20), normalApproximation(size, 30)]).toEqual([1, 0]);
});
