import type { WritableFormat } from '../../core/formats/list.ts';
import type { Graph } from '../../core/graph/graph.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import { useOpenedGraphs } from '../state/savedGraphs.ts';
import { useStore } from '../state/store.ts';
import { runInWorker } from '../state/work/runInWorker.ts';
import { PASTED } from './open.ts';

/** A text box grows sluggish past about this many lines. */
const MAX_SHOWN_EDGES = 10_000;
const MAX_SHOWN_BYTES = 200_000;

/** The plainest form that is likely to hold the whole graph. */
function formatFor(
  { variables, circulantSize, minDegree }: GraphReport,
  { labels, nonBinary }: Graph,
): WritableFormat {
  if (variables !== undefined) return nonBinary ? 'json' : circulantSize ? 'qc' : 'mtx';
  if (minDegree === 0) return labels ? 'dot' : 'adjlist';
  return labels ? 'csv' : 'edges';
}

/** The graph on screen as text to edit: as it was pasted, if it was. Nothing if it is too large. */
export async function currentText(): Promise<string | undefined> {
  const { link, result } = useStore.getState();
  const input = useOpenedGraphs.getState()[link.parameters.file]?.input;
  if (input?.kind === 'file' && input.name === PASTED && input.bytes.length <= MAX_SHOWN_BYTES)
    return new TextDecoder().decode(input.bytes);
  const subject = result?.subject;
  if (subject?.kind !== 'stored' || subject.graph.edges > MAX_SHOWN_EDGES) return undefined;
  const format = formatFor(result?.report as GraphReport, subject.graph);
  const plain = await runInWorker('view.write', { subject, format });
  return (plain.vertexTable ? await runInWorker('view.write', { subject, format: 'json' }) : plain).text;
}
