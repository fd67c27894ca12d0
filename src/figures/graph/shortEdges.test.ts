import { expect, it } from 'vitest';
import { range } from '../../testing/graphs.ts';
import { graphOf } from '../../testing/oracles.ts';
import { MIDDLE } from './geometry.ts';
import { plainLayout } from './plainLayout.ts';
import { isHazy, withShortEdges } from './shortEdges.ts';

const N = 600;

function circulant(jumps) {
  const graph = graphOf(
    N,
    jumps.flatMap((jump) => range(N).map((v) => [v, (v + jump) % N])),
  );
  const points = range(N).flatMap((v) =>
    [Math.cos, Math.sin].map((wave) => MIDDLE * (1 + wave((2 * Math.PI * v) / N))),
  );
  return plainLayout({ graph }, Float32Array.from(points), 'Symmetry', 'A ring.');
}

it('thins a haze to whole orbits of the shortest edges, and counts them', () => {
  expect(isHazy(circulant([1, 2]))).toBe(false);
  const hazy = circulant([1, 100, 200, 250]);
  expect(isHazy(hazy)).toBe(true);
  const { edges, caption } = withShortEdges(hazy);
  const jumps = edges.map(({ u, v }) => Math.min(Math.abs(u - v), N - Math.abs(u - v)));
  expect(jumps.sort((a, b) => a - b)).toEqual([1, 100].flatMap((jump) => Array(N).fill(jump)));
  expect(caption).toBe('A ring. Only the shortest 1,200 of its 2,400 edges are drawn.');
});
