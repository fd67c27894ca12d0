import { GirthError } from '../../../errors.ts';
import type { Format } from '../../list.ts';
import type { Reading, ReadOptions } from '../reading.ts';
import type { Heading } from '../sheet/heading.ts';
import type { Sheet } from '../sheet/sheet.ts';

/** How well a reading explains the whole file. The best one wins; two equally good ones ask. */
export const FIT = {
  /** Nothing speaks against it, and nothing for it. It is offered, but never taken unasked. */
  possible: 1,
  /** The file has its shape. An edge list with extra columns gets no further. */
  likely: 2,
  /** The file checks itself: its sizes match its header, its lists are symmetric, or it has just two columns. */
  proved: 3,
  /** The file says so, or no other form looks like it. */
  certain: 4,
} as const;

export type Fit = (typeof FIT)[keyof typeof FIT];

export interface Candidate {
  readonly format: Format;
  readonly fit: Fit;
  /** What the file would be: "neighbour lists". */
  readonly what: string;
  /** What selects it, in place of `format`. */
  readonly parameters?: Readonly<Record<string, string>>;
  /** An error if the file has the shape of this reading, but is damaged, lacks something or raises a question. */
  readonly outcome: Reading | GirthError;
  /** It can stop another reading from being taken, but is not taken unasked itself. */
  readonly mustAsk?: boolean;
}

export interface Source {
  readonly sheet: Sheet;
  readonly heading: Heading;
  /** Absent where the rows did not come from a table. */
  readonly text?: string;
  readonly options: ReadOptions;
  /** The user, an extension or a comment chose this reading, so it does what it can and says where it fails. */
  readonly isChosen: boolean;
}

/** Gives nothing, or throws, where the file is not of its kind. */
export type RowReader = (source: Source) => Candidate | undefined;

export function attempt<Result>(read: () => Result): Result | GirthError {
  try {
    return read();
  } catch (error) {
    if (error instanceof GirthError) return error;
    throw error;
  }
}

export const isFailure = (outcome: unknown): outcome is GirthError => outcome instanceof GirthError;

export const parses = (candidate: Candidate): candidate is Candidate & { outcome: Reading } =>
  !isFailure(candidate.outcome);
