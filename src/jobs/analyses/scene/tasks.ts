import type { WritableFormat } from '../../../core/formats/list.ts';
import type { Written } from '../../../core/formats/write.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { RamanujanSpec, Subject } from '../../../core/graph/subject.ts';
import { checkedCycle } from '../../../core/graph/witness.ts';
import type { LayoutInput } from '../../../core/layout/force.ts';
import type { Lift } from '../../../core/lifts/lift.ts';
import type { Ports } from '../../../core/networks/hosts.ts';
import { ramanujanWalk } from '../../../core/ramanujan/numbering.ts';
import type { Count } from '../../../core/text.ts';
import { checkRoot } from '../../request/root.ts';
import type { Context } from '../../runtime/context.ts';
import type { Lettering } from '../construction/letters.ts';
import type { GraphReport } from '../report.ts';
import { storedGraph, subjectSize } from '../subject.ts';
import type { Known } from '../table.ts';
import { type Counted, numbered, ramanujanScene } from './ramanujanScene.ts';
import type { Scene } from './scene.ts';
import { type Marked, storedScene, wholeScene } from './storedScene.ts';

const FRAME_MS = 80;

interface SceneInput extends Counted {
  readonly subject: Subject;
  /** Set for one of Morgenstern's graphs, which are stored. */
  readonly morgenstern?: RamanujanSpec;
  /** Asks for no more than can be drawn with every edge. */
  readonly withEdges?: boolean;
}

/** It looks the same from every vertex, so the witness moves with the root. */
async function morgensternScene(
  graph: Graph,
  spec: RamanujanSpec,
  marked: Marked,
  withEdges: boolean,
): Promise<Scene> {
  const [{ construct }, { cycleFrom }] = await Promise.all([
    import('../../../core/ramanujan/morgenstern/generators.ts'),
    import('../../../core/ramanujan/morgenstern/graph.ts'),
  ]);
  const cycle = cycleFrom(construct(spec), marked.cycle, marked.root);
  return {
    ...storedScene(
      graph,
      { ...marked, cycle: cycle.length > 0 ? checkedCycle(graph, cycle) : cycle },
      withEdges,
    ),
    transitive: true,
  };
}

export function scene({
  subject,
  morgenstern,
  withEdges = false,
  ...marked
}: SceneInput): Scene | Promise<Scene> {
  // A root past a machine number is the start of a path, which has been checked.
  if (typeof marked.root === 'number') checkRoot(marked.root, Number(subjectSize(subject).vertices));
  if (morgenstern && subject.graph)
    return morgensternScene(subject.graph, morgenstern, numbered(marked), withEdges);
  return subject.kind === 'stored'
    ? storedScene(subject.graph, numbered(marked), withEdges)
    : ramanujanScene(subject, marked, withEdges);
}

async function letteringOf(source: Lift | RamanujanSpec): Promise<Lettering> {
  if ('group' in source || source.q % BigInt(source.p) === 0n) {
    const { liftLetters, morgensternLetters } = await import('../construction/letters.ts');
    return 'group' in source ? liftLetters(source) : morgensternLetters(source);
  }
  const { generatorNames: names, neighbours } = ramanujanWalk(source);
  return {
    names,
    between: (from, to) =>
      neighbours(BigInt(from)).flatMap((next, index) => (next === BigInt(to) ? index : [])),
  };
}

/** The generator along each edge, and one of each inverse pair. `copy` counts the parallel edges before it. */
export async function letters(input: {
  source: Lift | RamanujanSpec;
  edges: readonly (readonly [from: Count, to: Count, copy: number])[];
}): Promise<{ names: string[]; pairs: string[] }> {
  const { names, between } = await letteringOf(input.source);
  const isFirst = (name: string): boolean => !name.endsWith('¹');
  return {
    // A generator and its inverse share a loop.
    names: input.edges.map(
      ([from, to, copy]) =>
        between(from, to)
          .map((index) => names[index])
          .filter((name) => from !== to || isFirst(name))[copy],
    ),
    pairs: names.filter(isFirst),
  };
}

/** Streams a frame now and then, and returns the settled one. */
export async function layout(input: LayoutInput, context: Context<Float32Array>): Promise<Float32Array> {
  const { forceFrames } = await import('../../../core/layout/force.ts');
  let points: Float32Array = new Float32Array();
  let sentAt = performance.now();
  for (points of forceFrames(input, (graph) => wholeScene(graph, { root: 0, cycle: [] }))) {
    if (performance.now() - sentAt < FRAME_MS) continue;
    context.partial(points);
    sentAt = performance.now();
  }
  return points;
}

/** A graph to export, less the links that `broken` lists as cut by hand. */
interface Export {
  readonly subject: Subject;
  readonly broken?: string;
}

export async function cut({ subject, broken }: Export): Promise<{ graph: Graph; notes: string[] }> {
  const [{ cutByHand }, { usualHosts, withHosts }] = await Promise.all([
    import('../../../core/networks/links.ts'),
    import('../../../core/networks/hosts.ts'),
  ]);
  const whole = storedGraph(subject);
  const { graph, notes } = cutByHand(whole, broken);
  // A fat tree is told by its shape, which a cut spoils.
  return { graph: withHosts(graph, usualHosts(whole)), notes };
}

export async function write({
  subject,
  format,
  ...settings
}: Export & Ports & { format: WritableFormat }): Promise<Written> {
  return (await import('../writeSubject.ts')).writeSubject(subject, format, settings);
}

export async function construction({ subject, report }: Known): Promise<Partial<GraphReport>> {
  return (await import('../construction.ts')).constructionKeys(subject, report);
}
