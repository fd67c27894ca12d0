// Random graphs and codes, in every form and spelling that we can write, read with no hint and no extension.
import { expect, it } from 'vitest';
import { readOne } from '../../testing/files.ts';
import { baseMatrixText, CODE_FORMS, NAMED_FORMS, NUMBERED_FORMS, styleOf } from '../../testing/spellings.ts';
import { GirthError } from '../errors.ts';
import { edgePairs, labelOf } from '../graph/graph.ts';
import { simplify } from '../graph/simplify.ts';
import { createRng } from '../rng.ts';
import { attempt } from './read/readings/candidate.ts';

const RUNS = Number(process.env.GIRTH_FUZZ_RUNS ?? 40);
const WORDS = ['ash', 'birch', 'cedar', 'elm', 'fir', 'gum', 'hazel'];
const range = (length, make = (i) => i) => Array.from({ length }, (_, i) => make(i));
const summary = (vertices, pairs, variables) =>
  [vertices, variables, pairs.map((pair) => pair.map(String).sort().join('–')).sort()].join(' ');

/** From 4 to 40 vertices: a cycle or a tree with chords, or a circulant; perhaps with an isolated vertex. */
function randomGraph(rng, mayBeIsolated) {
  const n = 4 + rng.below(rng.below(2) ? 8 : 37);
  const order = range(n, () => rng.below(1000))
    .map((key, v) => [key, v])
    .sort(([a], [b]) => a - b)
    .map(([, v]) => v);
  const sets = range(n, () => new Set());
  const join = (u, v) => u !== v && sets[order[u]].add(order[v]) && sets[order[v]].add(order[u]);
  const [kind, stride] = [rng.below(4), 2 + rng.below(n - 3)];
  const used = kind === 3 && mayBeIsolated ? n - 1 : n;
  for (let v = 0; v < used; v++) {
    join(v, kind < 2 ? (v + 1) % n : rng.below(Math.max(v, 1)));
    if (kind === 0) join(v, (v + stride) % n);
  }
  for (let chords = kind === 0 ? 0 : rng.below(n); chords > 0; chords--)
    join(rng.below(used), rng.below(used));
  const name = [
    (v) => v,
    (v) => v + 1,
    (v) => 10 * v + 10,
    (v) => `n${v}`,
    (v) => `${WORDS[v % 7]}${'xyzpqr'[Math.floor(v / 7)]}`,
  ][rng.below(5)];
  return { names: range(n, name), lists: sets.map((set) => [...set].sort((a, b) => a - b)) };
}

function randomCode(rng) {
  const rows = 3 + rng.below(10);
  const matrix = range(rows, () => []);
  for (
    let column = 0, columns = rows + 1 + rng.below(rows), weight = 2 + rng.below(2);
    column < columns;
    column++
  ) {
    const ones = new Set([column % rows]);
    while (ones.size < Math.min(weight, rows - 1)) ones.add(rng.below(rows));
    for (const [row, entries] of matrix.entries()) entries.push(Number(ones.has(row)));
  }
  return matrix;
}

const codeSummary = (matrix) => {
  const { length: columns } = matrix[0];
  return summary(
    columns + matrix.length,
    matrix.flatMap((row, check) =>
      row.flatMap((value, column) => (value ? [[column, columns + check]] : [])),
    ),
    columns,
  );
};

/** What became of a text: `read`, `asked`, or else what went wrong. */
function outcomeOf(text, expected, { z, isNamed }) {
  const read = (options) => {
    const found = readOne(text, { z, ...options });
    const { graph } = simplify(found.graph);
    const pairs = edgePairs(graph).map((pair) => pair.map((v) => (isNamed ? labelOf(graph, v) : v)));
    return { ...found, isRight: summary(graph.vertices, pairs, graph.variables) === expected };
  };
  const isOffered = (settings) =>
    settings.some((options) => 'z' in options || attempt(() => read(options)).isRight);
  const found = attempt(read);
  if (found instanceof GirthError)
    return isOffered(found.fixes.map(({ parameters }) => parameters)) ? 'asked' : `refused: ${found.message}`;
  return found.isRight ? 'read' : `misread as ${found.how}`;
}

/** The forms that nothing but their author can tell from another, at some sizes or at all. */
const DOUBTFUL = ['edges, counted', 'edges, in two rows', 'bare row lists', 'entries', 'base matrix'];

function check(form, make) {
  const counts = { read: 0, asked: 0 };
  const wrong = [];
  for (let seed = 1; seed <= RUNS; seed++) {
    const rng = createRng(seed);
    const { text, expected, ...how } = make(rng, styleOf(rng));
    const outcome = outcomeOf(text, expected, how);
    if (outcome in counts) counts[outcome]++;
    else wrong.push(`${outcome}: ${JSON.stringify(text)}`);
  }
  expect(
    wrong.sort((a, b) => a.length - b.length).slice(0, 3),
    `${wrong.length} wrong:\n${wrong.slice(0, 3).join('\n')}`,
  ).toEqual([]);
  expect(counts.read, JSON.stringify(counts)).toBeGreaterThanOrEqual(
    DOUBTFUL.includes(form) ? 0 : 0.85 * RUNS,
  );
}

it.each([...Object.entries(NAMED_FORMS), ...Object.entries(NUMBERED_FORMS)])('a graph: %s', (form, write) => {
  const isNamed = form in NAMED_FORMS;
  check(form, (rng, style) => {
    const graph = randomGraph(rng, !form.startsWith('edges,') && form !== 'cage table');
    const pairs = graph.lists.flatMap((list, u) =>
      list.filter((v) => u < v).map((v) => [u, v].map((end) => (isNamed ? graph.names[end] : end))),
    );
    return { text: write(graph, style), expected: summary(graph.lists.length, pairs), isNamed };
  });
});

it.each(Object.entries(CODE_FORMS))('a code: %s', (form, write) => {
  check(form, (rng, style) => {
    const matrix = randomCode(rng);
    return { text: write(matrix, style), expected: codeSummary(matrix) };
  });
});

it('a code: base matrix', () => {
  check('base matrix', (rng, style) => {
    const [pattern, z, isMultiple] = [randomCode(rng), 5 + rng.below(8), rng.below(3) === 0];
    const shiftsOf = (shift) => (isMultiple && shift === 2 ? [shift, z - 1] : [shift]);
    // A last row of zeros and ones would be the puncture row.
    const base = pattern.map((row, i) =>
      row.map((one) => (one ? shiftsOf(i === pattern.length - 1 ? 3 : rng.below(z)) : [])),
    );
    const matrix = base.flatMap((row) =>
      range(z, (i) =>
        row.flatMap((shifts) => range(z, (j) => Number(shifts.some((shift) => (i + shift) % z === j)))),
      ),
    );
    return { ...baseMatrixText(base, z, style), expected: codeSummary(matrix) };
  });
});
