import { describe, expect, test } from 'vitest';
import { specOf } from '../../testing/ramanujan.ts';
import { referenceRows } from '../../testing/referenceData.ts';
import { graphFromEnds } from '../graph/graph.ts';
import { simplify } from '../graph/simplify.ts';
import { ramanujanWalk } from '../ramanujan/numbering.ts';
import * as dense from './dense.ts';
import { eigenvalueHistogram } from './histogram.ts';
import { solveLambda } from './lambda.ts';
import { storedProblem } from './stored.ts';
import { subjectProblem } from './subject.ts';

const problemOf = (wish) => subjectProblem({ kind: 'ramanujan', ...specOf(wish) });

/** The sum of the generators' permutations, vertex by vertex. */
function wholeGraph(wish) {
  const walk = ramanujanWalk(specOf(wish));
  const ends = [];
  for (let v = 0n; v < walk.vertices; v++) {
    for (const w of walk.neighbours(v)) if (v <= w) ends.push(Number(v), Number(w));
  }
  const graph = graphFromEnds(Number(walk.vertices), ends);
  return wish.reduce ? simplify(graph).graph : graph;
}

const wholeLambda = (wish) => solveLambda(storedProblem(wholeGraph(wish)));

describe('the Fourier blocks', () => {
  // Both types, each residue of q mod 8 but 1, self-inverse generators, loops and parallel edges.
  const small = [
    [2, 3],
    [5, 3],
    [7, 3],
    [37, 3],
    [3, 5],
    [11, 5],
    [101, 5],
    [3, 7],
    [11, 7],
    [5, 11],
  ];

  test.each(small.flatMap(([p, q]) => [false, true].map((reduce) => ({ p, q, reduce }))))(
    'give the whole spectrum of ($p, $q), reduce $reduce',
    (wish) => {
      const whole = storedProblem(wholeGraph(wish));
      const blocks = problemOf(wish);
      expect(blocks.shape).toEqual(whole.shape);
      expect(blocks.allEigenvalues(dense)).toEqual(
        whole
          .allEigenvalues(dense)
          .map(({ value, multiplicity }) => ({ value: expect.closeTo(value, 8), multiplicity })),
      );
      expect(solveLambda(blocks).lambda).toBeCloseTo(solveLambda(whole).lambda, 7);
    },
  );

  test.each([
    [2, 17],
    [13, 17],
    [19, 17],
    [3, 13],
    [17, 13],
    [5, 13],
  ])('give both ends of the spectrum of (%i, %i)', (p, q) => {
    const whole = wholeLambda({ p, q }).spectrum;
    const { spectrum } = solveLambda(problemOf({ p, q }));
    expect(spectrum).toMatchObject({ method: 'fourier', converged: true, verdict: 'ramanujan' });
    expect([spectrum.second, spectrum.least]).toEqual([
      expect.closeTo(whole.second, 7),
      expect.closeTo(whole.least, 7),
    ]);
  });

  test('count closed walks, from a block of each square class', () => {
    const walk = ramanujanWalk(specOf({ p: 13, q: 17 }));
    const eigenvalues = problemOf({ p: 13, q: 17 }).allEigenvalues(dense);
    let ways = new Map([[0n, 1]]);
    for (let length = 1; length <= 7; length++) {
      const next = new Map();
      for (const [v, count] of ways)
        for (const w of walk.neighbours(v)) next.set(w, (next.get(w) ?? 0) + count);
      ways = next;
      const trace = eigenvalues.reduce(
        (sum, { value, multiplicity }) => sum + multiplicity * value ** length,
        0,
      );
      expect(trace / Number(walk.vertices)).toBeCloseTo(ways.get(0n) ?? 0, 3);
    }
  });

  test.each([
    [5, 19],
    [3, 17],
  ])('give the same λ at (%i, %i) without WebAssembly', (p, q) => {
    const problem = problemOf({ p, q });
    expect(problem.blocks[0].workspace()).not.toBeNull();
    const plain = problem.blocks.map((block) => ({ ...block, workspace: () => null }));
    expect(solveLambda({ ...problem, blocks: plain }).lambda).toBeCloseTo(solveLambda(problem).lambda, 9);
  });

  test('estimate a histogram close to the exact one', () => {
    const problem = problemOf({ p: 5, q: 23 });
    const { lambda } = solveLambda(problem);
    const exact = eigenvalueHistogram(problem, lambda).bins;
    const estimate = eigenvalueHistogram({ ...problem, allEigenvalues: undefined }, lambda).bins;
    const misplaced = exact.reduce((sum, bin, i) => sum + Math.abs(bin.count - estimate[i].count), 0);
    expect(misplaced / problem.shape.vertices).toBeLessThan(0.15);
  });
});

describe('λ of Ramanujan graphs', () => {
  const expectLambda = (row) =>
    expect(solveLambda(problemOf(row)).lambda, JSON.stringify(row)).toBeCloseTo(row.lambda, 6);

  // From NumPy's dense eigenvalues of one Fourier block, and SciPy on the Stanford GraphBase's graphs.
  test.each([
    { p: 2, q: 43, lambda: 2.82687611 },
    { p: 5, q: 37, lambda: 4.44117083 },
    { p: 5, q: 61, lambda: 4.42028942 },
    { p: 13, q: 53, lambda: 7.07121794 },
    { p: 2, q: 3, type: 1, lambda: 2.4142136 },
  ])('matches the reference at ($p, $q)', expectLambda);

  test.each([1, 2])('counts every step of a loop in type %i', (type) => {
    const wish = { p: 5, q: 13, type };
    const { lambda, spectrum } = solveLambda(problemOf(wish));
    expect(spectrum).toMatchObject({ largest: 6, verdict: 'ramanujan' });
    expect(lambda).toBeCloseTo(wholeLambda(wish).lambda, 7);
  });

  test('matches all the reference data', () => {
    const rows = ['families', 'lambda']
      .flatMap((name) => referenceRows(`ramanujan-${name}.json`))
      .filter((row) => 'lambda' in row);
    expect(rows.length).toBeGreaterThan(20);
    rows.forEach(expectLambda);
  });
});
