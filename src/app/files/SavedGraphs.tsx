// The list of the graphs in this browser: open, rename, remove and undo.
import { type ComponentProps, type KeyboardEvent, type ReactNode, useEffect, useState } from 'react';
import { formatCount } from '../../core/text.ts';
import { writeLink } from '../../jobs/request/link.ts';
import { showNotice } from '../state/failures.ts';
import { useGraphNames } from '../state/graphNames.ts';
import { openLink } from '../state/navigation.ts';
import { askToPersist, listSaved, rename, type SavedGraph, useIsPersistent } from '../state/savedGraphs.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { PageLink } from '../ui/PageLink.tsx';

export interface Removal {
  readonly key: string;
  readonly name: string;
  readonly undo: () => Promise<void>;
}

const sizeText = (bytes: number): string =>
  bytes < 1e6 ? `${formatCount(Math.ceil(bytes / 1000))} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

/** Remove and Undo take each other's place, so the second click of a double click is not for them. */
export function SingleClickButton({
  run,
  ...rest
}: ComponentProps<'button'> & { run: () => Promise<void> }): ReactNode {
  return (
    <button
      type="button"
      className="quiet"
      onClick={({ detail }) => detail < 2 && run().catch(showNotice)}
      {...rest}
    />
  );
}

function NameField({ name, onEnd }: { name: string; onEnd: (name: string) => void }): ReactNode {
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    // Escape would close the dialog.
    event.preventDefault();
    if (event.key === 'Escape') event.currentTarget.value = name;
    event.currentTarget.closest('li')?.querySelector('button')?.focus();
  };
  return (
    <input
      // biome-ignore lint/a11y/noAutofocus: it appears when the user asks to rename
      autoFocus
      aria-label="Name"
      defaultValue={name}
      onFocus={({ target }) => target.select()}
      onKeyDown={onKeyDown}
      onBlur={({ target }) => onEnd(target.value.trim() || name)}
    />
  );
}

interface ListProps {
  readonly removals: readonly Removal[];
  readonly remove: (key: string, name: string) => Promise<void>;
  readonly onClose: () => void;
}

/** A removed graph keeps its row, so that no other moves under the pointer. */
function Row({ graph, removals, remove, onClose }: ListProps & { graph: SavedGraph }): ReactNode {
  const { key, link, bytes, date } = graph;
  const name = useGraphNames((names) => names.get(key)) ?? graph.name;
  const [isRenaming, setRenaming] = useState(false);
  const undo = removals.find((removal) => removal.key === key)?.undo;
  const open = (): void => {
    openLink(link);
    onClose();
  };
  const endRenaming = (typed: string): void => {
    setRenaming(false);
    if (typed !== name) rename(key, typed).catch(showNotice);
  };
  return (
    <li>
      <div>
        {undo && <s>{name}</s>}
        {!undo && isRenaming && <NameField name={name} onEnd={endRenaming} />}
        {!undo && !isRenaming && (
          <PageLink href={writeLink(link)} onOpen={open}>
            {name}
          </PageLink>
        )}
      </div>
      <button
        type="button"
        className="quiet"
        aria-label={`Rename ${name}`}
        disabled={undo !== undefined}
        onClick={() => setRenaming(true)}
      >
        Rename
      </button>
      <SingleClickButton
        aria-label={`${undo ? 'Undo removing' : 'Remove'} ${name}`}
        run={undo ?? (() => remove(key, name))}
      >
        {undo ? 'Undo' : 'Remove'}
      </SingleClickButton>
      <p className="note">
        {undo
          ? 'Removed'
          : `${date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}, ${sizeText(bytes)}`}
      </p>
    </li>
  );
}

export function SavedGraphs(props: ListProps): ReactNode {
  const [saved, setSaved] = useState<readonly SavedGraph[]>();
  const isPersistent = useIsPersistent();
  useEffect(() => {
    askToPersist();
    listSaved().then(setSaved, showNotice);
  }, []);
  return (
    <Dialog title="Saved graphs" onClose={props.onClose}>
      <p className="note">
        Each graph that you open or edit is saved in this browser,{' '}
        {isPersistent
          ? 'which has agreed to keep them until you remove them or clear this site’s data.'
          : 'which has not agreed to keep them. It may clear them when space is short, and Safari does after a week without a visit. Export those that you need.'}
      </p>
      <ul className="saved-graphs">
        {saved?.map((graph) => (
          <Row key={graph.key} graph={graph} {...props} />
        ))}
      </ul>
    </Dialog>
  );
}
