import type { OnProgress } from '../../core/progress.ts';
import type { InputOf, OutputOf, PartialOf, TaskName } from './table.ts';

export interface Listeners<Partial> {
  readonly progress?: OnProgress;
  readonly partial?: (value: Partial) => void;
}

/** Other threads. Inputs and outputs are copied, so they are plain data and typed arrays. */
export interface Pool {
  /** How many tasks can run at once. */
  readonly size: number;
  /**
   * Runs a task on the first free thread. Tasks given the same `thread` (0 … size − 1) run in turn on
   * that one, and so can keep state in their module between calls.
   */
  run<Name extends TaskName>(
    name: Name,
    input: InputOf<Name>,
    options?: Listeners<PartialOf<Name>> & { readonly thread?: number },
  ): Promise<OutputOf<Name>>;
}

/** How the page differs from the command and the library. */
export interface Policy {
  /** An analysis estimated to take longer is left out, for the user to ask for. */
  readonly unaskedSeconds: number;
  /** Whether a request for many graphs gives only one. */
  readonly oneGraph: boolean;
  /** Whether the outcome is drawn, and so carries what only views need, such as the steps of its growth. */
  readonly forDisplay: boolean;
  /** Whether only a table of the rows is shown, so that a row needs neither its other keys nor its graph. */
  readonly tableOnly?: boolean;
  /** What the threads of a task may hold together. */
  readonly maxMegabytes: number;
}

export const BATCH_POLICY: Policy = {
  unaskedSeconds: Infinity,
  oneGraph: false,
  forDisplay: false,
  maxMegabytes: 4000,
};
export const PAGE_POLICY: Policy = { unaskedSeconds: 3, oneGraph: true, forDisplay: true, maxMegabytes: 300 };

/** What a task may ask of whoever runs it: the page, the command or a program. */
export interface Context<Partial = never> extends Policy {
  /** Cheap to call often: the receiver throttles the calls. */
  readonly progress: OnProgress;
  /** Hands over what is known so far. Every value arrives, in order, and outlives a Cancel. */
  readonly partial: (value: Partial) => void;
  /**
   * Lets messages in, and waits while paused. False means that the user asked to stop: return the
   * best result so far.
   */
  readonly proceed: () => Promise<boolean>;
  readonly pool: Pool;
}
