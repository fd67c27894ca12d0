import {
  capacityLimit,
  normalApproximation,
  normalLimit,
  uncodedBer,
} from '../../../core/decoding/capacity.ts';
import type { Code } from '../../../core/decoding/code.ts';
import type { Channel } from '../../../core/decoding/settings.ts';
import type { CurvePoint } from '../../../core/decoding/tally.ts';
import type { ChartSpec, Series } from '../../../figures/charts/spec.ts';
import type { ColourName } from '../../../figures/figure.ts';
import type { Table } from '../../../figures/table.ts';
import type { Plot } from './curveLink.ts';
import { type Floors, supported } from './floors.ts';
import type { Points } from './points.ts';
import { CHANNEL_WORDS } from './words.ts';

export interface Drawn {
  readonly name: string;
  readonly colour: ColourName;
  readonly code: Code;
  readonly points: Points;
  /** What this browser counted with the decoders of version 1. */
  readonly oldPoints?: Points;
  readonly floors?: Floors;
}

const oldName = (name: string): string => `${name}, old decoder`;

const Y_LABELS = { frames: 'Frame error rate', bits: 'Bit error rate', both: 'Error rate' };
/** With fewer errors, a point's interval is wider than a factor of four. */
const MIN_RELIABLE_ERRORS = 10;
const LOWEST_FLOOR = 1e-15;

/** A point with no errors has no rate to draw. */
function seriesOf({ name, colour, points, oldPoints = [] }: Drawn, plot: Plot, isAlone: boolean): Series[] {
  const line = (label: string, kind: Series['kind'], rate: 'fer' | 'ber', from = points): Series => {
    const seen = from.filter((point) => point[rate] > 0);
    return {
      label,
      kind,
      colour,
      points: seen.map((point) => [point.level, point[rate]]),
      intervals: seen.map((point) => [point.level, point[`${rate}Low`], point[`${rate}High`]]),
    };
  };
  const rate = plot === 'bits' ? 'ber' : 'fer';
  const label = isAlone && plot === 'both' ? 'Frames' : name;
  const old: Series = {
    ...line(oldName(label), 'dots', rate, oldPoints),
    ...(isAlone && { colour: 'muted' }),
  };
  return [
    ...(old.points.length > 0 ? [old] : []),
    line(label, 'line', rate),
    ...(plot === 'both' ? [line(isAlone ? 'Bits' : `${name}, bits`, 'dashed', 'ber')] : []),
  ];
}

function floorSeries({ name, colour, floors }: Drawn): Series[] {
  const shown = supported(floors).filter(({ floor }) => floor >= LOWEST_FLOOR);
  const series: Series = {
    label: `${name}, floor`,
    legend: 'Floor (an estimate, may be low)',
    kind: 'dashed',
    colour,
    points: shown.map(({ level, floor }) => [level, floor]),
    intervals: shown.map(({ level, floorLow, floorHigh }) => [level, floorLow, floorHigh]),
  };
  return shown.length > 0 ? [series] : [];
}

/** The normal approximation at these levels, and on to the foot of the chart. */
function limitSeries(code: Code, levels: readonly number[], lowest: number): Series {
  const last = normalLimit(code, lowest);
  const points = levels
    .filter((level) => level < last)
    .map((level) => [level, normalApproximation(code, level)] as const);
  return {
    label: 'Best of this size',
    kind: 'line',
    colour: 'muted',
    points: points.length > 0 && levels.some((level) => level >= last) ? [...points, [last, lowest]] : points,
  };
}

/** What a click shows: a failed frame or, without one, the causes of a floor. It is the nearest point's. */
export function pickedPoint(
  curves: readonly Drawn[],
  plot: Plot,
  at: number,
  distanceTo: (rate: number) => number,
): { curve: number; level: number; frame?: number } | undefined {
  const found = curves.flatMap(({ points, floors }, curve) => [
    ...points.flatMap(({ level, smallest, fer, ber }) => {
      const rates = { frames: [fer], bits: [ber], both: [fer, ber] }[plot];
      return smallest
        ? { curve, level, frame: smallest.frame, distance: Math.min(...rates.map(distanceTo)) }
        : [];
    }),
    ...supported(plot === 'frames' ? floors : []).map(({ level, floor }) => ({
      curve,
      level,
      distance: distanceTo(floor),
    })),
  ]);
  return found.sort((a, b) => Math.abs(a.level - at) - Math.abs(b.level - at) || a.distance - b.distance)[0];
}

/** The curves, before the yardsticks of the first: no code at all, the best of its size, and the two limits. */
export function curveChart(
  curves: readonly Drawn[],
  channel: Channel,
  plot: Plot,
  threshold?: number | null,
): ChartSpec {
  const [{ code }] = curves;
  const series = [
    ...curves.flatMap((curve) => seriesOf(curve, plot, curves.length === 1)),
    // The legend takes the colour of the last.
    ...(plot === 'frames' ? curves.toReversed().flatMap(floorSeries) : []),
  ];
  const levels = [...new Set(series.flatMap(({ points }) => points.map(([level]) => level)))].sort(
    (a, b) => a - b,
  );
  const uncoded = (level: number): number => {
    const ber = uncodedBer(channel, level);
    // A frame with an erased bit is lost, however that bit is guessed.
    return plot === 'frames'
      ? -Math.expm1(code.dimension * Math.log1p(-(channel === 'bec' ? level : ber)))
      : ber;
  };
  const lows = series
    .flatMap(({ intervals = [] }) => intervals.map(([, low]) => low))
    .filter((low) => low > 0);
  const floor = 10 ** Math.floor(Math.log10(Math.min(0.01, ...lows)));
  const limit = capacityLimit(channel, code.rate);
  return {
    x: { label: CHANNEL_WORDS[channel].axis },
    y: { label: Y_LABELS[plot], log: true, min: floor, max: 1 },
    series: [
      ...series,
      ...(channel === 'awgn' && plot === 'frames' ? [limitSeries(code, levels, floor)] : []),
      {
        label: plot === 'both' ? 'Bits, with no code' : 'No code',
        kind: 'dashed',
        colour: 'muted',
        points: levels.map((level) => [level, uncoded(level)] as const).filter(([, rate]) => rate >= floor),
      },
    ],
    rules: [
      ...(limit === undefined
        ? []
        : [{ axis: 'x', at: limit, colour: 'muted', label: 'Shannon’s limit' } as const]),
      ...(typeof threshold === 'number'
        ? [{ axis: 'x', at: threshold, colour: 'muted', label: 'Threshold' } as const]
        : []),
    ],
  };
}

const COLUMNS = [
  'frames',
  'frameErrors',
  'undetected',
  'fer',
  'ferLow',
  'ferHigh',
  'bitErrors',
  'ber',
  'berLow',
  'berHigh',
  'meanIterations',
] as const;

const FLOOR_COLUMNS = ['floor', 'floorLow', 'floorHigh'] as const;

/** With the keys of `girth simulate`. A point with no errors has only its upper bounds. */
export function curveTable(curves: readonly Drawn[], channel: Channel): Table {
  const isAwgn = channel === 'awgn';
  const rowsOf = ({ name, code, points, floors }: Drawn): Table['rows'] =>
    [...new Set([...points, ...supported(floors)].map(({ level }) => level))]
      .sort((a, b) => a - b)
      .map((level) => {
        const point = points.find((own) => own.level === level);
        const floor = floors?.find((own) => own.level === level);
        return [
          name,
          level,
          ...COLUMNS.map((key) =>
            key === 'fer' || key === 'ber' ? point?.[key] || null : (point?.[key] ?? null),
          ),
          ...(isAwgn
            ? [...FLOOR_COLUMNS.map((key) => floor?.[key] ?? null), normalApproximation(code, level)]
            : []),
        ];
      });
  return {
    columns: isAwgn
      ? ['code', 'ebn0', ...COLUMNS, ...FLOOR_COLUMNS, 'ferLimit']
      : ['code', 'noise', ...COLUMNS],
    rows: curves.flatMap((curve) => [
      ...rowsOf(curve),
      ...rowsOf({ ...curve, name: oldName(curve.name), points: curve.oldPoints ?? [], floors: [] }),
    ]),
  };
}

/** From the most noise to the least. */
export const byFallingNoise = (points: Points, channel: Channel): Points =>
  channel === 'awgn' ? points : points.toReversed();

/** Each curve's point at the least noise where all have enough errors to tell, or else where all have any. */
export function lowestCommonPoints(curves: readonly Points[], channel: Channel): CurvePoint[] | undefined {
  const common = byFallingNoise(curves[0], channel)
    .map(({ level }) => curves.flatMap((points) => points.filter((point) => point.level === level)))
    .filter((points) => points.length === curves.length);
  const deepest = (errors: number) =>
    common.findLast((points) => points.every(({ frameErrors }) => frameErrors >= errors));
  return deepest(MIN_RELIABLE_ERRORS) ?? deepest(1);
}
