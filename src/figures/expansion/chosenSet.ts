// The link's `set`: "ball", "sweep", vertex numbers such as "0,4,7", or "loop:" and the corners of a lasso.
import type { Count } from '../../core/text.ts';

export type SetKind = 'ball' | 'sweep' | 'own';

const LOOP = 'loop:';
const MAX_CORNERS = 40;

export const kindOf = (text = 'ball'): SetKind => (text === 'ball' || text === 'sweep' ? text : 'own');

const numbersIn = (text: string): number[] => text.match(/-?\d+(\.\d+)?/g)?.map(Number) ?? [];

/** By the even–odd rule. `corners` is x₀, y₀, x₁, y₁, … */
function encloses(corners: readonly number[], x: number, y: number): boolean {
  let isInside = false;
  for (let i = 0, j = corners.length - 2; i < corners.length; j = i, i += 2) {
    if (corners[i + 1] > y === corners[j + 1] > y) continue;
    if (
      x <
      corners[i] + ((corners[j] - corners[i]) * (y - corners[i + 1])) / (corners[j + 1] - corners[i + 1])
    )
      isInside = !isInside;
  }
  return isInside;
}

/** The user's own set among these points, with a 1 for each vertex in it. */
export function ownSet(text: string, points: Float32Array): Uint8Array {
  const numbers = numbersIn(text);
  const inside = new Uint8Array(points.length / 2);
  if (text.startsWith(LOOP)) {
    for (let v = 0; v < inside.length; v++)
      inside[v] = Number(encloses(numbers, points[2 * v], points[2 * v + 1]));
  } else for (const vertex of numbers) inside[vertex] = 1;
  return inside;
}

export function loopText(loop: readonly (readonly number[])[]): string {
  const corners = loop.filter((_, i) => i % Math.ceil(loop.length / MAX_CORNERS) === 0);
  return (
    LOOP +
    corners
      .flat()
      .map((value) => Number(value.toFixed(1)))
      .join(',')
  );
}

export const listText = (inside: Uint8Array): string =>
  [...inside.keys()].filter((vertex) => inside[vertex]).join(',') || 'own';

/** The largest ball that holds no more than half of what the root reaches. */
function halfRadius(levels: readonly Count[]): number {
  let left = levels.reduce<number>((sum, size) => sum + Number(size), 0) / 2;
  const past = levels.findIndex((size) => {
    left -= Number(size);
    return left < 0;
  });
  return Math.max(past - 1, 0);
}

/** The radius of the ball, for graphs with these layers, and the largest that is offered. */
export function radiusOf(
  levels: readonly (readonly Count[])[],
  layer?: number,
): { radius: number; last: number } {
  // No edge leaves the ball of the last layer, which is where Rings often stands.
  const last = Math.max(0, ...levels.map(({ length }) => length - 2));
  return { last, radius: layer === undefined || layer > last ? halfRadius(levels[0]) : layer };
}

export const ballOf = (layer: ArrayLike<number>, radius: number): Uint8Array =>
  new Uint8Array(layer.length).map((_, v) => Number(layer[v] >= 0 && layer[v] <= radius));
