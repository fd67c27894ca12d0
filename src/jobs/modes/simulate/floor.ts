import { countdown } from '../../../core/budget.ts';
import { normalApproximation } from '../../../core/decoding/capacity.ts';
import type { Code } from '../../../core/decoding/code.ts';
import { countOf } from '../../../core/text.ts';
import { FLOOR_ERRORS, FloorPoint } from '../../analyses/decoding/floorPoint.ts';
import type { Context } from '../../runtime/context.ts';
import type { FloorRow, SimulateRequest } from './mode.ts';
import type { Curve } from './request.ts';

const MAX_CAUSES = 10;

/** A row for each level, in turn, until one is stopped. */
export async function* floorRows(
  code: Code,
  { settings, levels }: Required<Curve>,
  { errors, frames, seconds }: SimulateRequest,
  secondsLeft: () => number,
  { pool, proceed, progress }: Pick<Context, 'pool' | 'proceed' | 'progress'>,
): AsyncGenerator<FloorRow> {
  const isLeftToUs = errors === undefined && seconds === undefined;
  const goal = {
    errors: errors ?? (frames === undefined && seconds === undefined ? FLOOR_ERRORS : Infinity),
    frames: frames ?? (isLeftToUs ? undefined : Infinity),
  };
  for (const [index, level] of levels.entries()) {
    const point = new FloorPoint({ code, settings, level }, goal);
    const shareLeft = countdown(secondsLeft() / (levels.length - index));
    progress({ stage: `ebn0 ${level}: finding trapping sets`, maxSecondsLeft: secondsLeft() });
    async function work(): Promise<boolean> {
      while (point.isOpen) {
        if (!(await proceed())) return true;
        if (!point.isOpen) break;
        await point.advance(pool, (news) => progress({ ...news, maxSecondsLeft: secondsLeft() }));
        const { effectiveErrors, samples } = point.floor;
        const worked = goal.frames === undefined ? point.effort : samples / goal.frames;
        progress({
          stage: `ebn0 ${level}: ${countOf(effectiveErrors, 'effective error')} in ${countOf(samples, 'sample')}`,
          fraction: Math.min(1, Math.max(effectiveErrors / goal.errors, worked)),
          maxSecondsLeft: secondsLeft(),
        });
        if (shareLeft() <= 0) break;
      }
      return false;
    }
    const stopped = (await Promise.all(Array.from({ length: pool.size }, work))).includes(true);
    const { causes, ...floor } = point.floor;
    const warning =
      floor.floor === null
        ? `At ${level} dB a few frames hold most of the weight, so there is no estimate. Above the floor, use plain simulation; within it, give more seconds.`
        : 'The floor is an estimate that may be low: it misses failures that are near no set that was found.';
    if (floor.samples > 0) {
      yield {
        ebn0: level,
        ...floor,
        ferLimit: normalApproximation(code, level),
        seed: settings.seed,
        causes: causes.slice(0, MAX_CAUSES),
        ...(stopped && { stopped }),
        warnings: [warning],
      };
    }
    if (stopped) return;
  }
}
