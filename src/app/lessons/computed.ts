// Where a lesson's numbers come from: the explorer's own jobs, named by their links.
import { useState } from 'react';
import { GirthError } from '../../core/errors.ts';
import type { Graph } from '../../core/graph/graph.ts';
import type { Drawn } from '../../figures/graph/drawn.ts';
import { sceneInput } from '../../figures/graph/drawn.ts';
import { readLink } from '../../jobs/request/link.ts';
import { type OtherGraph, otherGraph } from '../state/otherGraph.ts';
import { runInWorker } from '../state/work/runInWorker.ts';
import { useWork } from '../state/work/useTask.ts';

/** Several parts of a lesson speak of one graph, and must be given the same object. */
function once<Value>(make: (link: string) => Promise<Value>): (link: string) => Promise<Value> {
  const made = new Map<string, Promise<Value>>();
  return (link) => {
    const value = made.get(link) ?? make(link);
    made.set(link, value);
    return value;
  };
}

export const resultOf = once((link): Promise<OtherGraph> => {
  const refusal = new GirthError('bad-link', `${link} gave no graph.`, 'Reload the page.');
  return otherGraph(readLink(link), refusal, { agreed: true });
});

export const drawnOf = once(async (link): Promise<Drawn & OtherGraph> => {
  const result = await resultOf(link);
  return { ...result, scene: await runInWorker('view.scene', sceneInput(result, 0)) };
});

/** For a graph that is stored, as all but the Ramanujan graphs are. */
export const graphOf = ({ subject }: Pick<Drawn, 'subject'>): Graph => subject.graph as Graph;

const owner = {};
let queue: Promise<unknown> = Promise.resolve();

/**
 * What `compute` gives for this key, and until then what it gave for the last. Parts take turns, from the
 * top of the page, so that the first picture does not share its cores. A failure goes to the part's boundary.
 */
export function useComputed<Output>(key: string, compute: () => Promise<Output>): Output | undefined {
  const { output, error } = useWork<Output>({
    owner,
    key,
    run({ signal }) {
      const turn = queue.then(() => {
        signal.throwIfAborted();
        return compute();
      });
      queue = turn.catch(() => {});
      return turn;
    },
  });
  const [last, setLast] = useState(output);
  if (output !== undefined && output !== last) setLast(output);
  if (error) throw error;
  return output ?? last;
}

export const useGraph = (link: string): (Drawn & OtherGraph) | undefined =>
  useComputed(link, () => drawnOf(link));
