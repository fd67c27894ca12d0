import type { Box, Figure, LegendEntry, Mark, Size } from '../figure.ts';
import { type Scale, scaleOf } from './axes.ts';
import { lineLabels, type NamedLine } from './lineLabels.ts';
import type { ChartSpec, Point, Series } from './spec.ts';

const TOP = 24;
const RIGHT = 10;
const BOTTOM = 36;
const CHARACTER_WIDTH = 7;
const TICK_SIZE = 11;
const SYMBOLS = { bars: 'square', line: 'line', steps: 'line', dashed: 'dashed', dots: 'dot' } as const;

export interface Plot {
  readonly x: Scale;
  readonly y: Scale;
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  /** The room of one bar, in pixels. */
  readonly slot: number;
}

function extentOf(spec: ChartSpec, axis: 'x' | 'y'): { low: number; high: number } {
  const { log, min, max } = spec[axis];
  const values = [
    ...spec.series.flatMap(({ points }) => points.map((point) => point[axis === 'x' ? 0 : 1])),
    ...(axis === 'y'
      ? spec.series.flatMap(({ intervals = [] }) => intervals.flatMap(([, low, high]) => [low, high]))
      : []),
    ...(spec.rules ?? []).filter((rule) => rule.axis === axis).map(({ at }) => at),
    ...(axis === 'y' && spec.series.some(({ kind }) => kind === 'bars') ? [0] : []),
    min ?? NaN,
    max ?? NaN,
  ].filter((value) => Number.isFinite(value) && (!log || value > 0));
  if (values.length === 0) return { low: 1, high: 10 };
  return { low: values.reduce((a, b) => Math.min(a, b)), high: values.reduce((a, b) => Math.max(a, b)) };
}

/** The least distance between two bars of a series, or 0 when there are no bars. */
function barSpacing(series: readonly Series[]): number {
  const bars = series.filter(({ kind }) => kind === 'bars');
  const gaps = bars.flatMap(({ points }) => points.slice(1).map(([x], i) => x - points[i][0]));
  if (gaps.length === 0) return Math.min(bars.length, 1);
  return gaps.reduce((a, b) => Math.min(a, b));
}

export function plotOf(spec: ChartSpec, { width, height }: Size): Plot {
  const bottom = height - BOTTOM;
  const y = scaleOf(spec.y, {
    ...extentOf(spec, 'y'),
    range: [bottom, TOP],
    count: height / 50,
    round: true,
  });
  const left = 10 + CHARACTER_WIDTH * Math.max(1, ...y.ticks.map(({ label }) => label.length));
  const right = width - RIGHT;
  const { low, high } = extentOf(spec, 'x');
  const spacing = barSpacing(spec.series);
  const margin = spec.x.log ? 0 : spacing / 2 || (high - low) / 50;
  const x = scaleOf(spec.x, {
    low: low - margin,
    high: high + margin,
    range: [left, right],
    count: width / 60,
    round: false,
  });
  return { x, y, left, right, bottom, slot: x.place(low + spacing) - x.place(low) };
}

function frameMarks(spec: ChartSpec, { x, y, left, right, bottom }: Plot): Mark[] {
  const text = { kind: 'text', colour: 'muted', size: TICK_SIZE } as const;
  const across = (height: number): number[] => [
    left,
    Math.round(height) + 0.5,
    right,
    Math.round(height) + 0.5,
  ];
  return [
    { kind: 'lines', paths: y.ticks.map(({ value }) => across(y.place(value))), width: 1, colour: 'faint' },
    { kind: 'lines', paths: [across(bottom)], width: 1, colour: 'muted' },
    ...y.ticks.map(
      ({ value, label }): Mark => ({ ...text, text: label, x: left - 6, y: y.place(value), align: 'end' }),
    ),
    ...x.ticks.map(({ value, label }): Mark => ({ ...text, text: label, x: x.place(value), y: bottom + 11 })),
    { ...text, text: spec.y.label, x: 2, y: 8, align: 'start' },
    { ...text, text: spec.x.label, x: (left + right) / 2, y: bottom + 28 },
  ];
}

/** The highest point in each column of pixels: no more can be seen. */
function visible(points: readonly Point[], { x }: Plot): readonly Point[] {
  const highest = new Map<number, Point>();
  for (const point of points) {
    const column = Math.round(2 * x.place(point[0]));
    if (point[1] >= (highest.get(column)?.[1] ?? -Infinity)) highest.set(column, point);
  }
  return [...highest.values()];
}

function seriesMarks(series: Series, spec: ChartSpec, plot: Plot): Mark[] {
  const { x, y, bottom, slot } = plot;
  const colourAt = (at: number) => (typeof series.colour === 'function' ? series.colour(at) : series.colour);
  const points = series.points.filter(([, value]) => Number.isFinite(value) && (!spec.y.log || value > 0));
  if (series.kind === 'bars') {
    const bars = spec.series.filter(({ kind }) => kind === 'bars');
    const group = Math.max(Math.min(slot * 0.84, 44 * bars.length), 1);
    const shift = group * (bars.indexOf(series) / bars.length - 0.5);
    return visible(points, plot).map(([at, value]) => {
      const height = value > 0 ? Math.max(bottom - y.place(value), 1) : 0;
      return {
        kind: 'boxes',
        boxes: [x.place(at) + shift, bottom - height, group / bars.length, height],
        colour: colourAt(at),
      };
    });
  }
  const colour = colourAt(0);
  const pixels = (points.length > 4000 ? visible(points, plot) : points).map(([at, value]) => [
    x.place(at),
    y.place(value),
  ]);
  if (series.kind === 'dots' || pixels.length === 1)
    return [{ kind: 'dots', points: pixels.flat(), radius: 3, colour }];
  const path = pixels.flatMap((pixel, i) =>
    series.kind === 'steps' && i > 0 ? [pixel[0], pixels[i - 1][1], ...pixel] : pixel,
  );
  const dashed = series.kind === 'dashed';
  return path.length > 0 ? [{ kind: 'lines', paths: [path], width: dashed ? 1.4 : 2, dashed, colour }] : [];
}

function whiskers({ intervals = [], colour }: Series, { x, y }: Plot): Mark[] {
  if (intervals.length === 0 || typeof colour === 'function') return [];
  const paths = intervals.flatMap(([at, low, high]) => {
    const [across, ends] = [x.place(at), [y.place(low), y.place(high)]];
    return [[across, ends[0], across, ends[1]], ...ends.map((end) => [across - 3, end, across + 3, end])];
  });
  return [{ kind: 'lines', paths, width: 1.2, colour }];
}

const barBoxes = (marks: readonly Mark[]): Box[] =>
  marks.flatMap((mark) => {
    if (mark.kind !== 'boxes') return [];
    const [left, top, width, height] = Array.from(mark.boxes);
    return { left, top, right: left + width, bottom: top + height };
  });

function legendOf({ series, rules = [] }: ChartSpec): LegendEntry[] {
  const entries: LegendEntry[] = [
    ...series.map(
      ({ label: own, legend: label = own, kind, colour }): LegendEntry =>
        typeof colour === 'function'
          ? { label, colour: 0, symbol: 'ramp' }
          : { label, colour, symbol: SYMBOLS[kind] },
    ),
    ...rules.map(({ label, colour }): LegendEntry => ({ label, colour, symbol: 'dashed' })),
  ];
  return [...new Map(entries.map((entry) => [entry.label, entry])).values()];
}

export function chartFigure(spec: ChartSpec, size: Size): Figure {
  const plot = plotOf(spec, size);
  const { x, y, left, right, bottom } = plot;
  const marks = frameMarks(spec, plot);
  if (spec.selected !== undefined) {
    const width = Math.max(plot.slot, 3);
    const boxes = [x.place(spec.selected) - width / 2, TOP - 4, width, bottom - TOP + 4];
    marks.push({ kind: 'boxes', boxes, colour: 'ink', opacity: 0.12 });
  }
  const lines: NamedLine[] = [];
  const bars: Box[] = [];
  for (const series of spec.series) {
    const own = seriesMarks(series, spec, plot);
    marks.push(...whiskers(series, plot), ...own);
    bars.push(...barBoxes(own));
    const [first] = own;
    if (first?.kind === 'lines')
      lines.push({ label: series.legend ?? series.label, colour: first.colour, path: first.paths[0] });
  }
  for (const { axis, at, colour, label } of spec.rules ?? []) {
    // An upright rule is named at its foot, clear of the curves that start at the top.
    const path =
      axis === 'x' ? [x.place(at), TOP, x.place(at), bottom] : [left, y.place(at), right, y.place(at)];
    marks.push({ kind: 'lines', paths: [path], width: 1.4, dashed: true, colour });
    lines.push({ label, colour, path });
  }
  const labels = lineLabels(lines, { left, right, top: TOP - 9, bottom }, bars);
  const legend = legendOf(spec).map((entry) => ({ ...entry, onFigure: labels.has(entry.label) }));
  return { ...size, marks: [...marks, ...labels.values()], legend };
}
