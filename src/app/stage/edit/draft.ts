// A graph with a place for each vertex, and the changes that can be made to it.
import {
  edgeEnds,
  edgePairs,
  type Graph,
  graphFromEnds,
  labelOf,
  neighbours,
} from '../../../core/graph/graph.ts';
import { usualHosts, withHosts } from '../../../core/networks/hosts.ts';
import { MIDDLE, pointOf, polar, STAGE } from '../../../figures/graph/geometry.ts';
import type { Place } from '../../ui/targets.ts';

export interface Draft {
  readonly graph: Graph;
  /** x₀, y₀, x₁, y₁, … in whole units of the stage. */
  readonly points: readonly number[];
}

const MARGIN = 24;

export const clampToStage = (values: Iterable<number>): number[] =>
  Array.from(values, (value) => Math.round(Math.min(Math.max(value, MARGIN), STAGE - MARGIN)));

const namesOf = (graph: Graph): string[] =>
  Array.from({ length: graph.vertices }, (_, v) => labelOf(graph, v));

/** Names that are only the vertices' numbers are not stored. */
function named(names: readonly string[], ends: ArrayLike<number>, hosts: Iterable<number>): Graph {
  const labels = names.every((name, v) => name === String(v)) ? {} : { labels: names };
  return withHosts(graphFromEnds(names.length, ends, labels), Int32Array.from(hosts));
}

export const areJoined = ({ graph }: Draft, u: number, v: number): boolean =>
  neighbours(graph, u).includes(v);

/** Removes one edge between two vertices, or adds one if there is none. */
export function toggleEdge({ graph, points }: Draft, u: number, v: number): Draft {
  const pairs = edgePairs(graph);
  const found = pairs.findIndex(([low, high]) => low === Math.min(u, v) && high === Math.max(u, v));
  const ends = (found < 0 ? [...pairs, [u, v]] : pairs.toSpliced(found, 1)).flat();
  return { points, graph: named(namesOf(graph), ends, usualHosts(graph)) };
}

/** Its name is the least number that no vertex has, and it has as few hosts as any. */
export function addVertex({ graph, points }: Draft, at: Place, joinedTo?: number): Draft {
  const names = namesOf(graph);
  let free = 0;
  while (names.includes(String(free))) free++;
  const ends = [...edgeEnds(graph), ...(joinedTo === undefined ? [] : [joinedTo, graph.vertices])];
  const hosts = usualHosts(graph);
  return {
    graph: named([...names, String(free)], ends, [...hosts, Math.min(...hosts)]),
    points: [...points, ...clampToStage(at)],
  };
}

/** The others keep their names. */
export function removeVertex({ graph, points }: Draft, vertex: number): Draft {
  const ends = edgePairs(graph).flatMap((pair) =>
    pair.includes(vertex) ? [] : pair.map((v) => v - Number(v > vertex)),
  );
  const hosts = usualHosts(graph).filter((_, v) => v !== vertex);
  return {
    graph: named(namesOf(graph).toSpliced(vertex, 1), ends, hosts),
    points: points.toSpliced(2 * vertex, 2),
  };
}

export const moveVertex = ({ graph, points }: Draft, vertex: number, to: Place): Draft => ({
  graph,
  points: points.toSpliced(2 * vertex, 2, ...clampToStage(to)),
});

/** Of a spiral of places, the one farthest from every vertex. */
export function freePlace({ graph, points }: Draft): Place {
  const places = Array.from({ length: 200 }, (_, i) =>
    polar((MIDDLE - 2 * MARGIN) * Math.sqrt(i / 200), 2.4 * i),
  );
  const others = Array.from({ length: graph.vertices }, (_, v) => pointOf(points, v));
  const room = places.map(([x, y]) => Math.min(...others.map(([u, v]) => Math.hypot(x - u, y - v))));
  return places[room.indexOf(Math.max(...room))];
}

/** The edge that passes nearest to a place, within reach. */
export function edgeNear(
  { graph, points }: Draft,
  [x, y]: Place,
  reach: number,
): [number, number] | undefined {
  let nearest: [number, number] | undefined;
  let least = reach;
  for (const [u, v] of edgePairs(graph)) {
    const [[fromX, fromY], [toX, toY]] = [pointOf(points, u), pointOf(points, v)];
    const [across, down] = [toX - fromX, toY - fromY];
    const along = Math.min(
      1,
      Math.max(0, ((x - fromX) * across + (y - fromY) * down) / (across ** 2 + down ** 2)),
    );
    const apart = Math.hypot(fromX + along * across - x, fromY + along * down - y);
    if (apart < least) [nearest, least] = [[u, v], apart];
  }
  return nearest;
}
