import { type Code, codeOf, fingerprint } from '../../../core/decoding/code.ts';
import { glance as glanceAt } from '../../../core/decoding/glance.ts';
import type { RivalKind } from '../../../core/decoding/rivals.ts';
import type { Settings } from '../../../core/decoding/settings.ts';
import { type Subgraph, subgraphOf } from '../../../core/decoding/subgraph.ts';
import type { CurvePoint } from '../../../core/decoding/tally.ts';
import { type Watched, watchFrame } from '../../../core/decoding/watch.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { Context } from '../../runtime/context.ts';
import { stressLayout } from './stressLayout.ts';

export { batch, release } from './batch.ts';
export { curves } from './curves.ts';
export { hunt } from './hunt.ts';

export interface Entrant {
  readonly code: Code;
  /** What its points are kept under. */
  readonly fingerprint: string;
  readonly girth?: number | null;
}

export function entrant({ graph, rank }: { graph: Graph; rank?: number }, { progress }: Context): Entrant {
  const code = codeOf(graph, progress, rank);
  return { code, fingerprint: fingerprint(code) };
}

/** A given graph, or a new code with the degrees of another. */
export async function rival(
  source: { graph: Graph } | { like: Code; kind: RivalKind },
  context: Context,
): Promise<Entrant> {
  const { sameDegrees } = await import('../../../core/decoding/rivals.ts');
  const { shortestCycle } = await import('../../../core/cycles/exact.ts');
  const graph = 'graph' in source ? source.graph : sameDegrees(source.like.graph, source.kind, context);
  return { ...entrant({ graph }, context), girth: shortestCycle(graph).cycle?.length ?? null };
}

export interface Trial {
  readonly code: Code;
  readonly settings: Settings;
}

export const glance = ({ code, settings }: Trial): CurvePoint[] => glanceAt(code, settings);

export const watch = ({ code, settings, level, frame }: Trial & { level: number; frame: number }): Watched =>
  watchFrame(code, settings, level, frame);

export interface LaidSubgraph extends Subgraph {
  readonly points: Float32Array;
}

export function subgraph({ graph, bits }: { graph: Graph; bits: readonly number[] }): LaidSubgraph {
  const found = subgraphOf(graph, bits);
  return { ...found, points: stressLayout(found.graph) };
}
