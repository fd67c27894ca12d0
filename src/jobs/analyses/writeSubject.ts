import type { WritableFormat } from '../../core/formats/list.ts';
import { hostsToWrite, type Written, writeGraph } from '../../core/formats/write.ts';
import type { Subject } from '../../core/graph/subject.ts';
import { writeLift } from '../../core/lifts/writeLift.ts';
import type { Ports } from '../../core/networks/hosts.ts';
import { cutByHand } from '../../core/networks/links.ts';
import { writeProgram } from '../../core/programs/program.ts';
import { storedGraph } from './subject.ts';

export interface WriteSettings extends Ports {
  /** The links that were cut by hand, which are left out. */
  readonly broken?: string;
}

/** A result's graph as a file. A construction needs no stored graph. */
export function writeSubject(
  subject: Subject,
  format: WritableFormat,
  { broken, ...ports }: WriteSettings = {},
  index?: number,
): Written {
  if (subject.kind === 'ramanujan' && !broken) {
    if (format === 'lift') return { text: writeLift(subject), warnings: [] };
    if (format === 'gap' || format === 'python') return { text: writeProgram(subject, format), warnings: [] };
  }
  const whole = storedGraph(subject);
  const { graph, notes } = cutByHand(whole, broken);
  const written = writeGraph(graph, format, index, hostsToWrite(whole, format, ports));
  return { ...written, warnings: [...notes, ...written.warnings] };
}
