// All-pairs distances. plan.ts chooses between one breadth-first search for each source, here, and the
// bit-parallel searches of bitParallel.ts, whose inner loops are in rows.ts. orbits.ts is for graphs of known symmetry.
import type { Graph } from '../graph/graph.ts';
import type { OnProgress } from '../progress.ts';
import { type Count, toCount } from '../text.ts';
import { bandSearch, sweepSearch } from './bitParallel.ts';
import { Block, type BlockSearch } from './block.ts';
import { type DistancePlan, planDistances } from './plan.ts';
import { type Adjacency, BLOCK, simdRows } from './rows.ts';
import { scalarRows } from './scalarRows.ts';

/** One queue search for each source. It wins on long thin graphs, where few sources reach a vertex together. */
function plainSearch({ vertices, offsets, targets }: Adjacency): BlockSearch {
  const queue = new Int32Array(vertices);
  const lastSource = new Int32Array(vertices).fill(-1);
  const pairsAt = new Int32Array(vertices + 1);

  const search = (source: number): void => {
    queue[0] = source;
    lastSource[source] = source;
    let missing = vertices - 1 - source;
    for (let head = 0, tail = 1, distance = 1; head < tail && missing > 0; distance++) {
      let later = 0;
      for (const layerEnd = tail; head < layerEnd; head++) {
        const v = queue[head];
        for (let arc = offsets[v], last = offsets[v + 1]; arc < last; arc++) {
          const w = targets[arc];
          if (lastSource[w] === source) continue;
          lastSource[w] = source;
          queue[tail++] = w;
          later += (source - w) >>> 31;
        }
      }
      pairsAt[distance] += later;
      missing -= later;
    }
  };

  return (block) => {
    for (let source = block.first; source < block.end; source++) search(source);
    for (const pairs of pairsAt.subarray(1)) block.recordLayer(2 * pairs);
    pairsAt.fill(0);
  };
}

/** Every `of`-th block of sources, from block `index` on. */
export interface Share {
  readonly index: number;
  readonly of: number;
}

function blockSearch({ graph, search }: DistancePlan): BlockSearch {
  if (search === 'plain') return plainSearch(graph);
  return (search === 'sweep' ? sweepSearch : bandSearch)(graph, simdRows(graph) ?? scalarRows(graph));
}

/** The part of the distance histogram that a share of the blocks holds. The parts of all shares add up to it. */
export const histogramShare = (plan: DistancePlan, share: Share, onProgress?: OnProgress): number[] =>
  searchBlocks(plan.graph.vertices, blockSearch(plan), share, onProgress);

function searchBlocks(
  vertices: number,
  searchFrom: BlockSearch,
  share: Share,
  onProgress?: OnProgress,
): number[] {
  const histogram = [0];
  for (let first = share.index * BLOCK; first < vertices; first += share.of * BLOCK) {
    onProgress?.({ stage: 'Measuring all distances', fraction: first / vertices });
    searchFrom(new Block(first, Math.min(first + BLOCK, vertices), vertices, histogram));
  }
  return histogram;
}

/** Entry r is the number of unordered pairs at distance r; entry 0 is 0. Unreachable pairs are left out. */
export function distanceHistogram(graph: Graph, onProgress?: OnProgress): number[] {
  return histogramShare(planDistances(graph), { index: 0, of: 1 }, onProgress);
}

/** The same for many connected spanning subgraphs of one graph. Starting a kernel for each would cost more than its search. */
export function subgraphHistograms(graph: Graph): (part: Graph) => number[] {
  const plan = planDistances(graph);
  const rows = plan.search === 'sweep' && plan.graph === graph && simdRows(graph);
  if (!rows) return distanceHistogram;
  return (part) => {
    rows.load(part);
    return searchBlocks(part.vertices, sweepSearch(part, rows), { index: 0, of: 1 });
  };
}

export interface DistanceFigures {
  readonly diameter: number;
  readonly distanceSum: Count;
  /** Null when there is no pair. */
  readonly aspl: number | null;
}

/** The figures of a connected graph, from its distance histogram. */
export function distanceFigures(histogram: readonly number[]): DistanceFigures {
  const pairs = histogram.reduce((total, count) => total + count, 0);
  const sum = histogram.reduce((total, count, distance) => total + BigInt(count) * BigInt(distance), 0n);
  return {
    diameter: histogram.length - 1,
    distanceSum: toCount(sum),
    aspl: pairs > 0 ? Number(sum) / pairs : null,
  };
}
