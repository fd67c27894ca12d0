import { type ReactNode, useMemo } from 'react';
import type { Subject } from '../../../core/graph/subject.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { lambdaCost, spectrumRefusal } from '../../../jobs/analyses/spectrum/plan.ts';
import { useAnalysis } from '../../state/analyses.ts';
import { setView } from '../../state/navigation.ts';
import { useSpectrumOpen } from './useSpectrumOpen.ts';

const QUICK_SECONDS = 0.6;

interface ExpanderProps {
  readonly subject: Subject;
  readonly report: GraphReport;
}

/** λ beside the best that the degree allows, for a regular graph whose λ is known or quick to find. */
export default function Expander({ subject, report }: ExpanderProps): ReactNode {
  // The spectrum's own panel names λ while it is open.
  const isInPanel = useSpectrumOpen();
  const isQuick = useMemo(
    () => !spectrumRefusal(subject) && lambdaCost(subject).seconds <= QUICK_SECONDS,
    [subject],
  );
  const { running } = useAnalysis('spectrum', { subject, report }, isQuick ? {} : undefined);
  const { lambda, spectrum } = report;

  if (typeof lambda !== 'number' || !spectrum?.converged || !spectrum.ramanujanBound)
    return running && <div className="expander" aria-hidden="true" />;
  const isBest = spectrum.ramanujan;
  const boundName =
    'p' in report && report.p === (report.minDegree ?? 0) - 1 ? '2√p' : '2√(degree\u00a0−\u00a01)';
  return (
    <div className="expander">
      <dt>Expansion λ</dt>
      <dd className="value">
        <span data-fact={isInPanel ? undefined : 'lambda'} data-value={lambda}>
          {lambda.toFixed(4)}
        </span>{' '}
        <small>
          {isBest ? '≤' : '>'} {spectrum.ramanujanBound.toFixed(4)}
        </small>
      </dd>
      <dd className="note">
        The lower, the sooner{' '}
        <button type="button" className="in-text" onClick={() => setView({ view: 'walk', step: null })}>
          a walk spreads
        </button>
        . It is {isBest ? 'within' : 'over'} {boundName}, so the graph is {isBest ? '' : 'not '}Ramanujan.
      </dd>
    </div>
  );
}
