import { type Graph, graphFromEnds } from '../../graph/graph.ts';
import { checkLimit, LIMITS } from '../limits.ts';

/** A vertex's name in a file. It is a number only if written as one in the plain way: `01` stays text. */
export type Name = number | string;

const MAX_EXACT_DIGITS = 15;

export function nameIn(text: string, start = 0, end = text.length): Name {
  const length = end - start;
  if (length === 0 || length > MAX_EXACT_DIGITS || (length > 1 && text.charCodeAt(start) === 48)) {
    return text.slice(start, end);
  }
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return text.slice(start, end);
    value = 10 * value + digit;
  }
  return value;
}

/** Numbers the vertices of a file as their names first appear. */
export class VertexNames {
  readonly names: Name[] = [];
  private readonly byName = new Map<Name, number>();
  /** Vertex + 1 for the small numbers, which most big files use, at a fraction of a Map's cost. */
  private readonly byNumber: Int32Array;

  constructor(smallBelow = 0) {
    this.byNumber = new Int32Array(Math.min(smallBelow, LIMITS.vertices + 1));
  }

  vertex(name: Name): number {
    if (typeof name === 'number' && name < this.byNumber.length) {
      this.byNumber[name] ||= this.append(name) + 1;
      return this.byNumber[name] - 1;
    }
    let vertex = this.byName.get(name);
    if (vertex === undefined) {
      vertex = this.append(name);
      this.byName.set(name, vertex);
    }
    return vertex;
  }

  /** Adds the numbered vertices that have no edge, up to this many in all. They count from 1 unless one is 0. */
  fill(count: number): void {
    checkLimit('vertices', count);
    for (let name = this.names.includes(0) ? 0 : 1; this.names.length < count; name++) this.vertex(name);
  }

  private append(name: Name): number {
    checkLimit('vertices', this.names.length + 1);
    return this.names.push(name) - 1;
  }

  /**
   * The vertices as the graph has them. When all names are numbers they are put in their order, so a file
   * numbered from 0 keeps its numbers.
   */
  order(): Int32Array {
    const { names } = this;
    return names.every((name) => typeof name === 'number')
      ? new Int32Array(new Float64Array(names as number[]).sort().map((name) => this.vertex(name)))
      : Int32Array.from(names.keys());
  }

  /** The graph on these vertices, renumbering `ends` in place. `shown` replaces names as labels. */
  toGraph(ends: Int32Array, shown: ReadonlyMap<number, string> = new Map()): Graph {
    const { names } = this;
    const order = this.order();
    const rank = new Int32Array(order.length);
    for (let place = 0; place < order.length; place++) rank[order[place]] = place;
    for (let i = 0; i < ends.length; i++) ends[i] = rank[ends[i]];

    const nameOf = (vertex: number): Name => {
      const label = shown.get(vertex);
      return label === undefined ? names[vertex] : nameIn(label);
    };
    if (order.every((vertex, place) => nameOf(vertex) === place)) return graphFromEnds(order.length, ends);
    return graphFromEnds(order.length, ends, {
      labels: Array.from(order, (vertex) => String(nameOf(vertex))),
    });
  }
}
