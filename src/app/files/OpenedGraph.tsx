import { type ReactNode, useEffect, useState } from 'react';
import { countOf } from '../../core/text.ts';
import { shorten } from '../../figures/format.ts';
import { useGraphNames } from '../state/graphNames.ts';
import { openLink } from '../state/navigation.ts';
import { forget, savedKeys, useIsPersistent, useOpenedGraphs } from '../state/savedGraphs.ts';
import { useStore } from '../state/store.ts';
import { type Removal, SavedGraphs, SingleClickButton } from './SavedGraphs.tsx';
import TooLargeForLink from './TooLargeForLink.tsx';
import './graphs.css';

interface CardProps {
  readonly remove: (key: string, name: string) => Promise<void>;
  readonly children?: ReactNode;
}

/** The file or the edit on screen: what it is, whether the link carries it, and whether it is stored. */
function Card({ remove, children }: CardProps): ReactNode {
  const { parameters, graph } = useStore((state) => state.link);
  const isRead = useStore(({ result }) => result?.link.parameters.file === parameters.file);
  const all = useOpenedGraphs();
  const inLink = graph !== undefined;
  const key = parameters.file ?? Object.keys(all).findLast((held) => inLink && all[held]?.encoded === graph);
  const name = useGraphNames((names) => names.get(key));
  const isPersistent = useIsPersistent();
  const opened = all[key];
  if (!opened?.input || name === undefined) return null;

  return (
    <section className="opened-graph" aria-label="Opened graph" data-saving={opened.saving}>
      <strong>{name}</strong>
      {children}
      {inLink ? <p>The link carries this graph.</p> : isRead && <TooLargeForLink />}
      {opened.saving === 'failed' ? (
        <p className="warnings" role={isRead && !inLink ? 'alert' : undefined}>
          This browser’s storage is full or turned off, so{' '}
          {inLink ? 'after a reload only the graph in the link remains' : 'a reload will close this graph'}.
        </p>
      ) : (
        <>
          <p>
            {opened.saving === 'done' ? 'Saved' : 'Saving'} in this browser
            {isPersistent ? '' : ', which may clear it in time'}.
          </p>
          <SingleClickButton disabled={opened.saving !== 'done'} run={() => remove(key, name)}>
            Remove from this browser
          </SingleClickButton>
        </>
      )}
    </section>
  );
}

function useSavedCount(): number {
  const [count, setCount] = useState(0);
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
  return count;
}

/** The graph on screen if it is a saved one, the way to the others, and the undo of the last removal. */
export function OpenedGraph({ children }: { children?: ReactNode }): ReactNode {
  const count = useSavedCount();
  const [isListing, setListing] = useState(false);
  const [removals, setRemovals] = useState<readonly Removal[]>([]);
  const last = removals.at(-1);

  const remove = async (key: string, name: string): Promise<void> => {
    const { link, view } = useStore.getState();
    const restore = await forget(key);
    const wasShown = link.parameters.file === key;
    if (wasShown) openLink({ mode: link.mode, parameters: {} });
    const undo = async (): Promise<void> => {
      await restore();
      setRemovals((all) => all.filter((removal) => removal.key !== key));
      if (wasShown) openLink({ ...link, parameters: { ...link.parameters, ...view } });
    };
    setRemovals((all) => [...all, { key, name, undo }]);
  };
  return (
    <>
      <Card remove={remove}>{children}</Card>
      {last && (
        <p className="note removed" role="status">
          Removed {shorten(last.name, 40)}. <SingleClickButton run={last.undo}>Undo</SingleClickButton>
        </p>
      )}
      {count > 0 && (
        <button type="button" className="quiet saved" aria-haspopup="dialog" onClick={() => setListing(true)}>
          {countOf(count, 'saved graph')}
        </button>
      )}
      {isListing && <SavedGraphs {...{ removals, remove }} onClose={() => setListing(false)} />}
    </>
  );
}
