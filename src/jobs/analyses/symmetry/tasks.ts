import { GirthError } from '../../../core/errors.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import type { NamedGroup } from '../../../core/groups/group.ts';
import type { GroupSpec } from '../../../core/groups/metacyclic.ts';
import { groupNamed } from '../../../core/groups/names.ts';
import { drawSymmetric } from '../../../core/symmetry/drawing/draw.ts';
import {
  cayleySymmetries,
  circulantSymmetries,
  leftMultiples,
  liftSymmetries,
} from '../../../core/symmetry/known.ts';
import type { Permutation } from '../../../core/symmetry/permutation.ts';
import { formatCount } from '../../../core/text.ts';
import type { Context } from '../../runtime/context.ts';
import type { GraphReport } from '../report.ts';
import { storedGraph, subjectSize } from '../subject.ts';
import { captionOf } from './caption.ts';
import { MAX_SYMMETRIC_EDGES, MAX_SYMMETRIC_VERTICES, type SymmetricDrawing } from './drawing.ts';
import { symmetryKeys } from './keys.ts';

interface DrawingsInput {
  readonly subject: Subject;
  /** It may name a group that the graph was built from. */
  readonly report: GraphReport & { readonly symmetry?: GroupSpec; readonly lift?: unknown };
}

/** A cage's `lift` names its group. A code's does not. */
function namedGroupOf(lift: unknown): NamedGroup | undefined {
  const hasName = typeof lift === 'object' && lift !== null && 'group' in lift;
  return hasName && typeof lift.group === 'string' ? groupNamed(lift.group) : undefined;
}

function knownSymmetries({ subject, report }: DrawingsInput, graph: Graph): Permutation[] {
  if (subject.kind === 'ramanujan') return cayleySymmetries(subject);
  const group = namedGroupOf(report.lift);
  if (group) return leftMultiples(graph.vertices, group, group.generators);
  return report.symmetry ? liftSymmetries(graph.vertices, report.symmetry) : circulantSymmetries(graph);
}

/** The best few, best first. */
export function drawings(input: DrawingsInput): SymmetricDrawing[] {
  const { subject } = input;
  const { vertices, edges } = subjectSize(subject);
  if (vertices > MAX_SYMMETRIC_VERTICES || edges > MAX_SYMMETRIC_EDGES) {
    throw new GirthError(
      'too-large',
      `The Symmetry view draws up to ${formatCount(MAX_SYMMETRIC_VERTICES)} vertices and ${formatCount(MAX_SYMMETRIC_EDGES)} edges.`,
      'Choose the Rings view, or a smaller graph.',
    );
  }
  const graph = subject.graph ?? storedGraph(subject);
  return drawSymmetric(graph, knownSymmetries(input, graph)).map((picture) => ({
    points: Float32Array.from(picture.points),
    turns: picture.turns,
    mirrored: picture.mirrored,
    caption: captionOf(picture),
  }));
}

/** The group's order and orbits, or what is known of them after so many seconds. */
export function count(
  { subject, budget }: { subject: Subject; budget?: number },
  context: Context,
): ReturnType<typeof symmetryKeys> {
  return symmetryKeys(subject, context, budget);
}
