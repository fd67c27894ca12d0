import { type ReactNode, useState } from 'react';
import { WRITTEN, type WritableFormat } from '../../../core/formats/list.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import { portsOf } from '../../../jobs/analyses/parameters.ts';
import { showNotice } from '../../state/failures.ts';
import type { Result } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { download, fileStem } from './download.ts';
import './download.css';

/** What there is to say after a download, and the second file that holds what the first could not. */
export interface Saved {
  readonly notes: readonly string[];
  readonly second?: { readonly name: string; readonly text: string };
}

/** Downloads a result's graph, less the links that are cut by hand. */
export async function saveGraph({ subject, link, request }: Result, format: WritableFormat): Promise<Saved> {
  if (!subject) return { notes: [] };
  const { broken } = useStore.getState().view;
  const { text, warnings, vertexTable } = await runInWorker('view.write', {
    subject,
    broken,
    format,
    ...portsOf(request),
  });
  const stem = fileStem(link, broken && 'cut');
  download(`${stem}.${WRITTEN[format].extensions[0]}`, text);
  if (!vertexTable) return { notes: warnings };
  return {
    notes: [...warnings, `This format cannot hold ${vertexTable.holds}, so they are in a second file.`],
    second: { name: `${stem}.vertices.csv`, text: vertexTable.text },
  };
}

export function SavedNote({ notes, second }: Saved): ReactNode {
  return (
    <div className="saved-note">
      <p className="note" role="status">
        {notes.join(' ')}
      </p>
      {second && (
        <button type="button" onClick={() => download(second.name, second.text)}>
          Download vertices.csv
        </button>
      )}
    </div>
  );
}

interface Props {
  readonly result: Result;
  readonly format: WritableFormat;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A button for a `.row`. What its file could not hold is said under the row. */
export function DownloadGraph({ result, format, className, children }: Props): ReactNode {
  const broken = useStore((state) => state.view.broken);
  const [last, setLast] = useState<Saved & { subject?: Subject; broken?: string }>();
  const { subject } = result;
  const save = (): Promise<void> =>
    saveGraph(result, format).then((saved) => setLast({ ...saved, subject, broken }), showNotice);
  const isCurrent = last && last.subject === subject && last.broken === broken;
  return (
    <>
      <button type="button" className={className} onClick={save}>
        {children}
      </button>
      {isCurrent && last.notes.length > 0 && <SavedNote {...last} />}
    </>
  );
}
