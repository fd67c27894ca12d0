// The `.lift` text in a report. The page asks for it only to export or to edit it, so it is no row of the table.
import { knownOrbit } from '../../core/graph/origin.ts';
import type { Subject } from '../../core/graph/subject.ts';
import type { LiftText } from '../../core/lifts/liftText.ts';
import type { GraphReport } from './report.ts';

/** Past these the text would outweigh the rest of a report, in bytes and in time. A file can still be written. */
const MAX_REPORTED_P = 5000;
const MAX_REPORTED_EDGES = 20_000;

/** Without the work of writing it, which may yet find parallel edges. */
export function mayBeLift(subject: Subject, { circulantSize }: Partial<GraphReport>): boolean {
  const origin = subject.kind === 'ramanujan' ? subject : subject.graph.origin;
  if (origin?.kind === 'ramanujan') return origin.type >= 3;
  return origin?.kind === 'lift' || origin?.kind === 'circulants' || circulantSize !== undefined;
}

export async function constructionKeys(
  subject: Subject,
  report: Partial<GraphReport>,
): Promise<Partial<LiftText>> {
  if (!mayBeLift(subject, report)) return {};
  if (subject.kind === 'ramanujan') {
    if (subject.p > MAX_REPORTED_P) return {};
    return (await import('../../core/lifts/liftText.ts')).textOfLps(subject) ?? {};
  }
  const copies = Math.max(knownOrbit(subject.graph), subject.graph.origin ? 1 : (report.circulantSize ?? 1));
  if (subject.graph.edges > MAX_REPORTED_EDGES * copies) return {};
  return (await import('../../core/lifts/writeLift.ts')).liftTextOf(subject) ?? {};
}
