import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { readAll, readOne, SAMPLES } from '../../testing/files.ts';
import { refusalOf } from '../../testing/refusals.ts';

const lines = (text) => text.replaceAll(' / ', '\n');
const MTX = '%%MatrixMarket matrix';

describe.each(Object.keys(SAMPLES))('%s', (format) => {
  const text = SAMPLES[format];
  const graphsIn = (content) => readAll(content).map(({ graph }) => graph);

  it('is detected without a name', () => {
    expect(readOne(text).format).toBe(format === 'csv' || format === 'tsv' ? 'edges' : format);
  });

  it.each(
    Object.entries({
      CRLF: text.replaceAll('\n', '\r\n'),
      CR: text.replaceAll('\n', '\r'),
      'no last line end': text.trimEnd(),
      'blank lines': `\n${text.replaceAll('\n', ' \n\n')}`,
      'a byte-order mark': `\uFEFF${text}`,
      'UTF-16LE': Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'UTF-16BE': Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
      'Windows-1252': Buffer.from(text.replaceAll('€', '\x80'), 'latin1'),
      gzip: gzipSync(text),
    }),
  )('reads the same with %s', (_, content) => expect(graphsIn(content)).toEqual(graphsIn(text)));
});

it.each([
  // DOT
  ['graph { a -- b -- c; 01 -- 1 }', '01–1 a–b b–c', ''],
  ['digraph { a -> {b; c} -> d }', 'a–b a–c b–d c–d', /directions/],
  ['graph { subgraph s { a { b } } x -- subgraph s { c } }', 'a–x b–x c–x', ''],
  [
    '# 1 "x" / Strict GRAPH "g" { // a -- z / a:n:e -- b [weight=2]; b -- a; /* b -- z */ k=v }',
    'a–b',
    /weights/,
  ],
  ['graph { node [shape=box] "a" + "b" -- "node", <<b>c</b>>; -1.5--2 }', '-1.5–2 <b>c</b>–ab ab–node', ''],
  ['graph { a [label="\\N & \\"b\\""]; a -- "x--y" }', 'a & "b"–x--y', ''],
  // GML
  [
    'Creator "me" / graph [ directed 1 edge [ source 2 target 1 ] node [ id 1 label "a ] &quot;&#233;" ] node [ id 2 ] ]',
    '2–a ] "é',
    /directions/,
  ],
  [
    'graph [ node [ id 1 label "x" ] node [ id 2 label "x" ] edge [ source 1 target 2 ] edge [ source 2 target 1 ] ]',
    'x–x x–x',
    '',
  ],
  ['graph [ node [ id 1 ] edge [ source 1 target 2 ] ]', '1–2', /no node declares: 1 id, such as “2”/],
  // Pajek
  ['*VERTICES 3 / 1 "a b" 0.1 0.2 / *edgeslist / 1 2 3', '2–a b 3–a b', ''],
  [
    '*Network n / *Vertices 2 / *Arcs :1 "likes" / 1 2 3 / *Partition p / *Vertices 2 / 1 / 1',
    '1–2',
    /directions.*weights/s,
  ],
  ['*Vertices 3 1 / *Matrix / 1 1', '1–2 1–3', ''],
  // XML
  [
    '<g:graphml xmlns:g="x"><g:graph edgedefault="directed"><g:node id="a"/><g:node id="b"/><g:edge source="a" target="b"/></g:graph></g:graphml>',
    'a–b',
    /directions/,
  ],
  [
    '<graphml><graph><node id="a"><data><node id="z"/><y:NodeLabel> A </y:NodeLabel></data><graph><node id="b"/></graph></node><edge source="a" target="b"/></graph></graphml>',
    'A–b',
    /nested/,
  ],
  [
    '<gexf><graph><nodes><node id="a"/><node id="a"/></nodes><edges><edge source="a" target="a" weight="2"/></edges></graph></gexf>',
    'a–a',
    /weights.*share an id/s,
  ],
  // DIMACS
  ['p edge 3 2 / e 1 2 / e 2 1 / e 2 3 / e 3 2', '1–2 2–3', ''],
  ['p edge 3 4 / e 1 2 / e 2 1 / e 2 3 / e 3 2', '1–2 1–2 2–3 2–3', ''],
  ['e 1 2 / e 2 4', '1–2 2–4', /no “p” line.*4 vertices/],
  ['p edge 3 2 / e 0 1 / e 1 2', '0–1 1–2', /numbered from 0/],
  // Matrices
  [`${MTX} coordinate pattern general / 2 3 2 / 1 3 / 2 1`, '0–4 2–3', ''],
  [`${MTX} coordinate real symmetric / 3 3 2 / 2 1 1.0 / 3 1 0`, '1–2', /value 0/],
  [`${MTX} array integer symmetric / 3 3 / 0 / 1 / 0 / 0 / 1 / 0`, '1–2 2–3', ''],
  ['0,1,1 / 1,0,0 / 1,0,0', '0–1 0–2', ''],
  ['1 1 0 0 / 0 0 1 1', '0–4 1–4 2–5 3–5', ''],
  ['1100 / 0011', '0–4 1–4 2–5 3–5', ''],
  ['0 2.5 0 0 / 2.5 0 3 0 / 0 3 0 1 / 0 0 1 0', '0–1 1–2 2–3', /weights/],
  ['0,4,0,0 / 0,0,5,0 / 0,0,0,0 / 0,0,6,0', '0–1 1–2 2–3', /directions.*weights/s],
  // alist
  ['# a code / 3 2 / 1 1 / 1 0 1 / 1 1 / 1 /  / 2 / 1 / 3', '0–3 2–4', ''],
  ['2 3 / 2 2 / 2 2 / 1 2 1 / 1 2 / 2 3 / 1 / 1 2 / 2', '0–3 1–3 1–4 2–4', ''],
  ['3 2 / 2 2 / 1 2 1 / 2 2 / 1 / 1 2 / 2', '0–3 1–3 1–4 2–4', /0 of its 2 lists/],
  // Base matrices
  ['2 1 3 / 1 −1', '0–8 1–6 2–7', ''],
  ['2 1 2 / -1 3 /  / 1 0', '2–5 3–4', /puncture row.*modulo 2/s],
  // nauty
  ['&B?o', '0–2 1–2', /directions/],
])('reads %j', (text, edges, warning) => {
  expect(readOne(lines(text))).toMatchObject({ edges, warnings: warning && expect.stringMatching(warning) });
});

it.each([
  ['graph { / a -- b / c -- / }', /Line 4: expected a node/],
  ['graph { a -- b', /Line 1: the file ends/],
  ['graph { / "a -- b }', /Line 2: a quotation mark is never closed/],
  ['graph [ / node [ id 1 ]', /Line 2: the file ends/],
  ['graph [ / edge [ source 1 ] ]', /Line 2: an edge lacks/],
  ['*Vertices 2 / *Edges / 1 3', /Line 3: a vertex must be a whole number from 1 to 2, not 3/],
  [' / <graphml> / <graph> / <node id="a">', /Line 4: the XML is damaged/],
  ['<html></html>', /neither GraphML nor GEXF/],
  ['<!DOCTYPE g [<!ENTITY e "x">]><graphml><graph><node id="&e;"/></graph></graphml>', /undefined entity/],
  ['<graphml/>', /holds no graph/],
  ['p edge 3 3 / e 1 2', /promises 3 edges, but the file lists 1/],
  [':I`A', /does not end as sparse6 should/],
  ['p edge 2 1 / e 1 3', /Line 2/],
  [`${MTX} coordinate pattern general / 2 2 2 / 1 2`, /ends after 1 of its 2 entries/],
  [`${MTX} coordinate pattern general / 2 2 1 / 1 2 / 2 1`, /Line 4: there are more entries/],
  ['3 2 / 2 2 / 1 2 1 / 2 2 / 1 / 1 2 / 2 / 1 2 / 1 3', /Line 9: the list of row 2 disagrees/],
  ['4 2 / 2 3 / 1 2 2 1 / 3 3 / 1 0 / 1 2', /ends after 2 of its 4 column lists/],
  ['4 2 3 / 0 -1 1 2 / -1 0 2', /Line 3: this row has 3 entries, not 4/],
  ['4 2 3 / 0 -1 1 2', /ends after 1 of its 2 rows/],
  ['Dhc / Dhcc', /Line 2: the data runs on/],
  ['Dhd', /padding/],

  ['PK\x03\x04', /zip archive/],
  ['\x89PNG\r\n\x1a\n\0\0\0\rIHDR', /is not text/],
  ['', /empty/],
])('refuses %j', (text, message) => expect(refusalOf(() => readAll(lines(text))).message).toMatch(message));

it('finds a weighted adjacency matrix whose rows are too long to sample whole', () => {
  const entry = (u, v) => (Math.abs(u - v) === 1 ? 2.5 : 0).toExponential(18);
  const vertices = [...Array(300).keys()];
  const text = vertices.map((u) => vertices.map((v) => entry(u, v)).join(' ')).join('\n');
  expect(readOne(text)).toMatchObject({ format: 'matrix', graph: { vertices: 300, edges: 299 } });
});

it('says why a stray word was taken for graph6', () => {
  expect(refusalOf(() => readOne('hello')).suggestion).toMatch(/lone word.*edge list/);
});

it('asks for the lifting size of a base matrix with no header', () => {
  const text = '0 -1 1 2\n-1 0 2 1\n';
  const { fixes } = refusalOf(() => readOne(text, { name: 'code_5.txt' }));
  expect(fixes.slice(0, 2).map(({ parameters }) => parameters)).toEqual([{ z: '5' }, { z: '3' }]);
  expect(readOne(text, { z: 3 }).graph).toEqual(readOne(SAMPLES.qc).graph);
});

it.each([
  'graph{a} graph{a b}',
  'graph [ node [ id 1 ] ] graph [ node [ id 1 ] node [ id 2 ] ]',
  '*Vertices 1 / *Vertices 2',
  '@ / A?',
])('finds both graphs of %j', (text) =>
  expect(readAll(lines(text)).map(({ graph }) => graph.vertices)).toEqual([1, 2]),
);

it('refuses gzip with a wrong checksum', () => {
  const bytes = gzipSync('0 1\n1 2\n', { level: 0 });
  bytes[bytes.indexOf('2', 15)]++;
  expect(refusalOf(() => readOne(bytes)).message).toMatch(/damaged/);
});
