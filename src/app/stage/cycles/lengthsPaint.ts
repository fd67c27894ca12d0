import { countOf } from '../../../core/text.ts';
import { tallyLocalGirths } from '../../../jobs/analyses/cycles/describe.ts';
import type { LegendEntry } from '../../drawing/figure.ts';
import type { Paint } from '../paintedFigure.ts';

/** More lengths than this share one entry in the legend. */
const MAX_LISTED = 6;

/** Colours each vertex by the rank of its shortest cycle's length, so that one long cycle does not wash out the rest. */
export function lengthsPaint(lengths: readonly (number | null)[]): Paint {
  const tally = tallyLocalGirths(lengths);
  const found = tally.flatMap(([length]) => length ?? []);
  const places = new Map<number | null, number>(
    found.map((length, rank) => [length, found.length > 1 ? rank / (found.length - 1) : 0.25]),
  );
  const entries = tally.map(
    ([length, count]): LegendEntry => ({
      label: `${length === null ? 'On no cycle' : `Length ${length}`}: ${countOf(count, 'vertex', 'vertices')}`,
      colour: places.get(length) ?? 'muted',
      symbol: 'dot',
    }),
  );
  const ramp: LegendEntry = { label: `Length ${found[0]} to ${found.at(-1)}`, colour: 0, symbol: 'ramp' };
  return {
    vertexColour: (vertex) => places.get(lengths[vertex]),
    legend: found.length > MAX_LISTED ? [ramp, ...entries.slice(found.length)] : entries,
  };
}
