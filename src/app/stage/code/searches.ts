// The searches for weak spots. The warning, the panel and the view all show the same one.
import { useEffect } from 'react';
import { createStore, useStore as useStoreOf } from 'zustand';
import type { GirthError } from '../../../core/errors.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { Progress } from '../../../core/progress.ts';
import { SEARCH_BUDGET, trappingSizes } from '../../../jobs/analyses/codes/parameters.ts';
import type { WordKeys } from '../../../jobs/analyses/codes/report.ts';
import type { TrappingCensus } from '../../../jobs/analyses/codes/weakSpots.ts';
import type { Listeners } from '../../../jobs/runtime/context.ts';
import { explained } from '../../state/failures.ts';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { runInWorker } from '../../state/work/runInWorker.ts';
import { codeOf } from './code.ts';

type Code = ReturnType<typeof codeOf>;

interface State<Found> {
  readonly graph?: Graph;
  readonly running: boolean;
  readonly seconds: number;
  readonly found?: Found;
  readonly progress?: Progress;
  readonly error?: GirthError;
}

export interface Search<Found> extends State<Found> {
  /** Whether more time would add nothing. */
  readonly isDone: boolean;
  stop(): void;
  goOn(): void;
}

interface Recipe<Found> {
  /** Whether the link asks for this search, which then gets its whole budget. */
  isAsked(code: Code): boolean;
  run(code: Code, seconds: number, options: Listeners<Found> & { signal: AbortSignal }): Promise<Found>;
  /** A longer search starts afresh, and is not shown until it has caught up. */
  hasCaughtUp(next: Found, last: Found): boolean;
  isDone(found: Found, code: Code): boolean;
}

const UNASKED_SECONDS = 2;
const LONGER_SECONDS = 60;
const MAX_BITS = 12;

const BLANK: State<never> = { running: true, seconds: 0 };

/** One search, for the code on screen. It ends when that code goes. */
class SharedSearch<Found> {
  readonly store = createStore<State<Found>>(() => BLANK);
  private controller = new AbortController();

  constructor(readonly recipe: Recipe<Found>) {
    useStore.subscribe(({ result }) => {
      const { graph } = this.store.getState();
      if (!graph || graph === result?.subject?.graph) return;
      this.controller.abort();
      this.store.setState(BLANK, true);
    });
  }

  start(code: Code, seconds: number): void {
    const { store, recipe } = this;
    this.controller.abort();
    this.controller = new AbortController();
    const { signal } = this.controller;
    const { graph, found } = store.getState();
    store.setState(
      { graph: code.graph, running: true, seconds, found: graph === code.graph ? found : undefined },
      true,
    );
    const partial = (next: Found): void =>
      store.setState(({ found: last }) => ({ found: last && !recipe.hasCaughtUp(next, last) ? last : next }));
    recipe
      .run(code, seconds, { signal, partial, progress: (progress) => store.setState({ progress }) })
      .then(partial, (error: unknown) => signal.aborted || store.setState({ error: explained(error) }))
      .then(() => signal.aborted || store.setState({ running: false }));
  }

  stop(): void {
    this.controller.abort();
    this.store.setState({ running: false });
  }
}

function useSearch<Found>(search: SharedSearch<Found>, result: GraphProps['result']): Search<Found> {
  const code = codeOf(result);
  const state = useStoreOf(search.store, (known) => (known.graph === code.graph ? known : BLANK));
  useEffect(() => {
    const shown = codeOf(result);
    if (search.store.getState().graph === shown.graph) return;
    search.start(
      shown,
      search.recipe.isAsked(shown) ? (shown.request.budget ?? SEARCH_BUDGET) : UNASKED_SECONDS,
    );
  }, [search, result]);
  return {
    ...state,
    isDone: state.found !== undefined && search.recipe.isDone(state.found, code),
    stop: () => search.stop(),
    goOn: () => search.start(code, Math.max(LONGER_SECONDS, 4 * state.seconds)),
  };
}

const words = new SharedSearch<WordKeys>({
  isAsked: ({ request }) => request.codewords === true,
  run: ({ graph, request: { seed = 1 } }, seconds, options) =>
    runInWorker('codes.codewords', { graph, seconds, seed }, options),
  hasCaughtUp: ({ minWeight = Infinity, minWeightCount = 0, minWeightLower }, last) =>
    minWeight < (last.minWeight ?? Infinity) ||
    (minWeightLower >= last.minWeightLower &&
      minWeight === (last.minWeight ?? Infinity) &&
      minWeightCount >= (last.minWeightCount ?? 0)),
  isDone: ({ minWeightCountProved = false, minWeightProved = false }) =>
    minWeightCountProved && minWeightProved,
});

/** By default b allows two bits that share a check, and 4 at the least. */
export function sizesFor({ request, report }: Code): ReturnType<typeof trappingSizes> {
  const leastDegree = Number(Object.keys(report.variableDegrees)[0] ?? 0);
  return request.trapping
    ? trappingSizes(request.trapping)
    : { a: MAX_BITS, b: Math.max(4, 2 * leastDegree - 2) };
}

const trappingSets = new SharedSearch<TrappingCensus>({
  isAsked: ({ request }) => request.trapping !== undefined,
  run: (code, seconds, options) =>
    runInWorker('codes.trapping', { graph: code.graph, seconds, ...sizesFor(code) }, options),
  hasCaughtUp: (next, last) => next.a >= last.a,
  isDone: ({ a }, code) => a === sizesFor(code).a,
});

export const useLightestWord = (result: GraphProps['result']): Search<WordKeys> => useSearch(words, result);
export const useTrappingSets = (result: GraphProps['result']): Search<TrappingCensus> =>
  useSearch(trappingSets, result);
