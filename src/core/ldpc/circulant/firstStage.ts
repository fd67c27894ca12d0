// The first of two lifts: a small graph with no repeated edge and few 4-cycles. It then holds no
// full array of circulants, whose commuting shifts would force a light codeword (MacKay and Davey).
import { GrowingGraph } from '../../graph/growing.ts';
import { type Rng, shuffle } from '../../rng.ts';
import { demandOf, type Profile } from '../profile.ts';
import { type BaseGraph, baseGraphOf, type Protograph } from './protograph.ts';

const SWAPS_PER_EDGE = 40;
/** A repeated edge is worse than any likely number of 4-cycles. */
const REPEAT_PENALTY = 1000;

/** Edges that may swap their checks among themselves. */
type Bundle = { column: number; row: number }[];

/** Makes random 2-switches within bundles, and keeps those that do not raise the penalty for repeats and 4-cycles. */
function withFewShortCycles(bundles: Bundle[], rows: number, columns: number, rng: Rng): BaseGraph {
  const graph = new GrowingGraph(columns + rows);
  const linked = new Int32Array(columns + rows);
  /** What an edge that is not there would add. */
  function penalty(column: number, check: number): number {
    const own = graph.neighbours(column);
    for (const other of own) linked[other]++;
    let sum = REPEAT_PENALTY * linked[check];
    for (const peer of graph.neighbours(check))
      for (const other of graph.neighbours(peer)) sum += linked[other];
    for (const other of own) linked[other] = 0;
    return sum;
  }
  function put({ column, row }: Bundle[number]): number {
    const added = penalty(column, columns + row);
    graph.add(column, columns + row);
    return added;
  }
  function take({ column, row }: Bundle[number]): number {
    graph.remove(column, columns + row);
    return penalty(column, columns + row);
  }
  /** Gives the change in the penalty. */
  function swap(one: Bundle[number], other: Bundle[number]): number {
    const before = take(one) + take(other);
    [one.row, other.row] = [other.row, one.row];
    return put(one) + put(other) - before;
  }

  const edges = bundles.flat();
  edges.forEach(put);
  for (let round = 0; round < SWAPS_PER_EDGE; round++) {
    for (const bundle of bundles) {
      for (const edge of bundle) {
        const other = bundle[rng.below(bundle.length)];
        if (other.row !== edge.row && swap(edge, other) > 0) swap(edge, other);
      }
    }
  }
  return { rows, columns, edges };
}

function matched(columns: number[], rows: number[], rng: Rng): Bundle {
  shuffle(rows, rng);
  return columns.map((column, i) => ({ column, row: rows[i] }));
}

/** A lift of the protograph in which copy i of node j is node j·factor + i. */
export function smallLift(counts: Protograph, factor: number, rng: Rng): BaseGraph {
  const { rows, columns, edges } = baseGraphOf(counts);
  const copies = (node: number): number[] => Array.from({ length: factor }, (_, i) => node * factor + i);
  const bundles = edges.map(({ row, column }) => matched(copies(column), copies(row), rng));
  return withFewShortCycles(bundles, rows * factor, columns * factor, rng);
}

/** A graph with these degrees. */
export function smallGraph(profile: Profile, rng: Rng): BaseGraph {
  const { degrees, variables } = demandOf(profile, 2);
  const stubs = (side: Int32Array): number[] =>
    [...side].flatMap((degree, node) => new Array<number>(degree).fill(node));
  const bundle = matched(stubs(degrees.subarray(0, variables)), stubs(degrees.subarray(variables)), rng);
  return withFewShortCycles([bundle], degrees.length - variables, variables, rng);
}
