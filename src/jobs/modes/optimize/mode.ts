import { usefulSeries } from '../../../core/bounds/usefulSeries.ts';
import { formatCount } from '../../../core/text.ts';
import type { Line, Mode } from '../../request/mode.ts';
import { describeEnding } from '../../request/search.ts';
import type { Figures, OptimizeReport } from './report.ts';
import { parameters, problemOf, threadMegabytes } from './request.ts';

export type { OptimizeReport } from './report.ts';
export type { OptimizeRequest } from './request.ts';

/** Measuring all distances takes about this long for each vertex, edge end and level. */
const MEASURING_SECONDS = 1e-11;

const formatFigures = ({ diameter, aspl }: Figures): string =>
  `diameter ${diameter}, ASPL ${aspl.toFixed(4)}`;

export const formatGap = (gap: number): string => `${Number((100 * gap).toPrecision(3))}%`;

export const optimizeMode: Mode<typeof parameters, OptimizeReport> = {
  summary: 'A graph of n vertices and degree d with the least diameter and mean distance (ASPL)',
  parameters,
  stoppable: true,
  file: { flag: 'from', help: 'Go on from this graph' },

  plan(request) {
    const problem = problemOf(request);
    const { n, d } = problem;
    const levels = 1 + Math.log(n) / Math.log(Math.max(2, d - 1));
    return {
      seconds: (request.keep ? 0 : request.seconds) + 2 * MEASURING_SECONDS * n * n * d * levels,
      megabytes: request.keep ? 0 : threadMegabytes(problem, request.method),
    };
  },

  describe(report) {
    const { asplGap, triangles, squares, published } = report;
    const lines: Line[] = [];
    if (asplGap !== undefined) lines.push(['Gap to the bound', formatGap(asplGap)]);
    if (triangles !== undefined && squares !== undefined) {
      lines.push(['Triangles, squares', `${formatCount(triangles)}, ${formatCount(squares)}`]);
    }
    const { lower, upper } = usefulSeries(report);
    const sides = [lower && `at least ${lower.toFixed(4)}`, upper && `at most ${upper.toFixed(4)}`].filter(
      Boolean,
    );
    if (sides.length > 0) lines.push(['ASPL by short cycles', sides.join(' and ')]);
    lines.push(['A random graph', formatFigures(report.random)]);
    if (published)
      lines.push([
        'Published',
        `diameter ${published.diameter}, ASPL ${published.aspl} (${published.source})`,
      ]);
    lines.push(['Method', `${report.method}: ${report.recipe}`], ['Outcome', describeEnding(report)]);
    return lines;
  },
};
