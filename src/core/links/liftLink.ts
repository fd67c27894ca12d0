import { checkLimit } from '../formats/limits.ts';
import { Group, isGroup } from '../groups/metacyclic.ts';
import { emptyLift, type Lift } from '../lifts/lift.ts';
import { type Contents, damagedLink, seal, unseal } from './envelope.ts';

export const LIFT_FORM = 's1';

/**
 * Form s1: m, l, r, the base's vertices and degree; then, for each slot whose mate is not before it,
 * the distance to that mate and the voltage.
 */
export function encodeLift({ group, base, degree, mate, voltage }: Lift): string {
  const numbers = [group.m, group.l, group.r, base, degree];
  for (let slot = 0; slot < mate.length; slot++) {
    if (mate[slot] >= slot) numbers.push(mate[slot] - slot, voltage[slot]);
  }
  return seal(LIFT_FORM, numbers);
}

export function readLift({ next }: Contents): Lift {
  const [m, l, r, base, degree] = [next(), next(), next(), next(), next()];
  if (m * l * base === 0) throw damagedLink();
  checkLimit('vertices', m * l * base);
  checkLimit('edges', Math.floor((m * l * base * degree) / 2));
  if (!isGroup({ m, l, r })) throw damagedLink();
  const { order, inverse } = new Group({ m, l, r });
  const lift = emptyLift({ m, l, r }, base, degree);
  const { mate, voltage } = lift;
  for (let slot = 0; slot < mate.length; slot++) {
    if (mate[slot] < slot) continue;
    const [other, g] = [slot + next(), next()];
    if (mate[other] !== other || g >= order || (other === slot && inverse[g] !== g)) throw damagedLink();
    [mate[slot], voltage[slot]] = [other, g];
    [mate[other], voltage[other]] = [slot, inverse[g]];
  }
  return lift;
}

/** The lift in a link, if the link is of the symmetric form. */
export function decodeLift(text: string): Lift | undefined {
  return text.startsWith(`${LIFT_FORM}.`) ? readLift(unseal(text.slice(LIFT_FORM.length + 1))) : undefined;
}
