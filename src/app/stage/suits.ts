// Which graphs suit which views. Apart from the table of views, which imports the views that ask.
import type { GraphReport } from '../../jobs/analyses/report.ts';
import { WHOLE_EDGES, WHOLE_VERTICES } from '../../jobs/analyses/scene/scene.ts';
import { MAX_SYMMETRIC_EDGES, MAX_SYMMETRIC_VERTICES } from '../../jobs/analyses/symmetry/drawing.ts';
import type { GraphProps } from '../state/page.ts';

type GraphResult = GraphProps['result'];

const isWithin = ({ vertices, edges }: GraphReport, most: number, mostEdges: number): boolean =>
  Number(vertices) <= most && Number(edges) <= mostEdges;

/** Whether a drawing with every edge is the clearest there is. */
export const isSmall = (report: GraphReport): boolean => isWithin(report, 130, 400);

export const hasSymmetryView = (report: GraphReport): boolean =>
  isWithin(report, MAX_SYMMETRIC_VERTICES, MAX_SYMMETRIC_EDGES);

export const isCode = ({ subject }: GraphResult): boolean =>
  subject?.kind === 'stored' && subject.graph.variables !== undefined;

export const isBinaryCode = (result: GraphResult): boolean =>
  isCode(result) && !result.subject?.graph?.nonBinary;

export const hasConstruction = ({ subject, report }: GraphResult): boolean =>
  Boolean(subject?.kind === 'ramanujan' || subject?.graph.origin || report.circulantSize);

export const isWhole = ({ report }: GraphResult): boolean =>
  isWithin(report, WHOLE_VERTICES, WHOLE_EDGES) && Number(report.edges) > 0;

export const isNetwork = (result: GraphResult): boolean => result.report.components === 1 && isWhole(result);

/** Whether a random graph or a torus of its size can be built, and would mean anything beside it. */
export const hasRivals = (result: Pick<GraphResult, 'report' | 'subject'>): boolean =>
  isWithin(result.report, WHOLE_VERTICES, WHOLE_EDGES) && result.subject?.graph?.variables === undefined;
