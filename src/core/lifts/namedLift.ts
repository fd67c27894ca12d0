import { checkLimit } from '../formats/limits.ts';
import type { Graph } from '../graph/graph.ts';
import type { NamedGroup } from '../groups/group.ts';
import { groupNamed } from '../groups/names.ts';
import { type Contents, damagedLink, seal } from '../links/envelope.ts';
import { emptyLift, expandOver, type Lift } from './lift.ts';

/** A lift by any group, which it holds by name, so that it can pass between threads. */
export type NamedLift = Lift<string>;

export const NAMED_LIFT_FORM = 'g1';

export function groupOf({ group }: Pick<NamedLift, 'group'>): NamedGroup {
  const named = groupNamed(group);
  if (!named) throw damagedLink();
  return named;
}

export const expandNamedLift = (lift: NamedLift): Graph => expandOver(groupOf(lift), lift);

/**
 * The base's vertices and degree; then, for each slot whose mate is not before it, voltage·(base + 1) + step.
 * The step is 0 for a slot that is its own mate, and else 1 + how many base vertices further the mate is.
 */
export function liftNumbers({ base, degree, mate, voltage }: NamedLift): number[] {
  const numbers = [base, degree];
  for (let slot = 0; slot < mate.length; slot++) {
    const step = mate[slot] === slot ? 0 : 1 + Math.floor(mate[slot] / degree) - Math.floor(slot / degree);
    if (mate[slot] >= slot) numbers.push(voltage[slot] * (base + 1) + step);
  }
  return numbers;
}

/** Form g1: those numbers, and the group's name as the text. */
export const encodeNamedLift = (lift: NamedLift): string =>
  seal(NAMED_LIFT_FORM, liftNumbers(lift), lift.group);

/** Reads `liftNumbers`. The text comes after all numbers, so the result is the rest of the work, to be given it. */
export function readLiftNumbers(next: Contents['next']): (group: string) => NamedLift {
  const [base, degree] = [next(), next()];
  if (base === 0) throw damagedLink();
  checkLimit('vertices', base);
  checkLimit('edges', Math.floor((base * degree) / 2));
  const { mate, voltage } = emptyLift('', base, degree);
  const used = new Int32Array(base);
  const takeSlot = (vertex: number): number => {
    if (!(used[vertex] < degree)) throw damagedLink();
    return vertex * degree + used[vertex]++;
  };
  const given = new Map<number, number>();
  for (let u = 0; u < base; u++) {
    while (used[u] < degree) {
      const [slot, number] = [takeSlot(u), next()];
      const step = number % (base + 1);
      mate[slot] = step === 0 ? slot : takeSlot(u + step - 1);
      mate[mate[slot]] = slot;
      given.set(slot, (number - step) / (base + 1));
    }
  }
  return (group) => {
    const { order, inverse } = groupOf({ group });
    checkLimit('vertices', base * order);
    checkLimit('edges', Math.floor((base * order * degree) / 2));
    for (const [slot, g] of given) {
      if (g >= order || (mate[slot] === slot && inverse[g] !== g)) throw damagedLink();
      [voltage[slot], voltage[mate[slot]]] = [g, inverse[g]];
    }
    return { group, base, degree, mate, voltage };
  };
}

/** The same graph as was encoded, though a vertex's slots may be in another order. */
export const readNamedLift = ({ next, text }: Contents): NamedLift => readLiftNumbers(next)(text());
