import { edgeEnds, type Graph } from '../../graph/graph.ts';
import { type Points, squaredDistance, squaredGap } from '../plane.ts';

/** Among more edges than this, nobody follows each one. */
export const MAX_FOLLOWED_EDGES = 120;
/** As a share of the distance wanted. */
const TOUCHING = 0.15;

/** 0 from the distance wanted onward, and 1 at contact. Both are given squared. */
function shortfall(squared: number, wanted: number): number {
  const missing = 1 - Math.sqrt(squared / wanted);
  return missing * missing * missing;
}

/** Measures how far a drawing of a simple graph in the unit circle is from giving every vertex room. */
export class Clearance {
  readonly ends: Int32Array;
  /** The distance between neighbours, were the vertices spread evenly. */
  readonly spacing: number;
  /** The squares of the distances wanted from a vertex to another, and to an edge. */
  private readonly toVertex: number;
  private readonly toEdge: number;

  constructor(readonly graph: Graph) {
    this.ends = edgeEnds(graph);
    this.spacing = Math.sqrt(Math.PI / graph.vertices);
    const toEdge = Math.min(0.3 * this.spacing, 9 / graph.edges);
    this.toVertex = 0.64 * Math.min(this.spacing * this.spacing, 0.2);
    this.toEdge = toEdge * toEdge;
  }

  /** From the other vertices. */
  crowding(points: Points, v: number): number {
    const { toVertex } = this;
    let sum = 0;
    for (let w = 0; 2 * w < points.length; w++) {
      const squared = squaredDistance(points, v, w);
      if (squared < toVertex && w !== v) sum += shortfall(squared, toVertex);
    }
    return sum;
  }

  /** From the edges that do not end at the vertex. */
  grazing(points: Points, v: number): number {
    const { ends, toEdge } = this;
    let sum = 0;
    for (let i = 0; i < ends.length; i += 2) {
      const squared = squaredGap(points, v, ends[i], ends[i + 1]);
      if (squared < toEdge && ends[i] !== v && ends[i + 1] !== v) sum += shortfall(squared, toEdge);
    }
    return sum;
  }

  /** Whether the vertex is so near to an edge that it seems to lie on it. */
  touches(points: Points, v: number): boolean {
    const { ends } = this;
    const least = TOUCHING * TOUCHING * this.toEdge;
    for (let i = 0; i < ends.length; i += 2)
      if (squaredGap(points, v, ends[i], ends[i + 1]) < least && ends[i] !== v && ends[i + 1] !== v)
        return true;
    return false;
  }

  /** The grazing of the other vertices, from the edges of this one. */
  grazedBy(points: Points, v: number): number {
    const { offsets, targets, vertices } = this.graph;
    const { toEdge } = this;
    let sum = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const end = targets[arc];
      for (let w = 0; w < vertices; w++) {
        const squared = squaredGap(points, w, v, end);
        if (squared < toEdge && w !== v && w !== end) sum += shortfall(squared, toEdge);
      }
    }
    return sum;
  }

  /** How many edges cross the segment from a to b. */
  crossings(points: Points, a: number, b: number): number {
    const { ends } = this;
    const [x, y] = [points[2 * a], points[2 * a + 1]];
    const [dx, dy] = [points[2 * b] - x, points[2 * b + 1] - y];
    let count = 0;
    for (let i = 0; i < ends.length; i += 2) {
      const ux = points[2 * ends[i]] - x;
      const uy = points[2 * ends[i] + 1] - y;
      const vx = points[2 * ends[i + 1]] - x;
      const vy = points[2 * ends[i + 1] + 1] - y;
      if ((dx * uy - dy * ux) * (dx * vy - dy * vx) >= 0) continue;
      if ((ux * vy - uy * vx) * ((ux - dx) * (vy - dy) - (uy - dy) * (vx - dx)) < 0) count++;
    }
    return count;
  }
}
