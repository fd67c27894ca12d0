// The graphs that the user has opened or edited, kept in this browser.
// A link names one by `file=<key>`. The key tells a server nothing about the file.
import { createStore, del, get, keys, set, update } from 'idb-keyval';
import { create } from 'zustand';
import { GirthError } from '../../core/errors.ts';
import type { Link } from '../../jobs/request/link.ts';
import type { GraphInput } from '../../jobs/request/mode.ts';
import { readingParameters } from '../../jobs/request/readingParameters.ts';
import { savedName, setSavedName } from './graphNames.ts';

type Named = Exclude<GraphInput, { kind: 'link' }>;

/** What can change about a saved graph. One that was saved before version 2 has none. */
interface Details {
  /** The user's name for it. The input keeps its own, whose extension helps to read it. */
  readonly name?: string;
  /** How it was last read. */
  readonly parameters?: Link['parameters'];
  /** Where an edit put the vertices. */
  readonly at?: string;
}

/** How a file is read, and which of its graphs is. */
const KEPT_PARAMETERS = [...Object.keys(readingParameters), 'multigraph', 'index'];

// Apart, so that a change to the details does not rewrite a large file.
const graphs = createStore('girth-explorer-graphs', 'graphs');
const details = createStore('girth-explorer-graph-details', 'details');

export interface OpenedGraph {
  readonly input: Named;
  /** "failed" when the store is full or turned off: the graph then lasts until the page closes. */
  readonly saving: 'under way' | 'done' | 'failed';
  /** For an edit, whose link has no key: the graph as that link carries it. */
  readonly encoded?: string;
}

/** What is in memory, by key: the graph in use, and those that could not be stored. */
export const useOpenedGraphs = create<Readonly<Record<string, OpenedGraph | undefined>>>(() => ({}));

/** Whether the browser has promised not to clear the site's storage by itself. */
export const useIsPersistent = create(() => false);

// A page served without HTTPS has no `storage`.
const hear = (answer?: Promise<boolean>): void => void answer?.then(useIsPersistent.setState, () => {});
hear(navigator.storage?.persisted());

let hasAsked = false;

/** Asks once a visit, since Firefox puts the question to the user. */
export function askToPersist(): void {
  if (!hasAsked) hear(navigator.storage?.persist());
  hasAsked = true;
}

function hold(key: string, opened: OpenedGraph, name = savedName(key) ?? opened.input.name): void {
  setSavedName(key, name);
  const unsaved = Object.entries(useOpenedGraphs.getState()).filter(([, held]) => held?.saving !== 'done');
  useOpenedGraphs.setState({ ...Object.fromEntries(unsaved), [key]: opened }, true);
}

// These are async so that a browser without IndexedDB rejects, and does not throw.
const save = async (key: string, input: Named): Promise<void> => set(key, input, graphs);
const detailsOf = async (key: string): Promise<Details> => (await get<Details>(key, details)) ?? {};
const amend = async (key: string, changes: Details): Promise<void> =>
  update<Details>(key, (old) => ({ ...old, ...changes }), details);
export const savedKeys = async (): Promise<string[]> => keys<string>(graphs);

let lastKey = 0;

/** A key is the time at which its graph was first saved. */
function newKey(): string {
  lastKey = Math.max(Date.now(), lastKey + 1);
  return lastKey.toString(36);
}

/** Gives the key at once, and stores the graph meanwhile. With a key, it replaces that key's graph. */
export function storeGraph(input: Named, key = newKey(), encoded?: string): string {
  hold(key, { input, encoded, saving: 'under way' });
  const settle = (saving: OpenedGraph['saving']) => (): void => {
    if (useOpenedGraphs.getState()[key]?.input === input)
      useOpenedGraphs.setState({ [key]: { input, encoded, saving } });
  };
  save(key, input).then(settle('done'), settle('failed'));
  askToPersist();
  return key;
}

/** Makes a saved graph open as these parameters of a link have it. */
export function keepParameters(key: string, given: Link['parameters']): void {
  // A link from another browser names a graph that is not saved here.
  if (!useOpenedGraphs.getState()[key]) return;
  const parameters = Object.fromEntries(
    Object.entries(given).filter(([name]) => KEPT_PARAMETERS.includes(name)),
  );
  amend(key, { parameters, ...(given.at && { at: given.at }) }).catch(() => {
    const opened = useOpenedGraphs.getState()[key];
    if (opened) useOpenedGraphs.setState({ [key]: { ...opened, saving: 'failed' } });
  });
}

export async function rename(key: string, name: string): Promise<void> {
  await amend(key, { name });
  setSavedName(key, name);
}

/** Deletes a saved graph, and gives the function that puts it back. */
export async function forget(key: string): Promise<() => Promise<void>> {
  const [input, kept] = await Promise.all([get<Named>(key, graphs), detailsOf(key)]);
  await Promise.all([del(key, graphs), del(key, details)]);
  useOpenedGraphs.setState({ [key]: undefined });
  return async () => {
    // An edit or a search that went on has saved a newer graph under this key.
    await update<Named | undefined>(key, (newer) => newer ?? input, graphs);
    await update<Details>(key, (newer) => ({ ...kept, ...newer }), details);
    // Whoever counts the saved graphs listens here.
    useOpenedGraphs.setState({});
  };
}

export interface SavedGraph {
  readonly key: string;
  readonly name: string;
  readonly link: Link;
  readonly bytes: number;
  readonly date: Date;
}

/** Every stored graph, the newest first. They are read one at a time, as each may be large. */
export async function listSaved(): Promise<SavedGraph[]> {
  const saved: SavedGraph[] = [];
  for (const key of await savedKeys()) {
    const [input, { name, parameters, at }] = await Promise.all([get<Named>(key, graphs), detailsOf(key)]);
    if (!input) continue;
    saved.unshift({
      key,
      name: name ?? input.name,
      link: { mode: 'analyze', parameters: { file: key, ...parameters, ...(at && { at }) } },
      bytes:
        input.kind === 'file'
          ? input.bytes.length
          : input.graph.offsets.byteLength + input.graph.targets.byteLength,
      date: new Date(Number.parseInt(key, 36)),
    });
  }
  return saved;
}

async function loadGraph(key: string): Promise<Named | undefined> {
  const held = useOpenedGraphs.getState()[key]?.input;
  if (held) return held;
  try {
    const [input, { name }] = await Promise.all([get<Named>(key, graphs), detailsOf(key)]);
    if (input) hold(key, { input, saving: 'done' }, name);
    return input;
  } catch {
    return undefined;
  }
}

/** The graph that a link refers to: the opened file if this browser has it, else the one in the link. */
export async function inputOfLink({ parameters: { file }, graph }: Link): Promise<GraphInput | undefined> {
  const opened = file === undefined ? undefined : await loadGraph(file);
  if (opened) return opened;
  if (graph !== undefined) return { kind: 'link', text: graph };
  if (file === undefined) return undefined;
  const parameters = Object.fromEntries(['file', ...KEPT_PARAMETERS].map((name) => [name, null]));
  throw new GirthError(
    'bad-link',
    'This link does not carry its graph, and this browser does not have it.',
    'Open the file again. If someone sent you the link, the graph was too large for it: ask them for the file.',
    [{ label: 'Go on without it', parameters }],
  );
}
