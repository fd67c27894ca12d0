import type { GirthError } from '../../../core/errors.ts';
import type { OutputOf } from '../../../jobs/runtime/table.ts';
import type { Drawn } from '../../state/drawn.ts';
import { useTask } from '../../state/work/useTask.ts';

export type Gap = OutputOf<'expansion.gap'>;

/** The second eigenvalue and its cut. They take seconds, and depend on neither the root nor the view. */
export function useGap({ subject, scene }: Drawn): { gap?: Gap; error?: GirthError } {
  const { output, error } = useTask('expansion.gap', { graph: scene.graph }, { owner: subject });
  return { gap: output, error };
}
