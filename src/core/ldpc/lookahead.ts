import { shuffle } from '../rng.ts';
import { Peg } from './peg.ts';

/** Of the checks that tie, at most this many are tried. */
const MAX_TRIED = 48;
/** A distance counts as within reach while one of this many variables before has ended on it. */
const MEMORY = 32;

/**
 * PEG that looks one edge ahead. Of the checks that tie for an edge, it takes one that leaves the
 * variable's next edge the farthest to go. The last edge takes one with the fewest ways back.
 */
export class Lookahead extends Peg {
  /** How far the last edges of the latest variables went. */
  private readonly lately = [Infinity];

  protected override choose(variable: number): number {
    const tied = this.choices(variable);
    shuffle(tied, this.rng);
    const isLast = this.graph.degree[variable] + 1 === this.demand.degrees[variable];
    return isLast ? this.leastEntangled(tied) : this.mostOpen(variable, tied);
  }

  /** Each neighbour that the search marked closes a shortest cycle or more. */
  private leastEntangled(tied: number[]): number {
    if (this.lately.push(this.farDistance) > MEMORY) this.lately.shift();
    const ways = tied.map((check) => this.graph.neighbours(check).reduce((sum, v) => sum + this.near[v], 0));
    return tied[ways.indexOf(ways.reduce((a, b) => Math.min(a, b)))];
  }

  private mostOpen(variable: number, tied: number[]): number {
    // An edge takes no check further away, so the next can do no better than this one.
    const enough = Math.min(this.farDistance, Math.max(...this.lately));
    let best = { check: tied[0], distance: 0 };
    for (const check of tied.slice(0, MAX_TRIED)) {
      this.graph.add(variable, check);
      this.markNear(variable);
      this.graph.remove(variable, check);
      if (this.farDistance > best.distance) best = { check, distance: this.farDistance };
      if (best.distance >= enough) break;
    }
    return best.check;
  }
}
