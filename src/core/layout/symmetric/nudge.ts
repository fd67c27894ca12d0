// Moves polygons, or whole rings, a little way off the vertices and edges that they touch.
import type { Rng } from '../../rng.ts';
import type { Layout } from '../frame.ts';
import { fit, radiusOf } from '../plane.ts';
import { type Clearance, MAX_FOLLOWED_EDGES } from './clearance.ts';

const ROUNDS = 40;
/** What it costs to move a vertex by the spacing, against 1 for a contact. */
const STIFFNESS = 0.5;
/** In a mesh of edges, even rings matter more than a few contacts. */
const RING_STIFFNESS = 4;
const MAX_AVOIDED_EDGES = 1000;
const CROWDING = 3;
const NEGLIGIBLE = 0.01;

export function nudged(layout: Layout, clearance: Clearance, work: number, rng: Rng): Layout {
  const { frame, rings } = layout;
  const { graph, spacing } = clearance;
  const anchors = layout.anchors.slice();
  const points = frame.spread(anchors);
  const home = points.slice();
  if (rings && graph.edges > MAX_AVOIDED_EDGES) return layout;
  const stiffness = rings && graph.edges > MAX_FOLLOWED_EDGES ? RING_STIFFNESS : STIFFNESS;
  const groups = rings ?? frame.leaders.map((polygon) => [polygon]);
  // Where edges are too dense for a vertex to avoid, only the vertices are kept apart.
  const avoidsEdges = graph.edges <= MAX_AVOIDED_EDGES && 6 * frame.leaders.length * 3 * graph.edges < work;
  const costPerPolygon = graph.vertices + (avoidsEdges ? 3 * graph.edges : 0);
  const rounds = Math.min(ROUNDS, Math.floor(work / (3 * frame.leaders.length * costPerPolygon)));
  const { centre } = frame.rotation;

  const fault = (group: number[]): number => {
    let sum = centre >= 0 && avoidsEdges ? clearance.grazing(points, centre) / frame.rotation.turns : 0;
    for (const polygon of group) {
      const v = frame.firstCorner(polygon);
      const x = points[2 * v] - home[2 * v];
      const y = points[2 * v + 1] - home[2 * v + 1];
      sum += (stiffness * (x * x + y * y)) / (spacing * spacing) + CROWDING * clearance.crowding(points, v);
      if (avoidsEdges) sum += clearance.grazing(points, v) + clearance.grazedBy(points, v);
    }
    return sum;
  };
  const put = (polygon: number, x: number, y: number): void => {
    frame.place(anchors, polygon, x, y);
    frame.spreadPolygon(anchors, polygon, points);
    frame.spreadPolygon(anchors, frame.partner(polygon), points);
  };
  /** A ring grows by one step and, if no mirror holds it, turns by the other. A lone polygon just moves. */
  const shift = (group: number[], a: number, b: number): void => {
    for (const p of group) {
      const [x, y] = [anchors[2 * p], anchors[2 * p + 1]];
      const radius = radiusOf(anchors, p);
      const [grow, turn] = [1 + a / radius, frame.mirror ? 0 : b / radius];
      const scale = grow / Math.sqrt(1 + turn * turn);
      if (rings) put(p, scale * (x - turn * y), scale * (y + turn * x));
      else put(p, x + a, y + b);
    }
  };

  for (let round = 0; round < rounds; round++) {
    const reach = Math.min(spacing, rings ? 0.8 / rings.length : 1) * (1.03 - round / rounds);
    for (const group of groups) {
      let least = fault(group);
      for (let attempt = 0; attempt < 2 && least > NEGLIGIBLE; attempt++) {
        const before = group.map((p) => [p, anchors[2 * p], anchors[2 * p + 1]]);
        const step = reach * (attempt === 0 ? 1 : 0.3);
        shift(group, step * (rng.fraction() - 0.5), step * (rng.fraction() - 0.5));
        const after = fault(group);
        if (after < least) least = after;
        else for (const [p, x, y] of before) put(p, x, y);
      }
    }
  }
  return { ...layout, anchors: fit(anchors) };
}
