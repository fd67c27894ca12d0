import { normalLimit } from '../../../core/decoding/capacity.ts';
import type { Code } from '../../../core/decoding/code.ts';
import type { Floor } from '../../../core/decoding/floor/estimate.ts';
import { LEVEL_LIMITS, type Settings, tidyLevel } from '../../../core/decoding/settings.ts';
import type { Context } from '../../runtime/context.ts';
import { FloorPoint } from './floorPoint.ts';

/** The floor starts where plain simulation has come below this rate, and ends below the other. */
export const FIRST_RATE = 1e-3;
const LAST_RATE = 1e-12;
const ERRORS = 100;
/** A level with no support makes way for the next after this share of the usual work. */
const FIRST_EFFORT = 0.3;
/** The levels within this many dB of the start need the most samples, so they wait for the others. */
const OVERLAP = 1;
const MAX_UNSUPPORTED = 6;
const WAIT_MS = 50;

export interface FloorAt extends Floor {
  readonly level: number;
  /** Whether more samples are to come. */
  readonly isOpen: boolean;
}

interface Curve {
  readonly code: Code;
  readonly known: readonly FloorAt[];
  /** The least Eb/N0 at which plain simulation is below `FIRST_RATE`, once it knows. */
  start(): number | undefined;
}

interface Begun {
  readonly curve: number;
  readonly level: number;
  readonly point?: FloorPoint;
  last?: FloorAt;
}

/** Steps of 0.5 dB, which grow where the floor is flat or far from the waterfall. */
function nextLevel(start: number, { code }: Curve, begun: readonly Begun[]): number | undefined {
  const level = begun.at(-1)?.level;
  if (level === undefined) return Math.floor(2 * start) / 2;
  const rates = begun.map(({ last }) => last?.floor);
  if ((rates.at(-1) ?? 1) < LAST_RATE) return undefined;
  if (rates.length >= MAX_UNSUPPORTED && rates.slice(-MAX_UNSUPPORTED).every((rate) => !rate))
    return undefined;
  const far = level - normalLimit(code, FIRST_RATE);
  const step = far > 8 ? 2 : far > 3 ? 1 : 0.5;
  const next = tidyLevel(step * (Math.floor(level / step) + 1));
  return next <= LEVEL_LIMITS.awgn.max ? next : undefined;
}

/** Takes every curve down its floor with few samples, and then improves the points. It ends when all are done. */
export async function followFloors(
  curves: readonly Curve[],
  settings: Settings,
  levels: readonly number[] | undefined,
  { pool, proceed }: Pick<Context, 'pool' | 'proceed'>,
  onPoint: (curve: number, point: FloorAt) => void,
): Promise<void> {
  const all: Begun[][] = curves.map(() => []);
  const isRough = ({ curve, level, point, last }: Begun): boolean =>
    point?.isOpen === true &&
    level >= (all[curve][0]?.level ?? 0) + OVERLAP &&
    !last?.floor &&
    point.effort < FIRST_EFFORT;

  /** Begins the next levels of a curve, as far as one that has yet to show where it lies. */
  function deepen(curve: number): void {
    const [{ code, known }, begun, start] = [curves[curve], all[curve], curves[curve].start()];
    while (start !== undefined && !begun.some(isRough)) {
      const level = levels
        ? levels
            .filter((own) => own >= start)
            .sort((a, b) => a - b)
            .find((own) => !begun.some((other) => other.level === own))
        : nextLevel(start, curves[curve], begun);
      if (level === undefined) return;
      const last = known.find((own) => own.level === level);
      const isDone = last?.isOpen === false;
      const point = new FloorPoint({ code, settings, level }, { errors: ERRORS }, curve % pool.size);
      begun.push({ curve, level, last, ...(!isDone && { point }) });
    }
  }

  async function work(): Promise<void> {
    while (await proceed()) {
      for (const curve of curves.keys()) deepen(curve);
      const open = all.flat().filter(({ point }) => point?.isOpen);
      if (open.length === 0 && all.every((_, curve) => curves[curve].start() !== undefined)) return;
      const rank = (own: Begun): number => (isRough(own) ? own.level - 100 : (own.point?.effort ?? 0));
      const [next] = open.filter(({ point }) => !point?.isPreparing).sort((a, b) => rank(a) - rank(b));
      if (!next?.point) {
        await new Promise((resolve) => setTimeout(resolve, WAIT_MS));
        continue;
      }
      await next.point.advance(pool);
      const now = { ...next.point.floor, level: next.level, isOpen: next.point.isOpen };
      // A point that was stopped halfway starts again, and draws the same frames.
      if (now.samples < (next.last?.samples ?? 0)) continue;
      next.last = now;
      onPoint(next.curve, now);
    }
  }
  await Promise.all(Array.from({ length: pool.size }, work));
}
