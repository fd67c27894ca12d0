// Real files, with figures from igraph, SciPy and nauty. Those of other people are skipped without GIRTH_DATA.
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readOne } from '../../testing/files.ts';
import { hasOutsideFiles, referencePath } from '../../testing/referenceData.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { shortestCycle } from '../cycles/exact.ts';
import { distanceHistogram } from '../distances/allPairs.ts';
import { degreeRange } from '../graph/graph.ts';
import { findComponents } from '../graph/search.ts';
import { simplify } from '../graph/simplify.ts';
import { readGraphFile } from './read.ts';

/** What the refusal must name, and the setting that then gives the expected graph. */
const ASKS = {
  'base-dash-noz.txt': { names: /base matrix/, answer: { z: 7 } },
  'dvb-table.txt': { names: /DVB/, answer: { format: 'dvb', z: 4 } },
  'edge-index-2rows.txt': { names: /two rows/, answer: { format: 'ends' } },
  'h-gf.txt': { names: /larger field/, answer: { format: 'matrix' } },
  'nx-spaces.edgelist': { names: /hold spaces/ },
};

function expectedRows(folder = 'files') {
  const [header, ...rows] = readFileSync(referencePath(`${folder}/EXPECTED.tsv`), 'utf8')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((key, column) => [key, cells[column]])));
}

describe.skipIf(!hasOutsideFiles)('real files', () => {
  it.each(expectedRows())('$file', (row) => {
    const [name, index = 1] = row.file.split('#');
    const bytes = readFileSync(referencePath(`files/${name}`));
    const z = name.includes('NR_2_6_52') ? 52 : undefined;
    const read = (options) => [...readGraphFile(bytes, options).graphs][index - 1]();
    const { graph: listed, warnings } = read({ name, z });
    expect(read({ z }).graph, 'the same without its name').toEqual(listed);
    if (
      /DAMAGED|NONSTANDARD|directed$|header \(skipped|puncture|no p line/.test(
        row.notes?.replace('undirected', '') ?? '',
      )
    ) {
      expect(warnings).not.toEqual([]);
    }

    const { graph, loops, repeats } = simplify(listed);
    const { minDegree, maxDegree } = degreeRange(graph);
    const pairs = distanceHistogram(graph);
    const components = findComponents(graph).sizes.length;
    const found = {
      vertices: graph.vertices,
      edges: listed.edges,
      loops,
      parallel_edges: repeats,
      simple_edges: graph.edges,
      components,
      girth_simple: shortestCycle(graph).cycle.length,
      girth_multigraph: shortestCycle(listed).cycle.length,
      max_finite_distance: pairs.length - 1,
      distance_sum: components > 1 ? 'NA' : pairs.reduce((sum, count, distance) => sum + count * distance, 0),
      min_deg_simple: minDegree,
      max_deg_simple: maxDegree,
    };
    expect(row).toMatchObject(
      Object.fromEntries(Object.entries(found).map(([key, value]) => [key, String(value)])),
    );
  });
});

describe('files in the shapes that other tools give them', () => {
  it.for(expectedRows('hard-files'))('$file $flags', ({ file, flags, must, ...expected }, { skip }) => {
    skip(!existsSync(referencePath(`hard-files/${file}`)), 'not in GIRTH_DATA');
    const bytes = readFileSync(referencePath(`hard-files/${file}`));
    const given = Array.from(flags.matchAll(/--(\w+) ?(\w*)/g), ([, name, value]) => [
      name,
      Number(value) || value || true,
    ]);
    const figures = (options) => {
      const { graph: listed, warnings } = readOne(bytes, options);
      const graph = options.multigraph ? listed : simplify(listed).graph;
      if (must === 'warn') expect(warnings).not.toBe('');
      const girth = String(shortestCycle(graph).cycle?.length ?? 'none');
      return { vertices: String(graph.vertices), edges: String(graph.edges), girth };
    };
    for (const name of [file, undefined]) {
      const options = { name, ...Object.fromEntries(given) };
      const ask = ASKS[file];
      if (ask) {
        const { message, suggestion } = refusalOf(() => figures(options));
        expect([must, `${message} ${suggestion}`]).toEqual(['ask', expect.stringMatching(ask.names)]);
      }
      if (!ask || ask.answer) expect(figures({ ...options, ...ask?.answer })).toEqual(expected);
    }
  });
});
