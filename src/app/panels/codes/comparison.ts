import type { ChartSpec, Point } from '../../../figures/charts/spec.ts';
import type { Colour } from '../../../figures/figure.ts';
import type { Cell, Table } from '../../../figures/table.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';

export interface ComparedCode {
  readonly label: string;
  readonly colour: Colour;
  readonly report: GraphReport;
}

export const pointsOf = (counts: Record<string, number> = {}): Point[] =>
  Object.entries(counts).map(([at, count]) => [Number(at), count]);

function cycleLengths(codes: readonly ComparedCode[]): number[] {
  const lengths = codes.flatMap(({ report }) => Object.keys(report.cycleCounts ?? {}).map(Number));
  return [...new Set(lengths)].sort((a, b) => a - b);
}

/** undefined where that length was not counted. */
const cyclesOf = ({ cycleCounts, cycleCountsUpTo = 0 }: GraphReport, length: number): number | undefined =>
  length <= cycleCountsUpTo ? (cycleCounts?.[length] ?? 0) : undefined;

function degreeSpan(counts: Record<string, number> = {}): string {
  const degrees = Object.keys(counts);
  return degrees.length === 1 ? degrees[0] : `${degrees[0]} to ${degrees.at(-1)}`;
}

/** A column for each code. */
export function comparisonTable(codes: readonly ComparedCode[]): Table {
  const row = (name: string, figure: (report: GraphReport) => Cell): Cell[] => [
    name,
    ...codes.map(({ report }) => figure(report)),
  ];
  return {
    columns: ['Figure', ...codes.map(({ label }) => label)],
    rows: [
      row('Girth', ({ girth }) => (girth === null ? 'no cycle' : girth)),
      ...cycleLengths(codes).map((length) => row(`${length}-cycles`, (report) => cyclesOf(report, length))),
      row('Rate', ({ rate }) => rate),
      row('Check degrees', ({ checkDegrees }) => degreeSpan(checkDegrees)),
      row('Diameter', ({ diameter }) => diameter),
    ],
  };
}

export function cycleChart(codes: readonly ComparedCode[]): ChartSpec | undefined {
  const lengths = cycleLengths(codes);
  if (lengths.length === 0) return undefined;
  return {
    x: { label: 'Length', whole: true, ticks: lengths },
    y: { label: 'Cycles', log: true, min: 1 },
    series: codes.map(({ label, colour, report }) => ({
      label,
      colour,
      kind: 'bars',
      points: pointsOf(report.cycleCounts),
    })),
  };
}
