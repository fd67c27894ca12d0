import { lazy, type ReactNode, Suspense } from 'react';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import type { Layout } from '../../../figures/graph/layout.ts';
import { RingsLaid, StandIn } from './RingsLaid.tsx';

/** A component that finds a layout, at once or in a worker, and hands it to its child. */
export interface LaidProps {
  readonly drawn: Drawn;
  readonly children: (layout: Layout & { readonly controls?: ReactNode }) => ReactNode;
}

const LAYOUTS = {
  rings: RingsLaid,
  force: lazy(() => import('./ForceLaid.tsx')),
  symmetry: lazy(() => import('./SymmetryLaid.tsx')),
};

export type LayoutName = keyof typeof LAYOUTS;

/** Lays a graph out in the named way, and hands the layout to its child. */
export function Laid({ as, ...props }: LaidProps & { as: LayoutName }): ReactNode {
  const Found = LAYOUTS[as];
  const laid = <Found {...props} />;
  return as === 'symmetry' ? <Suspense fallback={<StandIn {...props} />}>{laid}</Suspense> : laid;
}
