import type { PathTables } from './pathTables.ts';

/** A 2-switch: the edges ab and cd gave way to ac and bd. */
export interface Switch {
  readonly ends: readonly [a: number, b: number, c: number, d: number];
  /** The changes in △ and □. */
  readonly triangles: number;
  readonly squares: number;
}

const SWITCHES_PER_ORDER = 50;
/** Partners tried one by one, before it pays to price every vertex. */
const FIRST_FEW = 150;

/** The edges, those that carry most of 3△ + 2□ first, with what each edge carried when they were ordered. */
interface Order {
  readonly edges: Int32Array;
  readonly carried: Int32Array;
}

function worstFirst(tables: PathTables): Order {
  const carried = tables.carried();
  let most = 0;
  for (let edge = 0; edge < carried.length; edge++) most = Math.max(most, carried[edge]);
  const next = new Int32Array(most + 2);
  for (let edge = 0; edge < carried.length; edge++) next[most - carried[edge] + 1]++;
  for (let rank = 1; rank <= most; rank++) next[rank] += next[rank - 1];
  const edges = new Int32Array(carried.length);
  for (let edge = 0; edge < carried.length; edge++) edges[next[most - carried[edge]]++] = edge;
  return { edges, carried };
}

/** The place in `ends` of c, in the first edge cd after the i-th that makes an improving switch with it; or −1. */
function firstPartner(tables: PathTables, { edges, carried }: Order, i: number): number {
  const { ends } = tables;
  const a = ends[2 * edges[i]];
  const b = ends[2 * edges[i] + 1];
  const improves = (place: number): boolean => tables.cost(a, b, ends[place], ends[place ^ 1]) < 0;
  const few = Math.min(edges.length, i + FIRST_FEW);
  for (let j = i + 1; j < few; j++) {
    if (improves(2 * edges[j])) return 2 * edges[j];
    if (improves(2 * edges[j] + 1)) return 2 * edges[j] + 1;
  }
  const { toA, toB } = tables.prices(a, b);
  for (let j = few; j < edges.length; j++) {
    const place = 2 * edges[j];
    const freed = carried[edges[i]] + carried[edges[j]];
    if (toA[ends[place]] + toB[ends[place + 1]] < freed && improves(place)) return place;
    if (toA[ends[place + 1]] + toB[ends[place]] < freed && improves(place + 1)) return place + 1;
  }
  return -1;
}

/**
 * Iterative first improvement of 3△ + 2□: tries pairs of edges worst first, and takes the first switch that
 * improves. Yields each switch made, and nothing for an edge that has none. Ends in a local optimum.
 */
export function* firstImprovement(tables: PathTables): Generator<Switch | undefined, void> {
  const { ends } = tables;
  for (let made = 1; made > 0; ) {
    const order = worstFirst(tables);
    const { edges, carried } = order;
    made = 0;
    // Two edges on no short cycle have nothing to gain.
    for (let i = 0; carried[edges[i]] > 0 && made < SWITCHES_PER_ORDER; i++) {
      const [aPlace, cPlace] = [2 * edges[i], firstPartner(tables, order, i)];
      if (cPlace < 0) {
        yield undefined;
        continue;
      }
      const four = [ends[aPlace], ends[aPlace + 1], ends[cPlace], ends[cPlace ^ 1]] as const;
      const triangles = tables.triangleChange(...four);
      const squares = (tables.cost(...four) - 3 * triangles) / 2;
      tables.switch(aPlace, cPlace);
      made++;
      yield { ends: four, triangles, squares };
    }
  }
}
