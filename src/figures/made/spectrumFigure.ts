// The eigenvalues on the whole range that the degree allows, against the band that the tree's spectrum fills.
import type { EigenvalueHistogram } from '../../core/spectrum/histogram.ts';
import { formatCount } from '../../core/text.ts';
import type { Figure, Mark, Size } from '../figure.ts';
import { trace } from '../graph/geometry.ts';
import { dotMark, lineMark, textMark } from './cards.ts';

/** For large p the band is a sliver of the range, so the axis is broken at this many times its edge. */
const WIDEST_RANGE = 1.6;

export function spectrumFigure(
  p: number,
  isBipartite: boolean,
  histogram: EigenvalueHistogram | undefined,
  size: Size,
): Figure {
  const [degree, edge] = [p + 1, 2 * Math.sqrt(p)];
  const range = Math.min(degree, WIDEST_RANGE * edge);
  const height = Math.min(size.height - 110, 0.75 * size.width);
  const floor = (size.height + height) / 2 - 6;
  const across = (value: number): number => size.width / 2 + ((size.width / 2 - 26) * value) / range;
  // Kesten and McKay's law, with its total 1.
  const law = (x: number): number =>
    (degree * Math.sqrt(Math.max(0, edge ** 2 - x * x))) / (2 * Math.PI * (degree ** 2 - x * x));
  const bins = histogram?.bins ?? [];
  const total = bins.reduce((sum, { count }) => sum + count, 0);
  const bars = bins.map(({ from, to, count }) => ({
    from: Math.max(from, -range),
    to: Math.min(to, range),
    density: count / total / (to - from),
  }));
  const curve = trace(120, (t) => [-edge * Math.cos(Math.PI * t), law(edge * Math.cos(Math.PI * t))]);
  const peak =
    1.06 * Math.max(...curve.filter((_, i) => i % 2 === 1), ...bars.map(({ density }) => density || 0));
  const up = (density: number): number => floor - (height * density) / peak;
  const boxes = bars.flatMap(({ from, to, density }) =>
    density > 0
      ? [across(from) + 0.5, up(density), Math.max(1, across(to) - across(from) - 1), floor - up(density)]
      : [],
  );
  const ends = [-1, 1].flatMap((sign): Mark[] => {
    const minus = sign < 0 ? '−' : '';
    const [x, far] = [across(sign * edge), across(sign * range)];
    const align = sign < 0 ? 'start' : 'end';
    return [
      lineMark([[x, floor, x, floor - height]], 'green', 2),
      {
        kind: 'text',
        text: `${minus}2√${p < 1e6 ? p : 'p'}${p < 1e6 ? ` = ${minus}${edge.toFixed(2)}` : ''}`,
        x: x + sign * 20,
        y: floor - height - 14,
        size: 15,
        colour: 'ink',
        bold: true,
        align,
      },
      { kind: 'lines', paths: [[x, floor, far, floor]], width: 1.5, colour: 'muted', dashed: range < degree },
      {
        kind: 'text',
        text: minus + formatCount(degree),
        x: far + sign * 8,
        y: floor + 22,
        size: 15,
        colour: 'ink',
        align,
      },
      ...(sign > 0 || isBipartite ? [dotMark([far, floor], 6, 'ink')] : []),
    ];
  });
  return {
    ...size,
    marks: [
      {
        kind: 'boxes',
        boxes: [across(-edge), floor - height, across(edge) - across(-edge), height],
        colour: 'green',
        opacity: 0.1,
      },
      { kind: 'boxes', boxes, colour: 'blue', opacity: 0.85 },
      lineMark([curve.map((value, i) => (i % 2 === 0 ? across(value) : up(value)))], 'ink', 2.5),
      lineMark([[across(-edge), floor, across(edge), floor]], 'muted', 1.5),
      textMark('0', [across(0), floor + 22], 15),
      ...ends,
    ],
    legend: [
      ...(histogram
        ? [
            {
              label: `This graph’s eigenvalues${histogram.eigenvalues ? '' : ' (estimated)'}`,
              colour: 'blue',
              symbol: 'square',
            } as const,
          ]
        : []),
      { label: 'The infinite tree’s', colour: 'ink', symbol: 'line' },
      { label: 'Trivial', colour: 'ink', symbol: 'dot' },
    ],
  };
}
