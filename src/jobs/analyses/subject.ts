import { GirthError } from '../../core/errors.ts';
import type { Graph } from '../../core/graph/graph.ts';
import type { RamanujanSpec, Subject } from '../../core/graph/subject.ts';
import { nominalEdges, vertexCount } from '../../core/ramanujan/family.ts';
import { MAX_STORED_EDGES } from '../../core/ramanujan/limits.ts';
import { ramanujanGraph } from '../../core/ramanujan/stored.ts';
import { formatCount } from '../../core/text.ts';

/** The size without building anything. A Ramanujan graph's edges are n(p + 1)/2, loops and `reduce` aside. */
export function subjectSize(subject: Subject): { vertices: bigint; edges: bigint } {
  if (subject.kind === 'ramanujan') return { vertices: vertexCount(subject), edges: nominalEdges(subject) };
  return { vertices: BigInt(subject.graph.vertices), edges: BigInt(subject.graph.edges) };
}

export function checkStorable(spec: RamanujanSpec): void {
  const edges = nominalEdges(spec);
  if (edges > MAX_STORED_EDGES) {
    throw new GirthError(
      'too-large',
      `This graph has ${formatCount(edges)} edges, and at most ${formatCount(MAX_STORED_EDGES)} can be stored.`,
      'Choose a smaller q, or type 1 or 2.',
    );
  }
}

/** The subject in memory. Refuses one too large for that, before any allocation. */
export function storedGraph(subject: Subject): Graph {
  if (subject.kind === 'stored') return subject.graph;
  checkStorable(subject);
  return ramanujanGraph(subject, subject.graph);
}

/** The same, for work that needs no labels. */
export const bareGraph = (subject: Subject): Graph => subject.graph ?? storedGraph(subject);
