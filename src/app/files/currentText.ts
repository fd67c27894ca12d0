import type { WritableFormat } from '../../core/formats/list.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import { useOpenedGraphs } from '../state/savedGraphs.ts';
import { useStore } from '../state/store.ts';
import { runInWorker } from '../state/work/runInWorker.ts';
import { PASTED } from './open.ts';

/** A text box grows sluggish past about this many lines. */
const MAX_SHOWN_EDGES = 10_000;
const MAX_SHOWN_BYTES = 200_000;

/** The plainest form that reads back as the same graph. */
function formatFor(
  { variables, circulantSize, puncturedBits, minDegree }: GraphReport,
  hasLabels: boolean,
): WritableFormat {
  if (variables !== undefined) return circulantSize ? 'qc' : puncturedBits ? 'json' : 'mtx';
  if (minDegree === 0) return hasLabels ? 'dot' : 'adjlist';
  return hasLabels ? 'csv' : 'edges';
}

/** The graph on screen as text to edit: as it was pasted, if it was. Nothing if it is too large. */
export async function currentText(): Promise<string | undefined> {
  const { link, result } = useStore.getState();
  const input = useOpenedGraphs.getState()[link.parameters.file]?.input;
  if (input?.kind === 'file' && input.name === PASTED && input.bytes.length <= MAX_SHOWN_BYTES)
    return new TextDecoder().decode(input.bytes);
  const subject = result?.subject;
  if (subject?.kind !== 'stored' || subject.graph.edges > MAX_SHOWN_EDGES) return undefined;
  const format = formatFor(result?.report as GraphReport, subject.graph.labels !== undefined);
  return (await runInWorker('view.write', { subject, format })).text;
}
