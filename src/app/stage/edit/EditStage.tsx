import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { labelOf } from '../../../core/graph/graph.ts';
import { shorten } from '../../../figures/format.ts';
import { useDrawn } from '../../state/drawn.ts';
import { showNotice } from '../../state/failures.ts';
import { replaceLink, setView } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { Alert } from '../../ui/Alert.tsx';
import type { Place } from '../../ui/targets.ts';
import { DraftDrawing } from './DraftDrawing.tsx';
import {
  addVertex,
  areJoined,
  type Draft,
  edgeNear,
  freePlace,
  moveVertex,
  removeVertex,
  toggleEdge,
} from './draft.ts';
import { draftOf } from './draftLink.ts';
import { canEdit, tooLargeToEdit } from './limits.ts';
import { startEditing } from './startEditing.ts';
import { useHistory } from './useHistory.ts';

const NOTHING: readonly number[] = [];
/** In pixels. */
const EDGE_HIT_RADIUS = 9;

function advice({ graph }: Draft, chosen: readonly number[]): string {
  const [first, second] = chosen.map((vertex) => shorten(labelOf(graph, vertex), 14));
  if (second !== undefined) return `The edge from ${first} to ${second} is chosen. Delete removes it.`;
  if (first !== undefined)
    return `Vertex ${first} is chosen. Click another to join or part them, or an empty place for a new neighbour.`;
  return 'Click two vertices to join or part them, or an empty place to add one. Drag a vertex to move it.';
}

function Editor({ draft }: { draft: Draft }): ReactNode {
  const history = useHistory(draft);
  // Both belong to one draft, and so end with it.
  const [choice, setChoice] = useState<{ of: Draft; vertices: readonly number[] }>();
  const [dragged, setDragged] = useState<{ of: Draft; to: Draft }>();
  const chosen = choice?.of === draft ? choice.vertices : NOTHING;
  const choose = (vertices: readonly number[]): void => setChoice({ of: draft, vertices });
  const vertex = chosen.length === 1 ? chosen[0] : undefined;

  const change = (next: Draft): void =>
    canEdit(next.graph) ? history.change(next) : showNotice(tooLargeToEdit());
  const add = (at: Place = freePlace(draft)): void => change(addVertex(draft, at, vertex));
  const canRemove = ([u, v]: readonly number[]): boolean =>
    v === undefined ? u !== undefined && draft.graph.vertices > 1 : areJoined(draft, u, v);
  const remove = ([u, v]: readonly number[]): void =>
    change(v === undefined ? removeVertex(draft, u) : toggleEdge(draft, u, v));

  const onPick = (picked: number | undefined, at?: Place, pixel = 1): void => {
    if (picked !== undefined && vertex === undefined) choose([picked]);
    else if (picked !== undefined && vertex !== undefined && picked !== vertex)
      change(toggleEdge(draft, vertex, picked));
    else if (picked !== undefined || !at) choose(NOTHING);
    else {
      const edge = edgeNear(draft, at, EDGE_HIT_RADIUS * pixel);
      if (edge) choose(edge);
      else add(at);
    }
  };
  const onDrag = (moved: number, to: Place, isOver: boolean): void => {
    setDragged(isOver ? undefined : { of: draft, to: moveVertex(draft, moved, to) });
    if (isOver) change(moveVertex(draft, moved, to));
  };
  const onKey = (key: string, reached: number | undefined): boolean => {
    const selected = chosen.length > 0 || reached === undefined ? chosen : [reached];
    if (key.toLowerCase() === 'n') add();
    else if ((key === 'Delete' || key === 'Backspace') && canRemove(selected)) remove(selected);
    else return false;
    return true;
  };

  const actions = [
    ['Add vertex', () => add()],
    ['Remove', canRemove(chosen) ? () => remove(chosen) : undefined],
    ['Undo', history.undo],
    ['Redo', history.redo],
  ] as const;
  return (
    <>
      <div className="toolbar editing">
        {actions.map(([label, action]) => (
          <button key={label} type="button" disabled={!action} onClick={action}>
            {label}
          </button>
        ))}
        <button type="button" className="primary" onClick={() => setView({ view: null })}>
          Done
        </button>
      </div>
      <DraftDrawing
        draft={dragged?.of === draft ? dragged.to : draft}
        chosen={chosen}
        caption={advice(draft, chosen)}
        handlers={{ onPick, onDrag, onKey }}
      />
    </>
  );
}

/** Edits the link's graph. One that has no places yet gets them first. */
export default function EditStage(): ReactNode {
  const encoded = useStore((state) => state.link.graph);
  const at = useStore((state) => state.view.at);
  const draft = useMemo(() => draftOf(encoded, at), [encoded, at]);
  const subject = useStore(({ job, result }) => (job.status === 'done' ? result?.subject : undefined));
  const drawn = useDrawn();
  const waiting = !draft && drawn?.subject === subject ? drawn : undefined;
  useEffect(() => {
    if (waiting && canEdit(waiting.report)) startEditing(waiting, replaceLink).catch(showNotice);
  }, [waiting]);
  if (draft) return <Editor draft={draft} />;
  return waiting && !canEdit(waiting.report) ? (
    <Alert error={tooLargeToEdit()} />
  ) : (
    <p className="placeholder" />
  );
}
