import type { ReactNode } from 'react';
import { formatCount } from '../../../core/text.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { isSmall } from '../../../figures/graph/suits.ts';
import { WHOLE_EDGES, WHOLE_VERTICES } from '../../../jobs/analyses/scene/scene.ts';
import { setView } from '../../state/navigation.ts';
import type { LaidProps } from '../layouts/Laid.tsx';
import { Laid } from '../layouts/Laid.tsx';

export const sceneIfWhole = (drawn?: Drawn): Drawn['scene'] | undefined =>
  drawn?.scene.numbers ? undefined : drawn?.scene;

/** Lays out a graph for a view that needs all of it. */
export function WholeGraph({ drawn, children }: LaidProps): ReactNode {
  if (sceneIfWhole(drawn))
    return (
      <Laid as={isSmall(drawn.report) ? 'symmetry' : 'rings'} drawn={drawn}>
        {children}
      </Laid>
    );
  return (
    <p className="placeholder">
      This view needs the whole graph, of up to {formatCount(WHOLE_VERTICES)} vertices and{' '}
      {formatCount(WHOLE_EDGES)} edges.
      <button type="button" className="quiet" onClick={() => setView({ view: 'rings' })}>
        Show Rings
      </button>
    </p>
  );
}
