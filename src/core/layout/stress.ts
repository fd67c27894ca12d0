// Minimises stress over a frame's anchors. Stochastic gradient descent finds the shape (Zheng, Pawar and
// Goodman, 2019), and majorisation settles it (Gansner, Koren and North, 2004).

import type { Graph } from '../graph/graph.ts';
import { type Rng, shuffle } from '../rng.ts';
import type { Rotation } from '../symmetry/elements/rotation.ts';
import { identity } from '../symmetry/permutation.ts';
import type { Frame } from './frame.ts';
import { centre, fit, type Points, raised } from './plane.ts';

/** Term i pulls the anchor of a polygon to its distance in the graph from a vertex. */
interface StressTerms {
  readonly polygon: Int32Array;
  readonly vertex: Int32Array;
  readonly length: Float32Array;
  readonly weight: Float32Array;
}

/** Lists the vertices nearest to a root in `queue`, up to a number, with their distances. */
function nearest(
  { offsets, targets }: Graph,
  root: number,
  most: number,
  queue: Int32Array,
  distance: Int32Array,
): number {
  queue[0] = root;
  distance[root] = 0;
  let tail = 1;
  for (let head = 0; head < tail && tail < most; head++) {
    const v = queue[head];
    for (let arc = offsets[v]; arc < offsets[v + 1] && tail < most; arc++) {
      if (distance[targets[arc]] >= 0) continue;
      distance[targets[arc]] = distance[v] + 1;
      queue[tail++] = targets[arc];
    }
  }
  return tail;
}

/**
 * The terms of the stress Σ (|zᵤ − zᵥ| − dᵤᵥ)²/dᵤᵥ² of a connected graph, in random order. If there are more than
 * `most`, each polygon keeps its nearest vertices, and a few others stand for all the far ones.
 */
export function stressTerms(graph: Graph, rotation: Rotation, most: number, rng: Rng): StressTerms {
  const { vertices } = graph;
  const { turns, polygons, corners } = rotation;
  const quota = Math.floor(most / polygons);
  const near = quota >= vertices ? vertices : quota >> 1;
  const pivots = near < vertices ? quota - near : 0;
  const slots = identity(polygons * (near - 1 + pivots));
  shuffle(slots, rng);
  const terms = {
    polygon: new Int32Array(slots.length),
    vertex: new Int32Array(slots.length),
    length: new Float32Array(slots.length),
    weight: new Float32Array(slots.length),
  };
  let size = 0;
  const add = (polygon: number, vertex: number, length: number, share: number): void => {
    const i = slots[size++];
    terms.polygon[i] = polygon;
    terms.vertex[i] = vertex;
    terms.length[i] = length;
    terms.weight[i] = share && share / (length * length);
  };
  const queue = new Int32Array(vertices);
  const distance = new Int32Array(vertices).fill(-1);
  const reach = new Int32Array(polygons);
  for (let p = 0; p < polygons; p++) {
    const count = nearest(graph, corners[p * turns], near, queue, distance);
    for (let i = 1; i < count; i++) add(p, queue[i], distance[queue[i]], 1);
    reach[p] = distance[queue[count - 1]];
    for (let i = 0; i < count; i++) distance[queue[i]] = -1;
  }
  for (let i = 0; i < pivots; i++) {
    const pivot = rng.below(vertices);
    nearest(graph, pivot, vertices, queue, distance.fill(-1));
    for (let p = 0; p < polygons; p++) {
      const length = distance[corners[p * turns]];
      add(p, pivot, length, length < reach[p] ? 0 : vertices / pivots);
    }
  }
  return terms;
}

const DESCENTS = 14;
const MAJORISATIONS = 12;
const LAST_RATE = 0.05;
const TINY = 1e-9;

/** How often a layout goes through the terms. */
export const SWEEPS = DESCENTS + MAJORISATIONS;

/** Relaxes each term in turn, wholly if rate·weight ≥ 1. */
function descend(frame: Frame, anchors: Points, terms: StressTerms, rate: number, first: number): void {
  const { polygon, vertex, length, weight } = terms;
  const { turn } = frame;
  const { polygonOf } = frame.rotation;
  for (let left = polygon.length, i = first; left > 0; left--, i = i + 1 < polygon.length ? i + 1 : 0) {
    const p = polygon[i];
    const v = 2 * vertex[i];
    const q = 2 * polygonOf[vertex[i]];
    const dx = anchors[2 * p] - (anchors[q] * turn[v] - anchors[q + 1] * turn[v + 1]);
    const dy = anchors[2 * p + 1] - (anchors[q] * turn[v + 1] + anchors[q + 1] * turn[v]);
    const pull =
      (Math.min(1, rate * weight[i]) * (length[i] / (Math.sqrt(dx * dx + dy * dy) + TINY) - 1)) / 2;
    frame.place(anchors, p, anchors[2 * p] + pull * dx, anchors[2 * p + 1] + pull * dy);
  }
}

/** Moves every anchor to the weighted mean of where its terms would have it. */
function majorise(frame: Frame, anchors: Points, { polygon, vertex, length, weight }: StressTerms): void {
  const points = frame.spread(anchors);
  const sums = new Float64Array(3 * frame.rotation.polygons);
  for (let i = 0; i < polygon.length; i++) {
    const p = polygon[i];
    const dx = anchors[2 * p] - points[2 * vertex[i]];
    const dy = anchors[2 * p + 1] - points[2 * vertex[i] + 1];
    const pull = weight[i] * (length[i] / (Math.sqrt(dx * dx + dy * dy) + TINY) - 1);
    sums[3 * p] += pull * dx;
    sums[3 * p + 1] += pull * dy;
    sums[3 * p + 2] += weight[i];
  }
  for (const p of frame.leaders) {
    const share = 0.9 / sums[3 * p + 2];
    frame.place(
      anchors,
      p,
      anchors[2 * p] + share * sums[3 * p],
      anchors[2 * p + 1] + share * sums[3 * p + 1],
    );
  }
}

/** Anchors of low stress, from a random start. */
export function minimiseStress(frame: Frame, terms: StressTerms, rng: Rng): Points {
  const longest = terms.length.reduce((a, b) => Math.max(a, b), 1);
  const anchors = frame.newAnchors();
  for (const p of frame.leaders)
    frame.place(anchors, p, longest * (rng.fraction() - 0.5), longest * (rng.fraction() - 0.5));
  const cooling = raised(LAST_RATE / (longest * longest), 1 / (DESCENTS - 1));
  for (let sweep = 0, rate = longest * longest; sweep < DESCENTS; sweep++, rate *= cooling)
    descend(frame, anchors, terms, rate, rng.below(terms.polygon.length));
  for (let sweep = 0; sweep < MAJORISATIONS; sweep++) majorise(frame, anchors, terms);
  // With no turn to hold it there, a drawing drifts from the origin.
  if (frame.rotation.turns === 1) centre(anchors.subarray(0, -2));
  return fit(anchors);
}
