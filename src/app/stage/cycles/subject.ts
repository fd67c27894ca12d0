import type { Graph } from '../../../core/graph/graph.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import type { GirthRequest } from '../../../jobs/analyses/cycles/parameters.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import type { Result } from '../../state/page.ts';

export type CyclesResult = Result<GirthRequest, GraphReport>;

export interface CyclesProps {
  readonly subject: Subject;
  readonly graph: Graph;
  readonly request: GirthRequest;
  readonly report: GraphReport;
}

/** undefined while there is no stored graph with a vertex. */
export function cyclesProps(result?: CyclesResult): CyclesProps | undefined {
  if (result?.subject?.kind !== 'stored' || result.subject.graph.vertices === 0) return undefined;
  return {
    subject: result.subject,
    graph: result.subject.graph,
    request: result.request,
    report: result.report,
  };
}
