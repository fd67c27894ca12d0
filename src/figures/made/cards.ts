// Letters, matrices and sums of squares as marks, and a page of them in a grid. All sizes are pixels.
import type { Quaternion } from '../../core/arithmetic/quaternion.ts';
import { formatCount, withMinus } from '../../core/text.ts';
import type { Colour, Dots, Figure, LegendEntry, Mark, Size } from '../figure.ts';
import { shorten } from '../format.ts';
import type { Face, Letter } from './action.ts';

export type Point = readonly [x: number, y: number];

export const radiusIn = ({ width, height }: Size): number => Math.min(width, height) / 2 - 10;
/** At a turn from the top, clockwise. */
export const around = ([x, y]: Point, radius: number, turn: number): Point => [
  x + radius * Math.sin(2 * Math.PI * turn),
  y - radius * Math.cos(2 * Math.PI * turn),
];
export const middleOf = ({ width, height }: Size): Point => [width / 2, height / 2];

export const mix = ([x, y]: Point, [endX, endY]: Point, share: number): Point => [
  x + share * (endX - x),
  y + share * (endY - y),
];

/** Something to set with its middle at a point. */
export interface Card extends Size {
  at(point: Point): Mark[];
}

/** The width of a digit in type of size 1, with room for a wide typeface. */
const DIGIT = 0.62;
const LONGEST_ENTRY = 7;
const LONGEST_TEXT = 26;

export const textMark = (
  text: string,
  [x, y]: Point,
  size: number,
  colour: Colour = 'ink',
  bold = false,
): Mark => ({
  kind: 'text',
  text,
  x,
  y,
  size,
  colour,
  bold,
});

export const lineMark = (paths: readonly number[][], colour: Colour, width: number, opacity = 1): Mark => ({
  kind: 'lines',
  paths,
  colour,
  width,
  opacity,
});

export const dotMark = (points: ArrayLike<number>, radius: number, colour: Colour): Dots => ({
  kind: 'dots',
  points,
  radius,
  colour,
});

/** A letter in a ring of its colour. The letter itself is ink, as not every colour can be read as type. */
export function letterMarks(
  { name, colour }: Pick<Letter, 'name' | 'colour'>,
  point: Point,
  radius = 13,
): Mark[] {
  const size = radius * Math.min(1.15, 2.7 / name.length);
  return [
    dotMark(point, radius, colour),
    dotMark(point, radius - 2.5, 'paper'),
    textMark(name, point, size, 'ink', true),
  ];
}

export const letterLegend = (letters: readonly Letter[]): LegendEntry[] =>
  letters.flatMap(({ name, inverse, colour }, index) =>
    inverse < index ? [] : [{ label: name, colour, symbol: 'line', onFigure: true }],
  );

/** An element in the notation of `.lift`. */
export const faceOf = (text: string): Face => (text.startsWith('[') ? (text.match(/\d+/g) ?? []) : [text]);

/** A matrix in brackets, or a text in a frame. */
export function faceCard(face: Face, size: number, colour: Colour): Card {
  const isMatrix = face.length === 4;
  const texts = face.map((text) => shorten(text, isMatrix ? LONGEST_ENTRY : LONGEST_TEXT));
  const column =
    size * (DIGIT * Math.max(...texts.map((text) => text.length + Number(text.includes('…')))) + 0.6);
  const [width, height] = isMatrix ? [2 * column + 0.6 * size, 2.9 * size] : [column + 0.5 * size, 2 * size];
  return {
    width,
    height,
    at([x, y]) {
      const [left, right, top, bottom, serif] = [
        x - width / 2,
        x + width / 2,
        y - height / 2,
        y + height / 2,
        0.35 * size,
      ];
      const frame = isMatrix
        ? [
            [left + serif, top, left, top, left, bottom, left + serif, bottom],
            [right - serif, top, right, top, right, bottom, right - serif, bottom],
          ]
        : [[x, top, right, top, right, bottom, left, bottom, left, top, x, top]];
      return [
        { kind: 'boxes', boxes: [left, top, width, height], colour: 'paper' },
        lineMark(frame, colour, 2),
        ...texts.map((text, i) =>
          textMark(
            text,
            isMatrix ? [x + ((i % 2) - 0.5) * column, y + ((i >> 1) - 0.46) * 1.25 * size] : [x, y + 1],
            size,
          ),
        ),
      ];
    },
  };
}

/** "1² + (−2)² + 0² + 0²". */
export const sumOfSquares = (parts: readonly bigint[]): string =>
  parts.map((part) => (part < 0n ? `(${withMinus(part)})²` : `${part}²`)).join(' + ');

/** Four squares of unit tiles, p tiles in all, each over its side. A negative side is the paler. */
export function squaresCard(
  parts: Quaternion,
  largest: number,
  colour: Colour,
  { width, height }: Size,
): Card {
  const slot = width / 4;
  const size = Math.min(17, slot / (0.62 * String(largest).length + 3.2));
  const side = Math.min(0.8 * slot, height - 2 * size - 14);
  const tile = side / largest;
  return {
    width,
    height,
    at: ([x, y]) => [
      { kind: 'boxes', boxes: [x - width / 2 - 4, y - height / 2, width + 8, height], colour, opacity: 0.08 },
      ...parts.flatMap((part, place): Mark[] => {
        const [middle, floor, count] = [
          x + (place - 1.5) * slot,
          y + side / 2 - size,
          Math.abs(Number(part)),
        ];
        const left = middle - (count * tile) / 2;
        const boxes =
          tile < 4
            ? [left, floor - count * tile, count * tile, count * tile]
            : Array.from({ length: count * count }, (_, i) => [
                left + (i % count) * tile + 0.75,
                floor - (Math.floor(i / count) + 1) * tile + 0.75,
                tile - 1.5,
                tile - 1.5,
              ]).flat();
        return [
          count > 0
            ? { kind: 'boxes', boxes, colour, opacity: part < 0n ? 0.5 : 1 }
            : dotMark([middle, floor - 3], 2, 'dim'),
          textMark(sumOfSquares([part]), [middle, floor + size], size, count > 0 ? 'ink' : 'muted'),
          ...(place > 0 ? [textMark('+', [middle - slot / 2, floor + size], 0.8 * size, 'muted')] : []),
        ];
      }),
    ],
  };
}

/** A card after its letter. */
export const namedCard = (letter: Letter, card: Card): Card => ({
  width: card.width + 32,
  height: card.height,
  at: ([x, y]) => [...letterMarks(letter, [x - card.width / 2 - 3, y]), ...card.at([x + 16, y])],
});

/** As many of `total` cards as fit, in rows, with a line on the rest. */
export function gridFigure(cards: readonly Card[], total: number, { width, height }: Size): Figure {
  const cell = { width: Math.max(...cards.map((card) => card.width)) + 14, height: cards[0].height + 10 };
  const fitting = Math.max(1, Math.floor(width / cell.width));
  // An even number keeps a letter beside its inverse.
  const columns = Math.min(cards.length, fitting > 2 ? fitting - (fitting % 2) : fitting);
  const isAll = cards.length === total && Math.ceil(total / columns) * cell.height <= height + 1;
  const room = isAll ? height : height - 26;
  const shown = cards.slice(0, columns * Math.max(1, Math.floor((room + 1) / cell.height)));
  const rows = Math.ceil(shown.length / columns);
  const pitch = Math.min(room / rows, 1.12 * cell.height);
  const marks = shown.flatMap((card, i) =>
    card.at([
      (((i % columns) + 0.5) * width) / columns,
      room / 2 + (Math.floor(i / columns) + 0.5 - rows / 2) * pitch,
    ]),
  );
  const rest = total - shown.length;
  if (rest > 0) marks.push(textMark(`and ${formatCount(rest)} more`, [width / 2, height - 12], 14, 'muted'));
  return { width, height, marks, legend: [] };
}

const LONGEST_NUMBER = 9;

/** A long number without its middle. */
export const brief = (value: bigint | number | string): string =>
  shorten(String(value), LONGEST_NUMBER).replace('-', '−');

/** The picture of one step of a construction. It is laid out for the room that it has. */
export interface StepPicture {
  /** The step's claim. */
  readonly title: string;
  readonly draw: (size: Size) => Figure;
}

export const EXPORT_SIZE: Size = { width: 680, height: 600 };
