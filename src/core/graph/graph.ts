// The stored graph. Beside this file: breadth-first search (search.ts), checking a cycle (witness.ts),
// dropping loops and repeats (simplify.ts), and the graph that generators add edges to (growing.ts).
import { fillByBands } from './bandedRows.ts';
import type { Origin } from './origin.ts';

/**
 * An undirected graph as compressed sparse rows. The neighbours of v are
 * targets[offsets[v] … offsets[v + 1] − 1], in ascending order. A parallel edge repeats its
 * neighbour; a loop stands once in its vertex's row.
 */
export interface Graph {
  readonly vertices: number;
  readonly edges: number;
  readonly offsets: Int32Array;
  readonly targets: Int32Array;
  /** Absent when vertices go by their numbers. */
  readonly labels?: readonly string[];
  /** In a Tanner graph, the vertices below this number are variable nodes and the rest are checks. */
  readonly variables?: number;
  /** In a Tanner graph, the variable nodes whose bits are not sent, in ascending order. */
  readonly punctured?: readonly number[];
  /** The Tanner graph of a code over a larger field than GF(2). Its entries are not kept, so the code itself is not known. */
  readonly nonBinary?: true;
  /** In a network, the hosts that its file puts on each switch. Absent where they are as `placeHosts` assumes. */
  readonly hosts?: Int32Array;
  /** How the graph was constructed, if it was. */
  readonly origin?: Origin;
}

export type GraphExtras = Pick<Graph, 'labels' | 'variables' | 'punctured' | 'nonBinary' | 'hosts'>;

function shiftedDegrees(vertices: number, ends: ArrayLike<number>): Int32Array {
  const offsets = new Int32Array(vertices + 1);
  for (let i = 0; i < ends.length; i += 2) {
    offsets[ends[i] + 1]++;
    if (ends[i] !== ends[i + 1]) offsets[ends[i + 1] + 1]++;
  }
  return offsets;
}

function accumulate(offsets: Int32Array): void {
  for (let v = 1; v < offsets.length; v++) offsets[v] += offsets[v - 1];
}

/** Starts each row with the neighbours that are not above its vertex, in no order. */
function fillLower(ends: ArrayLike<number>, cursor: Int32Array, targets: Int32Array): void {
  for (let i = 0; i < ends.length; i += 2) {
    // The two ends in order, without a branch that would be mispredicted half the time.
    const gap = ends[i] - ends[i + 1];
    const swap = gap & (gap >> 31);
    targets[cursor[ends[i] - swap]++] = ends[i + 1] + swap;
  }
}

/** Ends each row with the neighbours above its vertex, which arrive in ascending order. */
function fillUpper(offsets: Int32Array, cursor: Int32Array, targets: Int32Array): void {
  for (let v = 0; v < offsets.length - 1; v++) {
    for (let arc = offsets[v], end = cursor[v]; arc < end; arc++) {
      const w = targets[arc];
      if (w !== v) targets[cursor[w]++] = v;
    }
  }
}

/** Writes the lower parts again from the upper ones, now in order. What that leaves of a lower part is its loops. */
function sortLower(offsets: Int32Array, cursor: Int32Array, targets: Int32Array): void {
  for (let v = 0; v < offsets.length - 1; v++) {
    for (let arc = cursor[v], end = offsets[v + 1]; arc < end; arc++) {
      const w = targets[arc];
      if (w > v) targets[cursor[w]++] = v;
      else targets[arc] = v;
    }
  }
}

/** Past so many arcs, scattered writes miss the cache. Long rows would cost more to sort than that. */
const MAX_CACHED_ARCS = 4_000_000;
const MAX_BANDED_DEGREE = 24;

/**
 * The sorted rows of a flat list of edges that comes in parts. `offsets` holds each vertex's degree one place
 * on, and is summed in place. Fresh memory is the main cost, so a graph that fits the cache takes no other array.
 */
export function fillRows(offsets: Int32Array, parts: Iterable<ArrayLike<number>>): Int32Array {
  accumulate(offsets);
  const targets = new Int32Array(offsets[offsets.length - 1]);
  if (targets.length > MAX_CACHED_ARCS && targets.length < MAX_BANDED_DEGREE * offsets.length) {
    fillByBands(offsets, parts, targets);
    return targets;
  }
  const cursor = offsets.slice();
  for (const ends of parts) fillLower(ends, cursor, targets);
  fillUpper(offsets, cursor, targets);
  cursor.set(offsets);
  sortLower(offsets, cursor, targets);
  return targets;
}

/** Builds a graph from the flat list u₀, v₀, u₁, v₁, … in linear time, keeping loops and repeats. */
export function graphFromEnds(vertices: number, ends: ArrayLike<number>, extras: GraphExtras = {}): Graph {
  const offsets = shiftedDegrees(vertices, ends);
  const targets = fillRows(offsets, [ends]);
  return { vertices, edges: ends.length / 2, offsets, targets, ...extras };
}

/** The graph with labels that are made when first asked for: millions of strings cost more than the rows do. */
export function withLabels(graph: Graph, make: () => readonly string[] | undefined): Graph {
  let labels: readonly string[] | undefined;
  return {
    ...graph,
    get labels() {
      labels ??= make();
      return labels;
    },
  };
}

/** Every edge once, as the flat list u₀, v₀, u₁, v₁, … with u ≤ v, in numeric order. */
export function edgeEnds({ vertices, edges, offsets, targets }: Graph): Int32Array {
  const ends = new Int32Array(2 * edges);
  let size = 0;
  for (let u = 0; u < vertices; u++) {
    for (let arc = offsets[u]; arc < offsets[u + 1]; arc++) {
      if (targets[arc] < u) continue;
      ends[size++] = u;
      ends[size++] = targets[arc];
    }
  }
  return ends;
}

export function edgePairs(graph: Graph): [number, number][] {
  const ends = edgeEnds(graph);
  return Array.from({ length: graph.edges }, (_, edge) => [ends[2 * edge], ends[2 * edge + 1]]);
}

export function neighbours({ offsets, targets }: Graph, vertex: number): Int32Array {
  return targets.subarray(offsets[vertex], offsets[vertex + 1]);
}

export function degree({ offsets }: Graph, vertex: number): number {
  return offsets[vertex + 1] - offsets[vertex];
}

export function degreeRange(graph: Graph): { minDegree: number; maxDegree: number } {
  let minDegree = graph.vertices > 0 ? degree(graph, 0) : 0;
  let maxDegree = minDegree;
  for (let v = 1; v < graph.vertices; v++) {
    minDegree = Math.min(minDegree, degree(graph, v));
    maxDegree = Math.max(maxDegree, degree(graph, v));
  }
  return { minDegree, maxDegree };
}

/** How many of the vertices from … to − 1 have degree 0, 1, 2, … */
export function degreeCounts(graph: Graph, from = 0, to = graph.vertices): number[] {
  const counts = [0];
  for (let v = from; v < to; v++) {
    const own = degree(graph, v);
    while (counts.length <= own) counts.push(0);
    counts[own]++;
  }
  return counts;
}

export function labelOf(graph: Graph, vertex: number): string {
  return graph.labels?.[vertex] ?? String(vertex);
}
