import { formatCount } from '../../../core/text.ts';
import type { NetworkFigures } from './analysis.ts';

type Interval = Omit<NetworkFigures['bisection'], 'side'>;

export const ROUTING = 'uniform traffic split evenly over shortest paths';

/** Hops or a throughput, marked where it comes from a sample of sources. */
export function formatMeasured(value: number, sources?: number): string {
  if (sources) return `≈ ${value.toPrecision(2)}`;
  return value < 0.001 ? value.toPrecision(2) : value.toFixed(4);
}

const strongestLower = ({ lower, loadLower = 0 }: Interval): number => Math.max(lower, loadLower);

/** "32", or "120 to 272". */
export function formatInterval(interval: Interval, between = ' to '): string {
  const ends = new Set([strongestLower(interval), interval.upper]);
  return [...ends].map(formatCount).join(between);
}

/** Where the lower end comes from. */
export function lowerReason({ lower, loadLower = 0, lowerRisk }: Interval): string {
  if (loadLower > lower)
    return `the busiest link’s load proves at least ${formatCount(loadLower)}, and the second eigenvalue ${formatCount(lower)}`;
  const doubt =
    lowerRisk && loadLower < lower
      ? ` (from random starts: the chance that it errs is below ${lowerRisk})`
      : '';
  return `the second eigenvalue shows at least ${formatCount(lower)}${doubt}`;
}

export const formatShare = (share: number): string =>
  `${Number((100 * share).toFixed(share < 0.1 || share > 0.99 ? 1 : 0))}%`;

export const formatLoad = ({
  loadRatio,
  loadSources,
}: Pick<NetworkFigures, 'loadRatio' | 'loadSources'>): string =>
  loadSources ? `≈ ${loadRatio.toFixed(1)}` : loadRatio.toFixed(2);

/** A diameter and an ASPL, marked where they come from a sample of sources. */
export function formatHops(diameter: number, aspl: number, sources?: number): string {
  return sources
    ? `diameter ≥ ${diameter}, ASPL ≈ ${aspl.toFixed(2)}`
    : `diameter ${diameter}, ASPL ${aspl.toFixed(4)}`;
}
