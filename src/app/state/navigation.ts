// Keeps the address bar and the store alike. A request is a history entry; view state only rewrites it.

import { isTracker } from '../../jobs/request/checkLink.ts';
import { isViewKey, type Link, readLink, wholeNumberIn, writeLink } from '../../jobs/request/link.ts';
import { pushAddress, rewriteAddress, watchAddress } from './addressBar.ts';
import { pageEntry } from './pageTable.ts';
import { startJob } from './runner.ts';
import { isBusy, useStore, type ViewKey, type ViewState } from './store.ts';

export type Changes = Readonly<Record<string, string | number | bigint | null>>;

/** The view state that still makes sense for another graph. */
const LASTING_KEYS: readonly ViewKey[] = [
  'view',
  'scale',
  'show',
  'open',
  'beside',
  'present',
  'curve',
  'against',
  'at',
];

const lastAddress = new Map<string, string>();
/** Whether a key is being held down. All its repeats make one history entry. */
let isRepeating = false;

function changed(parameters: Readonly<Record<string, string>>, changes: Changes): Record<string, string> {
  const entries = Object.entries({ ...parameters, ...changes }).filter(([, value]) => value !== null);
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]));
}

/** Parts the request from the view state. A mode without a request gets the one it opens on. */
function split(full: Link): { link: Link; view: ViewState } {
  // Released links name How it is made `lift`.
  const entries = Object.entries(
    full.parameters.view === 'lift' ? { ...full.parameters, view: 'made' } : full.parameters,
  ).filter(([name]) => !isTracker(name));
  const request = entries.filter(([name]) => !isViewKey(name));
  const isBare = request.length === 0 && full.graph === undefined;
  const start = isBare ? pageEntry(full.mode)?.start : undefined;
  return {
    link: { ...full, parameters: Object.fromEntries(start ? new URLSearchParams(start) : request) },
    view: Object.fromEntries(entries.filter(([name]) => isViewKey(name))),
  };
}

/** The whole address of a request, as it is being viewed. */
export function addressOf(link: Link = useStore.getState().link): string {
  const parameters = { ...link.parameters, ...useStore.getState().view };
  return new URL(writeLink({ ...link, parameters }), location.href).href;
}

function show(full: Link): void {
  lastAddress.set(useStore.getState().link.mode, addressOf());
  useStore.setState(split(full));
}

/** Opens a request as a new history entry. `agreed` skips the question before long work. */
export function openLink(link: Link | string, agreed = false): void {
  show(typeof link === 'string' ? readLink(link) : link);
  (isRepeating ? rewriteAddress : pushAddress)(addressOf());
  startJob(agreed);
}

/** Opens a request in the place of the present one, as a further small change to it. */
export function replaceLink(link: Link): void {
  show(link);
  rewriteAddress(addressOf());
  startJob();
}

/** Goes to a mode, at the request it was left on. */
export function openMode(mode: string): void {
  openLink((mode !== useStore.getState().link.mode && lastAddress.get(mode)) || { mode, parameters: {} });
}

/** Changes some parameters of the request; null removes one. */
export function setParameters({ mode, ...changes }: Changes): void {
  const { link: before, view, shown } = useStore.getState();
  const link = shown?.page.beforeEdit?.(before, changes) ?? before;
  if (mode === undefined && Object.keys(changes).every(isViewKey)) {
    setView(changes);
    return;
  }
  // The same step of a construction can be watched while p and q change.
  const lasting = [...LASTING_KEYS, ...(view.view === 'made' ? (['step'] as const) : [])].filter(
    (key) => view[key] !== undefined,
  );
  const kept = Object.fromEntries(lasting.map((key) => [key, view[key] ?? null]));
  const parameters = changed(link.parameters, { ...kept, ...changes });
  openLink({ ...link, mode: String(mode ?? link.mode), parameters });
}

export function setView(changes: Partial<Record<ViewKey, string | number | bigint | null>>): void {
  // A zoom belongs to the picture on which it was made.
  const own = 'view' in changes || 'drawing' in changes ? { zoom: null, ...changes } : changes;
  useStore.setState(({ view }) => ({ view: changed(view, own) }));
  rewriteAddress(addressOf());
}

/**
 * Gives the result on screen another link, such as one that carries its graph, without running again. The address may
 * trail a job under way, but takes its result at once: a reload would otherwise bring back an earlier graph.
 */
export function rewriteLink(link: Link): void {
  useStore.setState(({ result }) => ({ link, result: result && { ...result, link } }));
  rewriteAddress(addressOf(), isBusy(useStore.getState().job) ? undefined : 0);
}

export function followAddressBar(): void {
  const follow = (): void => {
    show(readLink(location.href));
    startJob();
  };
  watchAddress(follow);
  for (const type of ['keydown', 'keyup', 'pointerdown']) {
    const note = (event: Event): void => {
      isRepeating = event instanceof KeyboardEvent && event.repeat;
    };
    addEventListener(type, note, true);
  }
  follow();
}

/** A whole number from the view state, or undefined when there is none. */
export const useViewNumber = (name: ViewKey): number | undefined =>
  useStore((state) => wholeNumberIn(state.view[name]));
