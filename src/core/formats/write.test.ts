import { csvParse } from 'd3-dsv';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readOne, SAMPLES } from '../../testing/files.ts';
import { anyMultigraph, graphOf } from '../../testing/oracles.ts';
import { refusalOf } from '../../testing/refusals.ts';
import { degree, edgePairs, labelOf } from '../graph/graph.ts';
import { simplify } from '../graph/simplify.ts';
import { decodeGraph, encodeGraph } from '../links/graphLink.ts';
import { unguardCell } from './cells.ts';
import { WRITABLE_FORMATS, writableFormatOf } from './list.ts';
import { writeGraph } from './write.ts';

const roundTrip = (graph, format) =>
  readOne(writeGraph(graph, format).text, { multigraph: true, labels: 'exact', name: `graph.${format}` });
const structure = (graph) => [graph.vertices, graph.variables, edgePairs(graph)];
const path = (labels) => ({
  ...graphOf(
    labels.length,
    labels.slice(1).map((_, v) => [v, v + 1]),
  ),
  labels,
});

describe('what is written reads back', () => {
  it.each(['sparse6', 'mtx', 'graphml', 'gexf', 'dot', 'json', 'gml', 'pajek', 'dimacs', 'adjlist'])(
    '%s, with loops, parallel edges and isolated vertices',
    (format) => {
      fc.assert(
        fc.property(anyMultigraph(70, 1), (graph) => {
          expect(writeGraph(graph, format).warnings).toEqual([]);
          const back = roundTrip(graph, format);
          expect([structure(back.graph), back.warnings]).toEqual([structure(graph), '']);
        }),
      );
    },
  );

  it('sparse6, at every size where its padding could become a loop', () => {
    for (const n of [2, 4, 8, 16]) {
      for (let copies = 0; copies <= 12; copies++) {
        const graph = graphOf(n, new Array(copies).fill([0, n - 2]));
        expect(roundTrip(graph, 'sparse6').graph).toEqual(graph);
      }
    }
  });

  it('sparse6, with the longest form of the size', () => {
    const graph = graphOf(258_048, [[0, 258_047]]);
    expect(structure(roundTrip(graph, 'sparse6').graph)).toEqual(structure(graph));
  });

  it.each(['graph6', 'metis'])('%s, as the simple graph and with a warning if that differs', (format) => {
    fc.assert(
      fc.property(anyMultigraph(70, 1), (graph) => {
        const simple = simplify(graph).graph;
        expect(structure(roundTrip(graph, format).graph)).toEqual(structure(simple));
        expect(writeGraph(graph, format).warnings.length).toBe(simple === graph ? 0 : 1);
      }),
    );
  });

  it.each(['edges', 'csv', 'tsv'])('%s, with a warning for isolated vertices', (format) => {
    fc.assert(
      fc.property(anyMultigraph(), (graph) => {
        fc.pre(graph.edges > 0);
        const { graph: back, warnings } = roundTrip(graph, format);
        // Without vertices 0 and 1, the first edge can happen to look like a line of sizes.
        fc.pre(degree(graph, 0) > 0 || !warnings.includes('numbers of vertices'));
        expect(edgePairs(back).map((pair) => pair.map((v) => Number(labelOf(back, v))))).toEqual(
          edgePairs(graph),
        );
        const hasIsolated = Array.from({ length: graph.vertices }, (_, v) => degree(graph, v)).includes(0);
        expect(writeGraph(graph, format).warnings.length).toBe(hasIsolated ? 1 : 0);
      }),
      { numRuns: 300 },
    );
  });

  it.each(['alist', 'mtx', 'json'])('%s, with a Tanner graph’s two kinds of node', (format) => {
    const matrices = fc.tuple(
      fc.integer({ min: 1, max: 4 }),
      fc.nat(3),
      fc.uniqueArray(fc.nat(27), { minLength: 1 }),
    );
    fc.assert(
      fc.property(matrices, ([checks, more, cells]) => {
        const variables = checks + more;
        const pairs = cells.map((cell) => [
          cell % variables,
          variables + (Math.floor(cell / variables) % checks),
        ]);
        const graph = { ...simplify(graphOf(variables + checks, pairs)).graph, variables };
        expect(roundTrip(graph, format)).toMatchObject({ graph, warnings: '' });
      }),
      { numRuns: 500 },
    );
  });
});

describe('labels stay text', () => {
  const awkward = [
    '=SUM(A1)',
    "'=x",
    '@a',
    '+1',
    '-1',
    '-a',
    '#c',
    '%d',
    '//e',
    'a,b',
    'a;b',
    'a\tb',
    'a\nb',
    ' x ',
    '"',
    '\\',
    '\\N',
    '"]; x -- y',
    '</data><node id="z"/>',
    '&amp;',
    '01',
    'é😀',
  ];

  it.each(['csv', 'tsv', 'graphml', 'gexf', 'dot', 'json', 'gml'])('in %s', (format) => {
    expect(roundTrip(path(awkward), format).graph).toEqual(path(awkward));
    const labels = fc.uniqueArray(fc.string({ minLength: 1 }), { minLength: 2 });
    fc.assert(
      fc.property(
        labels,
        (some) =>
          void expect(roundTrip(path(['first', ...some]), format).graph.labels).toEqual(['first', ...some]),
      ),
      { numRuns: 300 },
    );
  });

  it('in a spreadsheet', () => {
    expect(writeGraph(path(['=1+1', '@x', '-2', '-2+x']), 'csv').text).toBe(
      "source,target\n'=1+1,'@x\n'@x,-2\n-2,'-2+x\n",
    );
  });

  it('or go to the table of vertices, where the format cannot hold them', () => {
    expect(writeGraph(path(['a', 'a']), 'csv')).toMatchObject({
      text: 'source,target\n0,1\n',
      vertexTable: { text: 'vertex,label\n0,a\n1,a\n', holds: 'the labels' },
    });
    expect(roundTrip(path(['a\x01', 'b']), 'gexf').graph.labels).toEqual(['a�', 'b']);
    expect(writeGraph(path(['a\x01', 'b']), 'graphml').vertexTable.text).toContain('a\x01');
    expect(writeGraph(path(['a"', 'b']), 'pajek').vertexTable.text).toBe('vertex,label\n1,"a"""\n2,b\n');
    const { text } = writeGraph(path(awkward), 'edges').vertexTable;
    expect(csvParse(text).map(({ label }) => unguardCell(label))).toEqual(awkward);
    expect(text).not.toMatch(/,"?[=@+]/);
  });

  it('in neighbour lists, if they are words', () => {
    const words = fc.constantFrom('x', 'NaN', 'source', 'target', 'é', 'v1', '7', '20', 'None', 'a_b');
    fc.assert(
      fc.property(fc.uniqueArray(words, { minLength: 2 }), (labels) => {
        const edges = labels.slice(1).map((label, v) => [labels[v], label].sort().join('–'));
        expect(roundTrip(path(labels), 'adjlist').edges).toBe(edges.sort().join(' '));
      }),
    );
  });

  it('and need no table where they are the format’s own numbers', () => {
    for (const format of ['dimacs', 'metis', 'mtx', 'pajek'])
      expect(writeGraph(path(['1', '2']), format).vertexTable, format).toBeUndefined();
  });
});

describe('nothing of a code is lost', () => {
  const plain = readOne('4 2 3\n0 -1 1 2\n2 0 1 -1\n\n0 1 1 1\n').graph;
  const code = { ...plain, labels: Array.from({ length: 18 }, (_, v) => `node ${v}`) };
  const WHOLE = ['json', 'graphml', 'gexf', 'gml', 'dot'];
  const others = WRITABLE_FORMATS.map(({ name }) => name).filter(
    (name) => ![...WHOLE, 'gap', 'python'].includes(name),
  );

  it.each(WHOLE)('%s holds it whole', (format) => {
    for (const graph of [plain, code, { ...code, nonBinary: true }]) {
      expect(writeGraph(graph, format).vertexTable).toBeUndefined();
      expect(roundTrip(graph, format).graph).toEqual(graph);
    }
  });

  it.each(others)('%s and its table give it back', (format) => {
    const { text, vertexTable } = writeGraph(code, format);
    const rows = csvParse(vertexTable.text);
    const { graph } = readOne(text);
    const { variables } = graph;
    // Each vertex of the file is found in the table by what the file calls it.
    const rowOf = (v) =>
      rows.find(({ vertex, side }) => {
        if (variables === undefined) return vertex === (format === 'pajek' ? `${v + 1}` : labelOf(graph, v));
        return v < variables
          ? side === 'variable' && vertex === `${v + 1}`
          : side === 'check' && vertex === `${v - variables + 1}`;
      });
    const describe = (v) => [code.labels[v], v < 12 ? 'variable' : 'check', v < 3 ? '1' : '0'].join();
    const found = (v) => ['label', 'side', 'punctured'].map((column) => rowOf(v)[column]).join();
    const edges = (of, name) => edgePairs(of).map((pair) => pair.map(name).sort().join(' to '));
    expect(edges(graph, found).sort()).toEqual(edges(code, describe).sort());
  });

  it('when another program has put the checks first, or joined two of a side', () => {
    const nodes = 'c [side=check]; a [side=variable]; b [side=variable, punctured=true];';
    expect(readOne(`graph { ${nodes} c -- a; c -- b }`).graph).toMatchObject({
      labels: ['a', 'b', 'c'],
      variables: 2,
      punctured: [1],
    });
    const joined = readOne(`graph { ${nodes} c -- a -- b }`);
    expect([joined.graph.variables, joined.warnings]).toEqual([undefined, expect.stringMatching(/ignored/)]);
  });

  it('and a non-binary one is not passed off as binary', () => {
    for (const format of ['alist', 'qc', 'mtx'])
      expect(refusalOf(() => writeGraph({ ...plain, nonBinary: true }, format)).message).toMatch(
        /not binary/,
      );
  });
});

it('writes alist as MacKay does, and only for a bipartite graph', () => {
  expect(writeGraph(readOne(SAMPLES.alist).graph, 'alist').text).toBe(SAMPLES.alist);
  expect(
    writeGraph(
      graphOf(3, [
        [0, 1],
        [0, 2],
      ]),
      'alist',
    ).text,
  ).toBe('2 1\n1 2\n1 1\n2\n1\n1\n1 2\n');
  expect(refusalOf(() => writeGraph(readOne('Bw').graph, 'alist')).message).toMatch(/not bipartite/);
});

it('writes a base matrix with its sums of shifts and its punctured columns, and only for circulants', () => {
  const text = '4 2 13\n0 -1 (1&4) 2\n3 0 5 -1\n\n0 1 1 1\n';
  const { graph } = readOne(text);
  expect(graph.punctured).toEqual([...Array(13).keys()]);
  expect(writeGraph(graph, 'qc')).toEqual({ text, warnings: [expect.stringMatching(/AFF3CT/)] });
  expect(roundTrip(graph, 'json').graph).toEqual(graph);
  expect(decodeGraph(encodeGraph(graph))).toEqual(graph);
  expect(writeGraph(graph, 'alist').vertexTable.holds).toBe('the punctured bits');
  expect(writeGraph({ ...graph, punctured: [1] }, 'qc').vertexTable.text).toContain('\n2,variable,1\n');
  expect(roundTrip(readOne('2 1 3\n1 -1').graph, 'qc').graph).toEqual(readOne('2 1 3\n1 -1').graph);
  expect(refusalOf(() => writeGraph(readOne(SAMPLES.rows).graph, 'qc')).message).toMatch(/has none/);
});

it('writes no block of a base matrix that AFF3CT, which takes its first digits as 16 bits, would misread', () => {
  const shifts = fc.uniqueArray(fc.nat(6), { maxLength: 3 });
  const matrices = fc.integer({ min: 2, max: 5 }).chain((width) =>
    fc.array(fc.array(shifts, { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: width - 1,
    }),
  );
  fc.assert(
    fc.property(matrices, (rows) => {
      const variables = 7 * rows[0].length;
      const pairs = rows.flatMap((blocks, row) =>
        blocks.flatMap((block, column) =>
          block.flatMap((shift) =>
            Array.from({ length: 7 }, (_, i) => [7 * column + ((i + shift) % 7), variables + 7 * row + i]),
          ),
        ),
      );
      fc.pre(pairs.length > 0);
      const graph = { ...graphOf(variables + 7 * rows.length, pairs), variables };
      expect(writeGraph(graph, 'qc').text).not.toMatch(/(^|\s)\d+&/);
      expect(roundTrip(graph, 'qc').graph).toEqual(graph);
    }),
  );
  const { graph } = readOne('# qc: a long shift\n2 1 32771\n0 32768\n');
  expect(writeGraph(graph, 'qc').text).toMatch(/\n0 \(32768\)\n$/);
  expect(roundTrip(graph, 'qc').graph.edges).toBe(graph.edges);
});

it('writes anynet with a terminal on each router and each link once, for a connected graph', () => {
  const { graph } = readOne('Cl');
  expect(writeGraph(graph, 'anynet').text).toBe(
    'router 0 node 0 router 1 router 3\nrouter 1 node 1 router 2\nrouter 2 node 2 router 3\nrouter 3 node 3\n',
  );
  expect(roundTrip(graph, 'anynet').graph).toEqual(graph);
  expect(refusalOf(() => writeGraph(graphOf(2, []), 'anynet')).message).toMatch(/not connected/);
});

it('refuses a graph6 file of gigabytes before making it', () => {
  expect(refusalOf(() => writeGraph(graphOf(200_000, []), 'graph6')).code).toBe('too-large');
});

it('chooses the format by the extension', () => {
  for (const { name, extension } of WRITABLE_FORMATS)
    expect(writableFormatOf(`a.b/c.${extension.toUpperCase()}`)).toBe(name);
  for (const name of ['graph.lgl', 'graph', 'edges'])
    expect(refusalOf(() => writableFormatOf(name)).suggestion).toMatch(/\.edges/);
});
