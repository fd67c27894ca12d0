import { regularGraph } from '../../../core/degrees/regular.ts';
import { degreeRange, type Graph } from '../../../core/graph/graph.ts';
import { findComponents } from '../../../core/graph/search.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import { halvesLayout } from '../../../core/layout/halves.ts';
import type { Load } from '../../../core/networks/betweenness.ts';
import { allPairsSteps, exactHops, type Hops, sampledHops } from '../../../core/networks/hops.ts';
import { type Link, withoutLinks } from '../../../core/networks/links.ts';
import { memberGraph } from '../../../core/networks/topologies.ts';
import { createRng } from '../../../core/rng.ts';
import type { Context } from '../../runtime/context.ts';
import { storedGraph } from '../subject.ts';
import { bisectionOf, loadOf, type NetworkFigures, networkFigures, networkOf } from './analysis.ts';
import { BRIEF, FULL } from './plan.ts';
import type { RivalSpec } from './rivals.ts';

interface Seeded {
  readonly subject: Subject;
  readonly seed: number;
}

function hopsOf(graph: Graph, seed: number): Hops {
  const budget = FULL.failures / 2;
  return allPairsSteps(graph) <= budget ? exactHops(graph) : sampledHops(graph, budget / 4, createRng(seed));
}

/** A rival, or a graph of the user's own. */
export type NetworkSource = RivalSpec | Subject;

export interface Compared {
  readonly vertices: number;
  readonly degree: number;
  /** Both are absent if it is in pieces. */
  readonly hops?: Hops;
  readonly figures?: NetworkFigures;
}

function graphOf(source: NetworkSource, seed: number): Graph {
  if (source.kind === 'member') return memberGraph(source.member);
  if (source.kind === 'random') return regularGraph({ ...source, k: 2 }, createRng(seed)).graph;
  return storedGraph(source);
}

/** Measures one graph for the comparison, on the smaller budgets. */
export function compare({ source, seed }: { source: NetworkSource; seed: number }): Compared {
  const graph = graphOf(source, seed);
  const size = { vertices: graph.vertices, degree: degreeRange(graph).maxDegree };
  if (graph.vertices < 2 || findComponents(graph).sizes.length > 1) return size;
  return { ...size, hops: hopsOf(graph, seed), figures: networkFigures(graph, seed, BRIEF) };
}

/** Streams the list as it fills, in the order of the sources. */
export async function compareAll(
  { sources, seed }: { sources: readonly NetworkSource[]; seed: number },
  { pool, partial, progress }: Context<(Compared | undefined)[]>,
): Promise<(Compared | undefined)[]> {
  const known: (Compared | undefined)[] = sources.map(() => undefined);
  const report = (): void =>
    progress({ stage: 'Measuring the rivals', fraction: known.filter(Boolean).length / known.length });
  report();
  await Promise.all(
    sources.map(async (source, i) => {
      known[i] = await pool.run('network.compare', { source, seed });
      partial([...known]);
      report();
    }),
  );
  return known;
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
  for (const v of bisectionOf(graph, seed, FULL).side) half[v] = 0;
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
}: {
  graph: Graph;
  broken: readonly Link[];
  seed: number;
}): Damage {
  const left = withoutLinks(graph, broken);
  const pieces = findComponents(left).sizes.sort((a, b) => b - a);
  return pieces.length > 1
    ? { pieces }
    : { pieces, hops: hopsOf(left, seed), load: loadOf(left, seed, BRIEF) };
}
