import { type ComponentProps, lazy, type ReactNode, Suspense, useMemo, useState } from 'react';
import type { Count } from '../../../core/text.ts';
import type { ChartSpec } from '../../../figures/charts/spec.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { isBinaryCode, isCode, isNetwork } from '../../../figures/graph/suits.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { HandOver } from '../../files/HandOver.tsx';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { DistanceFacts, Fact, Facts } from '../../ui/Facts.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { Bounds } from './Bounds.tsx';
import type { Reasons } from './boundRows.ts';
import { Witness } from './Witness.tsx';

const PathPanel = lazy(() => import('../path/PathPanel.tsx'));
const SpectrumPanel = lazy(() => import('../spectrum/SpectrumPanel.tsx'));
const SymmetryPanel = lazy(() => import('../symmetry/SymmetryPanel.tsx'));
const NetworkPanel = lazy(() => import('../network/NetworkPanel.tsx'));
const CodePanels = lazy(() => import('../codes/CodePanels.tsx'));
const ErrorRatePanel = lazy(() => import('../decoding/ErrorRatePanel.tsx'));

export interface DetailsProps extends GraphProps {
  readonly drawn?: Drawn;
  readonly path: ComponentProps<typeof PathPanel>['task'];
  /** Further `Fact`s. */
  readonly facts?: ReactNode;
  /** Where the bounds come from, if not from Moore alone. */
  readonly reasons?: Reasons;
  /** More on the witness. */
  readonly witness?: ReactNode;
  /** Panels that come after the common ones. */
  readonly children?: ReactNode;
}

function OtherFacts({ report, children }: { report: GraphReport; children: ReactNode }): ReactNode {
  const { largestComponent, variables } = report;
  return (
    <>
      <Facts>
        {report.components === 1 && (
          <Fact name="components" label="Components" value={1} help="The parts that no path joins." />
        )}
        <Fact
          name="bipartite"
          label="Bipartite"
          value={report.bipartite}
          help="Whether the vertices fall into two sides with every edge across, so that every cycle is even."
        />
        <Fact
          name="distanceSum"
          label="Distance sum"
          value={report.distanceSum ?? undefined}
          help="The sum of the distances over all unordered pairs of vertices."
        />
        {variables !== undefined && <DistanceFacts {...report} />}
        {children}
      </Facts>
      {largestComponent && (
        <>
          <p className="note">
            The graph is disconnected, so it has no diameter or mean distance. Its largest component has:
          </p>
          <Facts>
            <Fact name="largestComponent.vertices" label="Vertices" value={largestComponent.vertices} />
            <Fact name="largestComponent.diameter" label="Diameter" value={largestComponent.diameter} />
            <Fact name="largestComponent.aspl" label="Mean distance" value={largestComponent.aspl} />
          </Facts>
        </>
      )}
    </>
  );
}

function DistanceChart({ counts }: { counts: readonly Count[] }): ReactNode {
  const spec = useMemo((): ChartSpec => {
    const points = counts.slice(1).map((pairs, i) => [i + 1, Number(pairs)] as const);
    return {
      x: { label: 'Distance', whole: true },
      y: { label: 'Pairs', whole: true },
      series: [{ label: 'Pairs of vertices', kind: 'bars', colour: 'blue', points }],
    };
  }, [counts]);
  return <Chart title="Distances" spec={spec} height={150} />;
}

/** All that is known of a graph beyond its headline. The panels that the link asks for come first, open. */
export default function Details({
  result,
  drawn,
  path,
  facts,
  reasons,
  witness,
  children,
}: DetailsProps): ReactNode {
  const { report, subject, provisional, link } = result;
  const hasEnd = useStore((state) => state.view.to !== undefined);
  // The path's panel opens for a link that arrives with one, and then stays as the user leaves it.
  const [arrival, setArrival] = useState({ link, hasEnd });
  if (arrival.link !== link) setArrival({ link, hasEnd });
  const distanceCounts = report.distanceCounts ?? report.largestComponent?.distanceCounts;

  const analyses = (asked: boolean): ReactNode => {
    const panel = (name: string, title: string, isAsked: boolean, content: ReactNode): ReactNode =>
      isAsked === asked && (
        <Panel folded={!asked} {...{ name, title }}>
          {content}
        </Panel>
      );
    const has = (name: string): boolean => name in link.parameters;
    if (!subject || provisional) return null;
    return (
      <>
        {panel(
          'path',
          'Path between two vertices',
          arrival.hasEnd,
          <PathPanel result={result} task={path} />,
        )}
        {isNetwork(result) && panel('network', 'Network', has('network'), <NetworkPanel result={result} />)}
        {panel('spectrum', 'Spectrum', has('spectrum'), <SpectrumPanel {...{ subject, report }} />)}
        {panel('symmetry', 'Symmetry', has('automorphisms'), <SymmetryPanel result={result} />)}
      </>
    );
  };
  return (
    <>
      {analyses(true)}
      <div className="stack other-facts">
        <OtherFacts report={report}>{facts}</OtherFacts>
        {!provisional && <HandOver result={result} />}
      </div>
      <ErrorBoundary resetKey={result}>
        <Suspense>
          {!provisional && isCode(result) && <CodePanels result={result} />}
          {!provisional && isBinaryCode(result) && <ErrorRatePanel result={result} />}
        </Suspense>
      </ErrorBoundary>
      {analyses(false)}
      {drawn?.report.cycle && (
        <Panel title={drawn.report.girth === undefined ? 'Shortest cycle found' : 'Shortest cycle'}>
          {witness}
          <Witness drawn={drawn} />
        </Panel>
      )}
      <Panel title="Bounds">
        <Bounds report={report} reasons={reasons} />
      </Panel>
      {drawn && !drawn.scene.transitive && distanceCounts && (
        <Panel
          title="Distances"
          help={`All pairs of vertices${report.distanceCounts ? '' : ' in the largest component'}, by the length of a shortest path between them.`}
        >
          <DistanceChart counts={distanceCounts} />
        </Panel>
      )}
      {children}
    </>
  );
}
