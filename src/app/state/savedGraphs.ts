// The graphs that the user has opened, kept in this browser so that a reload or Back finds them again.
// A link names one by `file=<key>`. The key tells a server nothing about the file.
import { createStore, del, get, keys, set, type UseStore } from 'idb-keyval';
import { create } from 'zustand';
import { GirthError } from '../../core/errors.ts';
import type { Link } from '../../jobs/request/link.ts';
import type { GraphInput } from '../../jobs/request/mode.ts';
import { setSavedName } from './graphNames.ts';

type Named = Exclude<GraphInput, { kind: 'link' }>;

export interface OpenedGraph {
  readonly input: Named;
  /** "failed" when the store is full or turned off: the graph then lasts until the page closes. */
  readonly saving: 'under way' | 'done' | 'failed';
}

/** What is in memory, by key: the graph in use, and those that could not be stored. */
export const useOpenedGraphs = create<Readonly<Record<string, OpenedGraph | undefined>>>(() => ({}));

let database: UseStore | undefined;
let lastKey = 0;

function store(): UseStore {
  database ??= createStore('girth-explorer-graphs', 'graphs');
  return database;
}

function hold(key: string, opened: OpenedGraph): void {
  setSavedName(key, opened.input.name);
  const unsaved = Object.entries(useOpenedGraphs.getState()).filter(([, held]) => held?.saving !== 'done');
  useOpenedGraphs.setState({ ...Object.fromEntries(unsaved), [key]: opened }, true);
}

const save = async (key: string, input: Named): Promise<void> => set(key, input, store());

function newKey(): string {
  lastKey = Math.max(Date.now(), lastKey + 1);
  return lastKey.toString(36);
}

/** Gives the key at once, and stores the graph meanwhile. With a key, it replaces that key's graph. */
export function storeGraph(input: Named, key = newKey()): string {
  hold(key, { input, saving: 'under way' });
  const settle = (saving: OpenedGraph['saving']) => (): void => {
    if (useOpenedGraphs.getState()[key]?.input === input)
      useOpenedGraphs.setState({ [key]: { input, saving } });
  };
  save(key, input).then(settle('done'), settle('failed'));
  return key;
}

export async function forget(key: string): Promise<void> {
  await del(key, store());
  useOpenedGraphs.setState({ [key]: undefined });
}

export interface SavedGraph {
  readonly key: string;
  readonly name: string;
  readonly bytes: number;
  readonly date: Date;
}

/** Every stored graph, the newest first. They are read one at a time, as each may be large. */
export async function listSaved(): Promise<SavedGraph[]> {
  const saved: SavedGraph[] = [];
  for (const key of await savedKeys()) {
    const input = await get<Named>(key, store());
    if (!input) continue;
    const bytes =
      input.kind === 'file'
        ? input.bytes.length
        : input.graph.offsets.byteLength + input.graph.targets.byteLength;
    // A key is the time at which its graph was opened.
    saved.unshift({ key, name: input.name, bytes, date: new Date(Number.parseInt(key, 36)) });
  }
  return saved;
}

export const savedKeys = async (): Promise<string[]> => keys<string>(store());

async function loadGraph(key: string): Promise<Named | undefined> {
  const held = useOpenedGraphs.getState()[key]?.input;
  if (held) return held;
  try {
    const input = await get<Named>(key, store());
    if (input) hold(key, { input, saving: 'done' });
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
  throw new GirthError(
    'bad-link',
    'This link does not carry its graph, and this browser does not have it.',
    'Open the file again. If someone sent you the link, the graph was too large for it: ask them for the file.',
    [
      {
        label: 'Go on without it',
        parameters: { file: null, format: null, z: null, index: null, as: null, columns: null, shifts: null },
      },
    ],
  );
}
