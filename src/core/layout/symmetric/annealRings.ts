// Shortens the edges of a ring layout by annealing: polygons swap places, so the rings stay as they are.
import type { Graph } from '../../graph/graph.ts';
import type { Rng } from '../../rng.ts';
import type { Layout } from '../frame.ts';
import { type Points, unitRoots } from '../plane.ts';

const HOTTEST = 0.6;

export function annealedRings(layout: Layout, { offsets, targets }: Graph, moves: number, rng: Rng): Layout {
  const { frame, rings } = layout;
  const { turn, mirror } = frame;
  const { turns, polygonOf, cornerOf } = frame.rotation;
  const movable = frame.leaders.filter((p) => !frame.isOnAxis(p));
  if (!rings || movable.length < 2) return layout;
  const anchors: Points = layout.anchors.slice();
  const roots = unitRoots(turns);
  const ringOf = new Int32Array(frame.rotation.polygons);
  for (const [index, ring] of rings.entries()) for (const p of ring) ringOf[p] = index;

  /** The edges at one corner. Those that stay within the moved polygons are met from both ends. */
  const lengthAt = (p: number, q: number): number => {
    const v = frame.firstCorner(p);
    const [twin, otherTwin] = [frame.partner(p), frame.partner(q)];
    let sum = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const w = 2 * targets[arc];
      const far = polygonOf[targets[arc]];
      const dx = anchors[2 * p] - (anchors[2 * far] * turn[w] - anchors[2 * far + 1] * turn[w + 1]);
      const dy = anchors[2 * p + 1] - (anchors[2 * far] * turn[w + 1] + anchors[2 * far + 1] * turn[w]);
      const isInside = far === p || far === q || far === twin || far === otherTwin;
      sum += Math.sqrt(dx * dx + dy * dy) * (isInside ? 0.5 : 1);
    }
    return sum;
  };
  /** Gives a polygon the seat at (x, y), or its mirror image, turned to face one of its neighbours. */
  const seat = (p: number, x: number, seatY: number): void => {
    const y = mirror && rng.fraction() < 0.5 ? -seatY : seatY;
    const v = frame.firstCorner(p);
    const w = targets[offsets[v] + Math.floor(rng.fraction() * (offsets[v + 1] - offsets[v]))];
    const [farX, farY] = [anchors[2 * polygonOf[w]], anchors[2 * polygonOf[w] + 1]];
    const behind = Math.round(
      (Math.atan2(x * farY - y * farX, x * farX + y * farY) * turns) / (2 * Math.PI) + 0.01,
    );
    const k = 2 * ((behind + cornerOf[w] + turns) % turns);
    frame.place(anchors, p, x * roots[k] - y * roots[k + 1], x * roots[k + 1] + y * roots[k]);
  };

  for (let move = 0; move < moves; move++) {
    const p = movable[move % movable.length];
    const q = move % 3 === 0 ? p : movable[Math.floor(rng.fraction() * movable.length)];
    const [px, py, qx, qy] = [anchors[2 * p], anchors[2 * p + 1], anchors[2 * q], anchors[2 * q + 1]];
    const before = lengthAt(p, q) + (p === q ? 0 : lengthAt(q, p));
    seat(p, qx, qy);
    if (p !== q) seat(q, px, py);
    const gain = before - lengthAt(p, q) - (p === q ? 0 : lengthAt(q, p));
    const heat = HOTTEST * (1 - move / moves) * (1 - move / moves);
    if (gain > -heat * rng.fraction()) [ringOf[p], ringOf[q]] = [ringOf[q], ringOf[p]];
    else {
      frame.place(anchors, p, px, py);
      frame.place(anchors, q, qx, qy);
    }
  }
  return {
    ...layout,
    anchors,
    rings: rings.map((_, index) => frame.leaders.filter((p) => ringOf[p] === index)),
  };
}
