import { lazy, type ReactNode, Suspense } from 'react';
import { bestView, opensOnRivals } from '../../figures/graph/suits.ts';
import { shownResult } from '../state/analyses.ts';
import { useDrawn } from '../state/drawn.ts';
import type { GraphProps } from '../state/page.ts';
import { isBusy, useStore } from '../state/store.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { GRAPH_VIEWS, type ViewName } from './graphViews.ts';
import { StageHead } from './StageHead.tsx';
import { ViewTabs } from './ViewTabs.tsx';

const SideBySide = lazy(() => import('./beside/SideBySide.tsx'));
const EditStage = lazy(() => import('./edit/EditStage.tsx'));
const Unsuited = lazy(() => import('./Unsuited.tsx'));

/** A view that only one mode has. */
export interface ExtraView extends ViewName {
  /** Mounted only while its tab is chosen. */
  readonly content: ReactNode;
}

interface ExplorerProps {
  /** The view shown when the link names none, if not the one that suits the graph. */
  readonly opening?: string;
  readonly extraViews?: readonly ExtraView[];
  /** What to show while there is no graph. */
  readonly empty?: ReactNode;
}

const EDIT: ViewName = { value: 'edit', label: 'Editing' };

/** The stage for any result with a graph: its title, its views, and the one that is chosen. */
export function Explorer({ opening, extraViews = [], empty }: ExplorerProps): ReactNode {
  const drawn = useDrawn();
  const result = useStore(shownResult) as GraphProps['result'] | undefined;
  const asked = useStore((state) => state.view.view);
  const beside = useStore((state) => state.view.beside);
  const needsLayers = useStore(({ view }) => (view.layer ?? view.beside ?? view.to) !== undefined);
  const isComing = useStore((state) => isBusy(state.job) || state.result?.subject !== undefined);
  const isOwnGraph = useStore((state) => state.link.mode === 'analyze');
  const hasHosts = useStore(({ link }) => opensOnRivals(link.parameters));
  const isAboutNetwork =
    useStore(({ link }) => link.mode === 'optimize' || 'network' in link.parameters) || hasHosts;
  const namesLayer = useStore(({ view }) => view.layer !== undefined);

  const isOwn = ({ value }: ViewName): boolean => extraViews.some((view) => view.value === value);
  const common = GRAPH_VIEWS.filter(
    (view) =>
      !isOwn(view) &&
      (result
        ? view.suits(result) || (view.value === asked && 'Stage' in view)
        : view.value === (asked ?? 'rings')),
  );
  const leading = extraViews.filter(({ value }) => value === opening);
  const views = [
    ...new Set<ViewName>([
      ...leading,
      ...common,
      ...extraViews,
      ...(asked === 'edit' && isOwnGraph ? [EDIT] : []),
    ]),
  ];
  // How a graph is made, and a network's rivals, come next, whatever leads.
  for (const next of isAboutNetwork ? ['made', 'rivals'] : ['made']) {
    const place = views.findIndex(({ value }) => value === next);
    if (place > 1) views.splice(1, 0, ...views.splice(place, 1));
  }
  const offered = (value?: string): string | undefined => views.find((view) => view.value === value)?.value;
  const chosen =
    offered(asked) ??
    offered(hasHosts && !namesLayer && !result?.provisional ? 'rivals' : undefined) ??
    offered(namesLayer && opening !== 'symmetry' ? undefined : opening) ??
    offered(result && bestView(result, needsLayers)) ??
    'rings';
  const view = common.find(({ value }) => value === chosen);
  const refused =
    drawn && !result?.provisional && !offered(asked) && GRAPH_VIEWS.find(({ value }) => value === asked);

  function content(): ReactNode {
    if (chosen === 'edit') return <EditStage />;
    if (!view) return extraViews.find(({ value }) => value === chosen)?.content;
    if ('View' in view) return result && !result.provisional ? <view.View result={result} /> : undefined;
    if (!drawn) return undefined;
    if (beside !== undefined) return <SideBySide {...{ drawn, beside }} view={chosen} Stage={view.Stage} />;
    return <view.Stage panes={[{ name: 'This graph', drawn }]} view={chosen} />;
  }
  const blank = isComing ? (
    <p className="placeholder" />
  ) : (
    (empty ?? <p className="placeholder">The graph will appear here.</p>)
  );
  return (
    <>
      <StageHead result={result} drawn={drawn} pairedView={view && 'Stage' in view ? chosen : undefined}>
        <ViewTabs views={views} chosen={chosen} />
      </StageHead>
      <ErrorBoundary resetKey={chosen}>
        <Suspense fallback={<p className="placeholder" />}>
          {refused && <Unsuited view={refused} />}
          {content() ?? blank}
        </Suspense>
      </ErrorBoundary>
    </>
  );
}
