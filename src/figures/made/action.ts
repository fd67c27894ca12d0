// A graph as letters that act on its vertices: all that the walk and the cycle need to know of a construction.
import { product, type Quaternion } from '../../core/arithmetic/quaternion.ts';
import { isCayley } from '../../core/ramanujan/family.ts';
import { IDENTITY, isScalar, type Matrix, multiply } from '../../core/ramanujan/matrix.ts';
import { construct, timesIn } from '../../core/ramanujan/morgenstern/generators.ts';
import { numberingOf } from '../../core/ramanujan/numbering.ts';
import {
  type GeneratorEntry,
  morgensternOf,
  type RamanujanReport,
} from '../../jobs/analyses/cayley/report.ts';
import type { Colour } from '../figure.ts';
import { generatorColour } from '../palette.ts';

export interface Letter {
  readonly name: string;
  /** The index of the letter that undoes it. */
  readonly inverse: number;
  readonly colour: Colour;
}

/** What is written on a vertex: one text, or the four entries of a matrix by rows. */
export type Face = readonly string[];

export interface Action<Vertex> {
  readonly letters: readonly Letter[];
  readonly start: Vertex;
  step(vertex: Vertex, letter: number): Vertex;
  isStart(vertex: Vertex): boolean;
  face(vertex: Vertex): Face;
}

export interface RamanujanLetter extends Letter {
  readonly matrix: Matrix;
  readonly quaternion?: Quaternion;
}

/** More would be too thin to see in a tree. */
const MAX_LETTERS = 24;

const four = (parts: readonly (number | string)[]): Matrix => [
  BigInt(parts[0]),
  BigInt(parts[1]),
  BigInt(parts[2]),
  BigInt(parts[3]),
];

/** Every generator where they are few. Else those of the witness come first, and with `needsWord` all are kept. */
export function lettersOf({ generators, word = [] }: RamanujanReport, needsWord = false): RamanujanLetter[] {
  const pairs = generators.filter(({ name }) => !name.endsWith('⁻¹'));
  const kept = new Set<string>();
  const keep = ({ name, inverse }: GeneratorEntry): unknown => kept.add(name).add(inverse);
  for (const entry of generators)
    if (word.includes(entry.name) && (needsWord || kept.size < MAX_LETTERS)) keep(entry);
  for (const entry of pairs) if (kept.size < MAX_LETTERS) keep(entry);
  const shown = generators.filter(({ name }) => kept.has(name));
  return shown.map(({ name, inverse, matrix, quaternion }) => ({
    name,
    inverse: shown.findIndex((other) => other.name === inverse),
    colour: generatorColour(pairs.findIndex((pair) => pair.name === name || pair.name === inverse)),
    matrix: four(matrix.flat()),
    quaternion: quaternion && four(quaternion),
  }));
}

/** A vertex is the product so far, or in types 1 and 2 the number of a point or a pair, alone in its list. */
export interface RamanujanAction extends Action<readonly bigint[]> {
  readonly letters: readonly RamanujanLetter[];
}

export function ramanujanAction(report: RamanujanReport, needsWord = false): RamanujanAction {
  const letters = lettersOf(report, needsWord);
  const q = BigInt(report.q);
  if (!isCayley(report.type)) {
    const { stepBy, label } = numberingOf({ q, type: report.type });
    const first = BigInt(report.cycle?.[0] ?? 0);
    return {
      letters,
      start: [first],
      step: ([vertex], letter) => [stepBy(letters[letter].matrix)(vertex)],
      isStart: ([vertex]) => vertex === first,
      face: ([vertex]) => [label(vertex).replace('INF', '∞')],
    };
  }
  const spec = morgensternOf(report);
  const field = spec && construct(spec).field;
  return {
    letters,
    start: IDENTITY,
    step: (vertex, letter) =>
      field
        ? timesIn(field, vertex.map(Number), letters[letter].matrix.map(Number)).map(BigInt)
        : multiply(vertex as Matrix, letters[letter].matrix, q),
    isStart: (vertex) => isScalar(vertex as Matrix),
    face: (vertex) => vertex.map(String),
  };
}

/** The start, and the vertex after each letter. */
export function verticesAlong<Vertex>({ start, step }: Action<Vertex>, word: readonly number[]): Vertex[] {
  const vertices = [start];
  for (const letter of word) vertices.push(step(vertices[vertices.length - 1], letter));
  return vertices;
}

export const witnessWord = (letters: readonly Letter[], { word = [] }: RamanujanReport): number[] =>
  word.map((name) => letters.findIndex((letter) => letter.name === name));

/** The product in whole numbers, where the letters are quaternions. */
export function quaternionOf(
  letters: readonly RamanujanLetter[],
  word: readonly number[],
): Quaternion | undefined {
  if (!letters[0].quaternion) return undefined;
  return word.reduce<Quaternion>(
    (sofar, letter) => product(sofar, letters[letter].quaternion ?? sofar),
    [1n, 0n, 0n, 0n],
  );
}
