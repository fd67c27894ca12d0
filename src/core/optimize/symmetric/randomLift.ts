import { type RowGroup, rowGroup } from '../../groups/rowGroup.ts';
import type { Lift } from '../../lifts/lift.ts';
import { clashes, emptyLift } from '../../lifts/lift.ts';
import { type Rng, shuffle } from '../../rng.ts';
import type { Shape } from './shapes.ts';

const ATTEMPTS = 10;
const VOLTAGES_TRIED = 50;
/** The chance that a random base graph is given one more pair of half-edges. */
const HALF_EDGES = 0.3;

function randomMates(slots: number, halfEdges: boolean, rng: Rng): Int32Array {
  const mate = new Int32Array(slots).map((_, slot) => slot);
  const order = mate.slice();
  shuffle(order, rng);
  let paired = slots - (slots % 2);
  while (halfEdges && paired > 0 && rng.fraction() < HALF_EDGES) paired -= 2;
  for (let i = 0; i < paired; i++) mate[order[i]] = order[i ^ 1];
  return mate;
}

function joinAtRandom(lift: Lift, group: RowGroup, p: number, q: number, rng: Rng): boolean {
  const { involutions } = group;
  lift.mate[p] = q;
  lift.mate[q] = p;
  if (p === q && involutions.length === 0) return false;
  for (let tries = 0; tries < VOLTAGES_TRIED; tries++) {
    lift.voltage[p] = p === q ? involutions[rng.below(involutions.length)] : rng.below(group.order);
    lift.voltage[q] = group.inverse[lift.voltage[p]];
    if (!clashes(lift, p)) return true;
  }
  return false;
}

/**
 * A regular lift with random voltages and no loop or parallel edge, on the base graph that `mates` gives
 * or on a random one. Undefined where the group leaves too little room.
 */
export function randomLift(shape: Shape, degree: number, rng: Rng, mates?: Int32Array): Lift | undefined {
  const group = rowGroup(shape.group);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const lift = emptyLift(shape.group, shape.base, degree);
    const base = mates ?? randomMates(lift.mate.length, group.involutions.length > 0, rng);
    if (base.every((q, p) => q < p || joinAtRandom(lift, group, p, q, rng))) return lift;
  }
  return undefined;
}
