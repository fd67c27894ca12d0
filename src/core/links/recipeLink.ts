import { characteristic } from '../arithmetic/galoisField.ts';
import type { Cut } from '../cages/excision/cut.ts';
import { type Geometry, geometryOrder, OCTAGON, POLYGON_NAMES, type Sides } from '../cages/geometry/shape.ts';
import { isLift, type Recipe } from '../cages/recipe.ts';
import { checkLimit } from '../formats/limits.ts';
import { isGenerated } from '../groups/generated.ts';
import { liftSize } from '../lifts/lift.ts';
import { type Contents, damagedLink, seal } from './envelope.ts';
import { type BuiltSize, encodeLift, liftNumbers, readLift, readLiftSize } from './liftLink.ts';

/**
 * A lift with no cut takes form g1. Form c1: how many vertices are cut out, and the gaps between them; how many
 * edges are added, and their ends; then a polygon's sides, q and degree, or else 0 and a lift as in form g1.
 * Form e1 is to c1 as l1 is to g1.
 */
export function encodeRecipe({ source, cut }: Recipe): string {
  if (isLift(source) && !cut) return encodeLift(source);
  const { removed = [], added = [] } = cut ?? {};
  const gaps = removed.map((v, i) => v - (removed[i - 1] ?? -1) - 1);
  const numbers = [removed.length, ...gaps, added.length / 2, ...added];
  return isLift(source)
    ? seal(
        isGenerated(source.group.name) ? 'e1' : 'c1',
        [...numbers, 0, ...liftNumbers(source)],
        source.group.name,
      )
    : seal('c1', [...numbers, source.sides, source.q, source.degree]);
}

function readCut(next: Contents['next']): Cut {
  const removed: number[] = [];
  const added = [];
  for (let left = next(); left > 0; left--) removed.push((removed.at(-1) ?? -1) + 1 + next());
  for (let left = 2 * next(); left > 0; left--) added.push(next());
  return { removed, added };
}

function readGeometry(sides: number, q: number, degree: number): Geometry {
  if (!(sides in POLYGON_NAMES) || q < 2 || degree < 2 || degree > q + 1) throw damagedLink();
  if (sides === OCTAGON.sides && (q !== OCTAGON.q || degree !== OCTAGON.degree)) throw damagedLink();
  const geometry = { sides: sides as Sides, q, degree };
  const whole = geometryOrder({ ...geometry, degree: q + 1 });
  checkLimit('vertices', whole);
  checkLimit('edges', (whole * (q + 1)) / 2);
  if (!characteristic(q)) throw damagedLink();
  return geometry;
}

export function readRecipeSize(contents: Contents): BuiltSize {
  const { next } = contents;
  readCut(next);
  const sides = next();
  if (sides === 0) return readLiftSize(contents);
  const geometry = readGeometry(sides, next(), next());
  // It is cut from the whole polygon.
  const degree = geometry.q + 1;
  return { vertices: geometryOrder({ ...geometry, degree }), degree, listed: 0 };
}

export function readRecipe(contents: Contents): Recipe {
  const { next } = contents;
  const cut = readCut(next);
  const sides = next();
  const source = sides === 0 ? readLift(contents) : readGeometry(sides, next(), next());
  const order = isLift(source) ? liftSize(source) : geometryOrder(source);
  const removed = new Set(cut.removed);
  const isStray = cut.removed.some((v) => v >= order) || cut.added.some((v) => v >= order || removed.has(v));
  if (isStray || removed.size === order) throw damagedLink();
  return removed.size + cut.added.length > 0 ? { source, cut } : { source };
}
