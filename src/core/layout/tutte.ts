// Tutte's embedding (1963): one polygon is pinned, and every other vertex lies at the mean of its neighbours.
// If the graph is a polyhedron and the polygon a face, no edges cross.
import { type Graph, neighbours } from '../graph/graph.ts';
import type { Frame } from './frame.ts';
import { angleOf, cos, fit, type Points, radiusOf, raised, sin } from './plane.ts';

const SWEEPS = 40;

/** Whether the polygon's sides are edges. */
export const isFace = (graph: Graph, frame: Frame, polygon: number): boolean =>
  neighbours(graph, frame.firstCorner(polygon)).includes(frame.rotation.image[frame.firstCorner(polygon)]);

export function tutteEmbedding({ offsets, targets }: Graph, frame: Frame, outer: number): Points {
  const anchors = frame.newAnchors();
  const points = frame.spread(anchors);
  const { turn, mirror } = frame;
  const w = mirror?.[frame.firstCorner(outer)];
  const axis = w === undefined ? 0 : -angleOf(turn[2 * w], turn[2 * w + 1]) / 2;
  frame.place(anchors, outer, cos(axis), sin(axis));
  frame.spreadPolygon(anchors, outer, points);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const p of frame.leaders) {
      if (p === outer) continue;
      const v = frame.firstCorner(p);
      let [x, y] = [anchors[2 * p], anchors[2 * p + 1]];
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        x += points[2 * targets[arc]];
        y += points[2 * targets[arc] + 1];
      }
      const terms = offsets[v + 1] - offsets[v] + 1;
      frame.place(anchors, p, x / terms, y / terms);
      frame.spreadPolygon(anchors, p, points);
      frame.spreadPolygon(anchors, frame.partner(p), points);
    }
  }
  return anchors;
}

/** The embedding crowds the middle. An exponent below 1 opens it out. */
export const opened = (anchors: Points, exponent: number): Points =>
  fit(anchors.map((value, i) => value && value * raised(radiusOf(anchors, i >> 1), exponent - 1)));
