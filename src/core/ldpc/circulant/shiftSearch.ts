import { type Circulant, inRowOrder } from '../../graph/circulants.ts';
import { cyclic, Metacyclic } from '../../groups/metacyclic.ts';
import { type Voltage, VoltageGraph } from '../../lifts/voltageGraph.ts';
import type { Rng } from '../../rng.ts';
import type { BaseEdge, BaseGraph } from './protograph.ts';

/** Shifts tried for an edge before it counts as stuck. */
const TRIES = 16;
/** One time in this many, the evicted edge is drawn from all edges, so that the search does not stay in one part. */
const RANDOM_EVICTION_PERIOD = 8;

/**
 * Looks for shifts of a given base graph. An edge takes a random shift that closes no short cycle; when
 * there is none, an adjacent edge is evicted and queued again.
 */
export class ShiftSearch {
  readonly lifted: VoltageGraph;
  readonly placed: Voltage[] = [];
  private readonly waiting: BaseEdge[];
  private readonly shifts: number[] = [];

  constructor(
    private readonly base: BaseGraph,
    private readonly z: number,
    private readonly k: number,
    private readonly rng: Rng,
  ) {
    const degrees = new Int32Array(base.columns + base.rows);
    for (const { column, row } of base.edges) {
      degrees[column]++;
      degrees[base.columns + row]++;
    }
    this.lifted = new VoltageGraph(degrees, new Metacyclic(cyclic(z)));
    this.waiting = [...base.edges];
  }

  get isComplete(): boolean {
    return this.waiting.length === 0;
  }

  /** Whether the lift is in one piece. */
  get isConnected(): boolean {
    return this.lifted.explore(0, Infinity, false) === this.z * (this.base.columns + this.base.rows);
  }

  advance(work: number): void {
    const { lifted, waiting, rng } = this;
    for (const end = lifted.work + work; lifted.work < end && waiting.length > 0; ) {
      const pick = rng.below(waiting.length);
      const { column, row } = waiting[pick];
      if (this.place(column, this.base.columns + row)) {
        waiting[pick] = waiting[waiting.length - 1];
        waiting.pop();
      } else this.makeWay(column, this.base.columns + row);
    }
  }

  circulants(): Circulant[] {
    const { base, z } = this;
    return inRowOrder(
      this.placed.map(({ variable, check, x }) => [check - base.columns, variable, (z - x) % z]),
    );
  }

  private place(variable: number, check: number): boolean {
    const { lifted, shifts, z, k } = this;
    // One search rules out the shifts that close a short cycle with a single copy of the edge.
    lifted.explore(variable, k - 1, false);
    let size = 0;
    for (let x = 0; x < z; x++) if (!lifted.reached(check, x)) shifts[size++] = x;
    lifted.work += z;
    for (let tries = Math.min(size, TRIES); tries > 0; tries--) {
      const pick = this.rng.below(size);
      const edge = { variable, check, x: shifts[pick], y: 0 };
      shifts[pick] = shifts[--size];
      if (lifted.addIfOpen(edge, k)) return this.placed.push(edge) > 0;
    }
    return false;
  }

  private makeWay(variable: number, check: number): void {
    const { placed, rng } = this;
    const met = placed.filter((edge) => edge.variable === variable || edge.check === check);
    const among = met.length === 0 || rng.below(RANDOM_EVICTION_PERIOD) === 0 ? placed : met;
    const [edge] = placed.splice(placed.indexOf(among[rng.below(among.length)]), 1);
    this.lifted.remove(edge);
    this.lifted.work += placed.length;
    this.waiting.push({ column: edge.variable, row: edge.check - this.base.columns });
  }
}
