import { distanceFigures, distanceHistogram } from '../distances/allPairs.ts';
import type { Graph } from '../graph/graph.ts';
import { breadthFirst } from '../graph/search.ts';
import type { Rng } from '../rng.ts';
import { passSteps } from './links.ts';

/** What one search costs for each step of a pass, and one layer of a search from 256 sources at once. */
const SEARCH_COST = 4;
const LAYER_COST = 1 / 256;
const MIN_SOURCES = 2;

export interface Hops {
  readonly diameter: number;
  readonly aspl: number;
  /** Present when only so many vertices were searched from: the ASPL is then an estimate, and the diameter a lower bound. */
  readonly sources?: number;
}

/** About what all distances cost. Only the graph decides it, so that a seed gives the same figures on any machine. */
export function allPairsSteps(graph: Graph): number {
  const layers = breadthFirst(graph, 0).levels.length;
  return graph.vertices * passSteps(graph) * Math.min(SEARCH_COST, layers * LAYER_COST);
}

export function exactHops(graph: Graph, histogramOf: (graph: Graph) => number[] = distanceHistogram): Hops {
  const { diameter, aspl } = distanceFigures(histogramOf(graph));
  return { diameter, aspl: aspl ?? 0 };
}

/** The distances of a connected graph from as many random vertices as `budget` steps allow. */
export function sampledHops(graph: Graph, budget: number, rng: Rng): Hops {
  const sources = Math.max(MIN_SOURCES, Math.floor(budget / SEARCH_COST / passSteps(graph)));
  let [diameter, sum] = [0, 0];
  for (let i = 0; i < sources; i++) {
    const { levels } = breadthFirst(graph, rng.below(graph.vertices));
    diameter = Math.max(diameter, levels.length - 1);
    sum += levels.reduce((total, size, depth) => total + size * depth, 0);
  }
  return { diameter, aspl: sum / sources / (graph.vertices - 1), sources };
}
