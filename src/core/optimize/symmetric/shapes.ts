import { GroupCatalogue } from '../../groups/catalogue.ts';
import type { Group } from '../../groups/group.ts';
import { metacyclicParts } from '../../groups/metacyclic.ts';
import { type RowGroup, rowGroup } from '../../groups/rowGroup.ts';
import { clashes, emptyLift, type Lift } from '../../lifts/lift.ts';
import { type Rng, shuffle } from '../../rng.ts';
import { countOf, subscript } from '../../text.ts';
import { inDiameterThreeRange, MAX_TABLED_VERTICES, type Problem } from '../problem.ts';
import type { SearchState, Work } from '../state.ts';
import { groupsOfOrder } from './groupLists.ts';

/** A way to lift: the size of the base graph, and the group. */
export interface Shape {
  readonly base: number;
  readonly group: Group;
}

const MAX_BASE = 64;
/** At diameter 3 the largest groups win, as their few voltages can be searched through. */
const MAX_DENSE_BASE = 16;
/** Above this size, each vertex added or removed matters less and less. */
const SENSITIVE_SIZE = 300;

function groupTitle(group: Group): string {
  const parts = metacyclicParts(group.name);
  if (!parts) return rowGroup(group).source.title;
  const { m, l, r } = parts;
  const product = `Z${subscript(m)} ${r === 1 ? '×' : '⋉'} Z${subscript(l)}${r === 1 ? '' : ` (r = ${r})`}`;
  return m === 1 ? `Z${subscript(l)}` : product;
}

export const describeShape = ({ base, group }: Shape): string =>
  `a lift of ${countOf(base, 'base vertex', 'base vertices')} by ${groupTitle(group)}`;

/** How many vertices a lift may have more or fewer than wanted: a few, and more where polishing makes up for them. */
function reachOf(n: number): number {
  const most = n > MAX_TABLED_VERTICES ? 6 : Math.min(20, Math.max(6, Math.floor(n / 250)));
  return Math.min(most, Math.ceil(n / 50));
}

/** The shapes of n vertices or nearly, the most promising first: the best groups of each size and base. */
export function shapesFor(problem: Problem): Shape[] {
  const { n, d } = problem;
  const mostBase = inDiameterThreeRange(problem) ? MAX_DENSE_BASE : MAX_BASE;
  const reach = reachOf(n);
  const shapes: (Shape & { place: number })[] = [];
  for (let size = Math.max(d + 1, n - reach); size <= n + reach; size++) {
    const handicap = 1 + Math.abs(size - n) * Math.min(1, SENSITIVE_SIZE / n);
    for (let base = 1; base <= mostBase && 2 * base <= size; base++) {
      const order = size / base;
      // With b·d odd there is a half-edge, which needs an involution.
      if (size % base !== 0 || (base * d * order) % 2 === 1) continue;
      for (const [rank, { group, chance }] of groupsOfOrder(order).entries()) {
        // Elements that commute close short cycles, and the smaller the base, the shorter.
        const penalty = 1 + (2 * Math.sqrt(n) * chance) / base ** 1.5;
        shapes.push({
          base,
          group,
          place: (rank + 1) * handicap * penalty * Math.sqrt(Math.max(base * d, 20)),
        });
      }
    }
  }
  return shapes.sort((a, b) => a.place - b.place).map(({ base, group }) => ({ base, group }));
}

/** Above this order, building a group takes longer than a search may go without a pause. */
const MAX_ORDER = 12_000;
/** Cyclic and metacyclic groups are listed beforehand. */
const LISTED = /^C\d+(:\d+\.\d+)?$/;
/** The share of an order's groups that are let in: those whose elements commute least. */
const ADMITTED = 0.6;
const TRIES = 8;

/** Finds groups that no formula lists, in the catalogue. */
export class GroupSampler {
  private readonly catalogue: GroupCatalogue;

  constructor(private readonly state: SearchState) {
    this.catalogue = new GroupCatalogue(state.rng);
  }

  /** A shape with the base and size of `model` and a new group, if one turns up soon. */
  *another(model: Shape, until: number): Work<Shape | undefined> {
    const order = model.group.order;
    for (let tries = 0; tries < TRIES && order <= MAX_ORDER && this.state.goesOn(until); tries++) {
      const found = this.catalogue.discover(order);
      yield;
      if (!found || LISTED.test(found.group.name)) continue;
      const known = this.catalogue.known(order);
      if (known.filter(({ commuting }) => commuting < found.commuting).length > ADMITTED * known.length)
        continue;
      rowGroup(found.group);
      return { base: model.base, group: { name: found.group.name, order } };
    }
    return undefined;
  }
}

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
