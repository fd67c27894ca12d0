// The edges of a large expander are a grey haze in any drawing. Its shortest ones alone show the pattern.
import { formatCount } from '../../core/text.ts';
import { STAGE } from './geometry.ts';
import type { Layout } from './layout.ts';
import { coverOf, inkOpacity, lengthOf } from './plainLayout.ts';

/** Edges that cover the stage this often are a haze. As many are kept as cover it `CLEAR` times. */
const HAZE = 0.4;
const CLEAR = 0.2;
/** In a smaller graph the haze is the point: it is dense. */
const MIN_VERTICES = 400;
/** Edges that a turn or a mirror exchanges differ in length by less than this, which is rounding. */
const SAME_LENGTH = 0.01;

export const isHazy = ({ points, edges, scene }: Layout): boolean =>
  scene.graph.vertices >= MIN_VERTICES && coverOf(points, edges) > HAZE;

/** Edges of one length stay or go together, so the drawing keeps every symmetry that it has. */
export function withShortEdges(layout: Layout): Layout {
  const { points, edges: all, caption } = layout;
  const lengths = Float64Array.from(all, (edge) => lengthOf(points, edge)).sort();
  let count = 0;
  for (let ink = 0; count < all.length && ink < CLEAR * STAGE ** 2; count++) ink += lengths[count];
  while (count < all.length && lengths[count] - lengths[count - 1] < SAME_LENGTH) count++;
  if (count === all.length) return layout;
  const edges = all.filter((edge) => lengthOf(points, edge) < lengths[count]);
  return {
    ...layout,
    edges,
    opacity: inkOpacity(points, edges),
    caption: `${caption} Only the shortest ${formatCount(count)} of its ${formatCount(all.length)} edges are drawn.`,
  };
}
