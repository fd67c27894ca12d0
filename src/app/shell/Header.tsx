import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { addressOf, openMode } from '../state/navigation.ts';
import { stopPresenting, togglePresenting } from '../state/presenting.ts';
import { useStore } from '../state/store.ts';
import { toggleTheme, useTheme } from '../state/theme.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { PageLink } from '../ui/PageLink.tsx';
import { isTyping } from '../ui/playerKeys.ts';
import { pages } from './pages.ts';

const TooLargeForLink = lazy(() => import('../files/TooLargeForLink.tsx'));

const CONFIRM_MS = 1600;

function CopyLink(): ReactNode {
  const [state, setState] = useState<'ready' | 'copied' | 'refused' | 'without graph'>('ready');
  useEffect(() => {
    if (state !== 'copied') return;
    const timer = setTimeout(() => setState('ready'), CONFIRM_MS);
    return () => clearTimeout(timer);
  }, [state]);

  const copy = async (): Promise<void> => {
    const { parameters, graph } = useStore.getState().link;
    if (parameters.file !== undefined && graph === undefined) return setState('without graph');
    try {
      await navigator.clipboard.writeText(addressOf());
      setState('copied');
    } catch {
      setState('refused');
    }
  };
  return (
    <>
      <button type="button" className="copy" aria-live="polite" onClick={copy}>
        {state === 'copied' ? 'Copied' : 'Copy link'}
      </button>
      {state === 'without graph' && (
        <Dialog title="Copy link" onClose={() => setState('ready')}>
          <ErrorBoundary>
            <Suspense>
              <TooLargeForLink />
            </Suspense>
          </ErrorBoundary>
        </Dialog>
      )}
      {state === 'refused' && (
        <Dialog title="Copy link" onClose={() => setState('ready')}>
          <p>This browser does not let the page copy. Here is the link:</p>
          <textarea
            aria-label="Link"
            readOnly
            rows={3}
            value={addressOf()}
            onFocus={({ target }) => target.select()}
          />
        </Dialog>
      )}
    </>
  );
}

const SHEETS = {
  export: lazy(() => import('../files/export/ExportMenu.tsx')),
  help: lazy(() => import('./help/HelpPanel.tsx')),
};

export function Header(): ReactNode {
  const mode = useStore((state) => state.link.mode);
  const theme = useTheme();
  const [open, setOpen] = useState<keyof typeof SHEETS>();
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const { key, ctrlKey, metaKey, altKey, defaultPrevented } = event;
      if (isTyping(event) || ctrlKey || metaKey || altKey) return;
      if (key === '?') setOpen('help');
      else if (key.toLowerCase() === 'p' && !defaultPrevented) togglePresenting();
      else if (key === 'Escape') stopPresenting();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  // On a phone the tabs scroll. Measuring them forces a layout, which the first mode need not wait for.
  const nav = useRef<HTMLElement>(null);
  useEffect(() => {
    if (Object.keys(pages).indexOf(mode) > 0)
      nav.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest', inline: 'center' });
  }, [mode]);

  const Sheet = open && SHEETS[open];
  return (
    <header className="top">
      <h1>
        <img src="icon.svg" alt="" width={24} height={24} />
        Girth Explorer
      </h1>
      <nav aria-label="Modes" ref={nav}>
        {Object.entries(pages).map(([name, { title }]) => (
          <PageLink
            key={name}
            href={`?mode=${name}`}
            aria-current={name === mode ? 'page' : undefined}
            onOpen={() => openMode(name)}
          >
            {title}
          </PageLink>
        ))}
      </nav>
      <div className="row actions">
        <a className="learn" href="?lesson=">
          Learn
        </a>
        <CopyLink />
        <button type="button" aria-haspopup="dialog" onClick={() => setOpen('export')}>
          Export
        </button>
        <IconButton
          icon="theme"
          label={theme === 'dark' ? 'Light theme' : 'Dark theme'}
          onClick={toggleTheme}
        />
        <IconButton icon="help" label="Help" aria-haspopup="dialog" onClick={() => setOpen('help')} />
      </div>
      <ErrorBoundary resetKey={open}>
        <Suspense>{Sheet && <Sheet onClose={() => setOpen(undefined)} />}</Suspense>
      </ErrorBoundary>
    </header>
  );
}
