import { type ComponentType, lazy, type ReactNode, Suspense, useDeferredValue } from 'react';
import { isBinaryCode, isCode } from '../../../figures/graph/suits.ts';
import type { GirthRequest } from '../../../jobs/analyses/cycles/parameters.ts';
import { pathEnds, useAnalysis } from '../../state/analyses.ts';
import { useDrawn } from '../../state/drawn.ts';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { Fold } from '../../ui/Panel.tsx';
import { Warnings } from '../../ui/Warnings.tsx';
import type { DetailsProps } from './Details.tsx';
import { Answers, Size } from './Headline.tsx';
import { LayerChart } from './LayerChart.tsx';

const Offered = lazy(() => import('./Offered.tsx'));
const Expander = lazy(() => import('./Expander.tsx'));
const LightWord = lazy(() => import('../codes/LightWord.tsx'));
const CommonDetails = lazy(() => import('./Details.tsx'));

/** The parameters and panels whose results are among the details. */
const DETAILED =
  /^(spectrum|automorphisms|network|census|depth|codewords|trapping|distance|threshold|path|compare|symmetry)$/;

interface GraphFiguresProps extends Pick<DetailsProps, 'facts' | 'children'> {
  readonly result?: GraphProps['result'];
  /** The rows of the headline, for a mode that asks another question than the girth. */
  readonly answers?: ReactNode;
  /** Goes under the headline, in place of the graph's size. */
  readonly lead?: ReactNode;
  /** Panels that belong to the view on the stage. */
  readonly first?: ReactNode;
  /** How an offered search for the girth is to run. */
  readonly cycles?: Partial<GirthRequest>;
  /** For a mode that loads its own part of the details on demand. */
  readonly Details?: ComponentType<DetailsProps>;
}

function Column({
  result,
  answers,
  lead,
  first,
  cycles,
  Details = CommonDetails,
  ...own
}: GraphFiguresProps & GraphProps): ReactNode {
  // The picture is painted first, and the panels about its scene follow.
  const drawn = useDeferredValue(useDrawn());
  const link = useStore((state) => state.link);
  const view = useStore((state) => state.view);
  const { report, subject, provisional } = result;
  const isFinal = subject !== undefined && !provisional;
  // The path is found, and so drawn, whether or not its panel is open.
  const path = useAnalysis('path', result, isFinal ? pathEnds({ link, view }, result) : undefined);
  const { minDegree = 0, maxDegree, components } = report;
  const mayExpand = minDegree >= 3 && minDegree === maxDegree && components === 1 && !isCode(result);
  const asked =
    view.to !== undefined ||
    [
      view.view === 'weak' ? 'trapping' : '',
      ...(view.open?.split(',') ?? []),
      ...Object.keys(link.parameters),
    ].some((name) => DETAILED.test(name));
  return (
    <>
      <div className="stack summary">
        <dl className="headline">
          {answers ?? <Answers report={report} />}
          <Suspense>
            {!answers && mayExpand && isFinal && drawn && <Expander {...{ subject, report }} />}
          </Suspense>
        </dl>
        {lead ?? <Size report={report} />}
        <Suspense>{isFinal && isBinaryCode(result) && <LightWord result={result} />}</Suspense>
        <Warnings warnings={report.warnings} />
        <Suspense>
          {isFinal &&
            report.offered?.map((offer) => <Offered key={offer.name} {...{ result, offer, cycles }} />)}
        </Suspense>
      </div>
      {first}
      {drawn && <LayerChart drawn={drawn} />}
      {subject && (
        <Fold name="details" title="More about this graph" asked={asked}>
          <Details {...{ result, drawn, path }} {...own} />
        </Fold>
      )}
    </>
  );
}

/** The right column for any result with a graph: its headline, its layers, and the rest folded away. */
export const GraphFigures = ({ result, ...props }: GraphFiguresProps): ReactNode =>
  result && <Column result={result} {...props} />;
