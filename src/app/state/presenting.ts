// Presenting hides the panels and fills the screen. It is view state, so a link can open that way.
import { setView } from './navigation.ts';
import { useStore } from './store.ts';

/** With `embed`, the page is the picture and its player alone, for a frame in another page. */
export const isEmbedded: boolean = document.documentElement.hasAttribute('data-embed');

const isPresenting = (): boolean => useStore.getState().view.present !== undefined;

export function togglePresenting(): void {
  setView({ present: isPresenting() ? null : 1 });
  // Where the browser will not give the whole screen, the window is filled.
  if (isPresenting()) document.documentElement.requestFullscreen?.().catch(() => {});
}

/** Escape closes an open menu or dialog first. In full screen the browser takes that key, so both ways are checked. */
function onEscape(): void {
  const isForMenu = document.querySelector('dialog[open], .menu, :is(input:not([type]), select):focus');
  if (isPresenting() && !isForMenu) togglePresenting();
}

export function followPresenting(): void {
  useStore.subscribe(({ view }, before) => {
    if (view.present === before.view.present) return;
    document.documentElement.toggleAttribute('data-present', isPresenting());
    if (!isPresenting() && document.fullscreenElement) document.exitFullscreen().catch(() => {});
  });
  // A phone on its side is laid out much as a presentation is, and one rule of the styles serves both.
  const low = matchMedia('(max-height: 480px) and (min-width: 520px)');
  const mark = (): boolean =>
    document.documentElement.toggleAttribute('data-low', low.matches && !isEmbedded);
  low.addEventListener('change', mark);
  mark();
  addEventListener('keydown', ({ key }) => key === 'Escape' && onEscape(), true);
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || onEscape());
}
