export interface Progress {
  /** What is under way, in a few words: "Searching layer 12". */
  readonly stage: string;
  /** From 0 to 1; absent when the total is not known. */
  readonly fraction?: number;
  /** An estimate for this stage. Work that gives a fraction leaves it out, and its pace supplies one. */
  readonly secondsLeft?: number;
  /** What is left of the budget of a search, which may end sooner. */
  readonly maxSecondsLeft?: number;
}

export type OnProgress = (progress: Progress) => void;
