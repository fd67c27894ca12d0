import { regularGraph } from '../../../core/degrees/regular.ts';
import { exampleGraph } from '../../../core/examples/build.ts';
import { bestSweep } from '../../../core/expansion/cut.ts';
import { walkFrom } from '../../../core/expansion/walk.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { memberName, type Size } from '../../../core/networks/families.ts';
import { secondEigenvalue } from '../../../core/networks/laplacian.ts';
import { createRng } from '../../../core/rng.ts';
import type { Context } from '../../runtime/context.ts';
import { randomLike, torusLike } from './rivals.ts';
import { shadeOf } from './shades.ts';
import { layOutSides, type Sides } from './sides.ts';

/** A walk is followed until it is this near to settled, within limits on its steps, memory and work. */
const SETTLED = 0.01;
const MIN_STEPS = 6;
const MAX_STEPS = 400;
const MAX_SHADES = 1e8;
const MAX_ARCS = 6e8;

export interface Walk {
  /** By step: the total variation from settled, and every vertex's shade. */
  readonly variations: number[];
  readonly shades: Uint8Array[];
  /** Whether it goes from side to side of a bipartite graph. */
  readonly alternates: boolean;
}

export function walk(
  { graph, root, least = MIN_STEPS }: { graph: Graph; root: number; least?: number },
  { progress }: Context,
): Walk {
  const most = Math.min(MAX_STEPS, MAX_SHADES / graph.vertices, MAX_ARCS / graph.targets.length);
  const variations: number[] = [];
  const shades: Uint8Array[] = [];
  const limits = new Set<Float64Array>();
  for (const { chance, settled, variation } of walkFrom(graph, root)) {
    const own = new Uint8Array(chance.length);
    for (let v = 0; v < own.length; v++) own[v] = shadeOf(chance[v] / settled[v]);
    shades.push(own);
    limits.add(settled);
    const steps = variations.push(variation) - 1;
    if (steps >= most || (steps >= least && variation < SETTLED)) break;
    progress({ stage: 'Following the walk', fraction: Math.max(steps / most, 1 - variation) });
  }
  return { variations, shades, alternates: limits.size > 1 };
}

export interface RivalWalk {
  readonly kind: 'random' | 'torus';
  /** Its size, or its sides. */
  readonly shape: readonly number[];
  readonly variations: number[];
}

function variationsOf(graph: Graph, steps: number): number[] {
  const walked = walkFrom(graph, 0);
  return Array.from({ length: steps + 1 }, () => walked.next().value.variation);
}

export function rivalWalks({ size, steps }: { size: Size; steps: number }): RivalWalk[] {
  const [random, torus] = [randomLike(size), torusLike(size)];
  const { graph } = regularGraph({ ...random, k: 2 }, createRng(1), { budget: Infinity });
  return [
    { kind: 'random', shape: [random.n, random.d], variations: variationsOf(graph, steps) },
    { kind: 'torus', shape: torus.numbers, variations: variationsOf(exampleGraph(memberName(torus)), steps) },
  ];
}

const LANCZOS_WORK = 1.5e8;
const NARROW = 0.002;

/** A lower bound on μ₂ that is near it where time allows, and the best sweep of its eigenvector. */
export function gap({ graph }: { graph: Graph }): { gap: number; sweep: Uint8Array } {
  if (graph.vertices < 2) return { gap: 0, sweep: new Uint8Array(graph.vertices) };
  const steps = Math.max(40, Math.min(1500, LANCZOS_WORK / (graph.targets.length + 4 * graph.vertices)));
  const { below, vectors } = secondEigenvalue(
    graph,
    steps,
    (low, high) => high - low <= Math.min(NARROW, 0.01 / graph.edges) * high + 1e-9,
  );
  return { gap: below, sweep: bestSweep(graph, vectors[0]()) };
}

export const sides = ({ graph, inside }: { graph: Graph; inside: Uint8Array }): Sides =>
  layOutSides(graph, inside);
