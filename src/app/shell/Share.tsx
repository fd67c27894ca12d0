import { type ReactNode, useState } from 'react';
import { escapeXml } from '../../core/text.ts';
import TooLargeForLink from '../files/TooLargeForLink.tsx';
import { addressOf } from '../state/navigation.ts';
import { useStore } from '../state/store.ts';
import { Dialog } from '../ui/Dialog.tsx';

function Copyable({ name, note, text }: { name: string; note: string; text: string }): ReactNode {
  const [status, setStatus] = useState('');
  const copy = async (): Promise<void> => navigator.clipboard.writeText(text);
  return (
    <section className="stack">
      <div className="row spread">
        <p>{note}</p>
        <span className="note" role="status">
          {status}
        </span>
        <button
          type="button"
          onClick={() =>
            copy().then(
              () => setStatus('Copied'),
              () => setStatus('This browser does not let the page copy. Select the text instead.'),
            )
          }
        >
          Copy {name}
        </button>
      </div>
      <textarea
        aria-label={`The ${name}`}
        readOnly
        rows={3}
        value={text}
        onFocus={({ target }) => target.select()}
      />
    </section>
  );
}

function iframeOf(address: string): string {
  const url = new URL(address);
  url.searchParams.delete('present');
  url.searchParams.set('embed', '1');
  return `<iframe src="${escapeXml(url.href)}" title="${escapeXml(document.title)}" width="700" height="420" style="max-width: 100%; border: 0" loading="lazy"></iframe>`;
}

export default function Share({ onClose }: { onClose: () => void }): ReactNode {
  const isLocal = useStore(({ link }) => link.parameters.file !== undefined && link.graph === undefined);
  // A search goes on changing the link while this is open.
  const address = useStore(({ link }) => addressOf(link));
  return (
    <Dialog title="Share" onClose={onClose}>
      {isLocal ? (
        <TooLargeForLink />
      ) : (
        <>
          <Copyable name="link" note="This view, as it stands." text={address} />
          <Copyable
            name="iframe"
            note="The picture and its player, for a page of your own."
            text={iframeOf(address)}
          />
          {['127.0.0.1', 'localhost'].includes(location.hostname) && (
            <p className="note">
              The site is running on this computer. For others to open these,{' '}
              <a href="?manual=hosting">publish it</a>.
            </p>
          )}
        </>
      )}
    </Dialog>
  );
}
