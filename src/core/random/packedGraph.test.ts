import { expect, test } from 'vitest';
import { PackedGraph } from './packedGraph.ts';

test('rows that outgrow their records keep their order, and spare the values', () => {
  const n = 70;
  const graph = new PackedGraph(n, 2 * n - 3, 1);
  const above = (hub) => Array.from({ length: n - hub - 1 }, (_, i) => hub + 1 + i);
  for (let attempt = 0; attempt < 3; attempt++) {
    graph.clear();
    for (const hub of [0, 1]) for (const v of above(hub)) graph.add(hub, v);
    expect([...graph.neighbours(0)]).toEqual(above(0));
    expect([...graph.neighbours(1)]).toEqual([0, ...above(1)]);
    for (const v of above(1)) expect([...graph.neighbours(v)]).toEqual([0, 1]);
    for (let v = 0; v < n; v++) expect(graph.values[(v * graph.stride) / 2]++).toBe(0);
  }
});
