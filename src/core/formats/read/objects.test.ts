import { expect, it } from 'vitest';
import { readOne } from '../../../testing/files.ts';

it.each([
  ['', '.0'],
  ['.0', ''],
])('joins the nodes 2%s, … where the edges say 2%s', (inNodes, inEdges) => {
  const nodes = [2, 0, 1].map((id) => `{"id": ${id}${inNodes}}`);
  const edges = [0, 1].map((id) => `{"source": ${id}${inEdges}, "target": 2${inEdges}}`);
  const read = readOne(`{"nodes": [${nodes}], "edges": [${edges}]}`);
  expect([read.graph.vertices, read.warnings]).toEqual([3, '']);
  expect(read.edges.replaceAll('.0', '')).toBe('0–2 1–2');
});

it.each(['null', 'NaN', 'None', 'Infinity'])(
  'names an end of %s as missing, unless a node is so called',
  (end) => {
    const edges = `"links": [{"source": 0, "target": 1},\n{"source": 1, "target": ${end}}]`;
    for (const nodes of ['', '"nodes": [{"id": 0}, {"id": 1}], '])
      expect(() => readOne(`{${nodes}${edges}}`)).toThrow(`Line 2: edge 2 has the missing value ${end}`);
    expect(readOne(`{"nodes": [{"id": 0}, {"id": 1}, {"id": "${end}"}], ${edges}}`).graph.edges).toBe(2);
  },
);
