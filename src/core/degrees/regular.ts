// Graphs with given degrees and no cycle of length k or less. This file makes regular ones, and `ldpc` Tanner graphs,
// by the local search in `repair.ts`. `search.ts` runs any such search within a budget, `feasible.ts` refuses what
// no graph meets, and `partners.ts` tells the page who could be joined next.
import { DEFAULT_BUDGET } from '../budget.ts';
import { GirthError } from '../errors.ts';
import { type Graph, graphFromEnds } from '../graph/graph.ts';
import type { GrowthLog } from '../graph/growth.ts';
import { isLikely } from '../random/advice.ts';
import type { Rng } from '../rng.ts';
import { formatCount } from '../text.ts';
import { checkRegular, type RegularRequest } from './feasible.ts';
import { Repair } from './repair.ts';
import { runSearch, type Search, type SearchOptions } from './search.ts';

export interface RegularResult {
  readonly graph: Graph;
  readonly evictions: number;
  readonly restarts: number;
}

/** The work that the first attempt may spend with no new best before the other kind gets its turn. */
const FIRST_STALL = 20_000_000;

/**
 * Repair, with one refinement. An even girth comes much more easily to a bipartite graph, and dense
 * graphs can have it no other way, so attempts that stall alternate between general and bipartite.
 */
class RegularSearch implements Search {
  mostEdges = 0;
  restarts = 0;
  earlierEvictions = 0;
  attempt: Repair;
  private spent = 0;
  private spentAtBest = 0;

  constructor(
    private readonly request: RegularRequest,
    private readonly rng: Rng,
    private readonly log?: GrowthLog,
  ) {
    this.attempt = this.begin();
  }

  advance(work: number): boolean {
    const { n, k } = this.request;
    const before = this.attempt.mostEdges;
    if (this.attempt.advance(work)) return true;
    this.spent += work;
    this.mostEdges = Math.max(this.mostEdges, this.attempt.mostEdges);
    if (this.attempt.mostEdges > before) this.spentAtBest = this.spent;
    if (k % 2 === 1 && n % 2 === 0 && this.spent > 2 * this.spentAtBest + FIRST_STALL * (1 + this.restarts)) {
      this.restarts++;
      this.earlierEvictions += this.attempt.evictions;
      this.spent = 0;
      this.log?.clear();
      this.attempt = this.begin();
    }
    return false;
  }

  private begin(): Repair {
    const { n, d, k } = this.request;
    const degrees = new Int32Array(n).fill(d);
    // A general search for a graph with no triangle stalls near degree 2√n.
    const bipartiteFirst = k % 2 === 1 && n % 2 === 0 && d * d > 5 * n;
    const bipartite = (this.restarts % 2 === 1) !== bipartiteFirst;
    return new Repair(
      bipartite ? { degrees, variables: n / 2, k: k - 1 } : { degrees, k },
      this.rng,
      this.log,
    );
  }
}

/**
 * A random d-regular simple graph with no cycle of length k or less. It need not be connected and is
 * not a uniform sample. Throws `impossible` at once, or `not-found` when the budget is spent.
 */
export function regularGraph(
  request: RegularRequest,
  rng: Rng,
  options: SearchOptions & { readonly log?: GrowthLog } = {},
): RegularResult {
  checkRegular(request);
  const { n, d, k } = request;
  const search = new RegularSearch(request, rng, options.log);
  const edges = (n * d) / 2;
  if (!runSearch(search, edges, options)) {
    const budget = options.budget ?? DEFAULT_BUDGET;
    throw new GirthError(
      'not-found',
      `No ${d}-regular graph of girth at least ${k + 1} on ${formatCount(n)} vertices was found in ${budget} s. ` +
        `The best attempt held ${formatCount(search.mostEdges)} of the ${formatCount(edges)} edges.`,
      isLikely({ n, m: edges, k }, 'repair') ? 'Allow more time.' : 'One may still exist.',
    );
  }
  const { attempt, earlierEvictions, restarts } = search;
  return {
    graph: graphFromEnds(n, attempt.graph.ends()),
    evictions: earlierEvictions + attempt.evictions,
    restarts,
  };
}
