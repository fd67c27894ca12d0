import { type Field, finiteField } from '../../arithmetic/galoisField.ts';
import { type Graph, graphFromEnds } from '../../graph/graph.ts';
import { breadthFirst } from '../../graph/search.ts';
import { applyCut } from '../excision/cut.ts';
import { octagonPart } from './octagon.ts';
import { type Geometry, type Sides, shorterThan } from './shape.ts';

// Generalised polygons of order q: the incidence graphs that meet the Moore bound.
// Links name them, so their numbering never changes.

/** The coordinates of the point that begins with `a`, on a line with all its coordinates. */
type Incidence = (a: number, line: readonly number[]) => number[];

/** The projective plane, the symplectic quadrangle and the split Cayley hexagon, in Van Maldeghem's coordinates. */
function incidence(sides: Sides, { plus, minus, times, characteristic }: Field): Incidence {
  const two = (x: number): number => plus(x, x);
  const three = (x: number): number => times(3 % characteristic, x);
  return (a, [k, b, k1, b1, k2]) => {
    const ak = times(a, k);
    const last = plus(ak, b);
    if (sides === 3) return [a, last];
    const shift = times(a, plus(ak, two(b)));
    if (sides === 4) return [a, plus(k1, shift), last];
    const a3k = times(times(a, a), ak);
    const mixed = three(plus(times(a, last), b1));
    return [
      a,
      minus(minus(k2, a3k), three(times(a, plus(times(a, b), b1)))),
      plus(b1, shift),
      plus(plus(k1, times(k, plus(a3k, k2))), times(b, mixed)),
      last,
    ];
  };
}

/**
 * A point or a line has up to sides − 1 coordinates in GF(q), and is joined to the element that has all but
 * its last. That makes two trees, whose roots are joined; the longest points and lines meet by a formula.
 * Shorter elements come first, and each of the two trees takes one half of the numbers.
 */
export function polygonGraph(sides: Sides, q: number): Graph {
  const half = shorterThan(sides, q);
  const longest = shorterThan(sides - 1, q);
  const pointOn = incidence(sides, finiteField(q));
  const ends = [0, half];
  for (let v = 1; v < half; v++) {
    const parent = Math.floor((v - 1) / q);
    ends.push(parent, v, half + parent, half + v);
  }
  const line = new Array<number>(sides - 1);
  for (let v = longest; v < half; v++) {
    for (let i = sides - 2, rest = v - longest; i >= 0; i--, rest = Math.floor(rest / q)) line[i] = rest % q;
    for (let a = 0; a < q; a++) {
      ends.push(half + v, longest + pointOn(a, line).reduce((number, digit) => number * q + digit));
    }
  }
  return graphFromEnds(2 * half, ends);
}

/**
 * A polygon less all that is within sides − 2 of a point or a line loses one from every degree that is left,
 * since each vertex has just one neighbour nearest to one of the two. They are best taken far apart. To lose
 * t, take t points of a line and t lines through a point (Gács and Héger).
 */
export function centres({ sides, q, degree }: Geometry): number[] {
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
