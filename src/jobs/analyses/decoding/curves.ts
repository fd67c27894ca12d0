import type { Code } from '../../../core/decoding/code.ts';
import { levelGrid } from '../../../core/decoding/levelGrid.ts';
import type { Settings } from '../../../core/decoding/settings.ts';
import { type CurvePoint, emptyTally, rated, type Tally } from '../../../core/decoding/tally.ts';
import type { Context } from '../../runtime/context.ts';
import { Decoders } from './decoders.ts';
import { FIRST_RATE, type FloorAt, followFloors } from './floors.ts';
import { Point } from './point.ts';

/** A curve goes on to the next level once its last has this many errors. */
const ERRORS_TO_GO_ON = 10;

interface CurvesInput {
  /** Each with the points that are known, which it goes on from. One with `floors` has its floor estimated too. */
  readonly testedCodes: readonly {
    readonly code: Code;
    readonly known: readonly Tally[];
    readonly floors?: readonly FloorAt[];
  }[];
  readonly settings: Settings;
  /** By default, from Shannon's limit on for as long as errors are seen. */
  readonly levels?: readonly number[];
}

type CurveNews = { readonly curve: number } & ({ readonly point: CurvePoint } | { readonly floor: FloorAt });

/** The points that may be worked on: all that were asked for, or the grid as far as errors have led. */
function reached(points: readonly Point[], isGrid: boolean): readonly Point[] {
  const last = isGrid ? points.findIndex(({ tally }) => tally.frameErrors < ERRORS_TO_GO_ON) : -1;
  return last < 0 ? points : points.slice(0, last + 1);
}

/**
 * Improves every curve until it is stopped. With e errors from work w, a point's relative variance 1/e
 * falls at the rate 1/(e·w), so the next batch goes where e·w is least. Each e starts with some credit,
 * or a point that has yet to show an error would take nearly all the time.
 */
export async function curves(
  { testedCodes, settings, levels }: CurvesInput,
  context: Context<CurveNews>,
): Promise<void> {
  const codes = testedCodes.map(({ code }) => code);
  const all = testedCodes.map(({ code, known }, index) =>
    (levels ?? levelGrid(settings.channel, code.rate, code.length)).map(
      (level) => new Point(index, known.find((tally) => tally.level === level) ?? emptyTally(level)),
    ),
  );
  const cost = ({ tally, work, code }: Point): number =>
    (tally.frameErrors + ERRORS_TO_GO_ON) * work * (codes[code].graph.edges + 1);
  const decoders = new Decoders(codes, settings, context);
  const floors = testedCodes.flatMap(({ code, floors: known }, curve) => {
    const isRare = ({ tally }: Point): boolean => tally.frameErrors + 2 < FIRST_RATE * tally.frames;
    return known ? { curve, code, known, start: () => all[curve].find(isRare)?.tally.level } : [];
  });
  const estimated = followFloors(floors, settings, levels, context, (index, floor) =>
    context.partial({ curve: floors[index].curve, floor }),
  );
  const simulated = decoders.work(
    () => all.flatMap((points) => reached(points, !levels)).reduce((a, b) => (cost(b) < cost(a) ? b : a)),
    (point) =>
      point.tally.frames > 0 &&
      context.partial({ curve: point.code, point: rated(point.tally, codes[point.code].length) }),
  );
  await Promise.all([estimated, simulated]);
  await decoders.close();
}
