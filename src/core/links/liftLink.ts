import { GirthError } from '../errors.ts';
import { checkLimit } from '../formats/limits.ts';
import { generatedOrderBound, generatesPastLimit, isGenerated } from '../groups/generated.ts';
import { type Group, MAX_GROUP_ORDER, plainGroup } from '../groups/group.ts';
import { isMetacyclic, metacyclic, metacyclicParts, TRIVIAL } from '../groups/metacyclic.ts';
import { claimedOrder, groupNamed, groupOf } from '../groups/names.ts';
import { emptyLift, type Lift } from '../lifts/lift.ts';
import { formatCount, quote } from '../text.ts';
import { type Contents, damagedLink, seal } from './envelope.ts';

/** What a link builds, known before it is built. For a large group that lists its generators, an upper bound. */
export interface BuiltSize {
  readonly vertices: number;
  readonly degree: number;
  /** The elements of a group that has to be listed first. */
  readonly listed: number;
}

const groupTooLarge = (name: string): GirthError =>
  new GirthError(
    'too-large',
    `The group in this link, ${quote(name)}, has more elements than the limit of ${formatCount(MAX_GROUP_ORDER)}.`,
    'Choose a smaller group.',
  );

function checkSize(vertices: number, degree: number): void {
  if (vertices === 0) throw damagedLink();
  checkLimit('vertices', vertices);
  checkLimit('edges', Math.floor((vertices * degree) / 2));
}

/** Completes a base graph in which only the first slot of each edge has its voltage. */
function withGroup(lift: Lift, group: Group, inverse: Int32Array): Lift {
  const { mate, voltage } = lift;
  for (const [slot, other] of mate.entries()) {
    if (other < slot) continue;
    const g = voltage[slot];
    if (g >= group.order || (other === slot && inverse[g] !== g)) throw damagedLink();
    voltage[other] = inverse[g];
  }
  return { ...lift, group };
}

/** Keeps a number too large for any group from wrapping round in an Int32Array. */
const capped = (voltage: number): number => Math.min(voltage, 2 ** 31 - 1);

/**
 * The base's vertices and degree; then, for each slot whose mate is not before it, voltage·(base + 1) + step.
 * The step is 0 for a slot that is its own mate, and else 1 + how many base vertices further the mate is.
 */
export function liftNumbers({ base, degree, mate, voltage }: Lift): number[] {
  const numbers = [base, degree];
  for (let slot = 0; slot < mate.length; slot++) {
    const step = mate[slot] === slot ? 0 : 1 + Math.floor(mate[slot] / degree) - Math.floor(slot / degree);
    if (mate[slot] >= slot) numbers.push(voltage[slot] * (base + 1) + step);
  }
  return numbers;
}

/** Form g1: those numbers, and the group's name as the text. Form l1 is the same, for a name that lists generators. */
export const encodeLift = (lift: Lift): string =>
  seal(isGenerated(lift.group.name) ? 'l1' : 'g1', liftNumbers(lift), lift.group.name);

function readBaseGraph(next: Contents['next']): Lift {
  const [base, degree] = [next(), next()];
  checkSize(base, degree);
  const lift = emptyLift(TRIVIAL, base, degree);
  const { mate, voltage } = lift;
  const used = new Int32Array(base);
  const takeSlot = (vertex: number): number => {
    if (!(used[vertex] < degree)) throw damagedLink();
    return vertex * degree + used[vertex]++;
  };
  for (let u = 0; u < base; u++) {
    while (used[u] < degree) {
      const [slot, number] = [takeSlot(u), next()];
      const step = number % (base + 1);
      mate[slot] = step === 0 ? slot : takeSlot(u + step - 1);
      mate[mate[slot]] = slot;
      voltage[slot] = capped((number - step) / (base + 1));
    }
  }
  return lift;
}

/** The order in a name, once it is known to be within the limits. NaN for a name that gives none. */
function checkedOrder(name: string, { base, degree }: Lift): number {
  const order = claimedOrder(name);
  if (order > MAX_GROUP_ORDER) throw groupTooLarge(name);
  if (order > 0) checkSize(base * order, degree);
  return order;
}

export function readLiftSize({ next, text }: Contents): BuiltSize {
  const lift = readBaseGraph(next);
  const name = text();
  const order = isGenerated(name) ? generatedOrderBound(name) : checkedOrder(name, lift);
  if (!(order > 0)) throw damagedLink();
  return { vertices: lift.base * order, degree: lift.degree, listed: metacyclicParts(name) ? 0 : order };
}

/** The same graph as was encoded, though a vertex's slots may be in another order. */
export function readLift({ next, text }: Contents): Lift {
  const lift = readBaseGraph(next);
  const name = text();
  checkedOrder(name, lift);
  const group = groupNamed(name);
  if (!group) throw isGenerated(name) && generatesPastLimit(name) ? groupTooLarge(name) : damagedLink();
  checkSize(lift.base * group.order, lift.degree);
  return withGroup(lift, plainGroup(group), group.inverse);
}

export function readMetacyclicSize({ next }: Contents): BuiltSize {
  const [m, l, , base, degree] = [next(), next(), next(), next(), next()];
  checkSize(m * l * base, degree);
  return { vertices: m * l * base, degree, listed: 0 };
}

/**
 * Form s1, which is only read: m, l and r of Z_m ⋉ Z_l, the base's vertices and degree; then, for each slot whose
 * mate is not before it, the distance to that mate and the voltage.
 */
export function readMetacyclicLift({ next }: Contents): Lift {
  const [m, l, r, base, degree] = [next(), next(), next(), next(), next()];
  checkSize(m * l * base, degree);
  if (!isMetacyclic(m, l, r)) throw damagedLink();
  const lift = emptyLift(metacyclic(m, l, r), base, degree);
  const { group, mate, voltage } = lift;
  for (let slot = 0; slot < mate.length; slot++) {
    if (mate[slot] < slot) continue;
    const other = slot + next();
    if (mate[other] !== other) throw damagedLink();
    [mate[slot], mate[other], voltage[slot]] = [other, slot, capped(next())];
  }
  return withGroup(lift, group, groupOf(group).inverse);
}
