import type { Graph } from '../../graph/graph.ts';
import { breadthFirst } from '../../graph/search.ts';
import { applyCut } from '../excision/cut.ts';
import { octagonPart } from './octagon.ts';
import { polygonGraph } from './polygon.ts';
import { type Geometry, shorterThan } from './shape.ts';

/**
 * A polygon less all that is within sides − 2 of a point or a line loses one from every degree that is left,
 * since each vertex has just one neighbour nearest to one of the two. They are best taken far apart. To lose
 * t, take t points of a line and t lines through a point (Gács and Héger).
 */
function centres({ sides, q, degree }: Geometry): number[] {
  const half = shorterThan(sides, q);
  if (degree === q) return [0, (1 + (sides % 2)) * half - 1];
  return Array.from({ length: q + 1 - degree }, (_, i) => [i, half + i]).flat();
}

export function geometryGraph(geometry: Geometry): Graph {
  const { sides, q, degree } = geometry;
  if (sides === 8) return octagonPart();
  const whole = polygonGraph(sides, q);
  if (degree > q) return whole;
  const distances = centres(geometry).map((centre) => breadthFirst(whole, centre).distance);
  const removed = [...distances[0].keys()].filter((v) => distances.some((from) => from[v] <= sides - 2));
  return applyCut(whole, { removed, added: [] });
}
