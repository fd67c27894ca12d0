import { expect, test } from 'vitest';
import { graphFromEnds } from '../../../core/graph/graph.ts';
import { breadthFirst } from '../../../core/graph/search.ts';
import { ramanujanWalk } from '../../../core/ramanujan/numbering.ts';
import { reportFor, specOf } from '../../../testing/ramanujan.ts';
import { measure } from '../../analyses/measure/measure.ts';
import { describe as describePath } from '../../analyses/path/analysis.ts';
import { storedGraph } from '../../analyses/subject.ts';
import { createContext } from '../../runtime/inline.ts';

const SIXTY_DIGITS = 10n ** 59n + 19n;

/** Multiplies the reported word out, from the report alone, and compares it with the target up to scale. */
function expectProduct(report, target) {
  const q = BigInt(report.q);
  const named = new Map(report.generators.map(({ name, matrix }) => [name, matrix.flat().map(BigInt)]));
  const product = report.pathWord
    .map((name) => named.get(name))
    .reduce(
      ([a, b, c, d], [e, f, g, h]) =>
        [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h].map((entry) => entry % q),
      [1n, 0n, 0n, 1n],
    );
  const minors = product.flatMap((x, i) => product.map((y, j) => (x * target[j] - y * target[i]) % q));
  expect(minors).toEqual(Array(16).fill(0n));
  expect(new Set(report.path).size).toBe(report.pathWord.length + 1);
}

test.each([
  [2, 17, 3],
  [3, 7, 4],
  [101, 5, 3],
  [5, 29, 1],
  [3, 11, 2],
])('a path in (%i, %i) of type %i starts at the root and is a shortest', async (p, q, type) => {
  for (const reduce of [false, true]) {
    const spec = specOf({ p, q, type, reduce });
    const walk = ramanujanWalk(spec);
    const { distance, order } = breadthFirst(storedGraph({ kind: 'ramanujan', ...spec }), 5);
    for (const to of [5, order[9], order.at(-1)]) {
      const { path, pathLabels, pathWord, pathShortest } = await reportFor({
        p,
        q,
        type,
        reduce,
        root: 5,
        to,
      });
      expect([path[0], path.at(-1), path.length - 1, pathShortest]).toEqual([5, to, distance[to], true]);
      const steps = pathWord.map(
        (name, at) => walk.neighbours(BigInt(path[at]))[walk.generatorNames.indexOf(name)],
      );
      expect(steps.map(Number)).toEqual(path.slice(1));
      expect(pathLabels).toEqual(path.map((vertex) => walk.label(BigInt(vertex))));
    }
  }
});

test('a path to a matrix starts at the identity, unless root or start is given', async () => {
  const ends = async (raw) => {
    const { pathLabels } = await reportFor({ p: 5, q: 13, only: 'graph', ...raw });
    return `${pathLabels[0]} ${pathLabels.at(-1)}`;
  };
  expect(await ends({ to: '4,6,2,-6' })).toBe('(1,0;0,1) (2,3;1,10)');
  expect(await ends({ to: '(2,3;1,10)', root: 0 })).toBe('(0,12;1,0) (2,3;1,10)');
  expect(await ends({ to: 0, start: '[2 3; 1 10]', root: 7 })).toBe('(2,3;1,10) (0,12;1,0)');
  expect(await ends({ to: '1,000' })).toBe(await ends({ to: 1000 }));
});

test.each([3, 5, 13])('with p = %i and 60 digits a path has at most 7.5 log_p q letters', async (p) => {
  for (const target of [
    [1n, 1n, 0n, 1n],
    [4n, 0n, 0n, 1n],
  ]) {
    const report = await reportFor({ p, q: SIXTY_DIGITS, to: target.join(), only: 'graph' });
    expectProduct(report, target);
    expect(report.pathShortest).toBe(false);
    expect(report.pathWord.length).toBeLessThanOrEqual((7.5 * 59) / Math.log10(p));
    expect(describePath(report)[0][1]).toContain('not proved shortest');
  }
});

test('a target near the start has its shortest path, whatever q is', async () => {
  const { word, wordProducts } = await reportFor({ p: 5, q: SIXTY_DIGITS });
  const report = await reportFor({ p: 5, q: SIXTY_DIGITS, to: wordProducts[99].join(), only: 'graph' });
  expect(report).toMatchObject({ pathWord: word.slice(0, 100), pathShortest: true });
});

test('where p is too large to list, the path’s generators are reported beside the cycle’s', async () => {
  const report = await reportFor({ p: 999_999_999_999_989, q: '2^127-1', to: '2,3,5,8' });
  expectProduct(report, [2n, 3n, 5n, 8n]);
  expectProduct({ ...report, pathWord: report.word, path: [...report.cycle, -1] }, [1n, 0n, 0n, 1n]);
});

test.each([
  [{ to: '1,2,2,4' }, 'singular'],
  [{ to: '1,000,000,000' }, 'singular'],
  [{ to: 0, start: '11,0,0,1' }, 'singular'],
  [{ to: '2,0,0,1' }, 'outside PSL'],
  [{ to: '1,0,0,1', type: 1 }, 'No vertex has'],
  [{ to: 660 }, 'no vertex 660'],
  [{ to: '1,2,3' }, 'vertex number or a matrix'],
  [{ to: '-1' }, 'vertex number or a matrix'],
  [{ to: '' }, 'vertex number or a matrix'],
])('%o is refused', async (raw, words) => {
  await expect(reportFor({ p: 5, q: 11, ...raw })).rejects.toMatchObject({
    name: 'GirthError',
    message: expect.stringContaining(words),
  });
});

test('any stored graph has a path, or says that there is none', async () => {
  const graph = graphFromEnds(5, [0, 1, 1, 2, 2, 3, 3, 0], { labels: [...'vwxyz'] });
  const pathTo = (to) => measure(graph, { root: 1, to: String(to) }, createContext());
  expect(await pathTo(3)).toMatchObject({ path: [1, 0, 3], pathLabels: ['w', 'v', 'y'], pathShortest: true });
  expect(await pathTo(4)).toMatchObject({ path: null, pathLabels: null });
  expect(await pathTo('x')).toMatchObject({ path: [1, 2] });
  await expect(pathTo('u')).rejects.toThrow('No vertex has');
  await expect(pathTo(5)).rejects.toThrow('no vertex 5');
});
