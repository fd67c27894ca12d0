import type { Graph } from '../../../core/graph/graph.ts';
import { findComponents } from '../../../core/graph/search.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import { halvesLayout } from '../../../core/layout/halves.ts';
import type { Load } from '../../../core/networks/betweenness.ts';
import { allPairsSteps, exactHops, type Hops, sampledHops } from '../../../core/networks/hops.ts';
import { type Ports, placeHosts } from '../../../core/networks/hosts.ts';
import { type Link, withoutLinks } from '../../../core/networks/links.ts';
import { createRng } from '../../../core/rng.ts';
import { storedGraph } from '../subject.ts';
import { bisectionOf, networkOf, trafficOf } from './analysis.ts';
import { BUDGETS } from './plan.ts';

export { compare } from './rivals.ts';

interface Seeded {
  readonly subject: Subject;
  readonly seed: number;
}

function hopsOf(graph: Graph, seed: number): Hops {
  const budget = BUDGETS.failures / 2;
  return allPairsSteps(graph) <= budget ? exactHops(graph) : sampledHops(graph, budget / 4, createRng(seed));
}

export interface Halves {
  readonly graph: Graph;
  /** 0 for the vertices of the bisection's `side`, and 1 for the others. */
  readonly half: Uint8Array;
  /** x₀, y₀, x₁, y₁, … from −1 to 1. */
  readonly points: Float32Array;
}

/** The cut that the analysis finds, laid out. */
export function halves({ subject, seed }: Seeded): Halves {
  const stored = storedGraph(subject);
  const graph = networkOf(stored);
  const half = new Uint8Array(graph.vertices).fill(1);
  for (const v of bisectionOf(graph, seed).side) half[v] = 0;
  const points = halvesLayout(graph, half, createRng(seed));
  return { graph: { ...graph, labels: stored.labels }, half, points };
}

export interface Damage {
  /** The sizes of the pieces, the largest first. */
  readonly pieces: number[];
  /** Present while there is one piece. */
  readonly hops?: Hops;
  readonly load?: Load;
}

/** What is left of a graph without some links. */
export function damage({
  graph,
  broken,
  seed,
  ...ports
}: Ports & {
  graph: Graph;
  broken: readonly Link[];
  seed: number;
}): Damage {
  const left = withoutLinks(graph, broken);
  const pieces = findComponents(left).sizes.sort((a, b) => b - a);
  return pieces.length > 1
    ? { pieces }
    : {
        pieces,
        hops: hopsOf(left, seed),
        load: trafficOf(left, placeHosts(graph, ports), seed, BUDGETS.loadAfterCut).load,
      };
}
