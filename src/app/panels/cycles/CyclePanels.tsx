import type { ReactNode } from 'react';
import { type CyclesResult, cyclesProps } from '../../stage/cycles/subject.ts';
import { useStore } from '../../state/store.ts';
import { Panel } from '../../ui/Panel.tsx';
import { CycleCounts } from './CycleCounts.tsx';
import { MethodTable } from './MethodTable.tsx';

/** On a larger graph the panels compute only once they, or their views, are opened. */
const MAX_UNASKED_EDGES = 5000;

const PANELS = [
  {
    view: 'lengths',
    title: 'Cycle counts',
    help: 'How many different cycles there are of each length.',
    Content: CycleCounts,
  },
  {
    view: 'method',
    title: 'Girth methods',
    help: 'The cycle that each finds, for girth g. Work is in edges scanned. The guarantee of plus3 holds with high probability.',
    Content: MethodTable,
  },
];

interface CyclePanelsProps {
  readonly result?: CyclesResult;
  /** Gives the panel that goes with the view on the stage, in place of the others. */
  readonly leading?: boolean;
}

/** The cycle counts and the girth methods side by side, for the right column. */
export function CyclePanels({ result, leading = false }: CyclePanelsProps): ReactNode {
  const shown = useStore((state) => state.view.view);
  // By the job, so that the panel stays as it is when it has counted them itself.
  const isCounted = useStore((state) => state.result !== undefined && 'cycleCounts' in state.result.report);
  const props = cyclesProps(result);
  if (!props) return null;
  return PANELS.filter(({ view }) => (view === shown) === leading).map(({ view, title, help, Content }) => {
    const known = view === 'lengths' && isCounted;
    const folded = !leading && !known && props.graph.edges > MAX_UNASKED_EDGES;
    return (
      <Panel key={`${title} ${folded}`} title={title} help={help} folded={folded}>
        <Content {...props} />
      </Panel>
    );
  });
}
