import { lazy, type ReactNode, useState } from 'react';
import { pathEnds, useAnalysis } from '../../state/analyses.ts';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { Panel } from '../../ui/Panel.tsx';

const PathPanel = lazy(() => import('./PathPanel.tsx'));

/** The path is found, and so drawn, whether or not its panel is open. */
export function PathSection({ result }: GraphProps): ReactNode {
  const link = useStore((state) => state.link);
  const view = useStore((state) => state.view);
  const task = useAnalysis('path', result, pathEnds({ link, view }, result));
  const hasEnd = view.to !== undefined;
  // The panel opens for a link that arrives with a path, and then stays as the user leaves it.
  const [arrival, setArrival] = useState({ link: result.link, hasEnd });
  if (arrival.link !== result.link) setArrival({ link: result.link, hasEnd });
  return (
    <Panel
      key={String(arrival.hasEnd)}
      folded={!arrival.hasEnd}
      name="path"
      title="Path between two vertices"
    >
      <PathPanel result={result} task={task} />
    </Panel>
  );
}
