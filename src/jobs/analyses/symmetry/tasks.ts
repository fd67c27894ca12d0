import { GirthError } from '../../../core/errors.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import { drawSymmetric } from '../../../core/symmetry/drawing/draw.ts';
import { knownSymmetries } from '../../../core/symmetry/known.ts';
import { formatCount } from '../../../core/text.ts';
import type { Context } from '../../runtime/context.ts';
import { storedGraph, subjectSize } from '../subject.ts';
import { captionOf } from './caption.ts';
import { MAX_SYMMETRIC_EDGES, MAX_SYMMETRIC_VERTICES, type SymmetricDrawing } from './drawing.ts';
import { symmetryKeys } from './keys.ts';

/** The best few, best first. */
export function drawings({ subject }: { subject: Subject }): SymmetricDrawing[] {
  const { vertices, edges } = subjectSize(subject);
  if (vertices > MAX_SYMMETRIC_VERTICES || edges > MAX_SYMMETRIC_EDGES) {
    throw new GirthError(
      'too-large',
      `The Symmetry view draws up to ${formatCount(MAX_SYMMETRIC_VERTICES)} vertices and ${formatCount(MAX_SYMMETRIC_EDGES)} edges.`,
      'Choose the Rings view, or a smaller graph.',
    );
  }
  const graph = subject.graph ?? storedGraph(subject);
  return drawSymmetric(graph, knownSymmetries(subject)).map((picture) => ({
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
