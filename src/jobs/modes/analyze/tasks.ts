import type { Inspection } from '../../../core/formats/inspect.ts';
import type { ReadOptions } from '../../../core/formats/read/reading.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { Subject } from '../../../core/graph/subject.ts';

export { run } from './run.ts';

/** A graph on its way to another mode: encoded for a link if it fits one, and else as it is. */
export async function pack(
  subject: Subject,
): Promise<{ encoded?: string; graph?: Graph; isSimple: boolean }> {
  // Loaded here, since the command needs none of them to analyse a file.
  const [{ tinyCycle }, { encodeIfSmall }, { storedGraph }] = await Promise.all([
    import('../../../core/cycles/tiny.ts'),
    import('../../../core/links/graphLink.ts'),
    import('../../analyses/subject.ts'),
  ]);
  const graph = storedGraph(subject);
  const encoded = encodeIfSmall(graph);
  return { ...(encoded === undefined ? { graph } : { encoded }), isSimple: tinyCycle(graph) === null };
}

/** The link of a `.lift` text, and the size of its graph, which is not built. */
export async function readLift({
  text,
}: {
  text: string;
}): Promise<{ encoded: string; vertices: number; edges: number; warnings: string[] }> {
  const [{ readLiftText }, { encodeLift }] = await Promise.all([
    import('../../../core/lifts/readLift.ts'),
    import('../../../core/links/liftLink.ts'),
  ]);
  const { lift, warnings } = readLiftText(text);
  const vertices = lift.base * lift.group.order;
  return { encoded: encodeLift(lift), vertices, edges: (vertices * lift.degree) / 2, warnings };
}

/** A file's first lines, and its other readings. */
export async function inspect({
  bytes,
  options,
}: {
  bytes: Uint8Array;
  options: ReadOptions;
}): Promise<Inspection> {
  const { inspectFile } = await import('../../../core/formats/inspect.ts');
  return inspectFile(bytes, options);
}
