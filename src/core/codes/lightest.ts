// A code's weak spots. Light codewords are found by stern.ts and cramerWords.ts, and proved lightest by
// growWords.ts or brouwerZimmermann.ts. trapping.ts counts trapping sets, and shortestCycles.ts lists cycles.
import { OverBudget, withinBudget } from '../cycles/workBudget.ts';
import { findCirculants } from '../graph/circulants.ts';
import type { Graph } from '../graph/graph.ts';
import type { Rng } from '../rng.ts';
import { brouwerZimmermann, type InformationSet, informationSets, proofWork } from './brouwerZimmermann.ts';
import { offerCramerWords } from './cramerWords.ts';
import { Finds } from './finds.ts';
import { growWords } from './growWords.ts';
import { sternSearch } from './stern.ts';
import { type Sliced, systematicForm } from './systematic.ts';

/** The information sets need H as a dense matrix, of at most this many bits. */
const MAX_DENSE_BITS = 2 ** 27;
const LARGEST_LISTED_DIMENSION = 256;
/** Once the bounds are this close, the proof gets so many times the work of the random search. */
const NEAR_PROOF = 6;

/**
 * The lightest words of a simple Tanner graph whose code has any. A random search lowers the weight from
 * above, while an enumeration, with as much work, raises the bound from below. `goOn` hears of them often.
 */
export function lightestWords(graph: Graph, rng: Rng, goOn: (finds: Finds) => boolean): Finds {
  const { vertices, variables = 0 } = graph;
  const blocks = findCirculants(graph);
  const finds = new Finds(graph, blocks?.z ?? 1);
  if (blocks) offerCramerWords(blocks, finds, rng);

  let sets: InformationSet[] | undefined;
  function* informationSetSearch(): Sliced<void> {
    const entries = variables * Math.max(1, vertices - variables);
    if (entries > MAX_DENSE_BITS) return;
    for (;;) {
      const form = yield* systematicForm(graph, rng);
      if (form.information.length <= LARGEST_LISTED_DIMENSION) sets ??= informationSets(form);
      // About twice what the elimination took, or enough for a few matches.
      yield* sternSearch(form, finds, rng, entries * Math.max(30, (vertices - variables) / 100));
    }
  }
  const randomSearch = informationSetSearch();
  let spent = 0;
  let owed = 0;
  let isWanted = true;
  function spend(work: number): void {
    spent += work;
    owed += finds.weight - finds.below > NEAR_PROOF ? work : work / NEAR_PROOF;
    while (owed > 0) owed -= randomSearch.next().value ?? Infinity;
    isWanted = goOn(finds);
    if (!isWanted) throw new OverBudget('The time is up.');
  }

  // The cost of growing words is hard to foresee, so it gets as much work as the other proof would take.
  withinBudget(() =>
    growWords(graph, finds, (work) => {
      spend(work);
      if (sets && spent > proofWork(sets, Math.max(finds.weight, finds.below + 1)))
        throw new OverBudget('Listing sums of rows is quicker.');
    }),
  );
  if (isWanted) withinBudget(() => sets && brouwerZimmermann(sets, finds, spend));
  return finds;
}
