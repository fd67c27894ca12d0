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
import { attempt, isFailure } from './read/readings/candidate.ts';
import { readGraphFile } from './read.ts';

/** What the refusal must name, and the setting that then gives the expected graph. */
const ASKS = {
  'base-dash-noz.txt': { names: /base matrix/, answer: { z: 7 } },
  'case-slip.csv': { names: /“Cedar”/, answer: { labels: 'exact' } },
  'dvb-table.txt': { names: /DVB/, answer: { format: 'dvb', z: 4 } },
  'edge-index-2rows.txt': { names: /two rows/, answer: { format: 'ends' } },
  'h-gf.txt': { names: /larger field/, answer: { format: 'matrix' } },
  'nx-spaces.edgelist': { names: /hold spaces/ },
};

/** The vertices and edges that version 1 read. */
const OLD = {
  'weight-first.txt': [9, 9],
  'pandas-01.csv': [7, 8],
  'pandas-012.csv': [7, 8],
  'units-row.csv': [11, 15],
  'footer-total.csv': [12, 16],
  'unknown-header.csv': [12, 16],
  'padded-ids.csv': [17, 15],
  'nbsp.csv': [11, 15],
  'cycle-lists.txt': [8, 8],
  'hankel-h.txt': [7, 9],
  'directed-adjacency.txt': [20, 15],
  'sizes-miscounted.txt': [12, 16],
  'pairs-of-h.csv': [20, 40],
  'comma-in-labels.txt': [19, 15],
  'nodes-then-links.txt': [21, 26],
  'sections.brite': [33, 28],
  'h-under-sizes.txt': [20, 40],
  'level-lists.txt': [17, 10],
  'sender.csv': [5, 4],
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
      const { graph: listed } = readOne(bytes, options);
      const graph = options.multigraph ? listed : simplify(listed).graph;
      const girth = String(shortestCycle(graph).cycle?.length ?? 'none');
      return { vertices: String(graph.vertices), edges: String(graph.edges), girth };
    };
    for (const name of [file, undefined]) {
      const options = { name, ...Object.fromEntries(given) };
      const ask = ASKS[file];
      if (ask) {
        const { message, suggestion } = refusalOf(() => figures(options));
        expect([must, `${message} ${suggestion}`]).toEqual([
          expect.stringMatching(/ask|warn/),
          expect.stringMatching(ask.names),
        ]);
      }
      if (!ask || ask.answer) expect(figures({ ...options, ...ask?.answer })).toEqual(expected);
    }
  });
});

describe('files that version 1 misread or refused', () => {
  const read = (file, options) =>
    attempt(() => readOne(readFileSync(referencePath(`doubtful-files/${file}`)), { name: file, ...options }));
  const sizeOf = ({ graph }) => [graph.vertices, simplify(graph).graph.edges];
  const answersTo = (file, found) =>
    isFailure(found) ? found.fixes.map(({ parameters }) => read(file, parameters)) : [found];

  it.each(expectedRows('doubtful-files'))('$file', ({ file, flags, figures, must }) => {
    const { vertices, edges, girth = expect.anything(), variables } = JSON.parse(figures);
    const found = read(file, { format: flags.split(' ')[1] });
    if (must === 'read') expect(found).not.toBeInstanceOf(Error);
    // One tool's own layout is refused at the line where it stops making sense.
    if (file === 'level-lists.txt')
      return expect(found).toMatchObject({ message: expect.stringMatching(/^Line 4/) });
    const figuresOf = (each) => [
      ...sizeOf(each),
      shortestCycle(simplify(each.graph).graph).cycle?.length,
      each.graph.variables,
    ];
    expect(answersTo(file, found).map(figuresOf)).toContainEqual([vertices, edges, girth, variables]);
  });

  // A graph that was saved then must still open.
  it.each(Object.entries(OLD))('%s can be read as it was, with %j vertices and edges', (file, size) =>
    expect(answersTo(file, read(file)).map(sizeOf)).toContainEqual(size),
  );
});
