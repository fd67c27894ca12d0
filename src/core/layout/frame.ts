import type { Rotation } from '../symmetry/elements/rotation.ts';
import type { Permutation } from '../symmetry/permutation.ts';
import { type Points, unitRoots } from './plane.ts';

/**
 * The symmetry that a drawing must have. Each polygon is regular and about the origin, so its first corner,
 * its anchor, places it. A mirror is the reflection in the x axis.
 */
export class Frame {
  /** By vertex: the complex number that takes its polygon's anchor to it. */
  readonly turn: Points;
  /** The polygons that can be placed freely. Each of the others is the mirror image of one. */
  readonly leaders: number[] = [];

  constructor(
    readonly rotation: Rotation,
    readonly mirror?: Permutation,
  ) {
    const { turns, polygons, cornerOf } = rotation;
    const roots = unitRoots(turns);
    this.turn = new Float64Array(2 * cornerOf.length).map((_, i) => roots[2 * cornerOf[i >> 1] + (i % 2)]);
    for (let p = 0; p < polygons; p++) if (this.partner(p) >= p) this.leaders.push(p);
  }

  firstCorner(polygon: number): number {
    return this.rotation.corners[polygon * this.rotation.turns];
  }

  /** A polygon's mirror image, or itself if there is no mirror. */
  partner(polygon: number): number {
    return this.mirror ? this.rotation.polygonOf[this.mirror[this.firstCorner(polygon)]] : polygon;
  }

  /** Whether it is its own mirror image, and so can only grow and shrink. */
  isOnAxis(polygon: number): boolean {
    return this.mirror !== undefined && this.partner(polygon) === polygon;
  }

  /** All at the origin. The last is the fixed vertex's, and stays there. */
  newAnchors(): Points {
    return new Float64Array(2 * this.rotation.polygons + 2);
  }

  /** Moves an anchor as near to (x, y) as the mirror allows, and its image with it. */
  place(anchors: Points, polygon: number, x: number, y: number): void {
    anchors[2 * polygon] = x;
    anchors[2 * polygon + 1] = y;
    if (!this.mirror) return;
    const w = this.mirror[this.firstCorner(polygon)];
    const partner = this.rotation.polygonOf[w];
    const imageX = x * this.turn[2 * w] - y * this.turn[2 * w + 1];
    const imageY = -x * this.turn[2 * w + 1] - y * this.turn[2 * w];
    anchors[2 * partner] = partner === polygon ? (x + imageX) / 2 : imageX;
    anchors[2 * partner + 1] = partner === polygon ? (y + imageY) / 2 : imageY;
  }

  /** Writes the places of one polygon's corners. */
  spreadPolygon(anchors: Points, polygon: number, points: Points): void {
    const { turn } = this;
    const { turns, corners } = this.rotation;
    const x = anchors[2 * polygon];
    const y = anchors[2 * polygon + 1];
    for (let at = polygon * turns; at < (polygon + 1) * turns; at++) {
      const i = 2 * corners[at];
      points[i] = x * turn[i] - y * turn[i + 1];
      points[i + 1] = x * turn[i + 1] + y * turn[i];
    }
  }

  spread(anchors: Points): Points {
    const points = new Float64Array(this.turn.length);
    for (let p = 0; p < this.rotation.polygons; p++) this.spreadPolygon(anchors, p, points);
    return points;
  }
}

/** A drawing in a frame. */
export interface Layout {
  readonly style: 'circle' | 'rings' | 'free';
  readonly frame: Frame;
  readonly anchors: Points;
  /** The leaders that share each ring, where there are rings. They move together. */
  readonly rings?: number[][];
}
