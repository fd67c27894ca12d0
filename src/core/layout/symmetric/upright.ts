import { compose, identity, type Permutation } from '../../symmetry/permutation.ts';
import type { Layout } from '../frame.ts';
import { angleOf, FULL_TURN, type Points, radiusOf, rotate } from '../plane.ts';

const ON_AXIS = 1e-4;
const GENERATORS = 12;

/**
 * The same picture with vertex 0 at its highest possible place, on the upright axis if it can be. An
 * automorphism only renames the dots. Layers from that vertex then keep the mirror.
 */
export function withRootOnTop(points: Points, elements: readonly Permutation[], mirrored: boolean): Points {
  const steps = new Map<number, [from: number, by: Permutation] | undefined>([[0, undefined]]);
  const generators = elements.slice(0, GENERATORS);
  for (const v of steps.keys()) for (const by of generators) if (!steps.has(by[v])) steps.set(by[v], [v, by]);
  const height = (v: number): number =>
    (mirrored && Math.abs(points[2 * v]) < ON_AXIS ? 2 : 0) - points[2 * v + 1];
  const top = [...steps.keys()].reduce((best, v) => (height(v) > height(best) + ON_AXIS ? v : best));
  let image = identity(points.length / 2);
  for (let step = steps.get(top); step; step = steps.get(step[0])) image = compose(step[1], image);
  return points.map((_, i) => points[2 * image[i >> 1] + (i % 2)]);
}

const UP = -FULL_TURN / 4;
const CLOSE = 1e-4;

/** The direction in which the points are most spread out. */
function longAxis(points: Points): number {
  let [along, across] = [0, 0];
  for (let i = 0; i < points.length; i += 2) {
    along += points[i] * points[i] - points[i + 1] * points[i + 1];
    across += 2 * points[i] * points[i + 1];
  }
  return angleOf(along, across) / 2;
}

function reachToward(points: Points, angle: number): number {
  const turned = points.slice();
  rotate(turned, -angle);
  return turned.reduce((most, value, i) => (i % 2 === 0 ? Math.max(most, value) : most), 0);
}

/** The direction to put at the top: a mirror axis, with a vertex at the apex unless the outline is a square. */
function top({ frame }: Layout, points: Points): number {
  const { turns, polygonOf } = frame.rotation;
  const outermost = [...polygonOf.keys()].filter((v) => radiusOf(points, v) > 1 - CLOSE);
  const isFlat = turns <= 2 || outermost.length === 4;
  if (frame.mirror) {
    const other = FULL_TURN / turns / 2;
    const isOtherHigher = reachToward(points, other) > reachToward(points, 0) + CLOSE;
    return isOtherHigher === isFlat ? 0 : other;
  }
  if (turns <= 2) return longAxis(points) + UP;
  return angleOf(points[2 * outermost[0]], points[2 * outermost[0] + 1]) + (isFlat ? FULL_TURN / 8 : 0);
}

export function uprightPoints(layout: Layout): Points {
  const points = layout.frame.spread(layout.anchors);
  rotate(points, UP - top(layout, points));
  return points;
}
