import { degree, type Graph, graphFromEnds, labelOf, neighbours } from '../../../core/graph/graph.ts';
import { breadthFirst, findComponents, type SearchTree } from '../../../core/graph/search.ts';
import { layOutRings } from '../../../core/layout/rings.ts';
import { createRng } from '../../../core/rng.ts';
import { LEVEL_EDGE, SCENE_EDGES, SCENE_VERTICES, type Scene, TWO_PARENTS, WHOLE_VERTICES } from './scene.ts';

/** Draws are taken in turn from a table of this prime size, since a million fresh ones would be felt. */
const DRAWS = 1021;

/**
 * Gives each vertex one of its parents at random, in place, and says where paths meet. The first
 * parent found would give the first subtree most of the graph.
 */
function chooseParents({ vertices, offsets, targets }: Graph, { distance, parent }: SearchTree): Uint8Array {
  const draws = Float64Array.from({ length: DRAWS }, createRng(1).fraction);
  const meets = new Uint8Array(vertices);
  for (let v = 0, draw = 0; v < vertices; v++) {
    const layer = distance[v];
    if (layer < 0) continue;
    for (let arc = offsets[v], parents = 0; arc < offsets[v + 1]; arc++) {
      const theirs = distance[targets[arc]];
      if (theirs === layer) meets[v] |= LEVEL_EDGE;
      if (theirs >= layer) continue;
      if (++parents > 1) meets[v] |= TWO_PARENTS;
      if (parents === 1 || draws[draw++ % DRAWS] * parents < 1) parent[v] = targets[arc];
    }
  }
  return meets;
}

/** Makes each step of a walk that leads away from the root, in either direction, an edge of the tree. */
function followInTree({ distance, parent }: SearchTree, walk: readonly number[]): void {
  walk.forEach((vertex, place) => {
    for (const other of [walk[place + 1], walk[place - 1]]) {
      if (distance[other] === distance[vertex] - 1) parent[vertex] = other;
    }
  });
}

export interface Marked {
  readonly root: number;
  readonly cycle: readonly number[];
  /** A path from the root, which the tree is to follow. */
  readonly path?: readonly number[];
}

/** The vertices that the root does not reach, component by component, and where the largest component lies. */
function elsewhere(
  graph: Graph,
  { distance, order }: SearchTree,
): { unreached: number[]; betterRoot?: number } {
  if (order.length === graph.vertices) return { unreached: [] };
  const { component, sizes } = findComponents(graph);
  const largest = sizes.reduce((a, b) => Math.max(a, b));
  const unreached: number[] = [];
  distance.forEach((layer, vertex) => void (layer < 0 && unreached.push(vertex)));
  return {
    unreached: unreached.sort((u, v) => component[u] - component[v]),
    betterRoot: largest > order.length ? component.indexOf(sizes.indexOf(largest)) : undefined,
  };
}

/** Every vertex of a graph. With `depth`, the later layers are known to be there only in part. */
export function wholeScene(graph: Graph, { root, cycle, path = [] }: Marked, depth?: number): Scene {
  const tree = breadthFirst(graph, root);
  const meets = chooseParents(graph, tree);
  followInTree(tree, [...cycle, ...cycle.slice(0, 1)]);
  followInTree(tree, path);
  const { unreached, betterRoot } = elsewhere(graph, tree);
  const last = depth ?? tree.levels.length - 1;
  return {
    graph,
    variables: graph.variables,
    layer: tree.distance,
    parent: tree.parent,
    meets,
    root,
    betterRoot,
    witness: cycle,
    depth: last,
    everyVertex: depth === undefined,
    everyEdge: true,
    levels: tree.levels,
    rings: layOutRings({ tree, depth: last, witness: cycle, unreached }),
  };
}

/** The whole layers that fit, then the witness with its paths to the root if they fit as well. */
function chooseMembers(
  { levels, order, parent }: SearchTree,
  cycle: readonly number[],
): { members: number[]; depth: number } {
  let depth = 0;
  let size = 1;
  while (depth + 1 < levels.length && size + levels[depth + 1] <= SCENE_VERTICES) size += levels[++depth];

  const ball = Array.from(order.subarray(0, size));
  const members = new Set(ball);
  for (const vertex of cycle) {
    for (let v = vertex; v >= 0 && !members.has(v); v = parent[v]) members.add(v);
    if (members.size > 2 * SCENE_VERTICES) return { members: ball, depth };
  }
  return { members: [...members], depth };
}

/** The edges among the members: the tree's, and then the others, nearest the root first, up to a limit. */
function edgesAmong(
  graph: Graph,
  { parent }: SearchTree,
  indexOf: ReadonlyMap<number, number>,
): { ends: number[]; everyEdge: boolean } {
  const ends: number[] = [];
  let room = Math.max(SCENE_EDGES - indexOf.size, SCENE_VERTICES);
  for (const [vertex, index] of indexOf) {
    let treeEnd = parent[vertex];
    for (const other of neighbours(graph, vertex)) {
      const theirs = indexOf.get(other);
      if (theirs === undefined) continue;
      if (other === treeEnd) treeEnd = -1;
      else if (theirs > index || parent[other] === vertex || --room < 0) continue;
      ends.push(theirs, index);
    }
  }
  return { ends, everyEdge: room >= 0 };
}

/** As much around the root as can be drawn with its edges. */
function ballScene(graph: Graph, { root, cycle }: Marked): Scene {
  const tree = breadthFirst(graph, root);
  const everyVertex = graph.vertices <= SCENE_VERTICES;
  const { members, depth } = everyVertex
    ? { members: [...tree.order, ...elsewhere(graph, tree).unreached], depth: undefined }
    : chooseMembers(tree, cycle);
  const indexOf = new Map(members.map((vertex, index) => [vertex, index]));
  const { ends, everyEdge } = edgesAmong(graph, tree, indexOf);
  const part = graphFromEnds(members.length, ends, {
    labels: members.map((vertex) => labelOf(graph, vertex)),
  });
  const witness = cycle.flatMap((vertex) => indexOf.get(vertex) ?? []);
  return {
    ...wholeScene(part, { root: 0, cycle: witness.length === cycle.length ? witness : [] }, depth),
    numbers: members,
    degrees: members.map((vertex) => degree(graph, vertex)),
    variables: graph.variables,
    betterRoot: elsewhere(graph, tree).betterRoot,
    everyEdge,
    levels: tree.levels,
  };
}

/** `withEdges` asks for no more than can be drawn with every edge. */
export function storedScene(graph: Graph, marked: Marked, withEdges = false): Scene {
  const fits = withEdges
    ? graph.vertices <= SCENE_VERTICES && graph.edges <= SCENE_EDGES
    : graph.vertices <= WHOLE_VERTICES;
  return fits ? wholeScene(graph, marked) : ballScene(graph, marked);
}
