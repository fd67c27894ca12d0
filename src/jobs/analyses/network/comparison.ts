// What networks are compared by, and the sentence on who wins what. Light enough for the main thread.
import { formatCount } from '../../../core/text.ts';
import type { Comparison, Design } from './rivals.ts';

export const OWN = 'This network';
export const START = 'Your start';

export interface Measure {
  readonly key: 'switches' | 'linksPerHost' | 'hops' | 'throughput';
  readonly title: string;
  readonly better: 'fewer' | 'more';
  /** What its winner has. */
  readonly prize: string;
  format(design: Design): string;
}

const figures = (value: number, sources?: number): string =>
  sources ? `≈${Number(value.toPrecision(2))}` : value < 1000 ? value.toPrecision(3) : value.toFixed(0);

export const MEASURES: readonly Measure[] = [
  {
    key: 'switches',
    title: 'Switches',
    better: 'fewer',
    prize: 'the fewest switches',
    format: ({ switches }) => formatCount(switches),
  },
  {
    key: 'linksPerHost',
    title: 'Links per host',
    better: 'fewer',
    prize: 'the fewest links',
    format: ({ linksPerHost }) => figures(linksPerHost),
  },
  {
    key: 'hops',
    title: 'Hops',
    better: 'fewer',
    prize: 'the fewest hops',
    format: ({ hops, sources }) => figures(hops, sources),
  },
  {
    key: 'throughput',
    title: 'Throughput',
    better: 'more',
    prize: 'the highest throughput',
    format: ({ throughput, sources }) => figures(throughput, sources),
  },
];

/** Above the rounding of a load. */
const TIE = 1e-6;

export function winners(networks: readonly Design[], { key, better }: Measure): Design[] {
  const best = Math[better === 'more' ? 'max' : 'min'](...networks.map((one) => one[key]));
  return networks.filter((one) => Math.abs(one[key] - best) <= TIE * best);
}

const listed = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);

function spoken({ title }: Design): string {
  if (title === OWN || title === START) return title.toLowerCase();
  if (title === 'Ramanujan') return 'the Ramanujan graph';
  return /fly|fish/i.test(title) ? title : `the ${title.toLowerCase()}`;
}

export function verdict({ networks }: Comparison): string {
  if (networks.length === 1) return 'No rival carries these hosts on this switch.';
  const prizes = new Map<string, string[]>();
  const prices = new Map<string, string>();
  const most = Math.max(...networks.map(({ throughput }) => throughput));
  for (const measure of MEASURES) {
    const best = winners(networks, measure);
    const who = `${best.length === networks.length ? 'all' : listed(best.map(spoken))} ${best.length > 1 ? 'share' : 'has'}`;
    const isEstimate =
      (measure.key === 'hops' || measure.key === 'throughput') && networks.some((one) => one.sources);
    // A win that most of the throughput has paid for would mislead on its own.
    const { throughput, sources } = best.reduce((a, b) => (b.throughput > a.throughput ? b : a));
    if (throughput < most / 2)
      prices.set(
        who,
        `, but a throughput of ${figures(throughput, sources)}${best.length > 1 ? ' at best' : ''}`,
      );
    prizes.set(who, [...(prizes.get(who) ?? []), measure.prize + (isEstimate ? ' (by estimate)' : '')]);
  }
  const text = [...prizes].map(([who, won]) => `${who} ${listed(won)}${prices.get(who) ?? ''}`).join('; ');
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}
