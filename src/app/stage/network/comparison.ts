import type { ChartSpec, Series } from '../../../figures/charts/spec.ts';
import type { Colour } from '../../../figures/figure.ts';
import type { Table } from '../../../figures/table.ts';
import type { Compared } from '../../../jobs/analyses/network/tasks.ts';
import {
  formatInterval,
  formatLoad,
  formatShare,
  strongestLower,
} from '../../../jobs/analyses/network/wording.ts';

export interface ComparedNetwork extends Compared {
  readonly title: string;
  readonly href?: string;
}

export const THIS_GRAPH = 'This graph';
export const YOUR_START = 'Your start';

/** A family keeps its look from graph to graph. */
const LOOKS: Readonly<Record<string, readonly [Colour, Series['kind']]>> = {
  [THIS_GRAPH]: ['ink', 'line'],
  [YOUR_START]: ['ink', 'dashed'],
  Torus: ['green', 'line'],
  Hypercube: ['green', 'dashed'],
  Dragonfly: ['amber', 'line'],
  'Slim Fly': ['purple', 'line'],
  PolarFly: ['purple', 'dashed'],
  Random: ['blue', 'dashed'],
  Ramanujan: ['blue', 'line'],
};

/** Rounded for reading. */
export function briefTable(all: readonly ComparedNetwork[]): Table {
  return {
    columns: ['Network', 'Vertices', 'Degree', 'Diameter', 'Mean distance', 'Bisection', 'Survives', 'Load'],
    rows: all.map(({ title, vertices, degree, hops, figures }) => [
      title,
      vertices,
      degree,
      hops && `${hops.sources ? '≥' : ''}${hops.diameter}`,
      hops && `${hops.sources ? '≈' : ''}${hops.aspl.toFixed(hops.aspl < 100 ? 2 : 0)}`,
      // The space of no width lets a long interval wrap.
      figures && formatInterval(figures.bisection, '–\u200b'),
      figures && formatShare(figures.failureTolerance),
      figures && formatLoad(figures).replace(' ', ''),
    ]),
  };
}

/** The same with every digit, for export. */
export function fullTable(all: readonly ComparedNetwork[]): Table {
  return {
    columns: [
      'Network',
      'Vertices',
      'Degree',
      'Diameter',
      'Mean distance',
      'Bisection at least',
      'Bisection at most',
      'Failures survived',
      'Load ratio',
      'Estimated',
    ],
    rows: all.map(({ title, vertices, degree, hops, figures }) => [
      title,
      vertices,
      degree,
      hops?.diameter,
      hops?.aspl,
      figures && strongestLower(figures.bisection),
      figures?.bisection.upper,
      figures?.failureTolerance,
      figures?.loadRatio,
      [hops?.sources && 'distances', figures?.loadSources && 'load'].filter(Boolean).join(' and '),
    ]),
  };
}

/** Each line runs as far as half of the trials stay connected. */
export function failureChart(all: readonly ComparedNetwork[]): ChartSpec {
  const series = all.flatMap(({ title, figures }): Series[] => {
    const points = figures?.failures.flatMap(({ fraction, connected, aspl }) =>
      aspl !== null && connected >= 0.5 ? [[Math.round(100 * fraction), aspl] as const] : [],
    );
    if (!points) return [];
    const [colour, kind] = LOOKS[title];
    return [{ label: title, colour, kind: points.length > 1 ? kind : 'dots', points }];
  });
  const heights = series.flatMap(({ points }) => points.map(([, aspl]) => aspl));
  return {
    x: { label: 'Links failed (%)', whole: true, min: 0, max: 10 },
    y: { label: 'Mean distance', log: Math.max(...heights) > 8 * Math.min(...heights) },
    series,
  };
}

/** Every fraction of every network, with the share of trials that stayed connected. */
export function failureTable(all: readonly ComparedNetwork[]): Table {
  return {
    columns: [
      'Network',
      'Failed',
      'Connected',
      'Diameter',
      'Mean distance',
      'Trials',
      'Measured',
      'Sampled sources',
    ],
    rows: all.flatMap(({ title, figures }) =>
      (figures?.failures ?? []).map((row) => [
        title,
        formatShare(row.fraction),
        formatShare(row.connected),
        row.diameter,
        row.aspl,
        row.trials,
        row.measured,
        row.sources,
      ]),
    ),
  };
}
