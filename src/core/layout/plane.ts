// Engines differ in the last bits of these functions. Rounded, they give every browser the same picture.
export const cos = (angle: number): number => Math.fround(Math.cos(angle) + 2) - 2;
export const sin = (angle: number): number => Math.fround(Math.sin(angle) + 2) - 2;
export const angleOf = (x: number, y: number): number => Math.fround(Math.atan2(y, x));
export const log = (value: number): number => Math.fround(Math.log(value));
export const raised = (base: number, exponent: number): number => Math.fround(base ** exponent);

export const FULL_TURN = 2 * Math.PI;

/** x₀, y₀, x₁, y₁, … */
export type Points = Float64Array;

export const radiusOf = (points: Points, i: number): number =>
  Math.sqrt(points[2 * i] * points[2 * i] + points[2 * i + 1] * points[2 * i + 1]);

/** The corners of a regular polygon on the unit circle. */
export const unitRoots = (count: number): Points =>
  new Float64Array(2 * count).map((_, i) => (i % 2 ? sin : cos)((FULL_TURN * (i >> 1)) / count));

/** Scales the points so that the furthest is on the unit circle. */
export function fit(points: Points): Points {
  let reach = 0;
  for (let i = 0; 2 * i < points.length; i++) reach = Math.max(reach, radiusOf(points, i));
  if (reach > 0) for (let i = 0; i < points.length; i++) points[i] /= reach;
  return points;
}

/** The least and the greatest x, for axis 0, or y. */
export function bounds(points: Points, axis: number): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  for (let i = axis; i < points.length; i += 2)
    [low, high] = [Math.min(low, points[i]), Math.max(high, points[i])];
  return [low, high];
}

/** Moves the middle of the points' bounding box to the origin. */
export function centre(points: Points): Points {
  for (const axis of [0, 1]) {
    const [low, high] = bounds(points, axis);
    for (let i = axis; i < points.length; i += 2) points[i] -= (low + high) / 2;
  }
  return points;
}

export function rotate(points: Points, angle: number): void {
  const [c, s] = [cos(angle), sin(angle)];
  for (let i = 0; i < points.length; i += 2) {
    const x = points[i];
    points[i] = x * c - points[i + 1] * s;
    points[i + 1] = x * s + points[i + 1] * c;
  }
}

/** The squared distance from point v to the segment from a to b. */
export function squaredGap(points: Points, v: number, a: number, b: number): number {
  const x = points[2 * v] - points[2 * a];
  const y = points[2 * v + 1] - points[2 * a + 1];
  const dx = points[2 * b] - points[2 * a];
  const dy = points[2 * b + 1] - points[2 * a + 1];
  const along = x * dx + y * dy;
  if (along <= 0) return x * x + y * y;
  const length = dx * dx + dy * dy;
  if (along >= length) return (x - dx) * (x - dx) + (y - dy) * (y - dy);
  const across = x * dy - y * dx;
  return (across * across) / length;
}

export function squaredDistance(points: Points, u: number, v: number): number {
  const x = points[2 * u] - points[2 * v];
  const y = points[2 * u + 1] - points[2 * v + 1];
  return x * x + y * y;
}
