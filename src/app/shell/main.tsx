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

/** Long enough for the first view to be drawn before the rest of the site is fetched. */
const AFTER_MS = 1500;

/** Has the site stored for use without a network. Where the browser will not, it works as before. */
function storeForOffline(): void {
  if (!import.meta.env.PROD || isEmbedded) return;
  const register = async (): Promise<unknown> => navigator.serviceWorker.register('sw.js');
  setTimeout(() => register().catch(() => {}), AFTER_MS);
}

setPages(pages);
followSystemTheme();
followPresenting();
drawResults();
if (!isEmbedded) acceptDrops();
listenForPlayerKeys();
followAddressBar();
storeForOffline();

// The first layout is slow. Waiting a moment for the page lets its job reach the worker before that.
const LONGEST_WAIT_MS = 50;
const pageShown = new Promise((resolve) => {
  useStore.subscribe(({ shown }) => shown && resolve(shown));
  setTimeout(resolve, LONGEST_WAIT_MS);
});
pageShown.then(() => createRoot(document.getElementById('root') as HTMLElement).render(<App />));
