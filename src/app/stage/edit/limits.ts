import { GirthError } from '../../../core/errors.ts';
import { formatCount } from '../../../core/text.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';

const MAX_EDITED_VERTICES = 300;
const MAX_EDITED_EDGES = 1500;

export const canEdit = ({ vertices, edges }: Pick<GraphReport, 'vertices' | 'edges'>): boolean =>
  Number(vertices) <= MAX_EDITED_VERTICES && Number(edges) <= MAX_EDITED_EDGES;

export const tooLargeToEdit = (): GirthError =>
  new GirthError(
    'too-large',
    `A graph of up to ${MAX_EDITED_VERTICES} vertices and ${formatCount(MAX_EDITED_EDGES)} edges can be edited on the stage.`,
    'Edit a larger one as text, under Paste text.',
  );
