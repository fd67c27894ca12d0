// A cut as a picture: all vertices fill a disc, which is broken in two between the set and the rest.
import { cutOf } from '../../../core/expansion/cut.ts';
import { type Graph, neighbours } from '../../../core/graph/graph.ts';

export interface Sides {
  /** x₀, y₀, x₁, y₁, … within ±1, with the set on the left. */
  readonly points: Float32Array;
  /** How far apart neighbouring points are. */
  readonly room: number;
}

/** The width of the break, in radii of the disc. */
const BREAK = 0.5;
/** Of a hexagonal grid with points 1 apart. */
const COLUMN = Math.sqrt(3) / 2;
const GROWTH = 0.05;

/** Each side's vertices by their distance from the cut, and last those that no path joins to it. */
function layersOf(graph: Graph, inside: Uint8Array): [rest: number[][], set: number[][]] {
  const isPlaced = new Uint8Array(graph.vertices);
  const place = (layer: number[], vertex: number): void => {
    if (!isPlaced[vertex]) layer.push(vertex);
    isPlaced[vertex] = 1;
  };
  const ends: number[][] = [[], []];
  cutOf(graph, inside, (u, v) => {
    place(ends[1], u);
    place(ends[0], v);
  });
  const [rest, set] = ends.map((first, side) => {
    const layers = [first];
    for (const layer of layers) {
      const next: number[] = [];
      for (const u of layer) for (const v of neighbours(graph, u)) place(next, v);
      if (next.length > 0) layers.push(next);
    }
    const apart: number[] = [];
    for (let v = 0; v < inside.length; v++) if (inside[v] === side) place(apart, v);
    return [...layers, apart];
  });
  return [rest, set];
}

/** The places of a column, from top to bottom. Past the disc's rim a column has one. */
function columnAt(column: number, radius: number): number[] {
  const half = Math.sqrt(Math.max(0, radius ** 2 - (column * COLUMN) ** 2));
  const shift = Math.abs(column % 2) / 2;
  const count = Math.max(1, 2 * Math.floor(half + shift) + 1 - 2 * shift);
  return Array.from({ length: count }, (_, row) => row - (count - 1) / 2);
}

/** The smallest disc that has room for the set left of some column, and for the rest from that column on. */
function discFor(size: number, vertices: number): { radius: number; split: number } {
  for (let radius = Math.sqrt((vertices * COLUMN) / Math.PI); ; radius += GROWTH) {
    const rim = Math.floor(radius / COLUMN);
    let [split, rest] = [-rim, 0];
    for (let held = 0; held < size; split++) held += columnAt(split, radius).length;
    for (let column = split; column <= rim; column++) rest += columnAt(column, radius).length;
    if (split <= rim + 1 && rest >= vertices - size) return { radius, split };
  }
}

/** The ends of the edges that leave the set lie along the break, and the other vertices behind them. */
export function layOutSides(graph: Graph, inside: Uint8Array): Sides {
  const size = inside.reduce((sum, flag) => sum + flag, 0);
  const { radius, split } = discFor(size, graph.vertices);
  const points = new Float32Array(2 * graph.vertices);
  layersOf(graph, inside).forEach((layers, side) => {
    const outward = side ? -1 : 1;
    let column = split - side;
    let rows = columnAt(column, radius);
    for (const layer of layers) {
      const places: [x: number, y: number][] = [];
      while (places.length < layer.length) {
        if (rows.length === 0) {
          column += outward;
          rows = columnAt(column, radius);
        }
        // From the middle, so that a column that is left part empty stays centred.
        const [y] = rows.splice(rows.length >> 1, 1);
        places.push([column * COLUMN + (outward * BREAK * radius) / 2, y]);
      }
      // Both sides list their ends in the order of the edges, so many of those run straight across.
      places.sort((a, b) => a[1] - b[1]);
      for (let i = 0; i < layer.length; i++) points.set(places[i], 2 * layer[i]);
    }
  });
  const reach = points.reduce((most, value) => Math.max(most, Math.abs(value)), 1);
  return { points: points.map((value) => value / reach), room: 1 / reach };
}
