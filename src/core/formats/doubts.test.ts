// A doubt is a question: a file gives the graph that its author meant, or a question one of whose answers does.
import { describe, expect, it } from 'vitest';
import { readOne } from '../../testing/files.ts';
import { styleOf } from '../../testing/spellings.ts';
import { createRng } from '../rng.ts';
import { attempt, isFailure } from './read/readings/candidate.ts';

const RUNS = Number(process.env.GIRTH_FUZZ_RUNS ?? 60);
const TOWNS = 'Lima Oslo Rome Bern Kyiv Doha Suva Riga'.split(' ');
const NAMINGS = [(v) => v, (v) => v + 1, (v) => `r${v}`, (v) => `${TOWNS[v % 8]}${'xyzpqr'[v >> 3]}`];

/** A tree with chords on 8 to 40 vertices, its edges sorted or shuffled, perhaps with weights. */
function randomList(rng, { pick }) {
  const n = 8 + rng.below(33);
  const pairs = new Map();
  const join = (u, v) => u !== v && pairs.set(n * Math.min(u, v) + Math.max(u, v), [u, v]);
  for (let v = 1; v < n; v++) join(rng.below(v), v);
  for (let chords = rng.below(2 * n); chords > 0; chords--) join(rng.below(n), rng.below(n));
  const isSorted = pick(true, false);
  const name = pick(...NAMINGS);
  const weight = pick(
    () => [],
    () => [],
    () => [1 + rng.below(9)],
    () => [(1 + rng.below(999)) / 8],
  );
  const rows = [...pairs]
    .map(([key, pair]) => (isSorted ? [key, pair.sort((a, b) => a - b)] : [rng.below(1000), pair]))
    .sort(([a], [b]) => a - b)
    .map(([, pair]) => [...pair.map(name), ...weight()]);
  return { rows, names: Array.from({ length: n }, (_, v) => name(v)) };
}

const CHANGES = {
  'a stray line': ({ rows }, rng, { pick }) =>
    rows.toSpliced(
      pick(0, rows.length, rng.below(rows.length)),
      0,
      pick(
        ['END'],
        ['Total', 99],
        ['Total', '', 1234],
        ['page', 'break'],
        ['exported', 'by', 'our', 'tool'],
        [4711],
      ),
    ),
  'a header': ({ rows, names }, _, { pick }) => {
    const header = pick(
      [['source', 'target', 'weight']],
      [['router', 'peer', 'cost']],
      [['Von', 'Nach', 'Länge']],
      [[0, 1, 2]],
      [['V1', 'V2', 'V3']],
      [
        ['from', 'to', 'length'],
        ['id', 'id', 'km'],
      ],
    ).map((row) => row.slice(0, rows[0].length));
    return [...pick(header, header, header, [[names.length, rows.length + pick(0, 1, -1)]]), ...rows];
  },
  'a leading column': ({ rows }, rng, { pick }) => {
    const lead = pick(
      (i) => i,
      (i) => i + 1,
      (i) => `e${i}`,
      () => 1 + rng.below(9),
      () => rng.below(1000),
      () => (1 + 2 * rng.below(99)) / 4,
      () => pick('road', 'rail'),
    );
    return rows.map((row, i) => [lead(i), ...row]);
  },
  'a second section': ({ rows, names }, rng, { pick }) => {
    const data = pick(
      () => [100 + rng.below(900), 100 + rng.below(900)],
      () => [pick('red', 'blue')],
      () => [rng.below(999) / 8, rng.below(999) / 8, 'router'],
      () => [],
    );
    const nodes = names.map((name) => [name, ...data()]);
    const [above, between] = pick([[], []], [[], [[]]], [[['Nodes']], [[], ['Edges']]]);
    return pick([...above, ...nodes, ...between, ...rows], [...between, ...rows, [], ...above, ...nodes]);
  },
};

describe.each(Object.keys(CHANGES))('an edge list with %s', (change) => {
  it('gives its graph, or a question one of whose answers does', () => {
    const wrong = [];
    for (let seed = 1; seed <= RUNS; seed++) {
      const rng = createRng(seed);
      const style = styleOf(rng);
      const list = randomList(rng, style);
      const rows = CHANGES[change](list, rng, style);
      // Between spaces, pandas' header cannot be told from the commonest first edge of all.
      const separators = rows[0].join() === '0,1' ? [',', ';'] : [' ', '\t', ',', ';'];
      const text = style.table(rows, separators);
      const expected = new Set(list.rows.map((row) => row.slice(0, 2).map(String).sort().join('–')));
      const isRight = (found) =>
        !isFailure(found) &&
        found.graph.vertices === list.names.length &&
        [...new Set(found.edges.split(' '))].join() === [...expected].sort().join();
      const found = attempt(() => readOne(text));
      const answers = isFailure(found)
        ? found.fixes.map(({ parameters }) => attempt(() => readOne(text, parameters)))
        : [found];
      if (!answers.some(isRight))
        wrong.push(
          `${found.how ?? found.message} ${JSON.stringify(found.fixes?.map((fix) => fix.parameters))} ${JSON.stringify(text)}`,
        );
    }
    expect(
      wrong.length,
      wrong
        .sort((a, b) => a.length - b.length)
        .slice(0, 6)
        .join('\n'),
    ).toBe(0);
  });
});

describe('“0 1” between spaces', () => {
  const rows = Array.from({ length: 20 }, (_, i) => [i % 7, 7 + (((i * i + i) >> 1) % 9)]);
  const textOf = (list) => `0 1\n${list.map((row) => row.join(' ')).join('\n')}\n`;
  const mixed = rows.map(([u, v], i) => (i % 3 ? [u, v] : [v, u]));

  it.each([
    ['smaller end first', rows.map(([u, v]) => [v, u])],
    ['both ways', [...mixed, ...mixed.map(([u, v]) => [v, u])]],
    ['up to 6 to a later one', rows],
    ['decimal point', mixed.map((row) => row.map((end) => `${end + 2}.0`))],
    ['so small a number', mixed.map((row) => row.map((end) => end + 100))],
  ])('is asked about where the other rows have a rule: %s', (rule, list) => {
    const { message, fixes } = attempt(() => readOne(textOf(list)));
    expect(message).toMatch(new RegExp(`header that pandas gives.*${rule}`));
    expect(readOne(textOf(list), fixes[0].parameters).graph.edges).toBe(list.length);
  });

  it.each([
    ['rows in any order', mixed],
    ['a star', rows.map((_, i) => [1, i + 2])],
    ['a book', rows.map((_, i) => [i % 2, 2 + (i >> 1)])],
    ['a path', rows.map((_, i) => [i + 1, i + 2])],
  ])('is an edge above %s', (_, list) => expect(readOne(textOf(list)).graph.edges).toBe(list.length + 1));
});

it('asks nothing about a plain edge list, and seldom about one with weights', () => {
  let asked = 0;
  for (let seed = 1; seed <= RUNS; seed++) {
    const rng = createRng(seed);
    const style = styleOf(rng);
    const { rows } = randomList(rng, style);
    const plain = rows.map((row) => row.slice(0, 2));
    expect(readOne(style.table(plain, [' ', '\t'])).graph.edges).toBe(rows.length);
    expect(
      readOne(style.table([['from', 'to', 'weight'].slice(0, rows[0].length), ...rows])).graph.edges,
    ).toBe(rows.length);
    asked += Number(isFailure(attempt(() => readOne(style.table(rows, [' '])))));
  }
  expect(asked).toBeLessThan(0.05 * RUNS);
});

it.each([300, 50_000])('tells weights from ends among %i vertices, a loop notwithstanding', (n) => {
  const rng = createRng(n);
  const rows = [
    [7, 7, 1],
    ...Array.from({ length: 5000 }, () => [rng.below(n), rng.below(n), 1 + rng.below(99)]),
  ];
  expect(readOne(rows.map((row) => row.join(' ')).join('\n')).how).toMatch(/columns 1 and 2/);
  expect(() => readOne(rows.map(([u, v, w]) => `${w} ${u} ${v}`).join('\n'))).toThrow(/which two columns/);
});
