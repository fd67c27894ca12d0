// The steps that make a Ramanujan graph, and the walk in any Cayley graph.

import type { Quaternion } from '../../core/arithmetic/quaternion.ts';
import { isCayley } from '../../core/ramanujan/family.ts';
import type { Count } from '../../core/text.ts';
import { countOf, formatCount } from '../../core/text.ts';
import type { RamanujanReport } from '../../jobs/analyses/cayley/report.ts';
import { formatQuaternion } from '../../jobs/modes/ramanujan/notation.ts';
import type { Figure, Size } from '../figure.ts';
import type { Action, Face, RamanujanLetter } from './action.ts';
import { lettersOf, ramanujanAction, verticesAlong, witnessWord } from './action.ts';
import type { Card, StepPicture } from './cards.ts';
import { brief, faceCard, gridFigure, namedCard, squaresCard } from './cards.ts';
import { closingFigure } from './closingFigure.ts';
import { spectrumFigure } from './spectrumFigure.ts';
import { fitsAround, treeFigure } from './treeFigure.ts';

export const ONE: Quaternion = [1n, 0n, 0n, 0n];
const IDENTITY = ['1', '0', '0', '1'];

export const nameOfQ = (q: bigint | Count): string => (String(q).length > 9 ? 'q' : String(q));

export const quaternionText = (parts: readonly bigint[]): string =>
  formatQuaternion(parts.map((part) => brief(part).replace('−', '-')));

/** The generators as the neighbours of a vertex, or in a grid where they are too many or too long for that. */
function generatorFigure(
  report: RamanujanReport,
  middle: Face,
  faceOf: (letter: RamanujanLetter, index: number) => Face,
) {
  const letters = lettersOf(report);
  return (size: Size): Figure => {
    const cardsAt = (type: number) =>
      letters.map((letter, i) => faceCard(faceOf(letter, i), type, letter.colour));
    const type = [18, 16, 14, 13, 12]
      .filter((tried) => tried <= Math.max(12, Math.min(size.width, size.height) / 27))
      .find(
        (tried) => fitsAround(cardsAt(tried + 3), size) || (tried === 12 && fitsAround(cardsAt(12), size)),
      );
    if (type && letters.length > report.p)
      return treeFigure(
        { letters, middle: faceCard(middle, type, 'ink'), cards: cardsAt(type), isFaint: true },
        size,
      );
    return gridFigure(
      cardsAt(14).map((card, i) => namedCard(letters[i], card)),
      report.p + 1,
      size,
    );
  };
}

const matrixFigure = (report: RamanujanReport) =>
  generatorFigure(report, IDENTITY, ({ matrix }) => matrix.map(String));

export const CHIU: readonly Face[] = [
  ['1', '0', '0', '−1'],
  ['2+s', 't', 't', '2−s'],
  ['2−s', '−t', '−t', '2+s'],
];

export function fourSquaresStep(report: RamanujanReport): StepPicture {
  const letters = lettersOf(report);
  const [p, ways] = [formatCount(report.p), formatCount(report.p + 1)];
  const largest = Math.max(
    ...letters.flatMap(({ quaternion = ONE }) => quaternion.map((part) => Math.abs(Number(part)))),
  );
  const draw = (size: Size): Figure => {
    const columns = largest > 99 ? 1 : size.width > 720 && letters.length > 8 ? 4 : 2;
    const height = Math.max(54, size.height / Math.ceil(letters.length / columns) - 10);
    const room = { width: size.width / columns - 30, height: Math.min(height, size.width / 4) };
    const cards = letters.map(({ quaternion = ONE, colour }) =>
      squaresCard(quaternion, largest, colour, room),
    );
    return gridFigure(cards, report.p + 1, size);
  };
  return {
    title: `${p} is a sum of four squares in ${ways} ways`,
    draw,
  };
}

export const quaternionsStep = (report: RamanujanReport): StepPicture => ({
  title: 'Each way is a quaternion, and gets a letter',
  draw: generatorFigure(report, ['1'], (letter) => [quaternionText(letter.quaternion ?? ONE)]),
});

export const matricesStep = (report: RamanujanReport): StepPicture => ({
  title: `Modulo ${nameOfQ(report.q)}, each quaternion is a 2\u00a0×\u00a02 matrix`,
  draw: matrixFigure(report),
});

export const chiuStep = (report: RamanujanReport): StepPicture => ({
  title: 'Three matrices make the whole graph',
  draw: generatorFigure(report, IDENTITY, (_, index) => CHIU[index]),
});

export const chiuModuloStep = (report: RamanujanReport): StepPicture => ({
  title: `Modulo ${report.q}, the square roots are whole numbers`,
  draw: matrixFigure(report),
});

export const morgensternStep = (report: RamanujanReport): StepPicture => ({
  title: `${report.p + 1} matrices over the field of ${report.q} elements`,
  draw: matrixFigure(report),
});

/** The graph as it looks from where a word leads. */
export function walkedFigure<Vertex>(
  action: Action<Vertex>,
  word: readonly number[],
  move: { letter: number; share: number } | undefined,
  size: Size,
): Figure {
  const { letters, step, isStart, face } = action;
  const here = verticesAlong(action, word)[word.length];
  const cardsAt = (type: number): Card[] =>
    letters.map(({ colour }, letter) => {
      const next = step(here, letter);
      return faceCard(face(next), type, isStart(next) ? 'accent' : colour);
    });
  const usual = Math.min(16, Math.min(size.width, size.height) / 31);
  const type = [usual, 13, 11].find((tried) => tried <= usual && fitsAround(cardsAt(tried), size)) ?? usual;
  const cards = cardsAt(type);
  const middle = faceCard(face(here), 1.15 * type, isStart(here) ? 'accent' : 'ink');
  return treeFigure(
    {
      letters,
      word,
      move,
      copies: { middle: here, step, isStart },
      middle,
      cards,
    },
    size,
  );
}

export function edgesTitle({ type }: RamanujanReport): string {
  const vertex = ['a point', 'a pair of points', 'a matrix', 'a matrix'][type - 1];
  return `A vertex is ${vertex}, and an edge ${isCayley(type) ? 'multiplies' : 'moves'} it by a generator`;
}

export function actionWithCycle(
  report: RamanujanReport,
  needsWord: boolean,
): { action: ReturnType<typeof ramanujanAction>; cycle: number[] } {
  const action = ramanujanAction(report, needsWord);
  const word = witnessWord(action.letters, report);
  return { action, cycle: word.includes(-1) ? [] : word };
}

export const moduloText = ({ morgenstern, q }: RamanujanReport): string =>
  morgenstern ? `In the field of ${q} elements` : `Modulo ${nameOfQ(q)}`;

export function firstCycleStep(
  report: RamanujanReport,
  { letters, word, faces }: Omit<Parameters<typeof closingFigure>[0], 'title'>,
  closed = 1,
): StepPicture {
  const { length } = word;
  const title =
    closed === 1
      ? ([`Girth ${length}`, 'the ends are one vertex'] as const)
      : (['A path', 'its ends are apart'] as const);
  return {
    title: `${moduloText(report)}, the first word to return has ${countOf(length, 'letter')}`,
    draw: (size) => closingFigure({ letters, word, faces, title }, closed, size),
  };
}

/** Dropping loops and repeats makes another graph, of which the theorem does not speak. */
export const hasLostEdges = ({ reduce, minDegree = 0, p }: RamanujanReport): boolean =>
  Boolean(reduce) && minDegree <= p;

export function eigenvaluesStep(
  report: RamanujanReport,
  histogram?: Parameters<typeof spectrumFigure>[2],
): StepPicture {
  const { p, bipartite = false } = report;
  const isChanged = hasLostEdges(report);
  return {
    title: isChanged
      ? 'With every edge kept, the eigenvalues lie within the tree’s'
      : 'The eigenvalues lie within the tree’s: the graph is Ramanujan',
    draw: (size) => spectrumFigure(p, bipartite, isChanged ? undefined : histogram, size),
  };
}
