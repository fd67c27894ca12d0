import { shortestCycle } from '../../../core/cycles/exact.ts';
import { CycleSearcher } from '../../../core/cycles/searcher.ts';
import { OverBudget, type WorkBudget } from '../../../core/cycles/workBudget.ts';
import { type Graph, labelOf } from '../../../core/graph/graph.ts';
import { knownOrbit } from '../../../core/graph/origin.ts';
import type { Context } from '../../runtime/context.ts';
import type { Part } from '../report.ts';
import { storedGraph } from '../subject.ts';
import type { AnalysisOptions, Known } from '../table.ts';

const EDGES_PER_SECOND = 1e8;

/** On the page a search gets a short trial, and goes on only if its pace so far is good enough. */
export function girthWatch({
  unaskedSeconds,
  progress,
}: Pick<Context, 'unaskedSeconds' | 'progress'>): WorkBudget {
  const budget = unaskedSeconds * EDGES_PER_SECOND;
  return { budget, trial: budget / 10, onProgress: progress };
}

export const secondsNeeded = ({ expected }: OverBudget): number => Math.ceil(expected / EDGES_PER_SECOND);

function witness(graph: Graph, cycle: number[] | null): Part {
  return { cycle, cycleLabels: cycle?.map((v) => labelOf(graph, v)) ?? null };
}

async function search(graph: Graph, request: AnalysisOptions, watch: WorkBudget): Promise<Part> {
  const { method = 'exact', c, seed } = request;
  if (method === 'exact') {
    const { cycle } = shortestCycle(graph, { ...watch, orbit: knownOrbit(graph) });
    return { girth: cycle?.length ?? null, ...witness(graph, cycle) };
  }
  const { findCycle } = await import('../../../core/cycles/methods.ts');
  const { cycle, ...approximation } = findCycle(graph, method, { ...watch, c, seed });
  if (!cycle) return { girth: null, ...witness(graph, null) };
  return {
    ...witness(graph, cycle),
    approximation,
    bounds: {
      girthUpper: cycle.length,
      girthLower: approximation.certain ? approximation.girthAtLeast : null,
    },
  };
}

export async function run({ subject }: Known, request: AnalysisOptions, context: Context): Promise<Part> {
  const graph = storedGraph(subject);
  try {
    return await search(graph, request, girthWatch(context));
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    const searcher = new CycleSearcher(graph);
    searcher.firstCycle(request.root ?? 0, 'every-vertex');
    return {
      bounds: { girthUpper: searcher.best?.length },
      offerSeconds: secondsNeeded(error),
    };
  }
}
