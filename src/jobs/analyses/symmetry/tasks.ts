import { GirthError } from '../../../core/errors.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import { drawSymmetric } from '../../../core/layout/symmetric/draw.ts';
import type { Picture } from '../../../core/layout/symmetric/picture.ts';
import { knownSymmetries } from '../../../core/symmetry/known.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import { bareGraph, subjectSize } from '../subject.ts';
import { MAX_SYMMETRIC_EDGES, MAX_SYMMETRIC_VERTICES, type SymmetricDrawing } from './drawing.ts';

export { compare } from './comparison.ts';

const WHY_PLAIN = {
  none: 'This graph has no symmetry',
  some: 'No turn or mirror was found that shows this graph’s symmetry',
  unknown: 'A short search found no symmetry',
};

function arrangement({ style, parts = 1, hasCentre }: Picture): string {
  const around = hasCentre ? ' around one vertex' : '';
  if (style === 'tree') return 'A tree, drawn outward from its middle';
  if (style === 'rows') return 'Two rows, with every vertex joined to the whole other row';
  if (style === 'circle')
    return `A cycle through ${hasCentre ? 'all vertices but the middle one' : 'every vertex'}, drawn as a circle`;
  if (style === 'rings') return `${countOf(parts, 'ring')} of evenly spaced vertices${around}`;
  return 'Vertices that are near in the graph are drawn near';
}

const turnBy = (turns: number): string => (turns === 2 ? 'a half turn' : `1/${formatCount(turns)} of a turn`);

function captionOf(picture: Picture): string {
  const { style, turns, mirrored, parts = 1, group } = picture;
  if (style === 'pieces')
    return `The graph is in ${countOf(parts, 'separate piece')}, each drawn on its own.`;
  const ways = [...(turns > 1 ? [`after ${turnBy(turns)}`] : []), ...(mirrored ? ['in a mirror'] : [])];
  if (ways.length > 0) return `${arrangement(picture)}: it looks the same ${ways.join(', and ')}.`;
  return `${group ? `${WHY_PLAIN[group]}. ` : ''}${arrangement(picture)}.`;
}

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
  const graph = bareGraph(subject);
  return drawSymmetric(graph, knownSymmetries(subject)).map((picture) => ({
    points: Float32Array.from(picture.points),
    turns: picture.turns,
    mirrored: picture.mirrored,
    caption: captionOf(picture),
  }));
}
