import { countOf, formatCount } from '../../core/text.ts';
import type { Colour, Figure, Mark, Picture } from '../figure.ts';
import type { CodeProps, CodeReport } from './code.ts';
import { type One, onesAlong, onesAt, onesOf } from './ones.ts';

const WIDTH = 840;
const MARGIN = 30;
/** A matrix of very high or very low rate is stretched to lie between these. */
const MIN_HEIGHT = 160;
const MAX_HEIGHT = 840;
/** A cell smaller than this is drawn as a dot, and blocks smaller than this get no grid. */
const MIN_CELL = 3;
const MIN_BLOCK = 8;
/** A shift is written in its block once that is this many pixels wide. */
const MIN_LABELLED = 30;
const MAX_LABELLED = 2000;

const heightOf = ({ variables, checks }: CodeReport): number =>
  Math.min(Math.max((WIDTH * checks) / variables, MIN_HEIGHT), MAX_HEIGHT);

/** The middle of a cell. */
export function cellPoint(report: CodeReport, [column, row]: One): [number, number] {
  return [
    MARGIN + (WIDTH * (column + 0.5)) / report.variables,
    MARGIN + (heightOf(report) * (row + 0.5)) / report.checks,
  ];
}

/** The lines between blocks of this many rows and columns. */
function gridPaths(report: CodeReport, size: number): number[][] {
  const height = heightOf(report);
  const cuts = (count: number, length: number): number[] =>
    Array.from({ length: count / size - 1 }, (_, i) => MARGIN + (length * size * (i + 1)) / count);
  if ((WIDTH * size) / report.variables < MIN_BLOCK || report.checks === 0) return [];
  return [
    ...cuts(report.variables, WIDTH).map((x) => [x, MARGIN, x, MARGIN + height]),
    ...cuts(report.checks, height).map((y) => [MARGIN, y, MARGIN + WIDTH, y]),
  ];
}

function cells(report: CodeReport, ones: readonly One[], colour: Colour, radius: number): Mark {
  const [across, down] = [WIDTH / report.variables, heightOf(report) / report.checks];
  const points = ones.map((one) => cellPoint(report, one));
  if (Math.min(across, down) < MIN_CELL)
    return { kind: 'dots', points: points.flat(), radius, square: true, colour };
  const boxes = points.flatMap(([x, y]) => [x - 0.45 * across, y - 0.45 * down, 0.9 * across, 0.9 * down]);
  return { kind: 'boxes', boxes, colour };
}

/** Each block's shifts, which are the ones of its first row, in its middle. */
function shiftLabels({ graph, report }: CodeProps): Mark[] {
  const { variables, checks, circulantSize: z } = report;
  if (!z || graph.edges / z > MAX_LABELLED || WIDTH / variables >= MIN_CELL) return [];
  const minScale = (MIN_LABELLED * variables) / (WIDTH * z);
  return Array.from({ length: checks / z }, (_, row) => {
    const shifts = new Map<number, number[]>();
    for (const [column] of onesAt(graph, variables + row * z))
      shifts.set(Math.floor(column / z), [...(shifts.get(Math.floor(column / z)) ?? []), column % z]);
    return [...shifts].map(([column, own]): Mark => {
      const [x, y] = cellPoint(report, [(column + 0.5) * z, (row + 0.5) * z]);
      return {
        kind: 'text',
        text: own.join(', '),
        x,
        y,
        size: minScale < 0.5 ? 15 : 11,
        colour: 'ink',
        halo: true,
        minScale,
      };
    });
  }).flat();
}

export function matrixFigure({ graph, report }: CodeProps, ones: readonly One[]): Figure {
  const { variables, checks, circulantSize = 1 } = report;
  const [right, bottom] = [MARGIN + WIDTH, MARGIN + heightOf(report)];
  const frame = [MARGIN, MARGIN, right, MARGIN, right, bottom, MARGIN, bottom, MARGIN, MARGIN];
  const size = `H: ${countOf(checks, 'check')} × ${countOf(variables, 'bit')}`;
  return {
    width: right + MARGIN,
    height: bottom + MARGIN,
    marks: [
      { kind: 'lines', paths: gridPaths(report, circulantSize), width: 1, colour: 'faint' },
      { kind: 'lines', paths: [frame], width: 1, colour: 'muted' },
      cells(report, ones, 'blue', ones.length > 10_000 ? 0.6 : 1.1),
      ...shiftLabels({ graph, report }),
      { kind: 'text', text: size, x: MARGIN, y: MARGIN / 2, align: 'start', size: 14, colour: 'muted' },
    ],
    legend: [{ label: 'An entry of H', colour: 'blue', symbol: 'square' }],
  };
}

/** A cycle runs along the rows and columns in turn, with a one at each corner. */
export function withCycle(plain: Figure, report: CodeReport, corners: readonly One[]): Figure {
  if (corners.length === 0) return plain;
  const path = [...corners, corners[0]].flatMap((one) => cellPoint(report, one));
  return {
    ...plain,
    marks: [
      ...plain.marks,
      { kind: 'lines', paths: [path], width: 1.75, colour: 'accent' },
      cells(report, corners, 'accent', 3),
    ],
    legend: [...plain.legend, { label: 'Shortest cycle', colour: 'accent', symbol: 'line' }],
  };
}

const MAX_ONES = 40_000;

/** The ones that are drawn, and H with any cycle as a path along its rows and columns. */
export function matrixPainter({ graph, report }: CodeProps): {
  ones: One[];
  paint(cycle: CodeReport['cycle']): Picture;
} {
  const stride = Math.max(1, Math.ceil(graph.edges / MAX_ONES));
  const ones = onesOf(graph, stride);
  const plain = matrixFigure({ graph, report }, ones);
  const columns = countOf(report.variables, 'column');
  const shown = stride === 1 ? `All ${columns}.` : `Of ${columns}, one in every ${formatCount(stride)}.`;
  const blocks = report.circulantSize
    ? ` Each stripe is a shifted identity of size ${formatCount(report.circulantSize)}.`
    : '';
  const caption = `${shown} A column is a bit, and a row a check.${blocks}`;
  return {
    ones,
    paint: (cycle) => ({
      title: 'Parity-check matrix',
      figure: withCycle(plain, report, onesAlong(graph, cycle)),
      caption,
    }),
  };
}
