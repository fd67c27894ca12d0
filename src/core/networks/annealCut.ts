import type { Graph } from '../graph/graph.ts';
import { type Rng, shuffle } from '../rng.ts';

/** Costs are whole numbers of these parts of a link. */
const PARTS = 64;
/** Each lowers the temperature, from just above that at which a random graph of this degree freezes to a third of it. */
export const STAGES = 64;
/** How many different thresholds a stage has, at least. */
const THRESHOLDS = 4096;

/**
 * Moves each vertex whose move costs no more than its threshold. A spin is ±1, for the side, and a field is the sum
 * of the neighbours' spins, in parts. A move also pays a part for each vertex of the surplus that it adds to. Gives
 * the new surplus.
 */
function sweep(
  { vertices, offsets, targets }: Graph,
  spins: Int32Array,
  fields: Int32Array,
  thresholds: Int32Array,
  first: number,
  before: number,
): number {
  let surplus = before;
  for (let v = 0; v < vertices; v++) {
    const spin = spins[v];
    if (1 + Math.imul(spin, fields[v] - surplus) > thresholds[first + v]) continue;
    spins[v] = -spin;
    surplus -= 2 * spin;
    const change = 2 * PARTS * spin;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) fields[targets[arc]] -= change;
  }
  return surplus;
}

/** For a power of 2. Square roots round alike in every engine, as powers do not. */
const root = (value: number, order: number): number =>
  order > 1 ? root(Math.sqrt(value), order / 2) : value;

/**
 * Simulated annealing, with a penalty on uneven sides (Johnson, Aragon, McGeoch and Schevon). It finds the cuts of
 * expanders, which have no shape for an eigenvector to follow. Gives a value for each vertex, to split at the median.
 */
export function annealCut(graph: Graph, sweeps: number, rng: Rng, onSweep?: () => void): Float64Array {
  const { vertices, offsets, targets } = graph;
  const spins = new Int32Array(vertices).map(() => 2 * rng.below(2) - 1);
  let surplus = spins.reduce((sum, spin) => sum + spin);
  const fields = new Int32Array(vertices);
  for (let v = 0; v < vertices; v++)
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) fields[v] += PARTS * spins[targets[arc]];
  const branching = Math.sqrt(Math.max(1.5, targets.length / vertices - 1));
  // The chance of accepting a move that costs one part.
  let chance = root((branching - 1) / (branching + 1), PARTS);
  const cooling = root(chance, STAGES / 2);
  chance /= root(chance, 8);
  // Drawing a number for each move would cost more than the move. A sweep reads these from a random place.
  const thresholds = new Int32Array(vertices + THRESHOLDS);
  const places = thresholds.map((_, i) => i);
  shuffle(places, rng);
  for (let stage = 0; stage < STAGES; stage++, chance *= cooling) {
    for (let i = places.length - 1, cost = 0, above = chance * places.length; i >= 0; i--) {
      for (; above > i + 0.5; above *= chance) cost++;
      thresholds[places[i]] = cost;
    }
    for (let done = 0; done < sweeps / STAGES; done++) {
      surplus = sweep(graph, spins, fields, thresholds, rng.below(THRESHOLDS), surplus);
      onSweep?.();
    }
  }
  return Float64Array.from(spins, (spin, v) => spin * PARTS * targets.length + fields[v]);
}
