import { exp } from '../arithmetic/exp.ts';
import type { Search } from '../degrees/search.ts';
import { Stubs } from '../degrees/stubs.ts';
import { BoundedSearch } from '../graph/boundedSearch.ts';
import type { GrowingGraph } from '../graph/growing.ts';
import type { GrowthLog } from '../graph/growth.ts';
import type { Rng } from '../rng.ts';
import { ExpectedCycles } from './expected.ts';
import type { TannerDemand } from './profile.ts';

/** The work counted for a draw and an exponential. */
const PROPOSAL = 20;

/**
 * BipRandGraph: each new edge is a pair of free stubs at least k apart, with weight exp(−E″). When no
 * such pair is left the attempt has failed, and the next starts from nothing.
 */
export class Sample implements Search {
  readonly graph: GrowingGraph;
  mostEdges = 0;
  restarts = 0;
  private readonly expected: ExpectedCycles;
  private readonly nearby: BoundedSearch;
  private readonly left: Stubs;
  private readonly right: Stubs;
  private rejections = 0;

  constructor(
    private readonly demand: TannerDemand,
    private readonly rng: Rng,
    private readonly log?: GrowthLog,
  ) {
    this.expected = new ExpectedCycles(demand);
    this.graph = this.expected.graph;
    this.nearby = new BoundedSearch(this.graph);
    this.left = new Stubs(demand.degrees, 0, demand.variables);
    this.right = new Stubs(demand.degrees, demand.variables, demand.degrees.length);
  }

  advance(work: number): boolean {
    const { left, expected, nearby } = this;
    const end = expected.work + nearby.work + work;
    while (left.size > 0 && expected.work + nearby.work < end) {
      // Both ways of choosing give the same distribution. The second costs less than was just wasted.
      if (this.rejections < 2 * left.size * left.size) this.propose();
      else this.weighAll();
    }
    return left.size === 0;
  }

  private propose(): void {
    const { rng, left, right } = this;
    const i = rng.below(left.size);
    const j = rng.below(right.size);
    const u = left.owner[i];
    const v = right.owner[j];
    this.expected.work += PROPOSAL;
    if (rng.fraction() < exp(-this.expected.through(u, v)) && !this.nearby.within(u, v, this.demand.k - 1)) {
      this.join(i, j);
    } else this.rejections++;
  }

  /** Draws in one pass, with weights relative to the least E″ so far, so that they cannot all underflow. */
  private weighAll(): void {
    const { left, right, nearby } = this;
    let chosen: [number, number] | undefined;
    let least = Infinity;
    let total = 0;
    for (let i = 0; i < left.size; i++) {
      nearby.ball(left.owner[i], this.demand.k - 1);
      for (let j = 0; j < right.size; j++) {
        if (nearby.inBall(right.owner[j])) continue;
        const cycles = this.expected.through(left.owner[i], right.owner[j]);
        if (cycles < least) {
          total *= exp(cycles - least);
          least = cycles;
        }
        const weight = exp(least - cycles);
        total += weight;
        if (this.rng.fraction() * total < weight) chosen = [i, j];
      }
    }
    if (chosen) this.join(...chosen);
    else this.restart();
  }

  private join(i: number, j: number): void {
    const { left, right } = this;
    this.expected.add(left.owner[i], right.owner[j]);
    this.log?.add(left.owner[i], right.owner[j]);
    left.take(i);
    right.take(j);
    this.rejections = 0;
    this.mostEdges = Math.max(this.mostEdges, this.graph.edges);
  }

  private restart(): void {
    this.restarts++;
    this.rejections = 0;
    this.expected.clear();
    this.left.refill();
    this.right.refill();
    this.log?.clear();
  }
}
