import { degree, degreeCounts, edgeEnds, type Graph, graphFromEnds } from '../graph/graph.ts';
import { tannerGraph } from '../ldpc/build.ts';
import type { Design } from '../ldpc/code.ts';
import type { Side } from '../ldpc/profile.ts';
import type { OnProgress } from '../progress.ts';
import { createRng } from '../rng.ts';

/** PEG heeds k only in a code too long for a full search. */
const RECIPES = {
  peg: { method: 'lookahead', k: 6 },
  random: { method: 'repair', k: 2 },
} as const;

export type RivalKind = keyof typeof RECIPES;

const BUDGET = 600;

function sideOf(graph: Graph, from: number, to: number): Side {
  return degreeCounts(graph, from, to).flatMap((count, own) =>
    own > 0 && count > 0 ? { degree: own, count } : [],
  );
}

/** The nodes in the order in which a code is built: by degree, and without those that have none. */
function byDegree(graph: Graph, from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, i) => from + i)
    .filter((node) => degree(graph, node) > 0)
    .sort((a, b) => degree(graph, a) - degree(graph, b));
}

interface RivalOptions {
  readonly seed?: number;
  /** In place of the kind's own. */
  readonly k?: number;
  readonly progress?: OnProgress;
}

/** Another code in which each node has the same degree, and the same bits are punctured. PEG's checks may differ a little. */
export function sameDegrees(graph: Graph, kind: RivalKind, options: RivalOptions = {}): Graph {
  const { seed = 1, k = RECIPES[kind].k, progress } = options;
  const { vertices, edges, variables = 0, punctured, nonBinary } = graph;
  if (edges === 0) return graph;
  const bits = byDegree(graph, 0, variables);
  const nodes = [...bits, ...byDegree(graph, variables, vertices)];
  const profile = {
    variables: sideOf(graph, 0, variables),
    checks: sideOf(graph, variables, vertices),
    edges,
  };
  const design: Design = { n: bits.length, dv: [], dc: [], ...RECIPES[kind], k, profile, sizes: [] };
  const built = tannerGraph(design, createRng(seed), { budget: BUDGET, progress }).graph;
  const ends = edgeEnds(built).map((node) => nodes[node]);
  return graphFromEnds(vertices, ends, {
    variables,
    ...(punctured && { punctured }),
    ...(nonBinary && { nonBinary }),
  });
}
