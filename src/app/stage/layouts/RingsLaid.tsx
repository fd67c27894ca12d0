import { type ReactNode, useMemo } from 'react';
import { levelsOf } from '../../../figures/graph/drawn.ts';
import { ringsCaption, ringsLayout } from '../../../figures/graph/rings.ts';
import { IsStandIn } from '../../ui/Drawing.tsx';
import type { LaidProps } from './Laid.tsx';

export function RingsLaid({ drawn, children }: LaidProps): ReactNode {
  const { scene } = drawn;
  const { levels } = levelsOf(drawn);
  const placed = useMemo(() => ringsLayout(scene, levels.map(Number)), [scene, levels]);
  const caption = ringsCaption(drawn, placed);
  return children(useMemo(() => ({ ...placed, caption }), [placed, caption]));
}

/** Rings need no search, so they keep the stage from being blank while a symmetry is looked for. */
export const StandIn = (props: LaidProps): ReactNode => (
  <IsStandIn value>
    <RingsLaid {...props} />
  </IsStandIn>
);
