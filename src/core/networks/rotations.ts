// Symmetries that show in the numbering. Tori, Dragonflies and lifts have them, and they spare most searches.
import type { Graph } from '../graph/graph.ts';
import { UnionFind } from '../graph/unionFind.ts';

export interface Orbits {
  /** The least vertex of each orbit that has hosts, with their number. */
  readonly sources: ReadonlyMap<number, number>;
  readonly arcs: UnionFind;
}

/** The arc from u to v, or −1 if there is none or more than one. */
function onlyArc({ offsets, targets }: Graph, u: number, v: number): number {
  const end = offsets[u + 1];
  let low = offsets[u];
  for (let high = end; low < high; ) {
    const middle = (low + high) >> 1;
    if (targets[middle] < v) low = middle + 1;
    else high = middle;
  }
  return low < end && targets[low] === v && (low + 1 === end || targets[low + 1] !== v) ? low : -1;
}

/** Fills in the image of each arc, if the map is an automorphism. */
function mapsArcs(graph: Graph, map: (v: number) => number, images: Int32Array): boolean {
  const { vertices, offsets, targets } = graph;
  for (let u = 0, arc = 0; u < vertices; u++) {
    for (const tail = map(u); arc < offsets[u + 1]; arc++) {
      images[arc] = onlyArc(graph, tail, map(targets[arc]));
      if (images[arc] < 0) return false;
    }
  }
  return true;
}

/** The orbits under those automorphisms that turn each block of consecutive numbers by one step, hosts and all. */
export function rotationOrbits(graph: Graph, hosts: Int32Array): Orbits {
  const { vertices, targets } = graph;
  const divisors: number[] = [];
  for (let size = 1; size <= vertices; size++) if (vertices % size === 0) divisors.push(size);
  const [points, arcs] = [new UnionFind(vertices), new UnionFind(targets.length)];
  const images = new Int32Array(targets.length);
  for (const block of divisors) {
    for (const step of divisors) {
      if (step >= block || block % step !== 0 || points.find(step) === points.find(0)) continue;
      const turned = (v: number): number => ((v % block) + step < block ? v + step : v + step - block);
      if (!mapsArcs(graph, turned, images) || hosts.some((count, v) => hosts[turned(v)] !== count)) continue;
      for (let v = 0; v < vertices; v++) points.union(v, turned(v));
      for (let arc = 0; arc < images.length; arc++) arcs.union(arc, images[arc]);
    }
  }
  const sources = new Map<number, number>();
  const isSeen = new Uint8Array(vertices);
  for (let v = 0; v < vertices; v++) {
    if (!isSeen[points.find(v)] && hosts[v] > 0) sources.set(v, hosts[v] * points.sizeOf(v));
    isSeen[points.find(v)] = 1;
  }
  return { sources, arcs };
}
