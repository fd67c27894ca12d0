import type { ReactNode } from 'react';
import { pathToRoot } from '../../../core/graph/search.ts';
import { countOf } from '../../../core/text.ts';
import { shorten } from '../../../figures/format.ts';
import { labelAt } from '../../../figures/graph/vertexNames.ts';
import type { Scene } from '../../../jobs/analyses/scene/scene.ts';
import { setView } from '../../state/navigation.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { canBeRoot, moveRoot } from './vertexTargets.ts';

const LONGEST_SPELLED = 7;

/** Says where the traced path leads, and offers its end as the root. */
export function TracedPath({ scene, traced }: { scene: Scene; traced?: number }): ReactNode {
  if (traced === undefined) return null;
  const steps = scene.layer[traced];
  const route = pathToRoot(scene.parent, traced);
  const named = (vertex: number): string => shorten(labelAt(scene, vertex), 18);
  const spelled = route.length > LONGEST_SPELLED ? [named(traced), '…', named(scene.root)] : route.map(named);
  return (
    <div className="card">
      <p>
        <strong>{steps < 0 ? 'No path from the root' : `${countOf(steps, 'step')} from the root`}</strong>
        <br />
        {spelled.toReversed().join(' → ')}
      </p>
      {traced !== scene.root && canBeRoot(scene, traced) && (
        <button type="button" className="quiet" onClick={() => moveRoot(scene, traced)}>
          Make it the root
        </button>
      )}
      <IconButton icon="close" label="Clear the path" onClick={() => setView({ vertex: null })} />
    </div>
  );
}
