import type { Graph } from '../graph/graph.ts';

/** The state of a vertex that has left the graph. Searches may use the other values as they like. */
export const GONE = 255;

/**
 * A graph from which vertices are deleted. A vertex left with fewer than two edges is on
 * no cycle but perhaps a loop, and goes too, so what remains is always a 2-core.
 */
export class TwoCore {
  /** GONE, or 0 between searches. */
  readonly state: Uint8Array;
  /** Edges to the vertices that remain. */
  readonly degree: Int32Array;
  remaining: number;
  private readonly doomed: Int32Array;

  constructor(private readonly graph: Graph) {
    const { vertices, offsets } = graph;
    this.state = new Uint8Array(vertices);
    this.degree = new Int32Array(vertices);
    this.doomed = new Int32Array(vertices);
    this.remaining = vertices;
    for (let v = 0; v < vertices; v++) this.degree[v] = offsets[v + 1] - offsets[v];
    for (let v = 0; v < vertices; v++) if (this.degree[v] < 2) this.remove(v);
  }

  remove(vertex: number): void {
    const { state, degree, doomed } = this;
    const { offsets, targets } = this.graph;
    if (state[vertex] === GONE) return;
    state[vertex] = GONE;
    doomed[0] = vertex;
    for (let size = 1; size > 0; this.remaining--) {
      const v = doomed[--size];
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        const w = targets[arc];
        if (state[w] === GONE || --degree[w] >= 2) continue;
        state[w] = GONE;
        doomed[size++] = w;
      }
    }
  }

  /**
   * Yields a vertex of greatest remaining degree and then deletes it, until nothing is left. Every
   * cycle is whole when the first of its vertices is yielded, and hubs, which cost a search most, go first.
   */
  *sources(): Generator<number> {
    const { state, degree } = this;
    let top = 0;
    for (let v = 0; v < degree.length; v++) top = Math.max(top, degree[v]);
    const first = new Int32Array(top + 1).fill(-1);
    const next = new Int32Array(degree.length);
    const file = (v: number): void => {
      next[v] = first[degree[v]];
      first[degree[v]] = v;
    };
    for (let v = degree.length - 1; v >= 0; v--) if (state[v] !== GONE) file(v);
    for (let bucket = top; bucket >= 2; bucket--) {
      while (first[bucket] >= 0) {
        const v = first[bucket];
        first[bucket] = next[v];
        if (state[v] === GONE) continue;
        if (degree[v] < bucket) file(v);
        else {
          yield v;
          this.remove(v);
        }
      }
    }
  }
}
