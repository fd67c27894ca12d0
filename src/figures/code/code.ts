import type { Graph } from '../../core/graph/graph.ts';
import type { CodeShape } from '../../jobs/analyses/codes/report.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import type { AnalysisOptions } from '../../jobs/analyses/table.ts';
import type { Measured } from '../graph/drawn.ts';

export type CodeReport = GraphReport & CodeShape;

export interface CodeProps {
  readonly graph: Graph;
  readonly report: CodeReport;
}

/** For a result that `isCode`. */
export const codeOf = ({
  subject,
  report,
  request,
}: Measured & { readonly request?: unknown }): CodeProps & { request: AnalysisOptions } => ({
  graph: subject?.graph as Graph,
  report: report as CodeReport,
  request: request as AnalysisOptions,
});

export const nodeName = ({ variables }: CodeShape, vertex: number): string =>
  `${vertex < variables ? 'Bit' : 'Check'} ${vertex}`;
