import { edgeEnds, type Graph, graphFromEnds } from '../graph/graph.ts';
import { UnionFind } from '../graph/unionFind.ts';
import type { OnProgress } from '../progress.ts';
import type { Rng } from '../rng.ts';
import { allPairsSteps, exactHops, type Hops, sampledHops } from './hops.ts';
import { passSteps } from './links.ts';

const PERCENTAGES = [0, 1, 2, 5, 10, 15, 20, 30, 40, 50, 60, 70, 80, 90];
const TRIALS = { least: 10, most: 1000 };
const MAX_MEASURED = 50;
/** The steps that it takes to draw one link and join its ends, and to build a graph, for each step of a pass. */
const DRAW_COST = 60;
const BUILD_COST = 10;

/** What is left when a share of the links has failed. */
export interface FailureRow {
  readonly fraction: number;
  /** How many links that is. */
  readonly failed: number;
  readonly trials: number;
  /** The share of the trials that stayed connected. */
  readonly connected: number;
  /** In how many of those the distances were measured. */
  readonly measured: number;
  /** The largest in the measured trials; null if none stayed connected. */
  readonly diameter: number | null;
  /** Their mean. */
  readonly aspl: number | null;
  readonly sources?: Hops['sources'];
}

export interface Failures {
  /** Up to the first fraction at which no trial stayed connected. */
  readonly rows: FailureRow[];
  /** The largest share of the links whose loss at least half of the trials survived. */
  readonly tolerance: number;
}

function swapLinks(ends: Int32Array, a: number, b: number): void {
  for (let end = 0; end < 2; end++) {
    const held = ends[2 * a + end];
    ends[2 * a + end] = ends[2 * b + end];
    ends[2 * b + end] = held;
  }
}

/** Draws links to the front of `ends` until there are `count`, or until `isEnough` says so. Gives how many. */
function draw(
  ends: Int32Array,
  count: number,
  rng: Rng,
  isEnough?: (u: number, v: number) => boolean,
): number {
  for (let drawn = 0; drawn < count; drawn++) {
    swapLinks(ends, drawn, drawn + rng.below(ends.length / 2 - drawn));
    if (isEnough?.(ends[2 * drawn], ends[2 * drawn + 1])) return drawn + 1;
  }
  return count;
}

/** Links fail in the reverse of the order drawn. So one trial serves every fraction, by how many it takes to connect. */
function linksNeeded(vertices: number, ends: Int32Array, rng: Rng): number {
  const pieces = new UnionFind(vertices);
  let count = vertices;
  return draw(ends, ends.length / 2, rng, (u, v) => pieces.union(u, v) && --count === 1);
}

/** Fails links of a connected graph without loops at random, in about `budget` steps. Trial t draws from `rngOf(t)`. */
export function failLinks(
  graph: Graph,
  budget: number,
  rngOf: (trial: number) => Rng,
  onProgress?: OnProgress,
): Failures {
  const { vertices, edges } = graph;
  const ends = edgeEnds(graph);
  const trials = Math.min(TRIALS.most, Math.max(TRIALS.least, Math.floor(budget / 3 / DRAW_COST / edges)));
  const needed = Array.from({ length: trials }, (_, trial) => {
    onProgress?.({ stage: 'Failing links at random', fraction: trial / trials / 3 });
    return linksNeeded(vertices, ends.slice(), rngOf(trial));
  });
  const stages = PERCENTAGES.map((percentage) => {
    const failed = Math.round((percentage * edges) / 100);
    const survivors = [...needed.keys()].filter((trial) => needed[trial] <= edges - failed);
    return { fraction: percentage / 100, failed, survivors };
  }).filter(
    (stage, i, all) => i === 0 || (stage.failed > all[i - 1].failed && all[i - 1].survivors.length > 0),
  );

  const each = (2 * budget) / 3 / stages.length;
  const exactSteps = allPairsSteps(graph);
  const isExact = exactSteps <= 2 * each;
  const trialSteps = BUILD_COST * passSteps(graph) + DRAW_COST * edges + (isExact ? exactSteps : each / 4);
  const most = Math.max(1, Math.min(MAX_MEASURED, Math.floor(each / trialSteps)));
  const rows = stages.map(({ survivors, ...stage }, i): FailureRow => {
    onProgress?.({ stage: 'Failing links at random', fraction: (1 + (2 * i) / stages.length) / 3 });
    const hops = survivors.slice(0, stage.failed === 0 ? 1 : most).map((trial) => {
      const [order, rng] = [ends.slice(), rngOf(trial)];
      const left = graphFromEnds(vertices, order.subarray(0, 2 * draw(order, edges - stage.failed, rng)));
      return isExact ? exactHops(left) : sampledHops(left, each / Math.min(most, 4), rng);
    });
    const sources = hops[0]?.sources;
    return {
      ...stage,
      trials,
      connected: survivors.length / trials,
      measured: hops.length,
      diameter: hops.length > 0 ? Math.max(...hops.map(({ diameter }) => diameter)) : null,
      aspl: hops.length > 0 ? hops.reduce((sum, { aspl }) => sum + aspl, 0) / hops.length : null,
      ...(sources && { sources }),
    };
  });
  return { rows, tolerance: (edges - needed.toSorted((a, b) => a - b)[(trials - 1) >> 1]) / edges };
}
