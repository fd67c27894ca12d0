import type { Colour } from '../figure.ts';
import type { Table } from '../table.ts';

export interface Axis {
  readonly label: string;
  readonly log?: boolean;
  /** Ticks fall on whole numbers only. */
  readonly whole?: boolean;
  /** Where the ticks go if they fit, such as at the even lengths that alone have bars. */
  readonly ticks?: readonly number[];
  /** The axis reaches at least this far. Bars always start from 0. */
  readonly min?: number;
  readonly max?: number;
}

export type Point = readonly [x: number, y: number];

export interface Series {
  readonly label: string;
  /** Series with the same `legend` share one entry of that name. */
  readonly legend?: string;
  /** `steps` holds each value until the next. */
  readonly kind: 'bars' | 'line' | 'dashed' | 'steps' | 'dots';
  /** In ascending order of x. */
  readonly points: readonly Point[];
  /** A confidence interval about each point, drawn as a whisker: x, and the low and the high y. */
  readonly intervals?: readonly (readonly [x: number, low: number, high: number])[];
  /** A function colours each bar by its x. */
  readonly colour: Colour | ((x: number) => Colour);
}

/** A straight line across the chart, at a value of x or of y. */
export interface Rule {
  readonly axis: 'x' | 'y';
  readonly at: number;
  readonly colour: Colour;
  /** Rules with one label share an entry in the legend. */
  readonly label: string;
}

export interface ChartSpec {
  readonly x: Axis;
  readonly y: Axis;
  readonly series: readonly Series[];
  readonly rules?: readonly Rule[];
  /** The x to shade, such as the current layer. */
  readonly selected?: number;
}

/** A row for each x, and a column for each series. */
export function chartTable({ x, series }: ChartSpec): Table {
  const values = series.map(({ points }) => new Map(points));
  const places = [...new Set(values.flatMap((byX) => [...byX.keys()]))].sort((a, b) => a - b);
  return {
    columns: [x.label, ...series.map(({ label }) => label)],
    rows: places.map((place) => [place, ...values.map((byX) => byX.get(place))]),
  };
}
