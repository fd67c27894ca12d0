import { describe, expect, it } from 'vitest';
import { readOne } from '../../../testing/files.ts';
import { refusalOf } from '../../../testing/refusals.ts';

const read = (text, options) => readOne(text.replaceAll(' / ', '\n'), options);
const NUMBERS = '1–2 1–3 2–3';
const LETTERS = 'a–b a–c b–c';

describe('reads without a warning', () => {
  it.each([
    ' ',
    '\t',
    '   ',
    ',',
    ', ',
    ';',
    ' ; ',
    '|',
    ' | ',
    '-',
    ' - ',
    '--',
    ' -- ',
    ':',
    ': ',
    '\u00A0',
  ])('the separator %j', (gap) => {
    expect(read(`1${gap}2 / 2${gap}3 / 3${gap}1`)).toMatchObject({ edges: NUMBERS, warnings: '' });
    expect(read(`a${gap}b / b${gap}c / c${gap}a`)).toMatchObject({ edges: LETTERS, warnings: '' });
  });

  it.each([
    ['# one / % two / // three /  / 1 2 # four / 2 3 {} /   3 1  ', NUMBERS],
    ['1\t2 / 2 3 / 3\t1', NUMBERS],
    ['a\t\tb / b\tc / c\t\t\ta', LETTERS],
    ['Source,Target / 1,2 / ,, / "2","3" / 3,1,', NUMBERS],
    ['node_1;node_2 / a;b / b;c / c;a', LETTERS],
    ['to from / a b / b c / c a', LETTERS],
    [',1,2 / ,2,3 / ,3,1', NUMBERS],
    ['# 5" disks / "a",b / b,"c" / "c",a', LETTERS],
    ['1,2 # first / 2,3 #second / 3,1', NUMBERS],
    ['a,Room #2 / Room #2,b', 'Room #2–a Room #2–b'],
    ['a,,b / b,,c / c,,a', LETTERS],
    ['```csv / 1,2 / 2,3 / 3,1 / ``` / ', NUMBERS],
    ['u v / 1 2 / 2 3 / 3 1', NUMBERS],
    ['source,target / 1,2.0 / 2,3.0 / source,target / 3,1.0', NUMBERS],
    ['source,target / 1,2 / 2,3 / 3,∞', '1–2 2–3 3–∞'],
    ['0,1 / 1,2 / 2,0', '0–1 0–2 1–2'],
    ['a b', 'a–b'],
    ['u v / v w / w u', 'u–v u–w v–w'],
    ['node1 node2 / node2 node3 / node3 node1', 'node1–node2 node1–node3 node2–node3'],
    ['9007199254740992 9007199254740993', '9007199254740992–9007199254740993'],
    ['0,0 0,1 / 0,1 1,1', '0,0–0,1 0,1–1,1'],
    ['(0, 0) (0, 1) {} / (0, 1) (1, 1) {}', '(0, 0)–(0, 1) (0, 1)–(1, 1)'],
    ['New York,Los Angeles / Los Angeles,Boston', 'Boston–Los Angeles Los Angeles–New York'],
    ['"New York" "a ""b""" / "a ""b""" c', 'New York–a "b" a "b"–c'],
    ['a-1 a-2 / a-2 a-3', 'a-1–a-2 a-2–a-3'],
    ['a #b / c #b', '#b–a #b–c'],
    ['__proto__ constructor', '__proto__–constructor'],
    ['graph node / node edge', 'edge–node graph–node'],
    ['c d / d e / e c', 'c–d c–e d–e'],
    ['1 2 / 2 3 / 3 1', NUMBERS],
    ['[(1, 2), (2, 3), / (3, 1)]', NUMBERS],
    ['(1, 2) / (2, 3) / (3, 1)', NUMBERS],
    ['(1,2),(2,3),(3,1)', NUMBERS],
    ['{{1, 2}, {2, 3}, {3, 1}}', NUMBERS],
    [`EdgeView([('a', 'b'), ('b', "c"), ('c', 'a')])`, LETTERS],
    ['[ /   ["a", "b"], /   ["b", "c"], /   ["c", "a"] / ]', LETTERS],
    ['| from | to | / |---|:--| / | a | b | / | b | c | / | c | a |', LETTERS],
    ['1-2, 2-3, 3-1', NUMBERS],
    ['1 2, 2 3; 3 1', NUMBERS],
    ['(0, 0),(0, 1),{} / (0, 1),(1, 1),{}', '(0, 0)–(0, 1) (0, 1)–(1, 1)'],
    ['#from,to / 1,2 / # so far, so good / 2,3 / 3,1', NUMBERS],
    ['a-b b-c c-a', LETTERS],
    ['1 2; / 2 3; / 3 1;', NUMBERS],
    ['a -- b; / b -- c; / c -- a;', LETTERS],
    ['New York - Lima / Lima - Los Angeles', 'Lima–Los Angeles Lima–New York'],
    ['a b / a c / b x,y / x,y z,w / z,w c', 'a–b a–c b–x,y c–z,w x,y–z,w'],
  ])('%j', (text, edges) => expect(read(text)).toMatchObject({ edges, warnings: '' }));
});

describe('says what it assumed', () => {
  it.each([
    ['1 2 0.5 / 2 3 1 / 3 1 7', NUMBERS, /Weights/],
    ['1 2 1 / 2 3 -1 / 1 3 -1', NUMBERS, /Weights/],
    ['a b 0,5 / b c 1,5 / c a 2,5', LETTERS, /Weights/],
    ['a;b;0,5 / b;c;1,5 / c;a;2,5', LETTERS, /Weights/],
    ["a b {'w': 1, 'x': 2} / b c {'w': 1, 'x': 2} / c a {}", LETTERS, /Weights/],
    ['id,target,source / 7,a,b / 8,b,c / 9,c,a', LETTERS, /columns 3 and 2/],
    [',0,1 / 0,a,b / 1,b,c / 2,c,a', LETTERS, /Line 1.*header/],
    ['colour,from,to / #ff0000,a,b / red,b,c / #DIV/0!,c,a', LETTERS, /columns 2 and 3/],
    ['3,a,b / 9,b,c / 3,c,a', LETTERS, /columns 2 and 3/],
    ['a,b,1 / b,c, / c,a,2', LETTERS, /Weights/],
    ['a -> b / b -> c / c -> a', LETTERS, /directions/],
    ['My network, May 2020 /  / x y / 1 2 / 2 3 / 3 1', NUMBERS, /from line 1 to 3/],
    ['My network,, / from,to / a,b / b,c / c,a', LETTERS, /Line 1.*title/],
    ['Edges / a b / b c / c a', LETTERS, /Line 1.*title/],
    ['who,whom,times / a,b,1 / b,c,2 / c,a,3', LETTERS, /Line 1.*header/],
    ['3 3 / 1 2 / 2 3 / 3 1', NUMBERS, /numbers of vertices and edges/],
    ['4 3 / 1 2  1 3  2 3', NUMBERS, /numbers of vertices and edges/],
    ['% bip unweighted / 1 1 / 1 2 / 2 1', 'L1–R1 L1–R2 L2–R1', /two sides/],
  ])('%j', (text, edges, warning) =>
    expect(read(text)).toMatchObject({ edges, warnings: expect.stringMatching(warning) }),
  );

  it('keeps the isolated vertices that a first line of sizes counts', () => {
    expect(read('5 3 / 0 1 / 1 2 / 2 0').graph).toMatchObject({ vertices: 5, edges: 3 });
  });

  it('reads that line as an edge under a header', () => {
    expect(read('source target / 3 2 / 2 1 / 1 3')).toMatchObject({ edges: NUMBERS, warnings: '' });
  });

  it('trusts the content over the extension', () => {
    expect(read('1 2 / 2 3 / 3 1', { name: 'a.gml' })).toMatchObject({
      edges: NUMBERS,
      warnings: expect.stringMatching(/extension says GML/),
    });
  });
});

// Each answer, with its edges. The last is what version 1 read, unless it refused the file.
it.each([
  [
    'who,whom / a,b / b,c / c,a',
    /Line 1, “who whom”/,
    [{ skip: '1' }, LETTERS],
    [{ include: '1' }, `${LETTERS} who–whom`],
  ],
  ['0\t1 / 5\t6 / 6\t7', /pandas/, [{ skip: '1' }, '5–6 6–7'], [{ include: '1' }, '0–1 5–6 6–7']],
  ['0,1 / 2,3 / 3,1 / 1,2', /pandas/, [{ skip: '1' }, NUMBERS], [{ include: '1' }, `0–1 ${NUMBERS}`]],
  [
    '3 9 / 1 2 / 2 3 / 3 1',
    /numbers of vertices/,
    [{ skip: '1' }, NUMBERS],
    [{ include: '1' }, `${NUMBERS} 3–9`],
  ],
  ['1 2 / 2 3 / 1 3 / Total 3', /Line 4/, [{ skip: '4' }, NUMBERS], [{ include: '4' }, `${NUMBERS} 3–Total`]],
  [
    'from,to / a,b / d, / b,c / c,a',
    /Line 3.*two ends/,
    [{ skip: '3' }, LETTERS],
    [{ include: '3' }, LETTERS],
  ],
  [
    'from,to / #py,go / rust,go',
    /like a comment/,
    [{ skip: '2' }, 'go–rust'],
    [{ include: '2' }, '#py–go go–rust'],
  ],
  ['a b / b c / c A', /“a” and “A”/, [{ labels: 'merged' }, LETTERS], [{ labels: 'exact' }, 'A–c a–b b–c']],
  [
    '01 2 / 2 3 / 3 １',
    /“01” and “１”/,
    [{ labels: 'merged' }, NUMBERS],
    [{ labels: 'exact' }, '01–2 2–3 3–１'],
  ],
  [
    'a b,c / c,a\u00A0b',
    /spacing/,
    [{ labels: 'merged' }, 'a b–c a b–c'],
    [{ labels: 'exact' }, 'a b–c a\u00A0b–c'],
  ],
  [
    '[(1, 2), (2, ""), (2, 3), (3, 1), (4, "")]',
    /2 rows/,
    [{ skip: 'doubtful' }, NUMBERS],
    [{ include: 'doubtful' }, NUMBERS],
  ],
])('asks about %j', (text, cause, ...answers) => {
  const { message, fixes } = refusalOf(() => read(text));
  expect(message).toMatch(cause);
  expect(fixes.map(({ parameters }) => [parameters, read(text, parameters).edges])).toEqual(answers);
});

it.each([
  ['from,to / a,b / b,c / c,a / name,city / a,Rome / b,Oslo / c,Rome', { skip: '5-' }],
  ['from,to / a,b / b,c / c,a /  / id,name / 1,Ann / 2,Bob / 3,Cy', { skip: '6-' }],
  ['from,to / a,b / b,NA / b,c / c,a', { skip: '3' }],
  ['a: b c / b: a c / c: a b / That is all', { skip: '4' }],
])('offers the edges of %j first', (text, parameters) => {
  expect(refusalOf(() => read(text)).fixes[0].parameters).toEqual(parameters);
  expect(read(text, parameters).edges).toBe(LETTERS);
});

it('leaves out any number of incomplete rows with one answer', () => {
  const text = `from,to${Array.from({ length: 99 }, (_, v) => ` / ${v},${v % 3 ? v + 1 : ''}`).join('')}`;
  expect(refusalOf(() => read(text)).fixes[0].parameters).toEqual({ skip: 'doubtful' });
  expect(read(text, { skip: 'doubtful' })).toMatchObject({
    graph: { edges: 66 },
    warnings: expect.stringMatching(/33 rows/),
  });
});

it('numbers other labels as they first appear', () => {
  expect(read('a b / b c / c d').graph.labels).toEqual(['a', 'b', 'c', 'd']);
  expect(read('7 7 / x 3 / 3 y / y z').graph.labels).toEqual(['7', 'x', '3', 'y', 'z']);
});

it('keeps the numbers of a file numbered from 0, and orders any other numbers', () => {
  expect(read('2 0 / 1 2').graph.labels).toBeUndefined();
  expect(read('100 9 / 9 20').graph.labels).toEqual(['9', '20', '100']);
});

it.each([
  ['New York\tBoston / Boston\tLima / Lima New York / Lima\tOslo / Oslo\tRome', /Line 3/],
  ['a,b / b,c / "c,d / d,e', /Line 3: a quotation mark/],
  ['source,target / "a / b",c / c', /Line 4/],
  ['{"nodes": [], "links": []}', /no vertices/],
  ['[(0, 1), (1, 2), (2,', /ends inside a list/],
  ['a -- b / b -- c -- d', /Line 2: “b -- c -- d” holds more than one edge/],
  ['1 2 2 3 3 1', /Line 1.*more than one edge/],
  ['source,target', /no vertices/],
  ['source,target,weight / Ann\0,Bob,1.5 / Bob,Zoë,2 / Zoë,Dan,3 / Dan,Ann,4 / ', /not text/],
  ['# nothing', /no vertices/],
  [' / ', /empty/],
])('refuses %j', (text, message) => expect(refusalOf(() => read(text)).message).toMatch(message));
