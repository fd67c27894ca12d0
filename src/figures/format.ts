import type { Progress } from '../core/progress.ts';
import { formatCount, withMinus } from '../core/text.ts';
import type { Cell } from './table.ts';

/** Four decimals, or three figures for a value too small for them. */
export function formatDecimal(value: number): string {
  if (Number.isSafeInteger(value)) return formatCount(value);
  const size = Math.abs(value);
  const text = size < 1e-3 || size >= 1e15 ? value.toExponential(2) : value.toFixed(4);
  return withMinus(text);
}

export function formatCell(cell: Cell): string {
  if (cell === null || cell === undefined) return '–';
  if (typeof cell === 'number') return formatDecimal(cell);
  return /^[1-9]\d{15,}$/.test(cell) ? formatCount(cell) : cell;
}

export function formatSeconds(seconds: number): string {
  if (seconds < 1) return `${Math.max(1, Math.round(seconds * 1000))} ms`;
  if (seconds < 120) return `${Number(seconds.toPrecision(2))} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${formatCount(Math.round(seconds / 3600))} h`;
}

/** An estimate that comes this near to the budget says no more than the budget does. */
const NEAR_BUDGET = 0.8;

/** "about 12 s left" for an estimate and "at most 12 s left" for a budget, `since` seconds after the report. */
export function formatTimeLeft(progress: Progress, since = 0): string | undefined {
  const { secondsLeft = Infinity, maxSecondsLeft = Infinity } = progress;
  const [word, seconds] =
    secondsLeft < NEAR_BUDGET * maxSecondsLeft ? ['about', secondsLeft] : ['at most', maxSecondsLeft];
  const left = Math.ceil(seconds - since);
  if (!(left > 0 && left < Infinity)) return undefined;
  // Rounded up, so that a bound stays one.
  const unit = left < 7200 ? 60 : 3600;
  return `${word} ${left < 120 ? `${left} s` : formatSeconds(unit * Math.ceil(left / unit))} left`;
}

/** Cuts the middle out of a long label. */
export function shorten(text: string, longest: number): string {
  if (text.length <= longest) return text;
  const half = Math.floor((longest - 1) / 2);
  return `${text.slice(0, half)}…${text.slice(-half)}`.replace(/\p{Surrogate}/gu, '');
}
