import { cyclic } from '../groups/metacyclic.ts';
import { emptyLift } from '../lifts/lift.ts';
import { geometryFor, geometryOrder } from './geometry/shape.ts';
import { type Goal, MAX_VERTICES } from './goal.ts';
import type { Found } from './recipe.ts';

/** A lift by Z_n of one vertex, whose slots carry these steps. Slots at the two ends are mates. */
function circulant(n: number, steps: readonly number[]): Found {
  const source = emptyLift(cyclic(n), 1, steps.length);
  source.mate.reverse();
  source.voltage.set(steps);
  return { source, vertices: n };
}

/** The smallest graph for the goal that a formula gives, if one does within the limit. It builds nothing large. */
export function construction(goal: Goal): Found | undefined {
  const { d, girth } = goal;
  const upToD = Array.from({ length: d }, (_, i) => i + 1);
  if (d === 2) return circulant(girth, [1, girth - 1]);
  if (girth === 3) return circulant(d + 1, upToD);
  if (girth === 4)
    return circulant(
      2 * d,
      upToD.map((i) => 2 * i - 1),
    );
  const source = geometryFor(goal);
  return source && geometryOrder(source) <= MAX_VERTICES
    ? { source, vertices: geometryOrder(source) }
    : undefined;
}

/** Whether a formula or the search can be expected to give a graph within the limit. */
export function isWithinReach(goal: Goal): boolean {
  // The first lifts that are found have about this many vertices.
  const likely = 0.6 * (goal.d - 1) ** (0.75 * goal.girth);
  return likely <= MAX_VERTICES || construction(goal) !== undefined;
}
