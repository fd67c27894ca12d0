import { useEffect, useEffectEvent, useMemo } from 'react';
import { create } from 'zustand';
import { replaceLink, setView } from '../../state/navigation.ts';
import { keepParameters, storeGraph } from '../../state/savedGraphs.ts';
import { isTyping } from '../../ui/playerKeys.ts';
import type { Draft } from './draft.ts';
import { linkOf } from './draftLink.ts';

export interface History {
  readonly change: (next: Draft) => void;
  /** Absent when there is nothing to take back, or to do again. */
  readonly undo?: () => void;
  readonly redo?: () => void;
}

interface Edit {
  readonly drafts: Draft[];
  readonly place: number;
  /** The name of its saved graph, and its key from the first change on. */
  readonly name: string;
  readonly key?: string;
}

const editOf = (draft: Draft, name = 'Edited graph'): Edit => ({ drafts: [draft], place: 0, name });

/** Outlasts a look at another view. */
const useEdit = create<Edit>(() => ({ drafts: [], place: 0, name: '' }));

/** Its changes will be saved as a new graph, named after the one that it copies. */
export const beginEdit = (draft: Draft, of: string): void =>
  useEdit.setState(editOf(draft, `${of.replace(/, edited$/, '')}, edited`), true);

const textOf = (draft: Draft): string => `${linkOf(draft).graph} ${draft.points}`;

/** Changes to the draft in the link, each saved at once, with undo on Ctrl+Z. A draft that arrives by another way starts afresh. */
export function useHistory(draft: Draft): History {
  const kept = useEdit();
  // Comparing encodes both graphs, and a drag renders at every move.
  const {
    drafts,
    place,
    name,
    key: savedAs,
  } = useMemo(
    () =>
      kept.drafts.length > 0 && textOf(kept.drafts[kept.place]) === textOf(draft) ? kept : editOf(draft),
    [kept, draft],
  );
  const show = (list: Draft[], at: number): void => {
    const link = linkOf(list[at]);
    const key = storeGraph({ kind: 'graph', name, graph: list[at].graph }, savedAs, link.graph);
    keepParameters(key, link.parameters);
    useEdit.setState({ drafts: list, place: at, name, key });
    if (link.graph === linkOf(draft).graph) setView({ at: link.parameters.at });
    else replaceLink(link);
  };
  const undo = place > 0 ? () => show(drafts, place - 1) : undefined;
  const redo = place + 1 < drafts.length ? () => show(drafts, place + 1) : undefined;

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const key = event.key.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isTyping(event)) return;
    event.preventDefault();
    (key === 'y' || event.shiftKey ? redo : undo)?.();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);
  return { change: (next) => show([...drafts.slice(0, place + 1), next], place + 1), undo, redo };
}
