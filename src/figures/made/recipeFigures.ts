// The figures of `recipeSteps.tsx`.
import { formatCount } from '../../core/text.ts';
import type { Change } from '../../jobs/analyses/construction/tasks.ts';
import type { Figure, Mark, Size } from '../figure.ts';
import { trace } from '../graph/geometry.ts';
import { around, dotMark, lineMark, middleOf, mix, type Point, radiusIn } from './cards.ts';

export const MAX_CHANGED = 300;
const MAX_DOTS = 1200;
/** Of the points on a line, and of the lines through a point. */
const MAX_DRAWN = 14;

/** An ordinary polygon within the generalised one. As `share` runs to 1, each line becomes a vertex joined to its points. */
export function polygonFigure(
  sides: number,
  { onLine, onPoint }: { onLine: number; onPoint: number },
  share: number,
  size: Size,
): Figure {
  const [middle, radius] = [middleOf(size), 0.8 * radiusIn(size)];
  const corner = (i: number): Point => around(middle, radius, i / sides);
  const [count, others] = [Math.min(onLine, MAX_DRAWN), Math.min(onPoint, MAX_DRAWN) - 2];
  const [cycle, spokes, stubs]: number[][][] = [[], [], []];
  const [points, lines, outer]: number[][] = [[], [], []];
  for (let i = 0; i < sides; i++) {
    const line = mix(mix(corner(i), corner(i + 1), 0.5), around(middle, radius, (i + 0.5) / sides), share);
    lines.push(...line);
    cycle.push([...corner(i), ...line, ...corner(i + 1)]);
    points.push(...corner(i));
    for (let k = 1; k < count - 1; k++) {
      const inward = around(
        line,
        -0.42 * radius,
        (i + 0.5) / sides - (sides > 4 ? 0.22 : 0.32) * (k / (count - 1) - 0.5),
      );
      const point = mix(mix(corner(i), corner(i + 1), k / (count - 1)), inward, share);
      points.push(...point);
      spokes.push([...line, ...point]);
    }
    for (let k = 1; k <= others; k++) {
      const end = around(corner(i), 0.23 * radius, i / sides + 0.5 * (k / (others + 1) - 0.5));
      stubs.push([...corner(i), ...end]);
      outer.push(...end);
    }
  }
  const dot = Math.min(8, radius / count / 3 + 1);
  const square = (at: number[], side: number): Mark => ({
    ...dotMark(at, side, 'amber'),
    square: true,
    opacity: share,
  });
  return {
    ...size,
    marks: [
      lineMark(stubs, share > 0.5 ? 'muted' : 'amber', 1.5),
      lineMark(spokes, 'muted', 1.5, share),
      lineMark(cycle, share > 0.5 ? 'accent' : 'amber', 3.5),
      square(lines, dot),
      square(outer, 0.6 * dot),
      dotMark(points, dot, 'blue'),
    ],
    legend: [
      {
        label: onLine > MAX_DRAWN ? `Points (${MAX_DRAWN} drawn on each line)` : 'Point',
        colour: 'blue',
        symbol: 'dot',
      },
      { label: 'Line', colour: 'amber', symbol: share > 0.5 ? 'square' : 'line' },
      ...(share > 0.5 ? [{ label: 'Shortest cycle', colour: 'accent', symbol: 'line' } as const] : []),
    ],
  };
}

export function adjacencyFigure(ends: readonly number[], rows: number, size: Size): Figure {
  const side = 2 * radiusIn(size);
  const [left, top, cell] = [(size.width - side) / 2, (size.height - side) / 2, side / rows];
  const boxes = ends.flatMap((u, i) => [left + u * cell, top + ends[i ^ 1] * cell, cell, cell]);
  return {
    ...size,
    marks: [
      { kind: 'boxes', boxes: [left, top, side, side], colour: 'faint', opacity: 0.4 },
      { kind: 'boxes', boxes, colour: 'blue' },
    ],
    legend: [],
  };
}

/** A count as dots, of which some are kept. */
export function partFigure(all: number, kept: number, size: Size): Figure {
  const each = Math.ceil(all / MAX_DOTS);
  const columns = Math.ceil(Math.sqrt(all / each));
  const pitch = (2 * radiusIn(size)) / columns;
  const dots = Array.from({ length: Math.round(all / each) }, (_, i) => [
    size.width / 2 + pitch * ((i % columns) + 0.5 - columns / 2),
    size.height / 2 + pitch * (Math.floor(i / columns) + 0.5 - columns / 2),
  ]).flat();
  const split = 2 * Math.round(kept / each);
  return {
    ...size,
    marks: [
      dotMark(dots.slice(0, split), 0.36 * pitch, 'blue'),
      dotMark(dots.slice(split), 0.36 * pitch, 'dim'),
    ],
    legend: [
      {
        label: each > 1 ? `Kept (a dot is ${formatCount(each)} vertices)` : 'Kept',
        colour: 'blue',
        symbol: 'dot',
      },
      { label: 'Removed', colour: 'dim', symbol: 'dot' },
    ],
  };
}

/** An edge that a new vertex splits would lie under its two halves. */
const bowed = ([x, y, endX, endY]: number[]): number[] =>
  trace(12, (t) => [
    x + (endX - x) * t - 0.4 * (endY - y) * t * (1 - t),
    y + (endY - y) * t + 0.4 * (endX - x) * t * (1 - t),
  ]);

/** The vertices that come or go lie among their neighbours, which stand on a circle in depth-first order. */
export function changeFigure(change: Change, share: number, size: Size): Figure {
  const [lost, gained] = [change.lost, change.gained].map((ends) => ends.slice(0, 2 * MAX_CHANGED));
  const isGrowing = change.after > change.before;
  const inner = new Set(change.vertices);
  const near = new Map<number, number[]>();
  const own = isGrowing ? gained : lost;
  for (const [i, u] of own.entries())
    if (inner.has(u) && !near.get(u)?.push(own[i ^ 1])) near.set(u, [own[i ^ 1]]);
  const seen = new Set<number>();
  const visit = (u: number): void => {
    if (seen.has(u)) return;
    seen.add(u);
    for (const v of near.get(u) ?? []) visit(v);
  };
  for (const u of [...near.keys(), ...lost, ...gained]) visit(u);

  const rim = [...seen].filter((u) => !inner.has(u));
  const places = new Map(rim.map((u, i) => [u, around(middleOf(size), radiusIn(size), i / rim.length)]));
  const at = (u: number): Point => places.get(u) ?? middleOf(size);
  // Tutte's embedding, by relaxation.
  for (let round = 0; round < 60; round++)
    for (const [u, list] of near)
      places.set(
        u,
        list.map(at).reduce((mean, point, i) => mix(mean, point, 1 / (i + 1))),
      );
  const pathsOf = (ends: number[], grown: number): number[][] =>
    ends.flatMap((u, i) => (i % 2 === 0 ? [[...at(u), ...mix(at(u), at(ends[i + 1]), grown)]] : []));
  const dot = Math.max(1.5, Math.min(7, (2.2 * radiusIn(size)) / rim.length));
  const width = rim.length > 60 ? 1.2 : 2.5;
  return {
    ...size,
    marks: [
      {
        kind: 'lines',
        paths: pathsOf(lost, 1).map(isGrowing ? bowed : (path) => path),
        width,
        colour: 'muted',
        dashed: share > 0,
        opacity: 1 - 0.4 * share,
      },
      lineMark(pathsOf(gained, share), 'green', width),
      dotMark(rim.flatMap(at), dot, 'ink'),
      {
        ...dotMark([...seen].filter((u) => inner.has(u)).flatMap(at), dot, isGrowing ? 'green' : 'muted'),
        hollow: !isGrowing && share > 0,
      },
    ],
    legend: [
      { label: 'Removed', colour: 'muted', symbol: 'dashed' },
      { label: 'Added', colour: 'green', symbol: 'line' },
      { label: 'A vertex that stays', colour: 'ink', symbol: 'dot' },
    ],
  };
}
