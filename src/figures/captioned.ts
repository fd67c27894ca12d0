import { dotRadius, type Figure, type LegendEntry, type Mark, marksIn, TEXT_SIZE } from './figure.ts';

/** A figure as it leaves the page. */
export interface Sheet extends Figure {
  readonly title: string;
  readonly address: string;
}

const LINE = 22;
const MARGIN = 12;
const SYMBOL = 22;
const CHARACTER = 0.58 * TEXT_SIZE;
const ADDRESS_SIZE = 10;
const MAX_ADDRESS_LINES = 4;

function symbolMarks({ symbol, colour }: LegendEntry, x: number, y: number): Mark[] {
  if (symbol === 'ramp') {
    return [0, 0.25, 0.5, 0.75, 1].map((place) => ({
      kind: 'boxes',
      boxes: [x + 0.8 * SYMBOL * place, y - 4, SYMBOL / 5, 8],
      colour: place,
    }));
  }
  if (symbol === 'line' || symbol === 'dashed') {
    return [{ kind: 'lines', paths: [[x, y, x + SYMBOL, y]], width: 2, dashed: symbol === 'dashed', colour }];
  }
  return [
    {
      kind: 'dots',
      points: [x + SYMBOL / 2, y],
      radius: 4.5,
      square: symbol === 'square',
      hollow: symbol === 'ring',
      colour,
    },
  ];
}

function addressLines(address: string, width: number): string[] {
  const perLine = Math.floor((width - 2 * MARGIN) / (0.64 * ADDRESS_SIZE));
  const fits = address.length <= perLine * MAX_ADDRESS_LINES;
  const text = fits ? address : `${address.slice(0, perLine)}… (the whole link is in this file)`;
  return text.match(new RegExp(`.{1,${perLine}}`, 'g')) ?? [];
}

/** Sets notes, the legend and the link under a figure, and drops the labels that have no room at its natural size. */
export function captioned(
  figure: Figure,
  title: string,
  address: string,
  notes: readonly string[] = [],
): Sheet {
  const marks = marksIn(figure, { left: 0, top: 0, right: figure.width, bottom: figure.height, k: 1 })
    .filter((mark) => mark.kind !== 'text' || (mark.minScale ?? 0) <= 1)
    .map(
      (mark): Mark => (mark.kind === 'dots' ? { ...mark, radius: dotRadius(mark), room: undefined } : mark),
    );
  let x = MARGIN;
  let y = figure.height + LINE / 2 + 4;
  const perLine = new RegExp(
    `\\S.{0,${Math.floor((figure.width - 2 * MARGIN) / CHARACTER)}}(?= |$)|\\S+`,
    'g',
  );
  notes.forEach((note, place) => {
    for (const text of note.match(perLine) ?? []) {
      marks.push({ kind: 'text', text, x: MARGIN, y, align: 'start', colour: 'ink', bold: place === 0 });
      y += LINE - 4;
    }
  });
  for (const entry of figure.legend.filter(({ onFigure }) => !onFigure)) {
    const width = SYMBOL + 22 + CHARACTER * entry.label.length;
    if (x > MARGIN && x + width > figure.width) [x, y] = [MARGIN, y + LINE];
    marks.push(...symbolMarks(entry, x, y), {
      kind: 'text',
      text: entry.label,
      x: x + SYMBOL + 6,
      y,
      align: 'start',
      colour: 'ink',
    });
    x += width;
  }
  y += LINE - ADDRESS_SIZE - 4;
  for (const text of addressLines(address, figure.width)) {
    y += ADDRESS_SIZE + 4;
    marks.push({ kind: 'text', text, x: MARGIN, y, align: 'start', size: ADDRESS_SIZE, colour: 'muted' });
  }
  return { ...figure, marks, detail: undefined, height: y + MARGIN, title, address };
}

function shifted(mark: Mark, by: number): Mark {
  const moved = (values: ArrayLike<number>, stride: number): number[] =>
    Array.from(values, (value, i) => (i % stride === 0 ? value + by : value));
  if (mark.kind === 'dots') return { ...mark, points: moved(mark.points, 2) };
  if (mark.kind === 'lines') return { ...mark, paths: mark.paths.map((path) => moved(path, 2)) };
  return mark.kind === 'boxes' ? { ...mark, boxes: moved(mark.boxes, 4) } : { ...mark, x: mark.x + by };
}

/** Two sheets as one, side by side. */
export const paired = (left: Sheet, right: Sheet, title: string): Sheet => ({
  ...left,
  title,
  width: left.width + right.width,
  height: Math.max(left.height, right.height),
  marks: [...left.marks, ...right.marks.map((mark) => shifted(mark, left.width))],
});

/** Cuts x₀, y₀, x₁, y₁, … into groups, with two decimals. */
export function chunks(values: ArrayLike<number>, size: number): number[][] {
  const rounded = Array.from(values, round);
  return Array.from({ length: rounded.length / size }, (_, i) => rounded.slice(i * size, (i + 1) * size));
}

export const round = (value: number): number => Number(value.toFixed(2));
