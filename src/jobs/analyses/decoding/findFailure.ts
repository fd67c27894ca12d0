import { countdown } from '../../../core/budget.ts';
import { SMALL_TRAP } from '../../../core/decoding/simulator.ts';
import { type Example, emptyTally, type Tally } from '../../../core/decoding/tally.ts';
import { countOf } from '../../../core/text.ts';
import type { Context } from '../../runtime/context.ts';
import { Decoders } from './decoders.ts';
import { Point } from './point.ts';
import type { DecoderSetup } from './tasks.ts';

const MIN_SECONDS = 0.7;
const MAX_SECONDS = 5;

export interface FailureSearch extends DecoderSetup {
  readonly level: number;
  /** The first frame to try. */
  readonly from: number;
  /** Whether to go on past the first failure, for one in a small trap. */
  readonly wantsSmall: boolean;
}

/** Decodes frames until one fails, however long that takes. undefined only when it is stopped before. */
export async function findFailure(
  { code, settings, level, from, wantsSmall }: FailureSearch,
  context: Context,
): Promise<Example | undefined> {
  const goal = { errors: wantsSmall ? Infinity : 1, frames: Number.MAX_SAFE_INTEGER };
  const point = new Point(0, { ...emptyTally(level), frames: from }, goal);
  const [leastLeft, mostLeft] = [countdown(MIN_SECONDS), countdown(MAX_SECONDS)];
  const goesOn = ({ smallest }: Tally): boolean =>
    !smallest || (wantsSmall && (smallest.size <= SMALL_TRAP ? leastLeft() : mostLeft()) > 0);
  const decoders = new Decoders([code], settings, context);
  await decoders.work(
    () => (goesOn(point.tally) ? point : undefined),
    ({ tally: { frames, frameErrors, smallest } }) =>
      context.progress({
        stage: `${countOf(frameErrors, 'failure')} in ${countOf(frames - from, 'frame')}`,
        // Nothing tells when the first failure will come.
        ...(smallest && wantsSmall && { maxSecondsLeft: Math.max(0, mostLeft()) }),
      }),
  );
  await decoders.close();
  return point.tally.smallest;
}
