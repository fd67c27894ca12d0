import { edgeEnds, type Graph, graphFromEnds, neighbours } from '../graph/graph.ts';
import { countOf, quote } from '../text.ts';

export type Link = readonly [u: number, v: number];

/** The graph without its loops, which carry nothing. Parallel edges stay, as links of their own. */
export function withoutLoops(graph: Graph): Graph {
  if (graph.targets.length === 2 * graph.edges) return graph;
  const ends = edgeEnds(graph);
  return graphFromEnds(
    graph.vertices,
    ends.filter((end, i) => end !== ends[i ^ 1]),
    graph.hosts && { hosts: graph.hosts },
  );
}

/** The graph with one edge fewer for each link listed. */
export function withoutLinks(graph: Graph, links: readonly Link[]): Graph {
  const ends = edgeEnds(graph);
  const owed = new Map<number, number>();
  const keyOf = (u: number, v: number): number => Math.min(u, v) * graph.vertices + Math.max(u, v);
  for (const [u, v] of links) owed.set(keyOf(u, v), (owed.get(keyOf(u, v)) ?? 0) + 1);
  let size = 0;
  for (let i = 0; i < ends.length; i += 2) {
    const key = keyOf(ends[i], ends[i + 1]);
    const left = owed.get(key);
    if (left) owed.set(key, left - 1);
    else {
      ends[size++] = ends[i];
      ends[size++] = ends[i + 1];
    }
  }
  return graphFromEnds(graph.vertices, ends.subarray(0, size));
}

export const copiesIn = (links: readonly Link[], [u, v]: Link): number =>
  links.filter(([a, b]) => (a === u && b === v) || (a === v && b === u)).length;

/** Whether the graph has a link here that is not cut yet. Each of several parallel ones is cut on its own. */
export const isIntact = (graph: Graph, broken: readonly Link[], [u, v]: Link): boolean =>
  u < graph.vertices && neighbours(graph, u).filter((w) => w === v).length > copiesIn(broken, [u, v]);

/** The links that an address lists as cut by hand, "3-7,10-12", and the entries that name none. */
export function readBroken(text: string | undefined, graph: Graph): { broken: Link[]; unknown: string[] } {
  const broken: Link[] = [];
  const unknown: string[] = [];
  for (const entry of text ? text.split(',') : []) {
    const [, u, v] = (/^(\d+)-(\d+)$/.exec(entry) ?? []).map(Number);
    if (isIntact(graph, broken, [u, v])) broken.push([u, v]);
    else unknown.push(entry);
  }
  return { broken, unknown };
}

export const writeBroken = (links: readonly Link[]): string | null =>
  links.map((link) => link.join('-')).join(',') || null;

/** Cuts the link, or mends it if it is cut. undefined if the graph never had it. */
export function toggled(graph: Graph, broken: readonly Link[], link: Link): Link[] | undefined {
  if (isIntact(graph, broken, link)) return [...broken, link];
  return copiesIn(broken, link) > 0 ? broken.filter((other) => copiesIn([other], link) === 0) : undefined;
}

/** What is left of a network to export, labels and all, and the sentences that say so. */
export function cutByHand(whole: Graph, text: string | undefined): { graph: Graph; notes: string[] } {
  const { broken, unknown } = readBroken(text, whole);
  const notes: string[] = [];
  if (broken.length > 0) notes.push(`Left out ${countOf(broken.length, 'link')} cut by hand.`);
  if (unknown.length > 0) notes.push(`The graph has no link ${quote(unknown.join(','))} to cut.`);
  const { origin: _, ...plain } = whole;
  return { graph: broken.length > 0 ? { ...plain, ...withoutLinks(whole, broken) } : whole, notes };
}

/** The place in `edgeEnds` of each arc's edge, in a graph without loops. */
export function edgeOfArc({ vertices, offsets, targets }: Graph): Int32Array {
  // Rows are sorted, so a vertex meets its smaller neighbours in the order of its row.
  const back = offsets.slice();
  const edgeOf = new Int32Array(targets.length);
  for (let u = 0, edge = 0; u < vertices; u++) {
    for (let arc = back[u]; arc < offsets[u + 1]; arc++, edge++) {
      edgeOf[arc] = edge;
      edgeOf[back[targets[arc]]++] = edge;
    }
  }
  return edgeOf;
}

/** How many edges have an end on each side. */
export function cutSize({ vertices, offsets, targets }: Graph, side: Uint8Array): number {
  let crossing = 0;
  for (let v = 0; v < vertices; v++) {
    if (side[v] === 0) for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) crossing += side[targets[arc]];
  }
  return crossing;
}

/** What one pass over a graph costs, in the steps that the measurements here are budgeted in. */
export const passSteps = ({ vertices, edges }: Pick<Graph, 'vertices' | 'edges'>): number =>
  2 * edges + 2 * vertices;
