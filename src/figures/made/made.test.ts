import { describe, expect, it } from 'vitest';
import { reeTitsOctagon } from '../../core/cages/geometry/octagon.ts';
import { countsOf } from '../../core/cages/geometry/shape.ts';
import { recipeGraph } from '../../core/cages/recipe.ts';
import { edgeEnds, graphFromEnds, neighbours } from '../../core/graph/graph.ts';
import { liftedGraph } from '../../core/lifts/lift.ts';
import { readLiftText } from '../../core/lifts/readLift.ts';
import { unlabelledGraph } from '../../core/ramanujan/stored.ts';
import { analyze, ldpc, ramanujan } from '../../index.ts';
import * as tasks from '../../jobs/analyses/construction/tasks.ts';
import { letters as lettersAlong } from '../../jobs/analyses/scene/tasks.ts';
import { fitsTikz } from '../tikz.ts';
import { lettersOf, quaternionOf, ramanujanAction, verticesAlong, witnessWord } from './action.ts';
import { faceCard, squaresCard } from './cards.ts';
import { cayleyAction } from './cayleyAction.ts';
import { closingFigure } from './closingFigure.ts';
import { circulantFigure, concentric, liftFigure } from './liftFigure.ts';
import { treeFigure } from './treeFigure.ts';

const SIZE = { width: 680, height: 600 };
const reportOf = async (request) => (await ramanujan({ only: 'girth', ...request })).report;
const pairsOf = (ends) => Array.from({ length: ends.length / 2 }, (_, i) => [ends[2 * i], ends[2 * i + 1]]);
const keysOf = (pairs) => pairs.map(([u, v]) => `${Math.min(u, v)} ${Math.max(u, v)}`).sort();
const numbersIn = ({ marks }) =>
  marks.flatMap((mark) => [...(mark.paths?.flat() ?? mark.points ?? mark.boxes ?? [mark.x, mark.y])]);

/** The length of the shortest word that returns, by trying every word. */
function firstReturn({ letters, start, step, isStart }) {
  let words = [{ at: start, back: -1 }];
  for (let length = 1; ; length++) {
    words = words.flatMap(({ at, back }) =>
      letters.flatMap(({ inverse }, letter) =>
        letter === back ? [] : { at: step(at, letter), back: inverse },
      ),
    );
    if (words.some(({ at }) => isStart(at))) return length;
  }
}

describe('a Ramanujan graph', () => {
  it.each([3, 5, 7, 11, 13])(
    'has for p = %i just the sums of four squares that the rule allows, tile for tile',
    async (p) => {
      const range = [-3, -2, -1, 0, 1, 2, 3];
      const ways = range
        .flatMap((a) => range.flatMap((b) => range.flatMap((c) => range.map((d) => [a, b, c, d]))))
        .filter((parts) => parts.reduce((sum, x) => sum + x * x, 0) === p)
        .filter(
          ([a, ...rest]) => Math.abs(a % 2) === Number(p % 4 === 1) && rest.every((x) => (x - a) % 2 !== 0),
        )
        .filter((parts) => parts.find((x) => x !== 0) > 0);
      const letters = lettersOf(await reportOf({ p, q: 17 }));
      expect(letters.map(({ quaternion }) => quaternion.join()).sort()).toEqual(ways.map(String).sort());
      for (const { quaternion, colour, inverse } of letters) {
        const [, ...marks] = squaresCard(quaternion, 3, colour, { width: 300, height: 120 }).at([0, 0]);
        expect(marks.flatMap(({ boxes }) => boxes ?? [])).toHaveLength(4 * p);
        expect(letters[inverse].colour).toBe(colour);
      }
    },
  );

  it.each([
    { p: 2, q: 17 },
    { p: 3, q: 5 },
    { p: 13, q: 5 },
    { p: 4, q: 16 },
    { p: 3, q: 9 },
    { p: 5, q: 13, type: 1 },
    { p: 3, q: 7, type: 2 },
  ])('returns first at its girth, and along its witness: %o', async (request) => {
    const report = await reportOf(request);
    const action = ramanujanAction(report, true);
    expect(firstReturn(action)).toBe(report.girth);
    const along = verticesAlong(action, witnessWord(action.letters, report));
    expect(along.map(action.isStart)).toEqual(along.map((_, i) => i % report.girth === 0));
  });

  it.each([
    { p: 5, q: 13n },
    { p: 7, q: 11n },
    { p: 1_000_003, q: 2n ** 61n - 1n },
  ])('has a witness of norm p to the girth, real mod q, for p = $p', async ({ p, q }) => {
    const report = await reportOf({ p, q: String(q) });
    const letters = lettersOf(report, true);
    const [real, ...rest] = quaternionOf(letters, witnessWord(letters, report));
    expect(rest.reduce((sum, x) => sum + x * x, real * real)).toBe(BigInt(p) ** BigInt(report.girth));
    expect(rest.map((x) => x % q)).toEqual([0n, 0n, 0n]);
    expect(BigInt(report.wordProducts.at(-1)[0][0])).toBe(((real % q) + q) % q);
  });

  it.each([2, 5, 13, 101])(
    'is drawn for p = %i within the frame and within TikZ’s memory, at every moment',
    async (p) => {
      const report = await reportOf({ p, q: 17 });
      const action = ramanujanAction(report);
      const { letters } = action;
      const word = witnessWord(letters, report);
      const card = faceCard(['1'], 14, 'ink');
      const faces = verticesAlong(action, word).map(action.face);
      for (const share of [0, 0.6, 1]) {
        const tree = treeFigure(
          { letters, word: [0], move: { letter: 0, share }, middle: card, cards: letters.map(() => card) },
          SIZE,
        );
        for (const figure of [tree, closingFigure({ letters, word, faces, title: ['', ''] }, share, SIZE)]) {
          expect(numbersIn(figure).filter((x) => !(x >= 0 && x <= SIZE.width))).toEqual([]);
          expect(fitsTikz(figure)).toBe(true);
        }
      }
    },
  );

  it.each([
    { p: 5, q: 13n, type: 1 },
    { p: 2, q: 3n, type: 1 },
    { p: 13, q: 5n, type: 4 },
  ])('gives each edge a generator, so that every vertex has each once: p = $p, type $type', async (spec) => {
    const source = { ...spec, reduce: false };
    const graph = unlabelledGraph(source);
    const edges = pairsOf(edgeEnds(graph)).map(([u, v], i, all) => [
      u,
      v,
      all.slice(0, i).filter(([x, y]) => x === u && y === v).length,
    ]);
    const { names, pairs } = await lettersAlong({ source, edges });
    const { generators } = await reportOf({ ...spec, q: Number(spec.q) });
    const inverseOf = (name) => generators.find((each) => each.name === name).inverse;
    expect(pairs).toEqual([...new Set(generators.map(({ name }) => name[0]))]);
    for (let w = 0; w < graph.vertices; w++) {
      const own = edges.flatMap(([u, v], i) =>
        [...new Set([u === w && names[i], v === w && inverseOf(names[i])])].filter(Boolean),
      );
      expect(own.sort()).toEqual(generators.map(({ name }) => name).sort());
    }
  });
});

describe('a lift', () => {
  const CAYLEY = [
    'cyclic 13\n1\n5',
    'semidirect 7 3 2\n(1,1)\n(3,0)',
    'permutations\n(1,2,3,4,5)\n(1,2)(3,4)',
    'PGL 7\n[0,-1;1,0]\n[1,1;0,1]',
  ];

  it.each([...CAYLEY, 'cyclic 5\n0 0 1\n1 1 2\n0 1 0'])('is drawn with just its edges: %j', (text) => {
    const { lift } = readLiftText(`lift ${text}`);
    const unfolded = tasks.lift({ lift });
    const at = concentric(unfolded, SIZE);
    const { order, places } = unfolded;
    const graph = liftedGraph(lift);
    const vertexAt = new Map(
      Array.from({ length: graph.vertices }, (_, v) => [
        String(at(Math.floor(v / order), places[v % order])),
        v,
      ]),
    );
    const paths = liftFigure(unfolded, at, undefined, SIZE).marks.flatMap((mark) => mark.paths ?? []);
    const drawn = paths.map((path) =>
      [path.slice(0, 2), path.slice(2)].map((point) => vertexAt.get(String(point))),
    );
    expect(keysOf(drawn)).toEqual(keysOf(pairsOf(edgeEnds(graph))));
  });

  it.each(CAYLEY)('is walked as the group multiplies: %j', async (text) => {
    const { lift } = readLiftText(`lift ${text}`);
    const graph = liftedGraph(lift);
    const { report } = await analyze(graph, { only: 'girth' });
    const unfolded = tasks.lift({ lift, cycle: report.cycle });
    const action = cayleyAction(unfolded, unfolded.notation);
    expect(firstReturn(action)).toBe(report.girth);
    expect(unfolded.word).toHaveLength(report.girth);
    expect(action.isStart(verticesAlong(action, unfolded.word).at(-1))).toBe(true);
  });

  it('shows a code’s ones where its matrix has them', async () => {
    const graph = (await ldpc({ method: 'array', dv: 3, dc: 5, girth: 6, z: 7, only: 'graph' })).graph();
    const { marks } = circulantFigure(tasks.code({ graph }), undefined, 1, { width: 354, height: 214 });
    const boxes = marks.flatMap(({ boxes, opacity }) => (boxes && !opacity ? boxes : []));
    const ones = pairsOf(boxes)
      .filter((_, i) => i % 2 === 0)
      .map(([x, y]) => [Math.round((x - 2) / 10) + 0, 35 + Math.round((y - 2) / 10)]);
    expect(keysOf(ones)).toEqual(keysOf(pairsOf(edgeEnds(graph))));
  });

  it('tells what fitting and excision changed', () => {
    const { lift } = readLiftText('lift cyclic 5\n1');
    const graph = graphFromEnds(6, [0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 0]);
    const change = tasks.fitting({ graph, source: lift });
    expect(change).toEqual({ before: 5, after: 6, vertices: [5], lost: [0, 4], gained: [0, 5, 4, 5] });
    const square = graphFromEnds(4, [0, 1, 1, 2, 2, 3, 3, 0]);
    expect(tasks.fitting({ graph: square, source: lift, numbers: Int32Array.of(0, 1, 4, 2, 3) })).toEqual({
      before: 5,
      after: 4,
      vertices: [4],
      lost: [1, 4, 2, 4],
      gained: [1, 2],
    });
    expect(tasks.excision({ source: lift, cut: { removed: [2], added: [1, 3] } })).toEqual({
      before: 5,
      after: 4,
      vertices: [2],
      lost: [1, 2, 2, 3],
      gained: [1, 3],
    });
  });
});

it('counts the points and lines of each polygon', () => {
  for (const sides of [3, 4, 6]) {
    const source = { sides, q: 3, degree: 4 };
    const [graph, { points, lines, onLine }] = [recipeGraph({ source }), countsOf(source)];
    expect([points + lines, onLine]).toEqual([graph.vertices, neighbours(graph, 0).length]);
  }
  const { points, lines } = reeTitsOctagon();
  expect(countsOf({ sides: 8, q: 2, degree: 3 })).toEqual({
    points,
    lines: lines.length,
    onLine: 3,
    onPoint: (3 * lines.length) / points,
  });
});
