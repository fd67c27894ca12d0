import { ebn0Of } from '../../../core/decoding/channel.ts';
import { type Code, codeOf, fingerprint } from '../../../core/decoding/code.ts';
import type { Candidates } from '../../../core/decoding/floor/candidates.ts';
import type { Ranked } from '../../../core/decoding/floor/ranking.ts';
import type { mixtureOf, SampleOrder, Samples } from '../../../core/decoding/floor/sampling.ts';
import { quickEstimate } from '../../../core/decoding/quickEstimate.ts';
import type { RivalKind } from '../../../core/decoding/rivals.ts';
import type { Channel, Settings } from '../../../core/decoding/settings.ts';
import { type Batch, Simulator } from '../../../core/decoding/simulator.ts';
import { type Subgraph, subgraphOf } from '../../../core/decoding/subgraph.ts';
import type { CurvePoint } from '../../../core/decoding/tally.ts';
import { type Watched, watchFrame } from '../../../core/decoding/watch.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { Context } from '../../runtime/context.ts';

interface BatchOrder {
  readonly key: string;
  /** With the first order of each key. */
  readonly setup?: { readonly code: Code; readonly settings: Settings };
  readonly level: number;
  readonly first: number;
  readonly frames: number;
}

/** A thread keeps its decoders between batches, so a code is sent to it only once. */
const simulators = new Map<string, Simulator>();

export function batch({ key, setup, level, first, frames }: BatchOrder): { batch: Batch; seconds: number } {
  if (setup) simulators.set(key, new Simulator(setup.code, setup.settings));
  const simulator = simulators.get(key);
  if (!simulator) throw new Error('This thread was not given the code.');
  const began = performance.now();
  return { batch: simulator.run(level, first, frames), seconds: (performance.now() - began) / 1000 };
}

export function release(keys: readonly string[]): void {
  for (const key of keys) simulators.delete(key);
}

/** The sets of the last few codes, and their ranks at an even Eb/N0, which the levels near it share. */
const floorSets = new Map<string, { candidates: Candidates; level?: number; ranked: Ranked[] }>();
const MAX_FLOOR_SETS = 5;

export async function mixture(
  { code, settings, level }: DecoderSetup & { level: number },
  { progress }: Context,
): Promise<ReturnType<typeof mixtureOf>> {
  const [{ candidatesOf }, { rank }, sampling] = await Promise.all([
    import('../../../core/decoding/floor/candidates.ts'),
    import('../../../core/decoding/floor/ranking.ts'),
    import('../../../core/decoding/floor/sampling.ts'),
  ]);
  const key = `${fingerprint(code)} ${JSON.stringify(settings)}`;
  const sets = floorSets.get(key) ?? { candidates: candidatesOf(code, settings.seed), ranked: [] };
  floorSets.set(key, sets);
  for (const old of [...floorSets.keys()].slice(0, -MAX_FLOOR_SETS)) floorSets.delete(old);
  const even = 2 * Math.round(level / 2 - 0.01);
  if (sets.level !== even)
    Object.assign(sets, { level: even, ranked: rank(code, settings, even, sets.candidates, progress) });
  return sampling.mixtureOf(code, level, sets.candidates.z, sets.ranked);
}

export const samples = async (order: SampleOrder): Promise<Samples> =>
  (await import('../../../core/decoding/floor/sampling.ts')).sample(order);

export { curves } from './curves.ts';
export { findFailure } from './findFailure.ts';

export interface TestedCode {
  readonly code: Code;
  /** What its points are kept under. */
  readonly fingerprint: string;
  readonly girth?: number | null;
}

export function prepare({ graph, rank }: { graph: Graph; rank?: number }, { progress }: Context): TestedCode {
  const code = codeOf(graph, progress, rank);
  return { code, fingerprint: fingerprint(code) };
}

/** A given graph, or a new code with the degrees of another. */
export async function rival(
  source: { graph: Graph } | { like: Code; kind: RivalKind },
  context: Context,
): Promise<TestedCode> {
  const { sameDegrees } = await import('../../../core/decoding/rivals.ts');
  const { shortestCycle } = await import('../../../core/cycles/exact.ts');
  const graph = 'graph' in source ? source.graph : sameDegrees(source.like.graph, source.kind, context);
  return { ...prepare({ graph }, context), girth: shortestCycle(graph).cycle?.length ?? null };
}

/** The level of the code's threshold, at its true rate as on the chart. */
export async function threshold({ code, channel }: { code: Code; channel: Channel }): Promise<number | null> {
  const { ensembleOf } = await import('../../../core/decoding/ensemble.ts');
  const { awgnThreshold, erasureThreshold } = await import('../../../core/decoding/threshold.ts');
  if (channel !== 'awgn') return (channel === 'bec' && erasureThreshold(ensembleOf(code.graph))) || null;
  const sigma = awgnThreshold(ensembleOf(code.graph));
  return sigma ? ebn0Of(sigma, code.rate) : null;
}

export interface DecoderSetup {
  readonly code: Code;
  readonly settings: Settings;
}

export const estimate = ({ code, settings }: DecoderSetup): CurvePoint[] => quickEstimate(code, settings);

export const watch = ({
  code,
  settings,
  level,
  frame,
}: DecoderSetup & { level: number; frame: number }): Watched => watchFrame(code, settings, level, frame);

export interface LaidSubgraph extends Subgraph {
  readonly points: Float32Array;
}

export async function subgraph({
  graph,
  bits,
}: {
  graph: Graph;
  bits: readonly number[];
}): Promise<LaidSubgraph> {
  const { drawSymmetric } = await import('../../../core/layout/symmetric/draw.ts');
  const found = subgraphOf(graph, bits);
  // A circle with chords would hide the cycles that this picture is about.
  const pictures = drawSymmetric(found.graph);
  const picture = pictures.find(({ style }) => style !== 'circle') ?? pictures.at(0);
  return { ...found, points: Float32Array.from(picture?.points ?? []) };
}
