// ←, →, Space, Home and End belong to the player. Those pressed while it is on its way wait for it.
import { isBusy, useStore } from '../state/store.ts';

type Player = (keys: readonly string[]) => void;

const KEYS = ['ArrowLeft', 'ArrowRight', 'Home', 'End', ' '];

let player: Player | undefined;
let waiting: string[] = [];
/** The button that has the focus only because it was clicked. */
let clicked: Element | null = null;

/** Whether the element under a key press has its own use for that key. */
function keepsKey({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (key === ' ' && target === clicked) return false;
  // Pressing the chosen tab again would do nothing.
  const controls =
    key === ' '
      ? 'button:not(.segments [aria-pressed=true]), summary, input:not([type=range])'
      : 'input:not([type=checkbox])';
  return target.closest(`${controls}, textarea, select, dialog, .scrolls`) !== null;
}

/** Whether a letter pressed now is text for a field, or is meant for a sheet over the page. */
export const isTyping = ({ target }: KeyboardEvent): boolean =>
  target instanceof Element &&
  target.closest('input:not([type=range], [type=checkbox]), textarea, select, dialog') !== null;

function onKey(event: KeyboardEvent): void {
  const { key, target } = event;
  if ((key === 'Enter' || key === 'Escape') && target instanceof HTMLElement) {
    if (target.matches(':is(input, select, .scrolls):not(dialog *)')) target.blur();
    return;
  }
  const modified = event.shiftKey || event.ctrlKey || event.metaKey || event.altKey;
  if (!KEYS.includes(key) || modified || event.defaultPrevented || keepsKey(event)) return;
  const { job, result } = useStore.getState();
  if (player) {
    // Otherwise some browsers press the button as Space comes up.
    if (key === ' ' && target === clicked) (target as HTMLElement).blur();
    player([key]);
    event.preventDefault();
  } else if (isBusy(job) || result?.subject) waiting.push(key);
}

export function listenForPlayerKeys(): void {
  addEventListener('keydown', onKey);
  addEventListener('keydown', ({ key }) => {
    if (key === 'Tab') clicked = null;
  });
  addEventListener('pointerdown', ({ target }) => {
    clicked = target instanceof Element ? target.closest('button:not(dialog *)') : null;
  });
  // Keys that were meant for one picture must not move the next.
  useStore.subscribe(({ link, view }, before) => {
    if (link.mode !== before.link.mode || view.view !== before.view.view) waiting = [];
  });
}

/** Gives the keys to a player, those that have waited first, until the returned function is called. */
export function takePlayerKeys(taker: Player): () => void {
  player = taker;
  if (waiting.length > 0) taker(waiting.splice(0));
  return () => {
    if (player === taker) player = undefined;
  };
}
