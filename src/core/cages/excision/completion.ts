import { type Graph, neighbours } from '../../graph/graph.ts';
import type { Rng } from '../../rng.ts';

/** The deficient vertices that removing some others leaves, and their distances. */
interface Deficiency {
  /** The vertices that have lost a neighbour, and how many each has lost. */
  readonly deficient: number[];
  readonly lacking: number[];
  /** Entry i·deficient.length + j is the distance between two of them in what remains, or `far` if it is more. */
  readonly distances: Uint8Array;
  /** Arcs scanned to find them. */
  readonly work: number;
}

const SOURCES_AT_ONCE = 32;

/** Each bit of `from` is one search's ball, and `to` gets the balls one step larger. */
function spread({ vertices, offsets, targets }: Graph, from: Int32Array, to: Int32Array): void {
  for (let v = 0; v < vertices; v++) {
    let bits = from[v];
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) bits |= from[targets[arc]];
    to[v] = bits;
  }
}

export function deficiencyOf(graph: Graph, removed: ReadonlySet<number>, far: number): Deficiency {
  const lost = new Map<number, number>();
  for (const v of removed) {
    for (const w of neighbours(graph, v)) if (!removed.has(w)) lost.set(w, (lost.get(w) ?? 0) + 1);
  }
  const deficient = [...lost.keys()];
  const size = deficient.length;
  const distances = new Uint8Array(size * size).fill(far);
  let [reached, next] = [new Int32Array(graph.vertices), new Int32Array(graph.vertices)];
  let work = 0;
  for (let first = 0; first < size; first += SOURCES_AT_ONCE) {
    reached.fill(0);
    next.fill(0);
    for (const [bit, v] of deficient.slice(first, first + SOURCES_AT_ONCE).entries()) reached[v] = 1 << bit;
    for (let distance = 0; ; distance++) {
      for (let i = 0; i < size; i++) {
        for (let bits = reached[deficient[i]] & ~next[deficient[i]]; bits !== 0; bits &= bits - 1) {
          distances[i * size + first + 31 - Math.clz32(bits & -bits)] = distance;
        }
      }
      if (distance === far - 1) break;
      spread(graph, reached, next);
      for (const v of removed) next[v] = 0;
      [reached, next] = [next, reached];
      work += graph.targets.length >> 1;
    }
  }
  return { deficient, lacking: [...lost.values()], distances, work: work + size * size };
}

/** Partners tried at each depth, so that a bad early choice does not take all the time. */
const BRANCHES = 3;

/** Restores the degree of deficient vertices by backtracking, most constrained first, with edges whose ends are at least `far` apart. */
export class Completion {
  work = 0;
  /** The fewest edges that were ever missing. */
  missing: number;
  /** The new edges, as pairs of the graph's vertices. */
  readonly added: number[] = [];
  private readonly size: number;
  private readonly distances: Uint8Array;
  private readonly lacking: number[];
  /** For each deficient vertex, how many that still lack an edge are far from it. */
  private readonly partners: Int32Array;
  /** Triples of i, j and their distance before it fell. */
  private readonly trail: number[] = [];
  private readonly needed: number;

  constructor(
    private readonly deficiency: Deficiency,
    private readonly far: number,
    private readonly rng: Rng,
  ) {
    this.size = deficiency.deficient.length;
    this.distances = deficiency.distances;
    this.lacking = deficiency.lacking;
    this.partners = new Int32Array(this.size);
    for (let i = 0; i < this.size; i++) this.count(i, 1);
    this.needed = this.lacking.reduce((sum, lack) => sum + lack, 0) / 2;
    this.missing = this.needed;
  }

  /** Searches afresh until `work` reaches the limit. True once nothing is missing. */
  close(limit: number): boolean {
    const left = this.needed - this.added.length / 2;
    this.missing = Math.min(this.missing, left);
    if (left === 0) return true;
    const i = this.tightest();
    if (this.partners[i] < this.lacking[i]) return false;
    const options = this.listWithin(i, this.far, this.far);
    for (let tries = 0; tries < BRANCHES && options.length > 0 && this.work < limit; tries++) {
      const [j] = options.splice(this.rng.below(options.length), 1);
      const mark = this.trail.length;
      this.join(i, j);
      if (this.close(limit)) return true;
      this.undoJoin(i, j, mark);
    }
    return false;
  }

  /** The vertex with the fewest partners to spare. */
  private tightest(): number {
    const { size, lacking, partners } = this;
    let best = 0;
    let least = Infinity;
    for (let i = 0; i < size; i++) {
      if (lacking[i] === 0 || partners[i] - lacking[i] >= least) continue;
      least = partners[i] - lacking[i];
      best = i;
    }
    this.work += 4 * size + 100;
    return best;
  }

  private listWithin(i: number, least: number, most: number): number[] {
    const { size, lacking, distances } = this;
    const found = [];
    for (let j = 0; j < size; j++) {
      const distance = distances[i * size + j];
      if (lacking[j] > 0 && distance >= least && distance <= most) found.push(j);
    }
    return found;
  }

  private count(i: number, change: number): void {
    const { size, distances, partners, far } = this;
    for (let j = 0; j < size; j++) if (distances[i * size + j] === far) partners[j] += change;
    this.work += size;
  }

  /** Only distances between vertices that still lack an edge are kept true. */
  private join(i: number, j: number): void {
    const { size, distances, far } = this;
    const nearJ = this.listWithin(j, 0, far - 2);
    for (const x of this.listWithin(i, 0, far - 2)) {
      const toJ = distances[x * size + i] + 1;
      for (const y of nearJ) {
        const through = toJ + distances[j * size + y];
        if (through >= distances[x * size + y]) continue;
        this.trail.push(x, y, distances[x * size + y]);
        this.setDistance(x, y, through);
      }
      this.work += 2 * nearJ.length;
    }
    for (const end of [i, j]) if (--this.lacking[end] === 0) this.count(end, -1);
    this.added.push(this.deficiency.deficient[i], this.deficiency.deficient[j]);
  }

  private undoJoin(i: number, j: number, mark: number): void {
    const { trail } = this;
    this.added.length -= 2;
    for (const end of [i, j]) if (this.lacking[end]++ === 0) this.count(end, 1);
    for (let at = trail.length - 3; at >= mark; at -= 3)
      this.setDistance(trail[at], trail[at + 1], trail[at + 2]);
    trail.length = mark;
  }

  private setDistance(x: number, y: number, distance: number): void {
    const { size, distances, partners, far } = this;
    const change = Number(distance === far) - Number(distances[x * size + y] === far);
    partners[x] += change;
    partners[y] += change;
    distances[x * size + y] = distance;
    distances[y * size + x] = distance;
    this.work += 8;
  }
}
