import { type ChangeEvent, type FormEvent, type ReactNode, useRef, useState } from 'react';
import { GirthError } from '../../../core/errors.ts';
import { checkLimit } from '../../../core/formats/limits.ts';
import { explained, showNotice } from '../../state/failures.ts';
import { storeGraph } from '../../state/savedGraphs.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { addRival, addRivalFile, addRivalLink, KINDS, MAX_RIVALS, removeRival } from './rivals.ts';

async function addFile(file: File): Promise<void> {
  checkLimit('bytes', file.size);
  addRivalFile(
    storeGraph({ kind: 'file', name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }),
  );
}

function LinkDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [text, setText] = useState('');
  const [error, setError] = useState<GirthError>();
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    addRivalLink(text).then(onClose, (failure: unknown) => {
      // Its fixes would change the page's own request.
      const { code, message, suggestion } = explained(failure);
      setError(new GirthError(code, message, suggestion));
    });
  };
  return (
    <Dialog title="Compare with another code" onClose={onClose}>
      <form className="stack" onSubmit={submit}>
        <input
          ref={(field) => void setTimeout(() => field?.focus())}
          aria-label="The link of a code"
          placeholder="?mode=ldpc&n=1008&girth=10&method=lift"
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
        {error && <Alert error={error} />}
        <div className="row">
          <button type="submit" className="primary" disabled={!text.trim()}>
            Compare
          </button>
        </div>
      </form>
    </Dialog>
  );
}

/** The buttons that add a rival's curve. Those of the two built ones remove it again. */
export function AddRival({ items }: { items: readonly string[] }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [isAsking, setAsking] = useState(false);
  const isFull = items.length >= MAX_RIVALS;
  const pick = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    for (const file of Array.from(target.files ?? []).slice(0, 1)) {
      addFile(file).catch(showNotice);
    }
    target.value = '';
  };
  return (
    <div className="row add-rival">
      <span className="note">Compare with</span>
      {Object.entries(KINDS).map(([kind, { name, help }]) => (
        <button
          key={kind}
          type="button"
          title={help}
          aria-pressed={items.includes(kind)}
          disabled={isFull && !items.includes(kind)}
          onClick={() => (items.includes(kind) ? removeRival : addRival)(kind)}
        >
          {name}
        </button>
      ))}
      <button type="button" disabled={isFull} aria-haspopup="dialog" onClick={() => setAsking(true)}>
        A link…
      </button>
      <button type="button" disabled={isFull} onClick={() => picker.current?.click()}>
        A file…
      </button>
      {isFull && <span className="note">The chart takes {MAX_RIVALS} rivals.</span>}
      <input ref={picker} type="file" hidden aria-label="A rival’s file" onChange={pick} />
      {isAsking && <LinkDialog onClose={() => setAsking(false)} />}
    </div>
  );
}
