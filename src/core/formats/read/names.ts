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

/** The numbers below `count` in order, but with a few moved to the front. */
function startingWith(leading: readonly number[], count: number): Int32Array {
  const order = new Int32Array(count);
  let size = 0;
  for (const vertex of new Set(leading)) order[size++] = vertex;
  for (let vertex = 0; vertex < count; vertex++) if (!leading.includes(vertex)) order[size++] = vertex;
  return order;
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

  /** Two names that differ only in case, in width or in a final stop. */
  findNearTwins(): [Name, Name] | undefined {
    const folded = new Map<Name, Name>();
    for (const name of this.names) {
      if (typeof name === 'number' || !/[^ -@[-~]|\.$/.test(name)) continue;
      const plain = nameIn(name.normalize('NFKC').toLowerCase().replace(/\.$/, ''));
      if (plain === name) continue;
      const twin = this.has(plain) ? plain : folded.get(plain);
      if (twin !== undefined) return [twin, name];
      folded.set(plain, name);
    }
    return undefined;
  }

  private has(name: Name): boolean {
    return (typeof name === 'number' && this.byNumber[name] > 0) || this.byName.has(name);
  }

  /** A name that looks the same as another, and differs only in its spaces or in how Unicode composes it. */
  findLookAlike(): string | undefined {
    return this.names.find((name): name is string => {
      if (typeof name === 'number' || !/[^ -~]| {2}/.test(name)) return false;
      const plain = name
        .normalize()
        .replace(/[\u200B\u00AD]/g, '')
        .replace(/\s+/g, ' ');
      return plain !== name && this.byName.has(plain);
    });
  }

  /** A name such as "2.0" beside the number that it spells, as a table with a column of decimals has them. */
  findRespelled(): string | undefined {
    return this.names.find((name): name is string => {
      if (typeof name === 'number' || !/^\d+(\.\d+|(\.\d+)?e\+\d+|\.\d+e\d+)$/i.test(name)) return false;
      return this.has(Number(name));
    });
  }

  private append(name: Name): number {
    checkLimit('vertices', this.names.length + 1);
    return this.names.push(name) - 1;
  }

  /**
   * The vertices as the graph has them. When all names are numbers they are put in their order, so a file
   * numbered from 0 keeps its numbers. Otherwise those in `leading` come first.
   */
  order(leading: readonly number[] = []): Int32Array {
    const { names } = this;
    return names.every((name) => typeof name === 'number')
      ? new Int32Array(new Float64Array(names as number[]).sort().map((name) => this.vertex(name)))
      : startingWith(leading, names.length);
  }

  /** The graph on these vertices, renumbering `ends` in place. `shown` replaces names as labels. */
  toGraph(
    ends: Int32Array,
    shown: ReadonlyMap<number, string> = new Map(),
    leading: readonly number[] = [],
  ): Graph {
    const { names } = this;
    const order = this.order(leading);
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
