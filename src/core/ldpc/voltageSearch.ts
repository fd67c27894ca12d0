import { Stubs } from '../degrees/stubs.ts';
import type { Metacyclic } from '../groups/metacyclic.ts';
import { type Voltage, VoltageGraph } from '../lifts/voltageGraph.ts';
import type { Rng } from '../rng.ts';
import type { TannerDemand } from './profile.ts';

/** Voltages tried for an edge before it counts as stuck. */
const TRIES = 16;
/** After an edge is evicted, one time in this many another follows. */
const FURTHER_EVICTION_PERIOD = 3;

/**
 * Looks for a base graph and voltages in one group. A new base edge takes a random voltage that closes
 * no short cycle; when there is none, random edges are evicted.
 */
export class VoltageSearch {
  readonly lifted: VoltageGraph;
  readonly edges: Voltage[] = [];
  private readonly left: Stubs;
  private readonly right: Stubs;
  private readonly candidates: number[] = [];

  constructor(
    private readonly base: TannerDemand,
    group: Metacyclic,
    private readonly rng: Rng,
  ) {
    this.lifted = new VoltageGraph(base.degrees, group);
    this.left = new Stubs(base.degrees, 0, base.variables);
    this.right = new Stubs(base.degrees, base.variables, base.degrees.length);
  }

  /** One edge more, or some fewer. True when the lift is complete. */
  step(): boolean {
    if (this.extend()) return this.left.size === 0;
    do this.dropEdge();
    while (this.edges.length > 0 && this.rng.below(FURTHER_EVICTION_PERIOD) === 0);
    return false;
  }

  private extend(): boolean {
    const { lifted, left, right, rng, candidates } = this;
    const { l: z, m: r } = lifted.group;
    const i = rng.below(left.size);
    const j = rng.below(right.size);
    const variable = left.owner[i];
    const check = right.owner[j];

    // One search rules out the voltages that close a short cycle with a single copy of the edge.
    lifted.explore(variable, this.base.k - 1, false);
    let size = 0;
    for (let y = 0; y < r; y++) {
      if (lifted.meets(variable, check * r + y)) continue;
      for (let x = 0; x < z; x++) if (!lifted.reached(check * r + y, x)) candidates[size++] = y * z + x;
    }
    lifted.work += r * z;

    for (let tries = Math.min(size, TRIES); tries > 0; tries--) {
      const pick = rng.below(size);
      const edge = { variable, check, x: candidates[pick] % z, y: Math.floor(candidates[pick] / z) };
      candidates[pick] = candidates[--size];
      if (lifted.addIfOpen(edge, this.base.k)) {
        this.edges.push(edge);
        left.take(i);
        right.take(j);
        return true;
      }
    }
    return false;
  }

  private dropEdge(): void {
    const [edge] = this.edges.splice(this.rng.below(this.edges.length), 1);
    this.lifted.remove(edge);
    this.left.put(edge.variable);
    this.right.put(edge.check);
  }
}
