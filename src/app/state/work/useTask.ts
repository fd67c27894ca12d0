// Work beside the job. Its states sit in one cache, by an owner and a key, so components that show the same
// work share one run, and an output lasts as long as its owner. Work that no component shows is ended.
import { useEffect, useMemo } from 'react';
import type { GirthError } from '../../../core/errors.ts';
import type { Progress } from '../../../core/progress.ts';
import { type Listeners, PAGE_POLICY } from '../../../jobs/runtime/context.ts';
import type { InputOf, OutputOf, PartialOf, TaskName } from '../../../jobs/runtime/table.ts';
import { explained } from '../failures.ts';
import { useStore } from '../store.ts';
import { runInWorker } from './runInWorker.ts';

export interface Attempt<Partial> extends Required<Listeners<Partial>> {
  readonly signal: AbortSignal;
  /** Whether the user started it. */
  readonly agreed: boolean;
  /** The seconds that `extend` was given. */
  readonly budget?: number;
}

/** Thrown by work that finds out for itself that it is too long to do unasked. It is then offered. */
export class NeedsConsent {
  constructor(readonly seconds: number) {}
}

export interface Timing {
  /** An estimate. Up to `unaskedSeconds` the work starts by itself, and past that it is offered. */
  readonly seconds?: number;
  readonly unaskedSeconds?: number;
}

export interface Work<Output, Partial> extends Timing {
  /** These two decide the output. */
  readonly owner: object;
  readonly key: string;
  run(attempt: Attempt<Partial>): Promise<Output>;
  /** For a search whose partial results are outputs too: the best so far is kept, even when it is cancelled. */
  isAsGood?(next: Output, best: Output): boolean;
}

interface State<Output, Partial> {
  readonly progress?: Progress;
  /** The latest partial result, while it runs. */
  readonly partial?: Partial;
  readonly output?: Output;
  readonly error?: GirthError;
  /** The estimate, while it waits to be started. */
  readonly offered?: number;
  readonly budget?: number;
  readonly cancelled?: boolean;
}

export interface Task<Output = unknown, Partial = unknown> extends State<Output, Partial> {
  readonly running: boolean;
  start(): void;
  /** Runs it again with more time. The output stays until there is a new one. */
  extend(budget: number): void;
  cancel(): void;
}

export type TaskOf<Name> = Task<OutputOf<Name>, PartialOf<Name>>;

type AnyWork = Work<unknown, unknown>;
type Status = 'new' | 'running' | 'waiting' | 'ended';

let changes = 0;

class Entry {
  readonly id = ++changes;
  /** Differs after each change of state. */
  version = this.id;
  status: Status = 'new';
  state: State<unknown, unknown> = {};
  #users = 0;
  #isSearch = false;
  #controller?: AbortController;

  start({ run, isAsGood }: AnyWork, agreed: boolean, budget = this.state.budget): void {
    this.#controller?.abort();
    this.#controller = new AbortController();
    this.#isSearch = isAsGood !== undefined;
    const { signal } = this.#controller;
    const hear = (status: Status, news: State<unknown, unknown>): void => {
      if (!signal.aborted) this.#set(status, { ...this.state, ...news });
    };
    const better = (next: unknown): unknown => {
      const best = this.state.partial ?? this.state.output;
      return best === undefined || !isAsGood || isAsGood(next, best) ? next : best;
    };
    this.#set('running', { output: this.state.output, budget });
    run({
      signal,
      agreed,
      budget,
      progress: (progress) => hear('running', { progress }),
      partial: (partial) => hear('running', { partial: better(partial) }),
    }).then(
      (output) => hear('ended', { output: better(output), partial: undefined }),
      (error: unknown) =>
        error instanceof NeedsConsent
          ? hear('waiting', { offered: error.seconds })
          : hear('ended', { error: explained(error) }),
    );
  }

  cancel(): void {
    this.#set('waiting', { ...this.#abort(), cancelled: true });
  }

  /** Counts one more user, until the returned function is called. */
  hold(): () => void {
    this.#users++;
    return () => {
      this.#users--;
      // Another component may take it over in the same commit.
      queueMicrotask(() => {
        if (this.#users > 0) return;
        const kept = this.#abort();
        this.#set(kept.output === undefined ? 'new' : 'ended', kept.output === undefined ? {} : kept);
      });
    };
  }

  /** Ends the run, and gives what is left of it. */
  #abort(): State<unknown, unknown> {
    this.#controller?.abort();
    const { partial, output, budget } = this.state;
    return { output: this.#isSearch ? (partial ?? output) : output, budget };
  }

  #set(status: Status, state: State<unknown, unknown>): void {
    Object.assign(this, { status, state, version: ++changes });
    // The cache is weak, so it cannot be in the store. It shares the store's subscribers.
    useStore.setState({});
  }
}

const cache = new WeakMap<object, Map<string, Entry>>();

function entryOf({ owner, key }: AnyWork): Entry {
  const entries = cache.get(owner) ?? new Map<string, Entry>();
  const entry = entries.get(key) ?? new Entry();
  cache.set(owner, entries.set(key, entry));
  return entry;
}

/** The output of the owner's latest work that has one, among the keys that start like this. */
export function cachedOutput(owner: object, keyStart: string): unknown {
  const entries = [...(cache.get(owner) ?? [])];
  return entries.findLast(([key, { state }]) => key.startsWith(keyStart) && state.output !== undefined)?.[1]
    .state.output;
}

const isQuick = ({ seconds = 0, unaskedSeconds = PAGE_POLICY.unaskedSeconds }: Timing): boolean =>
  seconds <= unaskedSeconds;

function taskOf(work: AnyWork): Task {
  const entry = entryOf(work);
  const { state } = entry;
  const status = entry.status === 'new' ? (isQuick(work) ? 'running' : 'waiting') : entry.status;
  return {
    ...state,
    running: status === 'running',
    offered: status === 'waiting' ? (state.offered ?? work.seconds) : undefined,
    start: () => entry.start(work, true),
    extend: (budget) => entry.start(work, true, budget),
    cancel: () => entry.cancel(),
  };
}

/** Runs each of these for as long as the calling component shows it. */
export function useWorks<Output, Partial = never>(
  works: readonly Work<Output, Partial>[],
): Task<Output, Partial>[] {
  const all = works as readonly AnyWork[];
  const wanted = all.map((work) => `${entryOf(work).id} ${isQuick(work)}`).join();
  const versions = useStore(() => all.map((work) => entryOf(work).version).join());
  // biome-ignore lint/correctness/useExhaustiveDependencies: `wanted` stands for the works
  useEffect(() => {
    const releases = all.map((work) => entryOf(work).hold());
    for (const work of all)
      if (entryOf(work).status === 'new' && isQuick(work)) entryOf(work).start(work, false);
    return () => {
      for (const release of releases) release();
    };
  }, [wanted]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: these two stand for the works and their states
  return useMemo(() => all.map(taskOf) as Task<Output, Partial>[], [wanted, versions]);
}

const NO_TASK: Task<never, never> = { running: false, start() {}, extend() {}, cancel() {} };

/** One piece of work, or none. */
export const useWork = <Output, Partial = never>(
  work: Work<Output, Partial> | undefined,
): Task<Output, Partial> => useWorks(work ? [work] : [])[0] ?? NO_TASK;

/**
 * A task in a worker. It runs whenever `input` is a new object, so memoise it; undefined runs nothing. With an
 * `owner` it runs once for that owner instead, and the input may be a function that makes it then.
 */
export function useTask<Name extends TaskName>(
  name: Name,
  input: InputOf<Name> | (() => InputOf<Name>) | undefined,
  { owner = input as object, ...timing }: Timing & { readonly owner?: object } = {},
): TaskOf<Name> {
  const run = ({ signal, progress, partial }: Attempt<PartialOf<Name>>): Promise<OutputOf<Name>> =>
    runInWorker(name, (typeof input === 'function' ? (input as () => unknown)() : input) as InputOf<Name>, {
      signal,
      progress,
      partial,
    });
  return useWork(input === undefined ? undefined : { owner, key: name, run, ...timing });
}
