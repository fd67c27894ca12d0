// Sends traffic from many sources. Only the graph and the budget decide how many, so a seed gives one sample anywhere.
import type { Graph } from '../graph/graph.ts';
import { breadthFirst } from '../graph/search.ts';
import { Brandes, type Sender } from './brandes.ts';
import { BATCH, batchError, batchSteps, brandesBatch } from './brandesBatch.ts';
import { passSteps } from './links.ts';

export interface Routing {
  /** What each source costs. */
  readonly steps: number;
  /** Bounds the relative error of a load. */
  readonly error: number;
  /** Gives the load on each arc. */
  route(senders: readonly Sender[], onShare?: (share: number) => void): Float64Array;
}

/** One source at a time, in double precision. For a connected graph without loops. */
export const preciseRouting = (graph: Graph): Routing => ({
  steps: passSteps(graph),
  error: 1e-9,
  route(senders, onShare) {
    const flows = new Brandes(graph);
    const loads = new Float64Array(graph.targets.length);
    for (const [sent, [source, amount]] of senders.entries()) {
      onShare?.(sent / senders.length);
      flows.send(source, amount, loads);
    }
    return loads;
  },
});

/** In batches, where they cost less. */
export function quickRouting(graph: Graph): Routing {
  const precise = preciseRouting(graph);
  const { levels } = breadthFirst(graph, 0);
  const steps = batchSteps(graph, levels);
  if (steps >= precise.steps) return precise;
  return {
    steps,
    error: batchError(graph, levels),
    route(senders, onShare) {
      const batches = brandesBatch(graph);
      if (!batches) return precise.route(senders, onShare);
      for (let sent = 0; sent < senders.length; sent += BATCH) {
        onShare?.(sent / senders.length);
        batches.send(senders.slice(sent, sent + BATCH));
      }
      return batches.loads;
    },
  };
}
