import { shortestCycles } from '../../../core/codes/shortestCycles.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { createRng } from '../../../core/rng.ts';
import type { Context } from '../../runtime/context.ts';
import type { GraphReport } from '../report.ts';
import type { RivalInput } from './rival.ts';

const MAX_LISTED_CYCLES = 20_000;

/** The first of a code's shortest cycles. */
export function cycles({ graph, girth }: { graph: Graph; girth: number }): number[][] {
  return shortestCycles(graph, girth, MAX_LISTED_CYCLES);
}

/** The figures of a code that is built only for a comparison. */
export async function rival({ design, seed, depth }: RivalInput, context: Context): Promise<GraphReport> {
  const [{ tannerGraph }, { measure }] = await Promise.all([
    import('../../../core/ldpc/build.ts'),
    import('../measure/measure.ts'),
  ]);
  const { graph } = tannerGraph(design, createRng(seed), { budget: Infinity, progress: context.progress });
  const request = { census: true, depth, seed };
  return measure(graph, request, context, request);
}
