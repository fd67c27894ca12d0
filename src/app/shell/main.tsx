import { createRoot } from 'react-dom/client';
import { acceptDrops } from '../files/drop.ts';
import { drawResults } from '../state/drawn.ts';
import { followAddressBar } from '../state/navigation.ts';
import { setPages } from '../state/pageTable.ts';
import { followPresenting, isEmbedded } from '../state/presenting.ts';
import { useStore } from '../state/store.ts';
import { followSystemTheme } from '../state/theme.ts';
import { listenForPlayerKeys } from '../ui/playerKeys.ts';
import { App } from './App.tsx';
import { pages } from './pages.ts';
// The first page comes with the shell, to save round trips. Most of it is views that every mode needs.
import '../modes/ramanujan/page.tsx';

// The first layout is slow. Waiting a moment for the page lets its job reach the worker before that.
const LONGEST_WAIT_MS = 50;

/** The lessons share this script, so loading it starts nothing. */
export function start(): void {
  setPages(pages);
  followSystemTheme();
  followPresenting();
  drawResults();
  if (!isEmbedded) acceptDrops();
  listenForPlayerKeys();
  followAddressBar();

  const pageShown = new Promise((resolve) => {
    useStore.subscribe(({ shown }) => shown && resolve(shown));
    setTimeout(resolve, LONGEST_WAIT_MS);
  });
  pageShown.then(() => createRoot(document.getElementById('root') as HTMLElement).render(<App />));
}
