// Which graphs suit which views. Apart from the table of views, which imports the views that ask.

import type { Subject } from '../../core/graph/subject.ts';
import { hasPorts } from '../../jobs/analyses/parameters.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import { WHOLE_EDGES, WHOLE_VERTICES } from '../../jobs/analyses/scene/scene.ts';
import { MAX_SYMMETRIC_EDGES, MAX_SYMMETRIC_VERTICES } from '../../jobs/analyses/symmetry/drawing.ts';
import type { Measured } from './drawn.ts';

const isWithin = ({ vertices, edges }: GraphReport, most: number, mostEdges: number): boolean =>
  Number(vertices) <= most && Number(edges) <= mostEdges;

/** Whether a drawing with every edge is the clearest there is. */
export const isSmall = (report: GraphReport): boolean => isWithin(report, 130, 400);

export const hasSymmetryView = (report: GraphReport): boolean =>
  isWithin(report, MAX_SYMMETRIC_VERTICES, MAX_SYMMETRIC_EDGES);

export const isCode = ({ subject }: Measured): boolean =>
  subject?.kind === 'stored' && subject.graph.variables !== undefined;

export const isBinaryCode = (result: Measured): boolean =>
  isCode(result) && !result.subject?.graph?.nonBinary;

export const hasConstruction = ({ subject, report }: Measured): boolean =>
  Boolean(subject?.kind === 'ramanujan' || subject?.graph.origin || report.circulantSize);

export const isWhole = ({ report }: Measured): boolean =>
  isWithin(report, WHOLE_VERTICES, WHOLE_EDGES) && Number(report.edges) > 0;

export const isNetwork = (result: Measured): boolean => result.report.components === 1 && isWhole(result);

/** Whether a random graph or a torus of its size can be built, and would mean anything beside it. */
export const hasRivals = (result: Measured): boolean =>
  isWithin(result.report, WHOLE_VERTICES, WHOLE_EDGES) && result.subject?.graph?.variables === undefined;

/** A link that speaks of hosts, as a fat tree does, opens on the network beside its rivals. */
export const opensOnRivals = (parameters: Readonly<Record<string, string>>): boolean =>
  'rivals' in parameters || hasPorts(parameters) || /^fattree/i.test(parameters.example ?? '');

const LONGEST_TANNER = 120;

/** The view that shows a graph best. A link that names a layer or a path needs one with layers. */
export function bestView(result: Measured, needsLayers: boolean): string {
  const { subject, report } = result;
  if (subject?.kind !== 'stored' || subject.graph.variables === undefined)
    return isSmall(report) ? 'symmetry' : 'rings';
  if (needsLayers) return 'rings';
  return 'circulantSize' in report && subject.graph.variables > LONGEST_TANNER ? 'matrix' : 'tanner';
}

/** Up to here a lift opens drawn by its symmetry. Past it the rings say more, and come sooner. */
export function isSmallLift(subject?: Subject): boolean {
  const { origin, variables, edges = 0 } = subject?.graph ?? {};
  return origin?.kind === 'lift' && variables === undefined && edges <= 1000;
}
