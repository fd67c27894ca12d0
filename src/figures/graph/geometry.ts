// The shapes of edges, as paths of points.

export const STAGE = 800;
export const MIDDLE = STAGE / 2;

const CURVE_POINTS = 12;

export const pointOf = (points: ArrayLike<number>, index: number): [number, number] => [
  points[2 * index],
  points[2 * index + 1],
];

export const polar = (radius: number, angle: number): [number, number] => [
  MIDDLE + radius * Math.cos(angle),
  MIDDLE + radius * Math.sin(angle),
];

/** The greatest power of two in a place: labels that wait for the zoom by this factor thin out evenly. */
export const thinning = (place: number): number => (place === 0 ? Infinity : place & -place);

/** From 0 toward 1, so that any number of parallel edges stays in the picture. */
export const spreadOf = (copy: number): number => copy / (copy + 2);

/** The path of a point as t runs from 0 to 1. */
export function trace(pieces: number, at: (t: number) => readonly [number, number]): number[] {
  const path: number[] = [];
  for (let i = 0; i <= pieces; i++) path.push(...at(i / pieces));
  return path;
}

/** A loop points away from the middle, and each further one at a vertex is larger. */
function loopPath([x, y]: readonly [number, number], copy: number): number[] {
  const away = x === MIDDLE && y === MIDDLE ? -Math.PI / 2 : Math.atan2(y - MIDDLE, x - MIDDLE);
  const radius = 18 + 14 * spreadOf(copy);
  return trace(2 * CURVE_POINTS, (t) => [
    x + radius * (Math.cos(away) - Math.cos(away + 2 * Math.PI * t)),
    y + radius * (Math.sin(away) - Math.sin(away + 2 * Math.PI * t)),
  ]);
}

/** The first copy of an edge is straight; parallel ones bow out to either side in turn. */
export function edgePath(points: ArrayLike<number>, u: number, v: number, copy = 0): number[] {
  if (u === v) return loopPath(pointOf(points, u), copy);
  if (copy === 0) return [points[2 * u], points[2 * u + 1], points[2 * v], points[2 * v + 1]];
  const [x, y] = pointOf(points, Math.min(u, v));
  const [endX, endY] = pointOf(points, Math.max(u, v));
  const bow = (copy % 2 === 1 ? 1.2 : -1.2) * spreadOf(Math.ceil(copy / 2));
  return trace(CURVE_POINTS, (t) => {
    const aside = bow * t * (1 - t);
    return [x + (endX - x) * t - (endY - y) * aside, y + (endY - y) * t + (endX - x) * aside];
  });
}

/** Scales and shifts a layout to fill the stage. */
export function fitted(points: Float32Array, margin = 52): Float32Array {
  const spans = [0, 1].map((axis) => {
    const values = points.filter((_, i) => i % 2 === axis);
    return [Math.min(...values), Math.max(...values)];
  });
  const scale = (STAGE - 2 * margin) / Math.max(...spans.map(([low, high]) => high - low), 1);
  return points.map((value, i) => MIDDLE + scale * (value - (spans[i % 2][0] + spans[i % 2][1]) / 2));
}
