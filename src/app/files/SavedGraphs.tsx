import { type ReactNode, useEffect, useState } from 'react';
import { countOf, formatCount } from '../../core/text.ts';
import { showNotice } from '../state/failures.ts';
import { openLink } from '../state/navigation.ts';
import { forget, listSaved, type SavedGraph, savedKeys, useOpenedGraphs } from '../state/savedGraphs.ts';
import { useStore } from '../state/store.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { PageLink } from '../ui/PageLink.tsx';

const sizeText = (bytes: number): string =>
  bytes < 1e6 ? `${formatCount(Math.ceil(bytes / 1000))} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

/** Removes a graph from this browser, and leaves it if it is the one on screen. */
export async function removeSaved(key: string): Promise<void> {
  await forget(key);
  const { mode, parameters } = useStore.getState().link;
  if (parameters.file === key) openLink({ mode, parameters: {} });
}

function SavedList({ onClose }: { onClose: () => void }): ReactNode {
  const [saved, setSaved] = useState<readonly SavedGraph[]>();
  useEffect(() => void listSaved().then(setSaved, showNotice), []);
  const remove = async (key: string): Promise<void> => {
    await removeSaved(key);
    setSaved((all) => all?.filter((graph) => graph.key !== key));
  };
  return (
    <Dialog title="Saved graphs" onClose={onClose}>
      <p className="note">Each graph that you open stays in this browser until you remove it.</p>
      <ul className="saved-graphs">
        {saved?.map(({ key, name, bytes, date }) => (
          <li key={key}>
            <PageLink
              href={`?mode=analyze&file=${key}`}
              onOpen={() => {
                openLink({ mode: 'analyze', parameters: { file: key } });
                onClose();
              }}
            >
              {name}
            </PageLink>
            <span className="note">
              {date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}, {sizeText(bytes)}
            </span>
            <button
              type="button"
              className="quiet"
              aria-label={`Remove ${name}`}
              onClick={() => remove(key).catch(showNotice)}
            >
              Remove
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

/** Leads to the graphs that are stored in this browser, if there are any. */
export function SavedGraphs(): ReactNode {
  const [count, setCount] = useState(0);
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    // Where storage is off there is nothing to list, and opening a graph says so.
    const recount = (): void =>
      void savedKeys().then(
        ({ length }) => setCount(length),
        () => setCount(0),
      );
    recount();
    return useOpenedGraphs.subscribe(recount);
  }, []);
  return (
    <>
      {count > 0 && (
        <button type="button" className="quiet saved" aria-haspopup="dialog" onClick={() => setOpen(true)}>
          {countOf(count, 'saved graph')}
        </button>
      )}
      {isOpen && <SavedList onClose={() => setOpen(false)} />}
    </>
  );
}
