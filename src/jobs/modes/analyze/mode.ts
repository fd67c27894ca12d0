import type { Format } from '../../../core/formats/list.ts';
import { codesParameters } from '../../analyses/codes/parameters.ts';
import { describeCycles } from '../../analyses/cycles/describe.ts';
import { girthParameters } from '../../analyses/cycles/parameters.ts';
import { analysisParameters } from '../../analyses/parameters.ts';
import type { GraphReport } from '../../analyses/report.ts';
import { exampleParameter } from '../../request/example.ts';
import type { Line, Mode } from '../../request/mode.ts';
import { flag, integer, type Parameters, type RequestOf } from '../../request/parameters.ts';
import { readingParameters } from '../../request/readingParameters.ts';

const parameters = {
  ...girthParameters,
  multigraph: flag('Keep loops and repeated edges'),
  ...readingParameters,
  index: integer({
    help: 'Only this graph of a file of many, counted from 1',
    min: 1,
    max: 2 ** 31 - 1,
    fallback: undefined,
  }),
  example: exampleParameter,
  ...analysisParameters,
  ...codesParameters,
} satisfies Parameters;

export type AnalyzeRequest = RequestOf<typeof parameters>;

export interface AnalyzeReport extends GraphReport {
  /** The format in which a file was read. */
  format?: Format;
  /** One sentence on how it was read. */
  reading?: string;
  /** In a file of many graphs: which one this is, from 1. */
  index?: number;
  /** How many graphs such a file holds. Absent from the rows that stream while it is being read. */
  graphs?: number;
  /** The graph itself, in a row or from a graph6 file, if it is simple and has at most 1,000 vertices. */
  graph6?: string;
}

export const analyzeMode: Mode<typeof parameters, AnalyzeReport> = {
  summary: 'The girth, diameter and ASPL of your own graph',
  parameters,
  file: { help: 'A graph file' },

  // The cost depends on the graph, not the request: the readers refuse past their limits, and `measure` offers what is slow.
  plan: () => ({ seconds: 0, megabytes: 0 }),

  describe(report) {
    const { reading, index, graphs } = report;
    const lines: Line[] = describeCycles(report);
    const how = reading?.replace(/^Read as |\.$/g, '');
    if (how) lines.push(['Read as', `${how}${graphs ? `, graph ${index} of ${graphs}` : ''}`]);
    return lines;
  },
};
