import { lazy, type ReactNode, Suspense, useEffect, useRef, useState } from 'react';
import { openMode } from '../state/navigation.ts';
import { togglePresenting } from '../state/presenting.ts';
import { useStore } from '../state/store.ts';
import { toggleTheme, useTheme } from '../state/theme.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { PageLink } from '../ui/PageLink.tsx';
import { isTyping } from '../ui/playerKeys.ts';
import { pages } from './pages.ts';

const SHEETS = {
  share: lazy(() => import('./Share.tsx')),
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
        {Object.entries(pages)
          .filter(([, { under }]) => !under)
          .map(([name, { title }]) => (
            <PageLink
              key={name}
              href={`?mode=${name}`}
              aria-current={name === (pages[mode]?.under ?? mode) ? 'page' : undefined}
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
        <button type="button" aria-haspopup="dialog" onClick={() => setOpen('share')}>
          Share
        </button>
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
