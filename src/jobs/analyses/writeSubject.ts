import type { WritableFormat } from '../../core/formats/list.ts';
import { type Written, writeGraph } from '../../core/formats/write.ts';
import type { Subject } from '../../core/graph/subject.ts';
import { writeLift } from '../../core/lifts/writeLift.ts';
import { cutByHand } from '../../core/networks/links.ts';
import { writeProgram } from '../../core/programs/program.ts';
import { storedGraph } from './subject.ts';

/** A result's graph as a file, less the links that `broken` lists as cut by hand. A construction needs no stored graph. */
export function writeSubject(
  subject: Subject,
  format: WritableFormat,
  broken?: string,
  index?: number,
): Written {
  if (subject.kind === 'ramanujan' && !broken) {
    if (format === 'lift') return { text: writeLift(subject), warnings: [] };
    if (format === 'gap' || format === 'python') return { text: writeProgram(subject, format), warnings: [] };
  }
  const { graph, notes } = cutByHand(storedGraph(subject), broken);
  const written = writeGraph(graph, format, index);
  return { ...written, warnings: [...notes, ...written.warnings] };
}
