import { exp } from '../arithmetic/exp.ts';
import { BoundedSearch } from '../graph/boundedSearch.ts';
import type { Rng } from '../rng.ts';
import type { PackedGraph } from './packedGraph.ts';
import { Proposals } from './proposals.ts';
import { Urn } from './urn.ts';
import type { PairWeights } from './weights.ts';

/** Told of work done, in steps. It may throw, to end the search. */
export type Spend = (work: number) => void;

/**
 * Chooses an allowed pair with probability proportional to its weight. Both ways of doing so are
 * exact, so the point at which one hands over to the other affects only the speed.
 */
export class PairPicker {
  /** The pair that was picked last. */
  u = 0;
  v = 0;
  private readonly nearby: BoundedSearch;
  private readonly proposals: Proposals;
  private scratch?: { rows: Urn; row: Urn; shares: Float64Array; open: Int32Array };
  /** No vertex has more allowed partners than this. It never gains one. */
  private readonly mostPartners: Int32Array;

  constructor(
    private readonly graph: PackedGraph,
    private readonly k: number,
    private readonly weights: PairWeights,
    private readonly spend: Spend,
  ) {
    this.nearby = new BoundedSearch(graph);
    this.proposals = new Proposals(graph, (k - 1) >> 1);
    this.mostPartners = new Int32Array(graph.vertices);
    this.cleared();
  }

  cleared(): void {
    this.proposals.reset();
    this.mostPartners.fill(this.graph.vertices - 1);
  }

  /** False when no pair is allowed. */
  pick(rng: Rng): boolean {
    return this.pickBlindly(rng, 8 + (this.graph.vertices >> 4)) || this.pickByRows(rng);
  }

  /**
   * The step of rejection sampling: any pair that is not yet an edge, and false if it is not allowed.
   * A graph with a short cycle will be thrown away, so the rest of it need not be drawn.
   */
  pickAbsent(rng: Rng): boolean {
    const { nearby } = this;
    do {
      this.u = rng.below(this.graph.vertices);
      this.v = rng.below(this.graph.vertices);
      this.spend(1 + nearby.work);
      nearby.work = 0;
    } while (nearby.within(this.u, this.v, 1));
    return !nearby.within(this.u, this.v, this.k - 1);
  }

  /** Draws uniform pairs and keeps one with probability exp(floor − E), if its ends are far enough apart. */
  pickBlindly(rng: Rng, tries: number): boolean {
    const { weights, nearby, proposals } = this;
    for (let left = tries; left > 0; left--) {
      const u = proposals.next(rng);
      const v = proposals.next(rng);
      this.spend(weights.cost + nearby.work);
      nearby.work = 0;
      if (u === v) continue;
      weights.from(u);
      if (rng.fraction() >= exp(weights.floor - weights.to(v)) || nearby.within(u, v, this.k - 1)) continue;
      this.u = u;
      this.v = v;
      return true;
    }
    return false;
  }

  /**
   * For when allowed pairs are rare or their weights far apart. Draws a vertex by an upper bound on
   * the weight of its pairs, weighs them, and keeps it with probability weight / bound. Otherwise the
   * weight becomes its bound. At worst every vertex is weighed once, which shows that no pair is left.
   */
  pickByRows(rng: Rng): boolean {
    const rows = this.boundRows();
    for (rows.weigh(); rows.total > 0; rows.weigh()) {
      const place = rows.draw(rng);
      const row = this.weighRow(rows.vertex[place]);
      const kept = row.total * exp(rows.energy[place] - row.leastEnergy);
      if (row.size > 0 && rng.fraction() * rows.multiple[place] < kept) {
        this.u = rows.vertex[place];
        this.v = row.vertex[row.draw(rng)];
        return true;
      }
      rows.energy[place] = row.leastEnergy;
      rows.multiple[place] = row.total;
    }
    return false;
  }

  /** The allowed partners of a vertex, weighed. The urn lasts until the next call. */
  weighRow(source: number): Urn {
    const { weights, nearby, mostPartners } = this;
    const { row } = this.tables();
    this.spend(mostPartners.length + nearby.ball(source, this.k - 1).length);
    weights.from(source);
    row.size = 0;
    for (let v = 0; v < mostPartners.length; v++) {
      if (nearby.inBall(v)) continue;
      this.spend(weights.cost);
      row.put(v, weights.to(v));
    }
    mostPartners[source] = row.size;
    row.weigh();
    return row;
  }

  private boundRows(): Urn {
    const { mostPartners } = this;
    const { rows, shares, open } = this.tables();
    let count = 0;
    for (let v = 0; v < mostPartners.length; v++) if (mostPartners[v] > 0) open[count++] = v;
    this.weights.share(open.subarray(0, count), shares);
    rows.size = 0;
    for (let i = 0; i < count; i++) rows.put(open[i], shares[open[i]]);
    rows.weigh();
    // A vertex's partners weigh no more than all vertices, and none of them more than the heaviest.
    for (let i = 0; i < count; i++) {
      rows.energy[i] += rows.leastEnergy;
      rows.multiple[i] = Math.min(rows.total, mostPartners[open[i]]);
    }
    return rows;
  }

  /** A large sparse graph never needs these. */
  private tables(): NonNullable<PairPicker['scratch']> {
    const n = this.graph.vertices;
    this.scratch ??= {
      rows: new Urn(n),
      row: new Urn(n),
      shares: new Float64Array(n),
      open: new Int32Array(n),
    };
    return this.scratch;
  }
}
