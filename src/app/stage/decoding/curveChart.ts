import { capacityLimit, uncodedBer } from '../../../core/decoding/capacity.ts';
import type { Code } from '../../../core/decoding/code.ts';
import type { Channel } from '../../../core/decoding/settings.ts';
import type { CurvePoint } from '../../../core/decoding/tally.ts';
import type { ChartSpec, Series } from '../../../figures/charts/spec.ts';
import type { ColourName } from '../../../figures/figure.ts';
import type { Table } from '../../../figures/table.ts';
import type { Plot } from './curveLink.ts';
import type { Points } from './points.ts';
import { CHANNEL_WORDS } from './words.ts';

export interface Drawn {
  readonly name: string;
  readonly colour: ColourName;
  readonly code: Code;
  readonly points: Points;
  /** What this browser counted with the decoders of version 1. */
  readonly oldPoints?: Points;
}

const oldName = (name: string): string => `${name}, old decoder`;

const Y_LABELS = { frames: 'Frame error rate', bits: 'Bit error rate', both: 'Error rate' };
/** With fewer errors, a point's interval is wider than a factor of four. */
const MIN_RELIABLE_ERRORS = 10;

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

/** The failure to show for a click: that of the curve whose point at this level is nearest to it. */
export function pickedFailure(
  curves: readonly Drawn[],
  plot: Plot,
  level: number,
  distanceTo: (rate: number) => number,
): { curve: number; frame: number } | undefined {
  const found = curves.flatMap(({ points }, curve) => {
    const { smallest, fer = 0, ber = 0 } = points.find((point) => point.level === level) ?? {};
    const rates = { frames: [fer], bits: [ber], both: [fer, ber] }[plot];
    return smallest ? { curve, frame: smallest.frame, distance: Math.min(...rates.map(distanceTo)) } : [];
  });
  return found.sort((a, b) => a.distance - b.distance)[0];
}

/** The curves before those of no code at all and of Shannon's limit for the first one's rate. */
export function curveChart(curves: readonly Drawn[], channel: Channel, plot: Plot): ChartSpec {
  const [{ code }] = curves;
  const series = curves.flatMap((curve) => seriesOf(curve, plot, curves.length === 1));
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
      {
        label: plot === 'both' ? 'Bits, with no code' : 'No code',
        kind: 'dashed',
        colour: 'muted',
        points: levels.map((level) => [level, uncoded(level)] as const).filter(([, rate]) => rate >= floor),
      },
    ],
    rules: limit === undefined ? [] : [{ axis: 'x', at: limit, colour: 'muted', label: 'Shannon’s limit' }],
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

/** With the keys of `girth simulate`. A point with no errors has only its upper bounds. */
export function curveTable(curves: readonly Drawn[], channel: Channel): Table {
  return {
    columns: ['code', channel === 'awgn' ? 'ebn0' : 'noise', ...COLUMNS],
    rows: curves
      .flatMap(({ name, points, oldPoints = [] }) => [
        { name, points },
        { name: oldName(name), points: oldPoints },
      ])
      .flatMap(({ name, points }) =>
        points.map((point) => [
          name,
          point.level,
          ...COLUMNS.map((key) => ((key === 'fer' || key === 'ber') && point[key] === 0 ? null : point[key])),
        ]),
      ),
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
