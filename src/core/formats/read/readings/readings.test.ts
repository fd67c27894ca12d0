import { describe, expect, it } from 'vitest';
import { bytesOf, readAll, readOne } from '../../../../testing/files.ts';
import { refusalOf } from '../../../../testing/refusals.ts';
import { findCirculants } from '../../../graph/circulants.ts';
import { inspectFile } from '../../inspect.ts';

const lines = (text) => text.replaceAll(' / ', '\n');
const read = (text, options) => readOne(lines(text), options);
const K4 = '1–2 1–3 1–4 2–3 2–4 3–4';
const LETTERS = 'a–b a–c b–c';
const PAW = 'a–b a–c b–c c–d';
/** The Tanner graph of the rows 110 and 011. */
const SMALL_CODE = '0–3 1–3 1–4 2–4';
const MTX = '%%MatrixMarket matrix coordinate';

it.each([
  // Neighbour lists
  ['Adjacency list: / 1: 2, 3, 4 / 2: 1, 3, 4 / 3: 1, 2, 4 / 4: 1, 2, 3', K4],
  ['Vertex 1: [2, 3, 4] / Vertex 2: [3, 4] / Vertex 3: [4]', K4],
  ['1: 2 3 /    4; / 2: 3 4; / 3: 4;', K4],
  ['Graph / Vertex Neighbours /  / 1 2 3 4 ; / 2 1 3 4 ; / 3 1 2 4 ; / 4 1 2 3 ;', K4],
  ['1 3 2 3 4 / 2 3 1 3 4 / 3 3 1 2 4 / 4 3 1 2 3', K4],
  ['2 3 0 / 1 3 0 / 1 2 4 / 3 0 0', '1–2 1–3 2–3 3–4'],
  ['node,neighbours / a,b,c / b,a,c / c,a,b,d / d,c', PAW],
  ['a|b|c / b|a|c / c|a|b|d / d|c', PAW],
  ['New York: Lima, Los Angeles / Lima: Los Angeles', 'Lima–Los Angeles Lima–New York Los Angeles–New York'],
  ['a = ["b", "c"] / b = ["c"]', LETTERS],
  ['Digraph([ [ 2 .. 4 ], [ 3, 4 ], [ 4 ], [  ] ]);', K4],
  ['G := Graph< 4 | [ {2,3,4}, {3,4}, {4}, {} ] >;', K4],
  ['#x.py / # GMT / a b / b c / c', 'a–b b–c'],
  ['{"a": ["b", "c"], "b": ["c"], "c": ["d"], "e": []}', PAW],
  ['1\t2,3,4 / 2\t1,3,4 / 3\t1,2,4 / 4\t1,2,3', K4],
  ['1) 2 3 4 / 2) 1 3 4 / 3) 1 2 4 / 4) 1 2 3', K4],
  ['node,neighbors / a,"b,c" / b,"a,c" / c,"a,b,d" / d,c', PAW],
  // Edges
  ['>>> G.edges() / [(1, 2), (2, 3)]', '1–2 2–3'],
  ['Out[3]= {1 <-> 2, 2 <-> 3}', '1–2 2–3'],
  ['a <-> b, b <-> c, c <-> a', LETTERS],
  ['weight,u,v / 5,1,2 / 5,2,3', '1–2 2–3'],
  ['weight,a,b / 0.5,1,2 / 0.25,2,3', '1–2 2–3'],
  ['Cost;Ort;Ziel / 5;a;b / 7;b;c / 5;c;a', LETTERS],
  ['0,1 / a,b / b,c / c,a', LETTERS],
  ['0,1,2 / a,b,0.5 / b,c,1.5 / c,a,2.5', LETTERS],
  ['Roads, / , / 0,1 / a,b / b,c / c,a', LETTERS],
  ['"from" "to" / "3" "a" "b" / "7" "b" "c" / "9" "c" "a"', LETTERS],
  ['a,"Lima, Peru" / b,"Oslo, Norway"', 'Lima, Peru–a Oslo, Norway–b'],
  ['(1, 2, 5) / (2, 3, 6)', '1–2 2–3'],
  ['[1-2, 2-3]', '1–2 2–3'],
  ['1 \\[UndirectedEdge] 2 / 2 \\[UndirectedEdge] 3', '1–2 2–3'],
  ['V = ["a", "b", "c"] / E = [("a", "b"), ("b", "c"), ("c", "a")]', LETTERS],
  ['[(np.int64(1), np.int64(2)), (np.int64(2), np.int64(3))]', '1–2 2–3'],
  ['edge_index = [[1, 2, 2], [2, 3, 4]]', '1–2 2–3 2–4'],
  ['Kante;von;nach / 1;a;b / 2;b;c / 3;c;a', LETTERS],
  ['My edges / id,u,v / 7,1,2 / 8,2,3', '1–2 2–3'],
  ['My edges / id,u,v / 7,a,b / 8,b,c / 9,c,a', LETTERS],
  ['sep=; / a;b;c / b;a;c / c;a;b;d / d;c', PAW],
  ['My friends / a;b;c / b;a;c / c;a;b;d / d;c', PAW],
  ['id,parent,weight / 1,0,5 / 2,1,7 / 3,1,2', '0–1 1–2 1–3'],
  ['host1:80 db / host2:80 db', 'db–host1:80 db–host2:80'],
  ['[0] -> [1] / [1] -> [2]', '[0]–[1] [1]–[2]'],
  ['1 - 2 - 7 / 2 - 3 - 8', '1–2 2–3'],
  ['a b, / b c, / c a', LETTERS],
  ['a\tinteracts with\tb\tc / b\tinteracts with\tc', LETTERS],
  ['IGRAPH UN-- 3 3 -- / + attr: name (v) / + edges (vertex names): / a--b, b--c, a--c', LETTERS],
  ['IGRAPH U--- 3 2 -- / + edges: / 0 -- 1     2 -- 1 / 1 -- 0 2', '0–1 1–2'],
  // JSON
  ['{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]}', 'a–b'],
  ['{"graph": {"nodes": {"a": {}, "b": {}}, "edges": [{"source": "a", "target": "b"}]}}', 'a–b'],
  ['{"nodes": [{"id": 1, "label": "a"}, {"id": 2}], "edges": [{"from": 1, "to": 2}]}', '2–a'],
  ['{"source": {"0": "a", "1": "b"}, "target": {"0": "b", "1": "c"}}', 'a–b b–c'],
  ['{"columns": ["w", "source", "target"], "data": [[5, "a", "b"], [6, "b", "c"]]}', 'a–b b–c'],
  ['{"id": "a", "children": [{"id": "b"}, {"id": "c"}]}', 'a–b a–c'],
  ['{"H": [[1, 1, 0, 0], [0, 1, 1, 1]], "rate": 0.5}', '0–4 1–4 1–5 2–5 3–5'],
  // Matrices
  [',c,a,b / a,1,0,1 / b,1,1,0 / c,0,1,1', LETTERS],
  [',a,b,c,d / a,,1,1, / b,1,,1, / c,1,1,,1 / d,,,1,', PAW],
  ['     [,1] [,2] [,3] / [1,] 0 1 1 / [2,] 1 0 0 / [3,] 1 0 0', '0–1 0–2'],
  ['2 -1 -1 / -1 1 0 / -1 0 1', '0–1 0–2'],
  ['- 1 1 / 1 - 0 / 1 0 -', '0–1 0–2'],
  ['1 / 1 0 / 0 0 1 / 0 0 0 1', '0–1 0–2 2–3 3–4'],
  ['[[False, True, True], [True, False, False], [True, False, False]]', '0–1 0–2'],
  ['  (0, 0)\t1 /   (0, 1)\t1 /   (1, 1)\t1 /   (1, 2)\t1', SMALL_CODE],
  [
    't / 3 1 1 1 / RUA 2 3 4 0 / (26I3) (26I3) (3E25.16) /   1  2  4  5 /   1  1  2  2 / 1.0 1.0 1.0 1.0',
    SMALL_CODE,
  ],
  ['4 2 4 / 1 2 1 1 / 2 3 / 1 3 2 1 / 2 2 3 3 4 1', '0–4 1–4 1–5 2–5 3–5'],
  // Formats with a grammar of their own
  ['*Vertices 2 / 1 Lima,Peru 0.1 / 2 #b / *Edges / 1 2', '#b–Lima,Peru'],
  ['graph [ node [ ID 7 id 1 label "&eacute;&alpha;" ] node [ id 2 ] edge [ source +1 target 02 ] ]', '2–éα'],
  [
    '<graphml xmlns="a" xmlns:x="b"><graph><node id="a"/><x:node id="z"/><x:edge source="a" target="z"/></graph></graphml>',
    '',
  ],
  ['graph { a -- b [key=x]; b -- a [key=x]; a -- b [key=y] }', 'a–b a–b'],
  [`${MTX} real general / 2 2 2 / 1 2 3 / 2 1 3`, '1–2'],
  [`${MTX} real general / 2 2 2 / 1 2 3 / 2 1 4`, '1–2 1–2'],
  ['3 2 / e 1 2 / e 2 3', '1–2 2–3'],
  ["b'Bw\\n'", '0–1 0–2 1–2'],
])('reads %j', (text, edges) => expect(read(text).edges).toBe(edges));

it('says that a list is one-sided', () =>
  expect(read('1: 2 3 / 2: 1 3 / 3: 1').warnings).toMatch(/Line 2: “2” lists “3”.*does not list/));

it.each([
  ['1 2 3 / 1 4 5 / 2 4 6 / 3 5 6', /Line 1/, ['rows']],
  ['2 4 / 1 3 / 2 4 / 1 3', /more than one way/, ['edges', 'lists']],
  ['1 1 / 1 2 / 1 3 / 2 2 / 2 3 / 2 4', /more than one way/, ['edges']],
  ['1 (1) [2, 3] / 2 (1) [1, 3] / 3 (1) [1, 2]', /Line 1.*neither an edge/, []],
  ['1 5 3 / 0 2 4 / 1 3 5 / 2 4 0 / 3 5 1 / 4 0 3', /Line 3: “2” lists “5”/, ['lists']],
  ['1 2 / 2 3 / 3', /Line 3.*two ends/, []],
  ['New York Lima / Lima New York / Lima Oslo', /seem to hold spaces/, []],
  ['0 1 1 0 / 1 0 0 1 / 1 0 0 / 0 1 1 0', /Line 3: this row has 3 entries/, []],
  ['[[0 1 ... 0 1] / [1 0 ... 1 0]]', /shortened/, []],
  ['0 oops 1 0 0 / 1 0 0 1 1 / 1 0 0 0 1', /Line 1: .*oops/, []],
  ['1 7 ? / 0 2 5 / 1 3 6 / 2 4 7 / 0 3 5 / 1 4 6 / 2 5 7 / 0 3 6', /Line 5/, []],
  ['{"a": 1}', /holds no graph/, []],
  ['1: 2 3 / 2: 1 3 / 1: 3 2', /Line 3: “1” has a second list/, []],
])('asks about %j, with settings that work', (text, message, formats) => {
  const refusal = refusalOf(() => read(text));
  expect(refusal.message).toMatch(message);
  for (const format of formats) {
    expect(refusal.fixes.map(({ parameters }) => parameters)).toContainEqual({ format });
    expect(read(text, { format }).format).toBe(format);
  }
});

describe('weights before the ends, under no header', () => {
  const withWeights = (...weights) =>
    K4.split(' ').map((edge, i) => `${weights[i]} ${edge.replace('–', ' ')}`);

  it('are passed over if they have fractions', () =>
    expect(read(withWeights(0.5, 1, 2.25, 0.1, 7, 0.5).join(' / ')).edges).toBe(K4));

  it('ask if they are whole', () => {
    const text = withWeights(50, 17, 22, 31, 70, 50).join(' / ');
    expect(refusalOf(() => read(text)).fixes.map(({ parameters }) => parameters)).toEqual([
      { columns: '1,2' },
      { columns: '2,3' },
    ]);
    expect(read(text, { columns: '2,3' }).edges).toBe(K4);
  });

  it('are not suspected where the weights come last', () =>
    expect(read('1 2 50 / 1 3 17 / 2 3 22 / 3 4 1').edges).toBe('1–2 1–3 2–3 3–4'));
});

describe('the user overrules', () => {
  it.each([
    ['7,a,b,x / 8,b,c,y', { columns: '2,3' }, 'a–b b–c'],
    ['who,w,whom / a,1,b / b,2,c', { columns: 'whom,Who' }, 'a–b b–c'],
    ['[{"p": 1, "q": 2, "r": 3}]', { columns: 'p,r' }, '1–3'],
    ['row,col / 1,1 / 1,2 / 2,2 / 2,3', { as: 'code' }, SMALL_CODE],
    ['0 3 / 1 3 / 1 4 / 2 4', { as: 'code' }, SMALL_CODE],
    ['1 1 0 / 0 0 1 / 0 0 0', { as: 'graph' }, '0–0 0–1 1–2'],
    [`${MTX} pattern symmetric / 2 2 2 / 1 1 / 2 1`, { as: 'code' }, '0–2 0–3 1–2'],
    ['5 5 / 2 5 / 1 3 / 2 4 / 3 5 / 1 4', { name: 'cycle.graph' }, '1–2 1–5 2–3 3–4 4–5'],
    ['a;b;c / b;d;e', { format: 'adjlist' }, 'a–b a–c b–d b–e'],
  ])('%j with %o', (text, options, edges) => expect(read(text, options).edges).toBe(edges));

  it('makes a code of a bipartite graph, and only of that', () => {
    expect(read('graph { c -- x; c -- y; d -- y; d -- z }', { as: 'code' }).graph).toMatchObject({
      variables: 3,
      labels: [...'xyzcd'],
    });
    expect(read('1 1 0 1 / 0 1 1 1', { as: 'graph' }).graph).not.toHaveProperty('variables');
    expect(refusalOf(() => read('Bw', { as: 'code' })).message).toMatch(/not bipartite/);
  });

  it('is told of a setting that changed nothing', () => {
    expect(read('Bw', { z: 5, columns: '1,2' }).warnings).toMatch(/z was ignored.*columns was ignored/s);
  });
});

describe('quasi-cyclic codes', () => {
  const shiftsOf = (text, options) => findCirculants(read(text, options).graph).shifts;

  it('reduces or scales the shifts, and names both rules unless told', () => {
    const text = '4 1 96 / 94 -1 7 0';
    expect(shiftsOf(text, { z: 24 })).toEqual([[[22], [], [7], [0]]]);
    expect(shiftsOf(text, { z: 24, shifts: 'scale' })).toEqual([[[23], [], [1], [0]]]);
    expect(read(text, { z: 24 }).warnings).toMatch(/modulo 24.*⌊s·24\/96⌋/);
    expect(read(text, { z: 24, shifts: 'modulo' }).warnings).toBe('');
  });

  it.each([
    '0\t\t1,4 / 3\t2\t',
    '[[0, None, (1, 4)], [3, 2, None]]',
    '0 x 1/4 / 3 2 x',
    'Z = 7; / B = [0 -1 1&4; 3 2 -1];',
  ])('reads the blocks of %j', (text) =>
    expect(shiftsOf(text, { z: 7 })).toEqual([
      [[0], [], [1, 4]],
      [[3], [2], []],
    ]),
  );

  it('takes the set of a 5G table that belongs to z', () => {
    const text =
      'Row i,Column j,Set index / ,,0,1,2,3,4,5,6,7 / 0,0,1,2,3,4,5,6,7,8 / ,1,9,8,7,6,5,4,3,2 / 1,1,0,1,0,1,0,1,0,1';
    expect(shiftsOf(text, { z: 12 })).toEqual([
      [[2], [8]],
      [[], [1]],
    ]);
    expect(shiftsOf(text, { z: 10 })).toEqual([
      [[3], [7]],
      [[], [0]],
    ]);
    expect(refusalOf(() => read(text, { z: 17 })).message).toMatch(/no set of shifts/);
  });

  it('knows a DVB table by its length', () => {
    const rows = Array.from({ length: 40 }, (_, i) => [
      i % 5,
      900 + i,
      1799 - i,
      ...(i < 5 ? [500 + i] : []),
    ]);
    const { graph } = read(rows.map((row) => row.join(' ')).join('\n'));
    expect(graph).toMatchObject({ variables: 16_200, vertices: 18_000, edges: 125 * 360 + 3599 });
    expect([...graph.targets.subarray(graph.offsets[1], graph.offsets[2])]).toEqual(
      [4, 5, 505, 905].map((check) => 16_200 + check),
    );
  });
});

it.each([
  '0 1 1 / 1 0 1 / 1 1 0 /  / 0 1 0 0 / 1 0 0 0 / 0 0 0 1 / 0 0 1 0',
  '3 / 011 / 101 / 110 / 4 / 0100 / 1000 / 0001 / 0010',
  '1: 2 3 / 2: 1 3 / 3: 1 2 /  / 1: 2 3 4 / 2: 1 / 3: 1 / 4: 1',
  'Graph 1, order 3. / 3 0 /  / Graph 2, order 4. / 4 2 / 0 1  2 3',
  'A = [0 1 1; 1 0 1; 1 1 0]; / B = [0 1 0 0; 1 0 0 0; 0 0 0 1; 0 0 1 0];',
  '["Bw", "Cl"]',
])('finds both graphs of %j', (text) =>
  expect(readAll(lines(text)).map(({ graph }) => graph.vertices)).toEqual([3, 4]),
);

it('lists a file’s first lines and its other readings, each with its true size', () => {
  expect(inspectFile(bytesOf('0 1 5\n1 2 3\n2 3 1\n'), {})).toMatchObject({
    head: { rows: ['015', '123', '231'].map((row, i) => ({ line: i + 1, cells: [...row] })), hasMore: false },
    others: expect.arrayContaining([
      {
        label: 'The ends are in columns 2 and 3',
        parameters: { columns: '2,3' },
        how: 'an edge list, from columns 2 and 3',
        vertices: 4,
        edges: 3,
        columns: [1, 2],
      },
    ]),
  });
  expect(inspectFile(bytesOf('a b\nb c\n'), {}).others).toEqual([]);
});
