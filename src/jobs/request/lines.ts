import type { Line } from './mode.ts';

/** A line that is left out when it has no value. */
export type MaybeLine = readonly [name: string, value: string | false | null | undefined];

export const presentLines = (lines: readonly MaybeLine[]): Line[] =>
  lines.flatMap(([name, value]) => (value ? [[name, value] as const] : []));

export const decimals = (value: number): string => String(Number(value.toFixed(6)));

export function interval(lower?: number | null, upper?: number | null): string | undefined {
  if (lower == null) return upper == null ? undefined : `at most ${decimals(upper)}`;
  if (lower === upper) return `exactly ${decimals(lower)}`;
  return upper == null ? `at least ${decimals(lower)}` : `${decimals(lower)} to ${decimals(upper)}`;
}
