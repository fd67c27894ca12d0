import { nice, ticks as roundValues } from 'd3-array';
import { superscript, withMinus } from '../../core/text.ts';
import type { Axis } from './spec.ts';

export interface Scale {
  /** From a value to its pixel. */
  readonly place: (value: number) => number;
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
}

type Span = [low: number, high: number];

function linear([low, high]: Span, [from, to]: Readonly<Span>): (value: number) => number {
  return (value) => from + ((value - low) / (high - low)) * (to - from);
}

const SUFFIXES = ['', 'k', 'M', 'G', 'T'];

function powerOfTen(exponent: number): string {
  if (exponent >= -2 && exponent <= 3) return String(10 ** exponent);
  return `10${superscript(exponent).replace('-', '⁻')}`;
}

function tickLabel(value: number): string {
  const size = Math.abs(value);
  const plain = (number: number): string => withMinus(Number(number.toPrecision(10)));
  if (size < 10_000) return plain(value);
  const exponent = Math.floor(Math.log10(size));
  const thousands = Math.floor(exponent / 3);
  if (thousands < SUFFIXES.length) return plain(value / 1000 ** thousands) + SUFFIXES[thousands];
  return `${plain(value / 10 ** exponent)}·${powerOfTen(exponent)}`;
}

interface Extent {
  readonly low: number;
  readonly high: number;
  /** The pixels of the low and the high end. */
  readonly range: readonly [number, number];
  /** About how many ticks there is room for. */
  readonly count: number;
  /** Whether to widen the extent to round values. */
  readonly round: boolean;
}

export function scaleOf(axis: Axis, { low, high, range, count: room, round }: Extent): Scale {
  // With room for fewer than two, d3 would widen a span without end.
  const count = Math.max(2, room);
  if (axis.log) {
    // Starting a little below a power of ten gives a bar of that height something to show.
    const span: Span = [Math.log10(low) - 0.3, Math.max(Math.log10(high), Math.log10(low) + 1)];
    const exponents = linear(span, range);
    const ticks = roundValues(...span, count).filter(Number.isInteger);
    return {
      place: (value) => (value > 0 ? exponents(Math.log10(value)) : range[0]),
      ticks: ticks.map((exponent) => ({ value: 10 ** exponent, label: powerOfTen(exponent) })),
    };
  }
  const given: Span = low < high ? [low, high] : [low - 1, high + 1];
  const span = round ? nice(...given, count) : given;
  const ticks =
    axis.ticks && axis.ticks.length <= room
      ? axis.ticks
      : roundValues(...span, count).filter((value) => !axis.whole || Number.isInteger(value));
  return { place: linear(span, range), ticks: ticks.map((value) => ({ value, label: tickLabel(value) })) };
}
