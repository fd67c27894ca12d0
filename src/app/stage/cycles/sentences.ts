import type { GirthMethod } from '../../../core/cycles/guarantee.ts';
import type { ChoiceStep, SearchStep } from '../../../core/cycles/trace.ts';
import { type Graph, labelOf } from '../../../core/graph/graph.ts';
import { countOf } from '../../../core/text.ts';
import { formatSeconds, shorten } from '../../../figures/format.ts';
import { describeGirth } from '../../../jobs/analyses/cycles/describe.ts';
import type { KeptStep, Replay } from '../../../jobs/analyses/cycles/tasks.ts';
import { scansOf } from './paints.ts';

const vertices = (count: number): string => countOf(count, 'vertex', 'vertices');

export const nameOf = (graph: Graph, vertex: number): string => shorten(labelOf(graph, vertex), 24);

export function searchSentence(graph: Graph, search: SearchStep, frame: number): string {
  const { source, reached, parents, paths, cycle } = search;
  const scans = scansOf(search);
  if (frame === 0) {
    return `BFS-cycle searches from ${nameOf(graph, source)} until an edge reaches a vertex that it has seen. Choose any vertex to start from there.`;
  }
  if (cycle && frame > scans) {
    const where = cycle[0] === source ? 'the source' : nameOf(graph, cycle[0]);
    return `The two paths part at ${where}. From there on they make a cycle of length ${cycle.length}, found after seeing ${vertices(reached.length)}.`;
  }
  const scanned = nameOf(graph, reached[frame - 1]);
  if (paths && frame === scans) {
    const seen = nameOf(graph, paths[1][paths[1].length - 1]);
    return `An edge leads from ${scanned} to ${seen}, which was seen before. Two paths from the source have met, so the search stops.`;
  }
  if (frame === scans)
    return `The search has seen all ${vertices(reached.length)} of this component, and no two paths met.`;
  const found = parents.filter((parent) => parent === frame - 1).length;
  return `Scanning ${scanned} finds ${found === 0 ? 'no new vertex' : countOf(found, 'new vertex', 'new vertices')}. What has been seen is still a tree.`;
}

const IDEAS: Readonly<Record<GirthMethod, string>> = {
  exact:
    'The exact method searches from each vertex only as deep as could beat the best cycle so far, then deletes that vertex.',
  plus1:
    'The plus1 method runs BFS-cycle from every vertex. One of them is on a shortest cycle, and from there it misses by at most 1.',
  plus3:
    'The plus3 method runs BFS-cycle from a random sample: the denser the graph, the more short cycles there are to hit.',
  times2:
    'The times2 method runs BFS-cycle from a hitting set, which covers the crowded places. In the others it joins short paths.',
};

function choiceSentence({ phase, vertices: chosen }: ChoiceStep, { result }: Replay): string {
  const { k = 0, treeSize = 0 } = result ?? {};
  const count = vertices(chosen.length);
  if (phase === 'hitting-set' && chosen.length === 0) {
    return `No component has ${treeSize} vertices, so the hitting set is empty.`;
  }
  return {
    'dense-sample': `At this density a cycle of length at most ${2 * k + 2} is expected near any edge. Random edges end at ${count}.`,
    'low-degree': `${count} of low degree. Searches of depth ${k - 1} among them find any shorter cycle that has no hub.`,
    'vertex-sample': `${count} at random. One is likely to be next to each hub, and so to any short cycle through it.`,
    'hitting-set': `The hitting set has ${count}: wherever a search starts, one of them is among its first ${treeSize} vertices.`,
  }[phase];
}

const skippedSentence = (skipped: number): string =>
  skipped === 0 ? '' : `${countOf(skipped, 'search', 'searches')} not shown found nothing shorter. `;

function stepSentence(graph: Graph, { step, improved }: KeptStep, replay: Replay): string {
  if (step.kind === 'choice') return choiceSentence(step, replay);
  const verdict = `a cycle of length ${step.cycle?.length}${improved ? ', the shortest so far' : ', no shorter than the best'}.`;
  if (step.kind === 'pair') {
    const [one, other] = step.paths;
    const [from, to] = [one[0], one[one.length - 1]].map((vertex) => nameOf(graph, vertex));
    return `Paths of length ${one.length - 1} and ${other.length - 1} lead from ${from} to ${to} by different first steps, and enclose ${verdict}`;
  }
  const fallback = replay.method === 'plus3' && step.phase === 'every-vertex' ? 'As in plus1, the' : 'The';
  const seen = `${fallback} search from ${nameOf(graph, step.source)} sees ${vertices(step.reached.length)}`;
  return step.cycle ? `${seen} and closes ${verdict}` : `${seen} and ends with no shorter cycle.`;
}

function endSentence({ method, result, seconds = 0, refusal }: Replay): string {
  if (!result)
    return refusal ?? `The ${method} method was stopped here: it would take about ${formatSeconds(seconds)}.`;
  if (!result.cycle) return 'The graph has no cycle.';
  const { length } = result.cycle;
  if (length < 3)
    return `${length === 1 ? 'A loop is' : 'Parallel edges are'} a shortest cycle, so there is no search.`;
  return `The ${method} method returns a cycle of length ${length} after scanning ${countOf(result.work, 'edge')}. So the girth is ${describeGirth(result, length)}.`;
}

/** Frame 0 gives the idea, the last one the result, and those between the steps. */
export function methodSentence(graph: Graph, replay: Replay, frame: number): string {
  const { method, steps, skipped, result } = replay;
  if (frame === 0) {
    return `${IDEAS[method]}${result?.branch === 'sparse' ? ' This graph is too sparse for that, so it runs plus1.' : ''}`;
  }
  const kept = steps[frame - 1];
  return kept
    ? skippedSentence(kept.skipped) + stepSentence(graph, kept, replay)
    : skippedSentence(skipped) + endSentence(replay);
}
