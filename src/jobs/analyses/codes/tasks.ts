import { shortestCycles } from '../../../core/codes/shortestCycles.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { Context } from '../../runtime/context.ts';
import type { GraphReport } from '../report.ts';

const MAX_LISTED_CYCLES = 20_000;

/** The first of a code's shortest cycles. */
export function cycles({ graph, girth }: { graph: Graph; girth: number }): number[][] {
  return shortestCycles(graph, girth, MAX_LISTED_CYCLES);
}

interface RivalInput {
  readonly graph: Graph;
  readonly girth: number;
  readonly seed: number;
  /** The longest cycle counted. */
  readonly depth?: number;
}

/** The figures of a PEG code with this one's degrees and punctured bits. */
export async function rival(
  { graph, girth, seed, depth }: RivalInput,
  context: Context,
): Promise<GraphReport> {
  const [{ sameDegrees }, { measure }] = await Promise.all([
    import('../../../core/decoding/rivals.ts'),
    import('../measure/measure.ts'),
  ]);
  const request = { census: true, depth, seed };
  const peg = sameDegrees(graph, 'peg', { seed, k: girth - 2, progress: context.progress });
  return measure(peg, request, context, request);
}
