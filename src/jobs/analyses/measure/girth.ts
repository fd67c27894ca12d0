import { shortestCycle } from '../../../core/cycles/exact.ts';
import type { GirthMethod } from '../../../core/cycles/guarantee.ts';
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

const labelsOf = (graph: Graph, cycle: number[]): string[] => cycle.map((v) => labelOf(graph, v));

const NO_CYCLE: Part = { girth: null, cycle: null, cycleLabels: null };

async function exactly(graph: Graph, watch: WorkBudget): Promise<Part> {
  // Only a cage's recipe needs the code of the geometries.
  const cycle =
    graph.origin?.kind === 'recipe'
      ? (await import('../../../core/cages/girth.ts')).shortestCycleByOrigin(graph, watch)
      : shortestCycle(graph, { ...watch, orbit: knownOrbit(graph) }).cycle;
  return cycle ? { girth: cycle.length, cycle, cycleLabels: labelsOf(graph, cycle) } : NO_CYCLE;
}

async function approximately(
  graph: Graph,
  method: GirthMethod,
  { c, seed }: AnalysisOptions,
  watch: WorkBudget,
): Promise<Part> {
  const { findCycle } = await import('../../../core/cycles/methods.ts');
  const { cycle, ...approximation } = findCycle(graph, method, { ...watch, c, seed });
  if (!cycle) return NO_CYCLE;
  return {
    cycle,
    cycleLabels: labelsOf(graph, cycle),
    approximation,
    bounds: {
      girthUpper: cycle.length,
      girthLower: approximation.certain ? approximation.girthAtLeast : null,
    },
  };
}

export async function run({ subject }: Known, request: AnalysisOptions, context: Context): Promise<Part> {
  const graph = storedGraph(subject);
  const { method = 'exact' } = request;
  const watch = girthWatch(context);
  try {
    return await (method === 'exact' ? exactly(graph, watch) : approximately(graph, method, request, watch));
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
