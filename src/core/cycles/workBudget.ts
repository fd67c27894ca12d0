import type { OnProgress } from '../progress.ts';

/** Ends a computation whose work has passed its budget. Work is counted, not timed, so results repeat. */
export class OverBudget extends Error {
  override readonly name = 'OverBudget';

  constructor(
    message: string,
    /** An estimate of the whole computation's work. */
    readonly expected = Infinity,
  ) {
    super(message);
  }
}

/** Work is counted in edges scanned. */
export interface WorkBudget {
  /** The work that may be done before OverBudget is thrown. */
  readonly budget?: number;
  /** After this much work, it is also thrown when the pace so far points past the budget. */
  readonly trial?: number;
  readonly onProgress?: OnProgress;
}

/** Told now and then how much work is done, and what part of the whole that is. */
export type WorkMeter = (work: number, fraction: number) => void;

const WORK_PER_REPORT = 2_000_000;
/** Searches get cheaper as the best cycle shortens and the graph shrinks. */
const LATER_PACE = 0.5;

export function workMeter(
  stage: string,
  { budget = Infinity, trial = budget, onProgress }: WorkBudget,
): WorkMeter {
  let reported = 0;
  return (work, fraction) => {
    if (work > trial) {
      const expected = work * (1 + LATER_PACE * (1 / Math.max(fraction, 1e-6) - 1));
      if (expected > budget) throw new OverBudget(`${stage} needs more than ${budget} steps.`, expected);
    }
    if (work - reported < WORK_PER_REPORT) return;
    reported = work;
    onProgress?.({ stage, fraction });
  };
}

/** The result of a computation, or undefined if it passed its budget. */
export function withinBudget<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof OverBudget) return undefined;
    throw error;
  }
}
