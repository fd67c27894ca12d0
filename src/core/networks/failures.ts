import { subgraphHistograms } from '../distances/allPairs.ts';
import { edgeEnds, type Graph } from '../graph/graph.ts';
import type { OnProgress } from '../progress.ts';
import { hashedWord, type Rng } from '../rng.ts';
import { allPairsSteps, exactHops, type Hops, sampledHops } from './hops.ts';
import { edgeOfArc, passSteps } from './links.ts';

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

const UNIT = 2 ** -31;

/** Fills `order` with the links in a random order, by Fisher and Yates's method. They fail from the last. */
function shuffleLinks(order: Int32Array, rng: Rng): Int32Array {
  const key = rng.below(2 ** 31);
  for (let link = 0; link < order.length; link++) {
    const place = ((hashedWord(key, link) >>> 1) * UNIT * (link + 1)) | 0;
    order[link] = order[place];
    order[place] = link;
  }
  return order;
}

/**
 * One trial serves every fraction, by how many of its first links it takes to connect the graph. Most links join
 * nothing, so each vertex knows its piece outright, and a merge relabels the smaller (weighted quick-find).
 */
function linksNeeded(ends: Int32Array, order: Int32Array, [piece, next, size]: Int32Array[]): number {
  // `next` runs round each piece.
  for (let v = 0; v < piece.length; v++) piece[v] = next[v] = v;
  size.fill(1);
  let used = 0;
  for (let pieces = piece.length; pieces > 1; used++) {
    const a = piece[ends[2 * order[used]]];
    const b = piece[ends[2 * order[used] + 1]];
    if (a === b) continue;
    const small = b ^ ((a ^ b) & ((size[a] - size[b]) >> 31));
    const large = a + b - small;
    const first = next[small];
    for (let v = first; v !== small; v = next[v]) piece[v] = large;
    piece[small] = large;
    next[small] = next[large];
    next[large] = first;
    size[large] += size[small];
    pieces--;
  }
  return used;
}

/** Gives the graph of some of the links. Each call writes over the last one's. */
function subgraphs(graph: Graph): (links: Int32Array) => Graph {
  const { vertices } = graph;
  const edgeOf = edgeOfArc(graph);
  const isKept = new Uint8Array(graph.edges);
  const [offsets, targets] = [graph.offsets.slice(), graph.targets.slice()];
  return (links) => {
    isKept.fill(0);
    for (let i = 0; i < links.length; i++) isKept[links[i]] = 1;
    let size = 0;
    for (let v = 0, arc = 0; v < vertices; v++) {
      for (const end = graph.offsets[v + 1]; arc < end; arc++) {
        targets[size] = graph.targets[arc];
        size += isKept[edgeOf[arc]];
      }
      offsets[v + 1] = size;
    }
    return { vertices, edges: links.length, offsets, targets: targets.subarray(0, size) };
  };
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
  const order = new Int32Array(edges);
  const scratch = [0, 1, 2].map(() => new Int32Array(vertices));
  const subgraph = subgraphs(graph);
  const trials = Math.min(TRIALS.most, Math.max(TRIALS.least, Math.floor(budget / 3 / DRAW_COST / edges)));
  const needed = Array.from({ length: trials }, (_, trial) => {
    onProgress?.({ stage: 'Failing links at random', fraction: trial / trials / 3 });
    return linksNeeded(ends, shuffleLinks(order, rngOf(trial)), scratch);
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
  const histogramOf = isExact && subgraphHistograms(graph);
  const trialSteps = BUILD_COST * passSteps(graph) + DRAW_COST * edges + (isExact ? exactSteps : each / 4);
  const most = Math.max(1, Math.min(MAX_MEASURED, Math.floor(each / trialSteps)));
  const rows = stages.map(({ survivors, ...stage }, i): FailureRow => {
    onProgress?.({ stage: 'Failing links at random', fraction: (1 + (2 * i) / stages.length) / 3 });
    const hops = survivors.slice(0, stage.failed === 0 ? 1 : most).map((trial) => {
      const rng = rngOf(trial);
      const left = subgraph(shuffleLinks(order, rng).subarray(0, edges - stage.failed));
      return histogramOf ? exactHops(left, histogramOf) : sampledHops(left, each / Math.min(most, 4), rng);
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
