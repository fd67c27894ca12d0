import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anyMultigraph, graphOf } from '../../testing/oracles.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { exampleGraph } from '../examples/build.ts';
import { graphFromEnds } from '../graph/graph.ts';
import { createRng } from '../rng.ts';
import { seal } from './envelope.ts';
import { decodeGraph, encodeGraph, encodeIfSmall } from './graphLink.ts';

const code = {
  ...graphOf(3, [
    [0, 2],
    [1, 2],
    [1, 2],
  ]),
  variables: 2,
  labels: ['x', 'é', 'check "1"'],
};

it('reads released links for ever', () => {
  expect(decodeGraph('1.i9LyKePiZ2BmYmJiBCIGBkZmRkYWEGQFCjAyAQA')).toEqual({
    ...exampleGraph('petersen'),
    origin: undefined,
  });
  expect(decodeGraph('1.j-e71WNmZmZkYmBiZIhWqlDSUTq8EkgkZ6QmZyvEKBnGKCnFAgA')).toEqual(code);
  expect(decodeGraph('p1.zBZylWNkZGZmZmRiYGJkiFaqUNJROrwSSCRnpCZnK8QoGcYoKcUCAA')).toEqual({
    ...code,
    punctured: [1],
  });
  expect(decodeGraph('h1.zqMB2GNmYGRmZmJgYmBgZIxWMlLSUTIBYnOlWAA')).toEqual(
    graphFromEnds(3, [0, 1, 0, 2], { labels: ['2', '4', '7'], hosts: Int32Array.of(0, 1, 3) }),
  );
});

it('carries any graph, in characters that need no escape', () => {
  fc.assert(
    fc.property(anyMultigraph(300), (graph) => {
      const text = encodeGraph(graph);
      expect(text).toMatch(/^1\.[\w-]+$/);
      expect(decodeGraph(text)).toEqual(graph);
    }),
  );
  expect(decodeGraph(encodeGraph(code))).toEqual(code);
});

it('takes five thousand random edges, and not fifty thousand', () => {
  const rng = createRng(1);
  const random = (n) =>
    graphOf(
      n,
      Array.from({ length: 2 * n }, () => [rng.below(n), rng.below(n)]),
    );
  expect(encodeIfSmall(random(2500))).toBeDefined();
  expect(encodeIfSmall(random(25_000))).toBeUndefined();
});

it('refuses a link that is cut off or changed anywhere', () => {
  const text = encodeGraph(exampleGraph('mcgee'));
  for (let at = 0; at < text.length; at++) {
    expect(refusalOf(() => decodeGraph(text.slice(0, at))).code).toBe('bad-link');
    expect(
      refusalOf(() => decodeGraph(text.slice(0, at) + (text[at] < 'Z' ? 'z' : 'A') + text.slice(at + 1)))
        .code,
    ).toBe('bad-link');
  }
  expect(refusalOf(() => decodeGraph(`9${text.slice(1)}`)).message).toMatch(/does not know/);
});

it.each([
  ['no vertex', [0, 0, 0], ''],
  ['a neighbour past the last vertex', [2, 1, 0, 1, 0, 2], ''],
  ['fewer edges than it states', [2, 2, 0, 1, 0, 1], ''],
  ['an edge between two variable nodes', [3, 1, 3, 1, 0, 0, 1], ''],
  ['too few labels', [2, 0, 0, 0, 0], '["a"]'],
  ['labels that are not text', [1, 0, 0, 0], '[{}]'],
])('refuses a well-sealed link with %s', (_, numbers, text) => {
  expect(refusalOf(() => decodeGraph(seal('1', numbers, text))).code).toBe('bad-link');
});

it('refuses a link that declares or unpacks to too much', () => {
  expect(refusalOf(() => decodeGraph(seal('1', [4e9, 0, 0]))).code).toBe('too-large');
  expect(refusalOf(() => decodeGraph(seal('1', [2, 4e9, 0]))).code).toBe('too-large');
  expect(refusalOf(() => decodeGraph(seal('1', [1, 0, 0, 0], ' '.repeat(21_000_000)))).message).toMatch(
    /unpacks/,
  );
});
