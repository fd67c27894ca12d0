import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import { degreeCounts, type Graph, graphFromEnds } from '../graph/graph.ts';
import { createRng, type Rng } from '../rng.ts';
import { pivotMds } from './pivotMds.ts';
import type { Rings } from './rings.ts';

export interface LayoutInput {
  readonly vertices: number;
  readonly ends: Int32Array;
  /** A long cycle would crumple, so its vertices past the ball are held on a circle beside it, in this order. */
  readonly held?: readonly number[];
}

/** Lays a graph out in rings about vertex 0. */
type InRings = (graph: Graph) => { rings: Rings; layer: Int32Array; depth: number };

interface Node {
  x: number;
  y: number;
  fx?: number;
  fy?: number;
}

const EDGE_LENGTH = 30;
const SMALL_GRAPH = 400;

/** A good start leaves the forces no tangles to undo: the rings for a tree-like graph, else its overall shape. */
function startingPoints({ vertices, ends, held = [] }: LayoutInput, inRings: InRings, rng: Rng): Node[] {
  const graph = graphFromEnds(vertices, ends);
  if ((degreeCounts(graph)[1] ?? 0) < vertices / 3) {
    const [xs, ys] = pivotMds(graph, rng);
    // The jitter parts vertices that all pivots see alike.
    const spread = (value: number): number => EDGE_LENGTH * (value * vertices + rng.fraction());
    return Array.from(xs, (x, vertex) => ({ x: spread(x), y: spread(ys[vertex]) }));
  }
  const { rings, layer, depth } = inRings(graph);
  const spacing = (EDGE_LENGTH * Math.sqrt(vertices)) / (depth - Math.ceil(held.length / 2) + 1);
  return Array.from(layer, (steps, vertex) => {
    const turn = Math.atan2(rings.points[2 * vertex + 1], rings.points[2 * vertex]);
    const radius = spacing * (steps < 0 ? depth + 1 : steps);
    return { x: radius * Math.cos(turn), y: radius * Math.sin(turn) };
  });
}

/** Fixes the held vertices on the far three quarters of a circle to the right of the ball. */
function hold(nodes: readonly Node[], held: readonly number[]): void {
  const radius = 0.5 * EDGE_LENGTH * Math.sqrt(nodes.length);
  held.forEach((vertex, place) => {
    const turn = 1.5 * Math.PI * (place / (held.length - 1) - 0.5);
    Object.assign(nodes[vertex], { fx: radius * (1.8 + Math.cos(turn)), fy: radius * Math.sin(turn) });
  });
}

/** Yields x₀, y₀, x₁, y₁, … after each step of a seeded simulation. */
export function* forceFrames(input: LayoutInput, inRings: InRings): Generator<Float32Array> {
  const { vertices, ends } = input;
  const rng = createRng(1);
  const nodes = startingPoints(input, inRings, rng);
  hold(nodes, input.held ?? []);
  const links = Array.from({ length: ends.length / 2 }, (_, edge) => ({
    source: ends[2 * edge],
    target: ends[2 * edge + 1],
  })).filter(({ source, target }) => source !== target);

  const joined = new Set(ends);
  const pull = (_: unknown, vertex: number): number => (joined.has(vertex) ? 0.025 : 0.06);
  const steps = vertices <= SMALL_GRAPH ? 300 : 120;
  const simulation = forceSimulation(nodes)
    .stop()
    .randomSource(rng.fraction)
    .alphaDecay(1 - 0.002 ** (1 / steps))
    .force('edges', forceLink(links).distance(EDGE_LENGTH))
    .force(
      'repulsion',
      forceManyBody()
        .strength(-60)
        .theta(vertices <= SMALL_GRAPH ? 0.5 : 1.1),
    )
    // A weak pull to the middle keeps other components in the picture.
    .force('x', forceX().strength(pull))
    .force('y', forceY().strength(pull));
  for (let step = 0; step < steps; step++) {
    simulation.tick();
    yield Float32Array.from(nodes.flatMap(({ x, y }) => [x, y]));
  }
}
