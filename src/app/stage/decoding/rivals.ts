// The rivals in the link: `against` lists "peg", "random", and the links of other codes.

import { useMemo } from 'react';
import type { Code } from '../../../core/decoding/code.ts';
import type { RivalKind } from '../../../core/decoding/rivals.ts';
import { GirthError } from '../../../core/errors.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { quote } from '../../../core/text.ts';
import { shorten } from '../../../figures/format.ts';
import type { TestedCode } from '../../../jobs/analyses/decoding/tasks.ts';
import { checkLink } from '../../../jobs/request/checkLink.ts';
import { type Link, readLink, writeLink } from '../../../jobs/request/link.ts';
import { explained } from '../../state/failures.ts';
import { savedName } from '../../state/graphNames.ts';
import { setView } from '../../state/navigation.ts';
import { otherGraph, otherJob } from '../../state/otherGraph.ts';
import { storeGraph } from '../../state/savedGraphs.ts';
import { useStore } from '../../state/store.ts';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { type Attempt, type Task, useWorks } from '../../state/work/useTask.ts';
import { shortLink } from '../beside/besideLink.ts';
import { type CurveChanges, withFixesIn } from './curveLink.ts';

export interface Rival extends Task<TestedCode> {
  /** How the link lists it. */
  readonly item: string;
}

/** The rivals that the link lists, as far as each has come. One that is costly waits to be started. */
export function useRivals(like: Code): { rivals: readonly Rival[]; ignored: number } {
  const text = useStore((state) => state.view.against);
  const items = useMemo(() => itemsOf(text), [text]);
  const tasks = useWorks<TestedCode>(
    items.slice(0, MAX_RIVALS).map((item) => ({
      owner: like,
      key: item,
      async run({ agreed, signal, progress }) {
        const source = isKind(item)
          ? { like, kind: item }
          : { graph: await graphOf(item, { agreed, signal, progress }) };
        return runInWorker('decoding.rival', source, { signal, progress });
      },
    })),
  );
  const rivals = useMemo(() => tasks.map((task, i) => ({ ...task, item: items[i] })), [tasks, items]);
  return { rivals, ignored: items.length - rivals.length };
}

export const MAX_RIVALS = 4;
export const OWN_NAME = 'This code';
const LONGEST_NAME = 32;
/** Servers refuse a long query. A link with a larger graph is kept in this browser, as a file is. */
const LONGEST_ITEM = 1500;

export const KINDS: Readonly<Record<RivalKind, { name: string; help: string }>> = {
  peg: { name: 'PEG', help: 'Progressive edge growth that looks ahead, with the same degrees' },
  random: { name: 'No girth limit', help: 'A random code with the same degrees' },
};

const noCode = (text: string): GirthError =>
  new GirthError(
    'bad-link',
    `${quote(text)} is not the link of a code.`,
    'Open the other code, copy its link from Share, and paste that here.',
  );

const isKind = (item: string): item is RivalKind => Object.hasOwn(KINDS, item);
const itemOf = (link: Link): string => writeLink(link).replaceAll(',', '%2C');
const textOf = (items: readonly string[]): string | null => [...new Set(items)].join(',') || null;

export const itemsOf = (text = ''): string[] => [...new Set(text.split(','))].filter(Boolean);
export const listedRivals = (): string[] => itemsOf(useStore.getState().view.against);

export const addRival = (item: string): void => setView({ against: textOf([...listedRivals(), item]) });
export const removeRival = (item: string): void =>
  setView({
    against: textOf(listedRivals().filter((other) => other !== item)),
    // A rival's frame names it by its place in the list.
    ...(useStore.getState().view.frame?.includes('@') && { frame: null }),
  });
export const addRivalFile = (key: string): void =>
  addRival(itemOf({ mode: 'analyze', parameters: { file: key } }));

function fullName(item: string): string {
  if (isKind(item)) return KINDS[item].name;
  const { mode, parameters } = readLink(item);
  if (mode !== 'ldpc') return savedName(parameters.file) ?? parameters.example ?? 'Linked code';
  const told = ['n', 'girth', 'k', 'z', 'q', 'seed'].filter((name) => name in parameters);
  return [parameters.method ?? 'ldpc', ...told.map((name) => `${name} ${parameters[name]}`)].join(', ');
}

/** A name that no other curve has. Namesakes are told apart by a parameter that they differ in, or else by a number. */
export function rivalName(item: string, items = listedRivals()): string {
  const shortName = (other: string): string => shorten(fullName(other), LONGEST_NAME);
  const name = shortName(item);
  const namesakes = items.filter((other) => shortName(other) === name);
  if (namesakes.length <= 1 && name !== OWN_NAME) return name;
  const requests = namesakes.map((other) => readLink(other).parameters);
  const textOfKey = (key: string, request: Link['parameters']): string =>
    key in request ? shorten(`${key} ${request[key]}`, LONGEST_NAME / 2) : `default ${key}`;
  const telling = requests
    .flatMap(Object.keys)
    .find(
      (key) =>
        key !== 'file' && new Set(requests.map((each) => textOfKey(key, each))).size === requests.length,
    );
  const place = namesakes.indexOf(item);
  return `${name} (${telling ? textOfKey(telling, requests[place]) : place + 1})`;
}

function codeLink(text: string): Link {
  const link = readLink(text);
  checkLink(link);
  if (link.mode !== 'ldpc' && link.mode !== 'analyze') throw noCode(text);
  return { ...link, parameters: { ...link.parameters, only: 'graph' } };
}

async function graphOf(text: string, attempt: Partial<Attempt<never>>): Promise<Graph> {
  const { subject } = await otherGraph(codeLink(text), noCode(text), attempt);
  if (subject.kind === 'stored') return subject.graph;
  throw noCode(text);
}

/** Refuses text that is no link to a code. */
export async function addRivalLink(text: string): Promise<void> {
  await otherJob(codeLink(shortLink(text)), noCode(shortLink(text)));
  const item = itemOf(readLink(shortLink(text)));
  if (item.length <= LONGEST_ITEM) addRival(item);
  else
    addRivalFile(
      storeGraph({ kind: 'graph', name: fullName(item), graph: await graphOf(item, { agreed: true }) }),
    );
}

/** A rival's failure, with fixes that change that rival's link and not the page's. */
export function rivalError(item: string, failure: unknown): GirthError {
  const fixed = (changes: CurveChanges): string => {
    const link = readLink(item);
    const pairs = Object.entries({ ...link.parameters, ...changes }).flatMap(([name, value]) =>
      value === null ? [] : [[name, value]],
    );
    return itemOf({ ...link, parameters: Object.fromEntries(pairs) });
  };
  const { code, message, suggestion, fixes } = explained(failure);
  // Without its file a rival is nothing, and it has a button to remove it.
  const useful = fixes.filter(({ parameters }) => parameters.file !== null);
  return withFixesIn(new GirthError(code, message, suggestion, useful), 'against', (changes) =>
    textOf(listedRivals().map((other) => (other === item ? fixed(changes) : other))),
  );
}
