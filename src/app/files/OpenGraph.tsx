import { type ChangeEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { WritableFormat } from '../../core/formats/list.ts';
import type { Graph } from '../../core/graph/graph.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import { showNotice } from '../state/failures.ts';
import { useOpenedGraphs } from '../state/savedGraphs.ts';
import { useStore } from '../state/store.ts';
import { runInWorker } from '../state/work/runInWorker.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { openFiles, openText, PASTED } from './open.ts';
import './graphs.css';

/** A text box grows sluggish past about this many lines. */
const MAX_SHOWN_EDGES = 10_000;
const MAX_SHOWN_BYTES = 200_000;

/** The plainest form that is likely to hold the whole graph. */
function formatFor(
  { variables, circulantSize, minDegree }: GraphReport,
  { labels, nonBinary, hosts }: Graph,
): WritableFormat {
  if (variables !== undefined) return nonBinary ? 'json' : circulantSize ? 'qc' : 'mtx';
  if (hosts) return 'graphml';
  if (minDegree === 0) return labels ? 'dot' : 'adjlist';
  return labels ? 'csv' : 'edges';
}

/** The graph on screen as text to edit: as it was pasted, if it was. Nothing if it is too large. */
async function currentText(): Promise<string | undefined> {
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

/** It opens on the current graph, selected, so that a paste replaces it and a mistake can be corrected. */
function PasteDialog({ onClose }: { onClose: () => void }): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const [current, setCurrent] = useState<string>();
  const [typed, setText] = useState<string>();
  const text = typed ?? current ?? '';
  useEffect(() => {
    field.current?.focus();
    currentText().then(setCurrent, showNotice);
  }, []);
  // In the same step as the text appears, or a quick paste would be added to its end.
  useLayoutEffect(() => {
    if (current === undefined || typed !== undefined) return;
    field.current?.setSelectionRange(0, current.length, 'backward');
    field.current?.scrollTo(0, 0);
  }, [current, typed]);
  const open = (): void => {
    openText(text);
    field.current?.closest('dialog')?.close();
  };
  return (
    <Dialog title="Paste a graph" onClose={onClose}>
      <p className="note">
        {current && 'This is the current graph: change it, or paste over it. '}
        Edges, neighbour lists, a matrix, JSON, graph6, a lift, or what Python, Sage, GAP or MATLAB prints.
      </p>
      <textarea
        ref={field}
        className="pasted"
        aria-label="The graph as text"
        rows={10}
        placeholder={'a b\nb c\nc a'}
        spellCheck={false}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) =>
          key === 'Enter' && (ctrlKey || metaKey) && text.trim() && open()
        }
      />
      <div className="row">
        <button type="button" className="primary" disabled={!text.trim()} onClick={open}>
          Analyse
        </button>
      </div>
    </Dialog>
  );
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (!clipboardData || (target instanceof Element && target.closest('input:not([type]), textarea, dialog')))
    return;
  // Spreadsheets copy a picture of the cells beside their text.
  const text = clipboardData.getData('text');
  const files = Array.from(clipboardData.files).filter(({ type }) => !type.startsWith('image/'));
  if (files.length > 0) openFiles(files);
  else if (text.trim()) openText(text);
}

/** Picking a file and pasting text. While it is on screen, a paste outside any field opens too. */
export function OpenGraph(): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [isPasting, setPasting] = useState(false);
  useEffect(() => {
    document.addEventListener('paste', onPaste);
    return () => document.removeEventListener('paste', onPaste);
  }, []);

  const pick = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    openFiles(Array.from(target.files ?? []));
    // Picking the same file again, after editing it, must count as a change.
    target.value = '';
  };
  return (
    <div className="open-graph">
      <div className="row">
        <button type="button" className="primary" onClick={() => picker.current?.click()}>
          Open a file
        </button>
        <button type="button" aria-haspopup="dialog" onClick={() => setPasting(true)}>
          Paste text
        </button>
      </div>
      <p className="note">Or drop a file anywhere on the page. Nothing is uploaded.</p>
      <input ref={picker} type="file" hidden aria-label="Graph file" onChange={pick} />
      {isPasting && <PasteDialog onClose={() => setPasting(false)} />}
    </div>
  );
}
