import { lazy, type ReactNode, Suspense, useDeferredValue } from 'react';
import type { GirthRequest } from '../../../jobs/analyses/cycles/parameters.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { HandOver } from '../../files/HandOver.tsx';
import { isBinaryCode, isCode, isNetwork } from '../../stage/suits.ts';
import { useDrawn } from '../../state/drawn.ts';
import type { Result } from '../../state/page.ts';
import { ErrorBoundary } from '../../ui/ErrorBoundary.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { Warnings } from '../../ui/Warnings.tsx';
import { PathSection } from '../path/PathSection.tsx';
import { Bounds } from './Bounds.tsx';
import type { Reasons } from './boundRows.ts';
import { DistanceChart } from './DistanceChart.tsx';
import { GraphFacts } from './GraphFacts.tsx';
import { LayerChart } from './LayerChart.tsx';
import { Witness } from './Witness.tsx';

const Offered = lazy(() => import('./Offered.tsx'));
const Expander = lazy(() => import('./Expander.tsx'));
const SpectrumPanel = lazy(() => import('../spectrum/SpectrumPanel.tsx'));
const SymmetryPanel = lazy(() => import('../symmetry/SymmetryPanel.tsx'));
const NetworkPanel = lazy(() => import('../network/NetworkPanel.tsx'));
const LightWord = lazy(() => import('../codes/LightWord.tsx'));
const CodePanels = lazy(() => import('../codes/CodePanels.tsx'));
const ErrorRatePanel = lazy(() => import('../decoding/ErrorRatePanel.tsx'));

interface GraphFiguresProps {
  readonly result?: Result<unknown, GraphReport>;
  /** Further `Fact`s. */
  readonly facts?: ReactNode;
  /** Panels that come straight after the facts. */
  readonly first?: ReactNode;
  /** Where the bounds come from, if not from Moore alone. */
  readonly reasons?: Reasons;
  /** More on the witness. */
  readonly witness?: ReactNode;
  /** How an offered search for the girth is to run. */
  readonly cycles?: Partial<GirthRequest>;
  /** Panels that come after the common ones. */
  readonly children?: ReactNode;
}

/** The right column for any result with a graph. */
export function GraphFigures({
  result,
  facts,
  first,
  reasons,
  witness,
  cycles,
  children,
}: GraphFiguresProps): ReactNode {
  // The picture is painted first, and the panels about its scene follow.
  const drawn = useDeferredValue(useDrawn());
  if (!result) return null;
  const { report, subject } = result;
  const distanceCounts = report.distanceCounts ?? report.largestComponent?.distanceCounts;
  const { minDegree = 0, maxDegree, components } = report;
  const mayExpand = minDegree >= 3 && minDegree === maxDegree && components === 1 && !isCode(result);
  const lead = mayExpand && subject && !result.provisional && (
    <Suspense>
      {drawn && (
        <Expander
          {...{ subject, report }}
          boundName={'p' in report && report.p === minDegree - 1 ? '2√p' : '2√(d − 1)'}
        />
      )}
    </Suspense>
  );
  const isAboutNetwork = 'network' in result.link.parameters;
  const network = !result.provisional && isNetwork(result) && (
    <Panel folded={!isAboutNetwork} name="network" title="Network">
      <NetworkPanel result={result} />
    </Panel>
  );
  return (
    <>
      <div className="stack summary">
        <GraphFacts report={report} lead={lead}>
          {facts}
        </GraphFacts>
        <Suspense>{!result.provisional && isBinaryCode(result) && <LightWord result={result} />}</Suspense>
        <Warnings warnings={report.warnings} />
        <Suspense>
          {!result.provisional &&
            report.offered?.map((offer) => <Offered key={offer.name} {...{ result, offer, cycles }} />)}
        </Suspense>
        {!result.provisional && <HandOver result={result} />}
      </div>
      {first}
      {isAboutNetwork && network}
      <ErrorBoundary resetKey={result}>
        <Suspense>
          {!result.provisional && isCode(result) && <CodePanels result={result} />}
          {!result.provisional && isBinaryCode(result) && <ErrorRatePanel result={result} />}
        </Suspense>
      </ErrorBoundary>
      {!result.provisional && subject && <PathSection result={result} />}
      <Panel title="Bounds">
        <Bounds report={report} reasons={reasons} />
      </Panel>
      <Panel folded={!('spectrum' in result.link.parameters)} name="spectrum" title="Spectrum">
        {result.subject && !result.provisional ? (
          <SpectrumPanel subject={result.subject} report={report} />
        ) : (
          <p className="note">The spectrum follows when the result is final.</p>
        )}
      </Panel>
      {drawn && (
        <Panel
          title="Layers"
          help="Vertices by distance from the root. The perfect tree packs as many as close as the degree allows."
        >
          <LayerChart drawn={drawn} />
        </Panel>
      )}
      {drawn?.report.cycle && (
        <Panel title={drawn.report.girth === undefined ? 'Shortest cycle found' : 'Shortest cycle'}>
          {witness}
          <Witness drawn={drawn} />
        </Panel>
      )}
      {drawn && !drawn.scene.transitive && distanceCounts && (
        <Panel
          title="Distances"
          help={`All pairs of vertices${report.distanceCounts ? '' : ' in the largest component'}, by the length of a shortest path between them.`}
        >
          <DistanceChart counts={distanceCounts} />
        </Panel>
      )}
      {!result.provisional && (
        <Panel folded={!('automorphisms' in result.link.parameters)} name="symmetry" title="Symmetry">
          <SymmetryPanel result={result} />
        </Panel>
      )}
      {!isAboutNetwork && network}
      {children}
    </>
  );
}
