// Writes the address no faster than browsers allow: past 100 writes in 10 s (30 s in older versions)
// WebKit throws, and Chromium stops listening. A write that must wait gives way to the next.

const MAX_WRITES = 30;
const WINDOW_MS = 10_000;
/** Rewrites of the present entry keep this far apart, which leaves room for new entries. */
const REWRITE_EVERY_MS = 400;

let written: number[] = [];
let waiting: { readonly address: string; readonly isEntry: boolean } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function flush(gap = 0): void {
  clearTimeout(timer);
  if (waiting?.address === location.href) waiting = undefined;
  if (!waiting) return;
  const now = performance.now();
  written = written.filter((time) => now - time < WINDOW_MS);
  const roomAt = written.length < MAX_WRITES ? 0 : written[0] + WINDOW_MS;
  const wait = Math.max(roomAt, (written.at(-1) ?? -gap) + gap) - now;
  if (wait <= 0) write();
  if (waiting) timer = setTimeout(flush, wait > 0 ? wait : REWRITE_EVERY_MS);
}

function write(): void {
  if (!waiting) return;
  try {
    history[waiting.isEntry ? 'pushState' : 'replaceState'](null, '', waiting.address);
    written.push(performance.now());
    waiting = undefined;
  } catch {
    // The browser has had enough for now, and the write is tried again.
  }
}

/** Changes the address of the present history entry, at least `gap` ms after the last write. */
export function rewriteAddress(address: string, gap = REWRITE_EVERY_MS): void {
  waiting = { address, isEntry: waiting?.isEntry ?? false };
  flush(gap);
}

/** Starts a new history entry, once the present one has its last address. */
export function pushAddress(address: string): void {
  flush();
  waiting = { address, isEntry: true };
  flush();
}

/** Calls `follow` when the user goes back or forward. */
export function watchAddress(follow: () => void): void {
  addEventListener('popstate', () => {
    waiting = undefined;
    follow();
  });
  for (const leaving of ['beforeunload', 'pagehide']) addEventListener(leaving, write);
}
