// Lifts of voltage graphs (Gross and Tucker): the type that the searches, the links and the drawings share.
// `readLift.ts` and `writeLift.ts` are the `.lift` format.
// `voltageGraph.ts` searches a growing lift by Z_m ⋉ Z_l without storing it, for quasi-cyclic codes.
import { type Graph, graphFromEnds } from '../graph/graph.ts';
import type { Group } from '../groups/group.ts';
import { TRIVIAL } from '../groups/metacyclic.ts';
import { groupOf } from '../groups/names.ts';

/**
 * A voltage graph, as plain data. Base vertex u owns the slots u·degree … u·degree + degree − 1. A slot s whose mate
 * belongs to v stands for the edges (u, g)–(v, g·voltage[s]), and the mate carries the inverse voltage.
 * A slot that is its own mate is a half-edge if its voltage is an involution, and empty if it is 0.
 */
export interface Lift {
  readonly group: Group;
  readonly base: number;
  readonly degree: number;
  readonly mate: Int32Array;
  readonly voltage: Int32Array;
}

export const liftSize = ({ base, group }: Pick<Lift, 'base' | 'group'>): number => base * group.order;

export const isSymmetric = ({ group }: Lift): boolean => group.order > 1;

export const copyLift = (lift: Lift): Lift => ({
  ...lift,
  mate: lift.mate.slice(),
  voltage: lift.voltage.slice(),
});

export function emptyLift(group: Group, base: number, degree: number): Lift {
  const mate = new Int32Array(base * degree).map((_, slot) => slot);
  return { group, base, degree, mate, voltage: new Int32Array(mate.length) };
}

/** Joins (u, h) to (v, h·g). */
export type BaseEdge = readonly [u: number, v: number, g: number];

/** Each edge of the base graph once, with u ≤ v. */
export function baseEdges({ degree, mate, voltage }: Lift): BaseEdge[] {
  const edges: BaseEdge[] = [];
  for (const [slot, other] of mate.entries()) {
    if (other > slot || (other === slot && voltage[slot] !== 0))
      edges.push([Math.floor(slot / degree), Math.floor(other / degree), voltage[slot]]);
  }
  return edges;
}

/** The edges give no loop and none twice. An involution from a vertex to itself is a half-edge. */
export function liftFromEdges(group: Group, edges: readonly BaseEdge[]): Lift {
  const { inverse } = groupOf(group);
  const used = new Int32Array(edges.reduce((base, [u, v]) => Math.max(base, u + 1, v + 1), 0));
  const places = edges.map(([u, v, g]) => [used[u]++, u === v && inverse[g] === g ? used[u] - 1 : used[v]++]);
  const degree = used.reduce((most, count) => Math.max(most, count), 0);
  const lift = emptyLift(group, used.length, degree);
  for (const [index, [u, v, g]] of edges.entries()) {
    const [slot, other] = [u * degree + places[index][0], v * degree + places[index][1]];
    [lift.mate[slot], lift.mate[other]] = [other, slot];
    [lift.voltage[slot], lift.voltage[other]] = [g, inverse[g]];
  }
  return lift;
}

/** Whether the slot lifts to loops, or to the same edges as another slot of its vertex. */
export function clashes({ degree, mate, voltage }: Lift, slot: number): boolean {
  const own = slot - (slot % degree);
  const theirs = mate[slot] - (mate[slot] % degree);
  if (own === theirs && voltage[slot] === 0) return mate[slot] !== slot;
  for (let other = own; other < own + degree; other++) {
    if (voltage[other] !== voltage[slot] || other === slot) continue;
    if (mate[other] >= theirs && mate[other] < theirs + degree) return true;
  }
  return false;
}

/** The lifted graph, in which (u, g) is vertex u·|Γ| + g. */
export function liftedGraph(lift: Lift): Graph {
  const { base, degree, mate, voltage } = lift;
  const { order, times } = groupOf(lift.group);
  const ends = new Int32Array(mate.length * order);
  let size = 0;
  for (let slot = 0; slot < mate.length; slot++) {
    if (mate[slot] < slot) continue;
    const tails = Math.floor(slot / degree) * order;
    const heads = Math.floor(mate[slot] / degree) * order;
    for (let g = 0; g < order; g++) {
      const h = times(g, voltage[slot]);
      if (mate[slot] === slot && h <= g) continue;
      ends[size++] = tails + g;
      ends[size++] = heads + h;
    }
  }
  const graph = graphFromEnds(base * order, ends.subarray(0, size));
  // A copy, as the searches go on changing theirs.
  return order > 1 ? { ...graph, origin: { kind: 'lift', lift: copyLift(lift) } } : graph;
}

/** How a report names a lift. `group` is the name that links carry. */
export interface LiftSummary {
  readonly group: string;
  readonly title: string;
  readonly order: number;
  readonly base: number;
}

export function summariseLift({ group, base }: Lift): LiftSummary {
  return { group: group.name, title: groupOf(group).title, order: group.order, base };
}

/** A simple graph with no degree above `degree`, as its own lift by the trivial group. */
export function plainLift({ vertices, offsets, targets }: Graph, degree: number): Lift {
  const lift = emptyLift(TRIVIAL, vertices, degree);
  // Rows are sorted, so a vertex meets its smaller neighbours in the order of its row.
  const met = new Int32Array(vertices);
  for (let u = 0; u < vertices; u++) {
    for (let arc = offsets[u] + met[u]; arc < offsets[u + 1]; arc++) {
      const slot = u * degree + arc - offsets[u];
      const other = targets[arc] * degree + met[targets[arc]]++;
      lift.mate[slot] = other;
      lift.mate[other] = slot;
    }
  }
  return lift;
}
