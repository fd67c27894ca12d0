// Runs the exported GAP and Python programs, each interpreter once for all cases, and reads back each .lift.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { recipeGraph } from '../src/core/cages/recipe.ts';
import { edgeEnds, graphFromEnds } from '../src/core/graph/graph.ts';
import { plainGroup } from '../src/core/groups/group.ts';
import { groupNamed } from '../src/core/groups/names.ts';
import { liftedGraph, liftFromEdges, plainLift } from '../src/core/lifts/lift.ts';
import { readLiftText } from '../src/core/lifts/readLift.ts';
import { liftTextOf } from '../src/core/lifts/writeLift.ts';
import { construct } from '../src/core/optimize/construct.ts';
import { fitAndPolish } from '../src/core/optimize/fitting/refit.ts';
import { randomStart } from '../src/core/optimize/search.ts';
import { foundGraph, SearchState } from '../src/core/optimize/state.ts';
import { writeProgram } from '../src/core/programs/program.ts';
import { createRng } from '../src/core/rng.ts';
import { findIsomorphism } from '../src/core/symmetry/isomorphism.ts';
import { cage, exampleGraph, ldpc, ramanujan, readGraph, writeGraph } from '../src/index.ts';
import { isInstalled, scratchFolder, succeed } from '../src/testing/command.ts';

const built = async (mode, parameters) => (await mode({ ...parameters, only: 'graph' })).graph();
const typed = (text) => readLiftText(`lift ${text}`).lift;
const named = (name, edges) => liftFromEdges(plainGroup(groupNamed(name)), edges);

const LIFTS = {
  cyclic: typed('cyclic 10\n0 0 1\n1 1 5\n0 1 0\n1 2 3'),
  semidirect: typed('semidirect 13 3 3\n0 0 (1,0)\n0 1 (2,1)\n0 1 (5,2)\n1 1 (7,1)'),
  permutations: typed('permutations\n(1,2,3,4,5)\n(1,2)'),
  matrices: typed('PGL 7\n[0,-1;1,0]\n[3,1;0,2]'),
  'a named group': named('SL3', [
    [0, 0, 5],
    [0, 1, 7],
    [0, 1, 11],
  ]),
  'a disconnected lift': named('S4', [[0, 0, 1]]),
  'no symmetry': plainLift(exampleGraph('petersen'), 3),
};
const POLYGONS = [
  [3, 5, 6],
  [3, 9, 10],
  [3, 8, 7],
  [4, 3, 4],
  [4, 4, 5],
  [4, 9, 10],
  [4, 5, 5],
  [6, 2, 3],
  [6, 4, 4],
  [6, 5, 4],
  [8, 2, 3],
];
/** Any cut shows whether a program numbers the vertices as we do. */
const cut = { removed: [1, 6], added: [0, 9, 3, 7, 4, 8] };

const RAMANUJAN = [
  ...[
    [2, 3],
    [3, 5],
    [5, 3],
    [13, 3],
    [23, 5],
    [11, 7],
    [29, 5],
  ].flatMap(([p, q]) =>
    [1, 2, undefined].flatMap((type) => [false, true].map((reduce) => ({ p, q, type, reduce }))),
  ),
  ...[1, 2, 3].map((type) => ({ p: 2, q: 17, type })),
  { p: 2, q: 4 },
  { p: 4, q: 16 },
  { p: 3, q: 9, type: 3 },
  { p: 3, q: 9, type: 4 },
];

async function allCases() {
  const cases = Object.entries(LIFTS).flatMap(([name, source]) => [
    ...(source.group.order > 1 ? [[name, liftedGraph(source)]] : []),
    [`${name}, cut`, recipeGraph({ source, cut })],
  ]);
  for (const [sides, q, degree] of POLYGONS)
    cases.push([`polygon ${[sides, q, degree]}, cut`, recipeGraph({ source: { sides, q, degree }, cut })]);
  for (const request of RAMANUJAN) cases.push([JSON.stringify(request), await built(ramanujan, request)]);
  cases.push(['a cage', await built(cage, { d: 3, girth: 12 })]);
  cases.push(['a quasi-cyclic code', await built(ldpc, { n: 96, dv: 3, dc: 6, girth: 6, method: 'array' })]);
  for (const [name, graph] of fittedGraphs()) cases.push([name, graph]);
  return cases;
}

/** The optimizer's own fitting, driven by steps and not by a clock. */
function fittedGraphs() {
  const stateFor = (n, d) => {
    let ticks = 0;
    const problem = { n, d, objective: 'diameter' };
    const lift = plainLift(randomStart(problem, createRng(1)), d);
    return new SearchState(problem, { lift, diameter: n, distanceSum: n ** 3 }, createRng(1), () => ticks++);
  };
  const result = (state, work) => {
    Array.from(work(state));
    return [state.best.recipe, foundGraph(state.best)];
  };
  const winner = { lift: typed('semidirect 13 3 3\n(1,1)\n(3,1)'), recipe: 'a lift', diameter: 9 };
  return [
    ...[37, 42].map((n) => result(stateFor(n, 4), (state) => fitAndPolish(state, winner, 20))),
    ...[
      [19, 5],
      [35, 8],
      [70, 6],
      [60, 5],
    ].map(([n, d]) => result(stateFor(n, d), (state) => construct(state, 20))),
  ];
}

const cases = await allCases();
const subjects = cases.map(([, graph]) => ({ kind: 'stored', graph }));
const cwd = scratchFolder();

const RUNNERS = {
  python: (files) => [
    'python3',
    [
      '-c',
      'import runpy, sys\nfor file in sys.argv[1:]:\n made = runpy.run_path(file); print([made["n"], *(int(v) for edge in made["edges"] for v in edge)])',
      ...files,
    ],
  ],
  gap(files) {
    const print = 'Print(Concatenation([n], Flat(edges) - 1), "\\n");';
    // GRAPE's record must be the simple graph of the edges.
    const check =
      'if IsBound(graph) and n < 100 and UndirectedEdges(graph) <> Filtered(Set(edges, Set), e -> Size(e) = 2) then Error(); fi;';
    const clear = 'for name in NamesUserGVars() do if name in used then UnbindGlobal(name); fi; od;';
    const used =
      'used := ["n", "edges", "graph", "elements", "generators", "field", "times", "involutions", "others"];;';
    const reads = files.map((file) => `Read("${file}"); ${print} ${check} ${clear}`);
    writeFileSync(
      join(cwd, 'all.g'),
      `SetPrintFormattingStatus("*stdout*", false); ${used}\n${reads.join('\n')}\nQUIT;`,
    );
    return ['gap', ['-q', '-A', '-b', '--quitonbreak', 'all.g']];
  },
};

const isSame = (graph, other) => findIsomorphism(graph, other).image !== undefined;

for (const [language, program] of [
  ['python', 'python3'],
  ['gap', 'gap'],
]) {
  test.skipIf(!isInstalled(program))(
    `every ${language} program rebuilds its graph`,
    { timeout: 120_000 },
    async () => {
      const files = subjects.map((subject, i) => {
        writeFileSync(join(cwd, `${i}.${language}`), writeProgram(subject, language));
        return `${i}.${language}`;
      });
      const printed = await succeed(...RUNNERS[language](files), { cwd });
      const graphs = printed
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line))
        .map(([n, ...ends]) => graphFromEnds(n, ends));
      expect(cases.filter(([, graph], i) => !isSame(graph, graphs[i])).map(([name]) => name)).toEqual([]);
      // A code keeps its numbering, and so its matrix.
      const code = cases.findIndex(([, graph]) => graph.variables);
      expect(edgeEnds(graphs[code])).toEqual(edgeEnds(cases[code][1]));
    },
  );
}

test('every .lift text rebuilds its graph', () => {
  const texts = subjects.map((subject) => liftTextOf(subject)?.construction);
  const wrong = cases.filter(
    ([, graph], i) => texts[i] && !isSame(graph, liftedGraph(readLiftText(texts[i]).lift)),
  );
  expect(wrong.map(([name]) => name)).toEqual([]);
  expect(texts.filter(Boolean).length).toBeGreaterThan(15);
});

test('a fitted graph is written as its source and a few changes', () => {
  const fitted = subjects.filter(({ graph }) => graph.origin.kind === 'fitted');
  const texts = fitted.map((subject) => writeProgram(subject, 'python'));
  for (const part of ['removed = ', 'n = n + 3', 'polarity', 'a = [field['])
    expect(
      texts.some((text) => text.includes(part)),
      part,
    ).toBe(true);
  expect(/added = \[[^\]]*/.exec(texts[0])[0].split('(').length).toBeLessThan(fitted[0].graph.edges / 2);
});

test.each(['gap', 'python'])(
  'a %s program holds no label, needs a construction, and is not read back',
  (format) => {
    const graph = liftedGraph(LIFTS.cyclic);
    const { text, warnings } = writeGraph(
      { ...graph, labels: Array(graph.vertices).fill('"; exit()') },
      format,
    );
    expect([text, warnings.length]).toEqual([writeGraph(graph, format).text, 1]);
    expect(() => writeGraph(graphFromEnds(2, [0, 1]), format)).toThrow('none is known');
    expect(() => readGraph(text)).toThrow('is a program');
  },
);
