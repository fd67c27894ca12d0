import type { Graph } from '../graph/graph.ts';

/** A source, and what it sends to each host of another vertex. */
export type Sender = readonly [source: number, amount: number];

/** Brandes's method: sends the same amount from a source to every host, split evenly over the shortest paths. */
export class Brandes {
  private readonly distance: Int32Array;
  private readonly queue: Int32Array;
  /** How many shortest paths reach each vertex. */
  private readonly paths: Float64Array;
  /** The weighted traffic that each vertex passes on. */
  private readonly onward: Float64Array;
  /** The arcs on shortest paths, by their tails in the order of the queue, and where those of each place end. */
  private readonly arcs: Int32Array;
  private readonly arcsEnd: Int32Array;

  constructor(
    private readonly graph: Graph,
    private readonly hosts: Int32Array,
  ) {
    this.distance = new Int32Array(graph.vertices);
    this.queue = new Int32Array(graph.vertices);
    this.paths = new Float64Array(graph.vertices);
    this.onward = new Float64Array(graph.vertices);
    this.arcs = new Int32Array(graph.edges + 1);
    this.arcsEnd = new Int32Array(graph.vertices + 1);
  }

  /**
   * Adds the source's traffic to the load of each arc. Link j of a path of L counts 2(j − 1)/(L − 1), which
   * with the reverse path makes 2. So all sources give the true loads, and a few do not swamp their own links.
   */
  send(source: number, amount: number, load: Float64Array): void {
    const { distance, queue, paths, onward, arcs, arcsEnd, hosts } = this;
    const { targets } = this.graph;
    const senders = this.search(source);
    const inLogs = this.countPaths(senders);
    for (let place = queue.length - 1; place >= 0; place--) {
      const v = queue[place];
      const depth = distance[v];
      let passed = 0;
      for (let i = arcsEnd[place], end = place < senders ? arcsEnd[place + 1] : 0; i < end; i++) {
        const w = targets[arcs[i]];
        const share = inLogs ? Math.exp(paths[v] - paths[w]) * onward[w] : paths[v] * onward[w];
        load[arcs[i]] +=
          depth === 0 ? (amount * hosts[w]) / (inLogs ? Math.exp(paths[w]) : paths[w]) : 2 * depth * share;
        passed += share;
      }
      if (depth > 1) passed += (amount * hosts[v]) / (depth - 1);
      onward[v] = inLogs ? passed : passed / paths[v];
    }
  }

  /** Lists the arcs, and gives how many places of the queue have any: the last layer has none. */
  private search(source: number): number {
    const { distance, queue, arcs, arcsEnd } = this;
    const { vertices, offsets, targets } = this.graph;
    // An unreached vertex is farther than any other, so one comparison tells an arc that leads on.
    distance.fill(vertices + 1);
    distance[source] = 0;
    queue[0] = source;
    let [head, tail, count] = [0, 1, 0];
    for (; tail < vertices || distance[queue[head]] < distance[queue[vertices - 1]]; head++) {
      const v = queue[head];
      const depth = distance[v];
      const first = count;
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        arcs[count] = arc;
        count += (depth - distance[targets[arc]]) >>> 31;
      }
      for (let i = first; i < count && tail < vertices; i++) {
        const w = targets[arcs[i]];
        queue[tail] = w;
        tail += (depth + 1 - distance[w]) >>> 31;
        distance[w] = depth + 1;
      }
      arcsEnd[head + 1] = count;
    }
    return head;
  }

  /** Tells whether the counts passed the range of a number, and are their logarithms. */
  private countPaths(senders: number): boolean {
    const { queue, paths, arcs, arcsEnd } = this;
    const { targets } = this.graph;
    paths.fill(0);
    paths[queue[0]] = 1;
    let most = 1;
    for (let place = 0, i = 0; place < senders; place++) {
      const own = paths[queue[place]];
      if (own > most) most = own;
      for (const end = arcsEnd[place + 1]; i < end; i++) paths[targets[arcs[i]]] += own;
    }
    if (most < 1e280) return false;
    paths.fill(-Infinity);
    paths[queue[0]] = 0;
    for (let place = 0, i = 0; place < senders; place++) {
      for (const own = paths[queue[place]]; i < arcsEnd[place + 1]; i++) {
        const w = targets[arcs[i]];
        paths[w] = Math.max(own, paths[w]) + Math.log1p(Math.exp(-Math.abs(own - paths[w])));
      }
    }
    return true;
  }
}
