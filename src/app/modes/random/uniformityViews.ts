// The comparison of the methods as a chart, a table and a picture of the shapes.
import type { SamplingMethod } from '../../../core/random/target.ts';
import { formatCount } from '../../../core/text.ts';
import type { ChartSpec } from '../../../figures/charts/spec.ts';
import type { Colour, Figure, Mark } from '../../../figures/figure.ts';
import type { Table } from '../../../figures/table.ts';
import type { Comparison } from '../../../jobs/modes/random/compare.ts';

/** Rarer shapes come up too seldom to chart. The table's distances take in all of them. */
export const SHAPES_SHOWN = 16;

const COLOURS: Record<SamplingMethod, Colour> = {
  surrogate: 'blue',
  exact: 'green',
  greedy: 'amber',
  rejection: 'purple',
};
const CELL = { width: 84, height: 98, radius: 27 };

export function frequencyChart({ graphs, shapes, methods }: Comparison, exactly: boolean): ChartSpec {
  return {
    x: { label: 'Shape', whole: true },
    y: { label: `${exactly ? 'Probability' : 'Frequency'} ÷ uniform` },
    series: methods.map(({ method, samples, counts, chances }) => ({
      label: method,
      kind: 'bars',
      colour: COLOURS[method],
      points: shapes.slice(0, exactly || samples > 0 ? SHAPES_SHOWN : 0).map(({ labellings }, shape) => {
        return [shape + 1, ((exactly ? chances[shape] : counts[shape] / samples) * graphs) / labellings];
      }),
    })),
    rules: [{ axis: 'y', at: 1, colour: 'ink', label: 'uniform' }],
  };
}

export function methodTable({ methods }: Comparison): Table {
  return {
    columns: ['Method', 'Samples', 'Distance seen', 'Distance, exact', 'Failures seen', 'Failures, exact'],
    rows: methods.map(({ method, samples, seen, exact }) => [
      method,
      samples,
      seen.totalVariation,
      exact.totalVariation,
      seen.failProbability,
      exact.failProbability,
    ]),
  };
}

export function shapesFigure({ shapes }: Comparison, vertices: number, width: number): Figure {
  const shown = shapes.slice(0, SHAPES_SHOWN);
  const columns = Math.max(1, Math.min(shown.length, Math.floor(width / CELL.width)));
  const marks = shown.flatMap(({ ends, labellings }, shape): Mark[] => {
    const x = ((shape % columns) + 0.5) * (width / columns);
    const y = Math.floor(shape / columns) * CELL.height + CELL.radius + 6;
    const point = (vertex: number): number[] => {
      const angle = (2 * Math.PI * vertex) / vertices;
      return [x + CELL.radius * Math.sin(angle), y - CELL.radius * Math.cos(angle)];
    };
    const paths = ends.flatMap((u, i) => (i % 2 === 0 ? [[...point(u), ...point(ends[i + 1])]] : []));
    const points = Array.from({ length: vertices }, (_, vertex) => point(vertex)).flat();
    return [
      { kind: 'lines', paths, width: 1.4, colour: 'muted' },
      { kind: 'dots', points, radius: 3, colour: 'ink' },
      {
        kind: 'text',
        text: `${shape + 1} (${formatCount(labellings)})`,
        x,
        y: y + CELL.radius + 16,
        colour: 'muted',
      },
    ];
  });
  return { width, height: Math.ceil(shown.length / columns) * CELL.height, marks, legend: [] };
}
