import { type ReactNode, useMemo } from 'react';
import type { Subject } from '../../../core/graph/subject.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { lambdaCost, spectrumRefusal } from '../../../jobs/analyses/spectrum/plan.ts';
import { useAnalysis } from '../../state/analyses.ts';
import { setView } from '../../state/navigation.ts';
import { Term } from '../../ui/Term.tsx';
import { useSpectrumOpen } from './useSpectrumOpen.ts';

const QUICK_SECONDS = 0.6;

const LAMBDA_HELP =
  'The largest absolute value of a non-trivial eigenvalue. The smaller it is, the faster a random walk spreads, and the more edges leave every set.';
const BOUND_HELP =
  'No infinite family of this degree keeps λ below a smaller number. A graph that stays within it is called Ramanujan.';

interface ExpanderProps {
  readonly subject: Subject;
  readonly report: GraphReport;
  /** What 2√(d − 1) is called here. */
  readonly boundName: string;
}

/** λ beside the best that the degree allows, for a regular graph whose λ is known or quick to find. */
export default function Expander({ subject, report, boundName }: ExpanderProps): ReactNode {
  // The spectrum's own panel names λ while it is open.
  const isInPanel = useSpectrumOpen();
  const isQuick = useMemo(
    () => !spectrumRefusal(subject) && lambdaCost(subject).seconds <= QUICK_SECONDS,
    [subject],
  );
  const { running } = useAnalysis('spectrum', { subject, report }, isQuick ? {} : undefined);
  const { lambda, spectrum } = report;

  if (typeof lambda !== 'number' || !spectrum?.converged || !spectrum.ramanujanBound)
    return running && <div className="expander" />;
  const isBest = spectrum.ramanujan;
  return (
    <div className="expander">
      <p className="inequality">
        <Term help={LAMBDA_HELP}>λ</Term>{' '}
        <strong data-fact={isInPanel ? undefined : 'lambda'} data-value={lambda}>
          {lambda.toFixed(4)}
        </strong>{' '}
        {isBest ? '≤' : '>'} <Term help={BOUND_HELP}>{boundName}</Term>{' '}
        <strong>{spectrum.ramanujanBound.toFixed(4)}</strong>
      </p>
      <p className="note">
        {isBest
          ? 'An expander of the best kind: no part is easy to cut off.'
          : 'The best expanders of this degree have a smaller λ.'}{' '}
        <button type="button" className="quiet" onClick={() => setView({ view: 'walk', step: null })}>
          Watch a walk spread
        </button>
      </p>
    </div>
  );
}
