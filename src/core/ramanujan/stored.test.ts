import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { specOf } from '../../testing/ramanujan.ts';
import { referenceRows } from '../../testing/referenceData.ts';
import { edgePairs, neighbours } from '../graph/graph.ts';
import { ramanujanWalk } from './numbering.ts';
import { ramanujanGraph } from './stored.ts';

function edgeListSha256(graph) {
  const lines = edgePairs(graph).map(([u, v]) => `${u} ${v}\n`);
  return createHash('sha256').update(lines.join('')).digest('hex');
}

// Output of the Stanford GraphBase's raman(p, q, type, reduce).
const GRAPHBASE = [
  [2, 3, 1, true, '3c76615e05a57eee33b0edcbe27342847a4d5c8e6b98a80d3639102612d4b4d7'],
  [2, 17, 3, false, 'd8d39e784a72ade7065a6b0421bd7e8edf64ed9efc317a6a0d77879406588121'],
  [2, 43, 2, false, '3775e4a85c77880480adceaaf6fb26de155945f09bce600d1bdb92c3bd7a36c7'],
  [3, 7, 4, false, 'ee083bcdf148540c5fb9fef489f30f7f11e1a475ae4dfe79ca76333e1a65750a'],
  [5, 11, 3, false, '1f888fbdc513b69042819115547fecba9cedc4aa42dac27792b9a02cf4db9331'],
  [7, 3, 3, false, 'b30e828bb6514e3fd9e503aaf40b27cc423d7b6d1113de36decb101f4bb49ce5'],
  [13, 5, 4, true, '18adc3be3012c71f7d6099e22db08d68815c8cf516dc513657508ad6709184fc'],
  [3, 23, 1, false, 'ed2635b4882da5c674300545dd4b27350e693f150e13e05a12bb8c34cbb3a50b'],
  [13, 61, 2, false, '42f9ed38f3db76d2fda7de8aefbb5bf6c7b7bea8e4be5289198f512416b81ed9'],
];

test.each(GRAPHBASE)(
  '(%i, %i) of type %i, reduce %s, has the GraphBase’s edges',
  (p, q, type, reduce, hash) => {
    expect(edgeListSha256(ramanujanGraph(specOf({ p, q, type, reduce })))).toBe(hash);
  },
);

test('a self-inverse generator gives one loop at a vertex that it fixes', () => {
  const graph = ramanujanGraph(specOf({ p: 2, q: 3, type: 1 }));
  expect(graph.labels).toEqual(['0', '1', '2', 'INF']);
  expect(edgePairs(graph).join(' ')).toBe('0,0 0,1 0,3 1,2 1,2 2,3 3,3');
});

test.each(GRAPHBASE)('the walk on (%i, %i) of type %i is the stored graph', (p, q, type) => {
  const spec = specOf({ p, q, type });
  const [graph, walk] = [ramanujanGraph(spec), ramanujanWalk(spec)];
  expect(walk.vertices).toBe(BigInt(graph.vertices));
  const others = (v, row) => [...row].map(Number).filter((w) => w !== v);
  expect(graph.labels.map((_, v) => others(v, walk.neighbours(BigInt(v))).sort((a, b) => a - b))).toEqual(
    graph.labels.map((_, v) => others(v, neighbours(graph, v))),
  );
});

test.each([1, 2, 3, 4])('a step of type %i with a 39-digit q is undone by its inverse', (type) => {
  const walk = ramanujanWalk({ p: type === 3 ? 13 : 5, q: 2n ** 127n - 1n, type, reduce: false });
  for (const vertex of [0n, walk.vertices / 3n, walk.vertices - 1n]) {
    walk.neighbours(vertex).forEach((next, index) => {
      expect(walk.neighbours(next)[index ^ 1]).toBe(vertex);
    });
  }
});

describe('reference data', () => {
  test('every label and edge of the tiny graphs', () => {
    for (const row of referenceRows('ramanujan-tiny.json')) {
      const graph = ramanujanGraph(specOf(row));
      expect({ labels: graph.labels, edges: edgePairs(graph) }).toEqual({
        labels: row.labels,
        edges: row.edges,
      });
    }
  });

  test('every edge list of the four families', () => {
    for (const row of referenceRows('ramanujan-families.json')) {
      expect(edgeListSha256(ramanujanGraph(specOf(row))), JSON.stringify(row)).toBe(row.edgeListSha256);
    }
  });
});
