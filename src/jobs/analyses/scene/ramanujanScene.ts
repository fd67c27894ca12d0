import type { RamanujanSpec, Subject } from '../../../core/graph/subject.ts';
import { isCycle } from '../../../core/graph/witness.ts';
import { isCayley, nominalEdges, vertexCount } from '../../../core/ramanujan/family.ts';
import { MAX_LISTED_P } from '../../../core/ramanujan/limits.ts';
import { ramanujanWalk } from '../../../core/ramanujan/numbering.ts';
import { unlabelledGraph } from '../../../core/ramanujan/stored.ts';
import type { Count } from '../../../core/text.ts';
import type { Step } from './ramanujanBall.ts';
import { type Scene, WHOLE_EDGES, WHOLE_VERTICES } from './scene.ts';
import { type Marked, storedScene } from './storedScene.ts';

/** The same word in the generators, followed from the root: again a shortest cycle. */
function cycleThrough(root: bigint, cycle: readonly bigint[], step: Step): bigint[] {
  if (cycle.length === 0 || cycle[0] === root) return [...cycle];
  const moved = [root];
  for (let i = 1; i < cycle.length; i++) moved.push(step(moved[i - 1])[step(cycle[i - 1]).indexOf(cycle[i])]);
  if (isCycle(moved, step)) return moved;
  throw new Error('The witness did not carry over to the new root.');
}

export interface Counted {
  readonly root: Count;
  readonly cycle: readonly Count[];
  readonly path?: readonly Count[];
}

export const numbered = ({ root, cycle, path }: Counted): Marked => ({
  root: Number(root),
  cycle: cycle.map(Number),
  path: path?.map(Number),
});

/** A graph of type 3 or 4 is stored only if it can be drawn whole. */
async function cayleyScene(spec: RamanujanSpec, marked: Counted, withEdges: boolean): Promise<Scene> {
  const { root, cycle: found } = marked;
  if (spec.p > MAX_LISTED_P) {
    return import('./ramanujanBall.ts').then(({ loneWitness }) => loneWitness(spec, root, found));
  }
  const walk = ramanujanWalk(spec);
  const cycle = cycleThrough(BigInt(root), found.map(BigInt), walk.neighbours);
  if (vertexCount(spec) <= WHOLE_VERTICES && nominalEdges(spec) <= WHOLE_EDGES) {
    return storedScene(unlabelledGraph(spec), { ...numbered(marked), cycle: cycle.map(Number) }, withEdges);
  }

  return import('./ramanujanBall.ts').then(({ ballAround }) =>
    ballAround(spec, walk.neighbours, root, cycle),
  );
}

export async function ramanujanScene(
  subject: Subject & RamanujanSpec,
  marked: Counted,
  withEdges: boolean,
): Promise<Scene> {
  const { q, type, graph } = subject;
  const transitive = isCayley(type);
  const scene = transitive
    ? await cayleyScene(subject, marked, withEdges)
    : storedScene(graph ?? unlabelledGraph(subject), numbered(marked), withEdges);
  return { ...scene, transitive, naming: { q, type } };
}
