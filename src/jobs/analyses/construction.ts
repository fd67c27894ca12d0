// The `.lift` text in a report. The page asks for it only to export or to edit it, so it is no row of the table.
import type { Subject } from '../../core/graph/subject.ts';
import type { LiftText } from '../../core/lifts/writeLift.ts';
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
  const origin = subject.kind === 'ramanujan' ? subject : subject.graph.origin;
  const copies =
    origin?.kind === 'lift'
      ? origin.lift.group.order
      : origin?.kind === 'circulants'
        ? origin.z
        : report.circulantSize;
  const isShort =
    origin?.kind === 'ramanujan'
      ? origin.p <= MAX_REPORTED_P
      : Number(report.edges) <= MAX_REPORTED_EDGES * (copies ?? 1);
  return (isShort && (await import('../../core/lifts/writeLift.ts')).liftTextOf(subject)) || {};
}
