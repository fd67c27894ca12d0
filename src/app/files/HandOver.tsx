import { type ReactNode, useState } from 'react';
import { MAX_VERTICES as MAX_CAGE_VERTICES, MAX_DEGREE } from '../../core/cages/goal.ts';
import { MAX_EDGES, MAX_VERTICES } from '../../core/optimize/problem.ts';
import { portsOf } from '../../jobs/analyses/parameters.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import { showNotice } from '../state/failures.ts';
import type { Result } from '../state/page.ts';
import { pageEntry } from '../state/pageTable.ts';
import { requestText } from '../state/requestText.ts';
import { useStore } from '../state/store.ts';

/** Past these sizes the graph is not offered: it could not be stored, or the mode would refuse it. */
const TARGETS = [
  { mode: 'analyze', label: 'Analyse this graph', vertices: Infinity, edges: 10_000_000 },
  { mode: 'optimize', label: 'Optimize this graph', vertices: MAX_VERTICES, edges: MAX_EDGES },
  { mode: 'cage', label: 'Find a smaller one', vertices: MAX_CAGE_VERTICES, edges: Infinity },
] as const;

/** Buttons that take a result's graph to the other modes. */
export function HandOver({ result }: { result: Result<unknown, GraphReport> }): ReactNode {
  const [busy, setBusy] = useState<string>();
  const broken = useStore((state) => state.view.broken);
  const { subject, link, report } = result;
  // The optimizer would join checks to checks, and leave no code.
  const isCode = subject?.kind === 'stored' && subject.graph.variables !== undefined;
  const { girth, minDegree = 0, maxDegree } = report;
  const suitsCages =
    link.mode === 'analyze' &&
    !broken &&
    minDegree === maxDegree &&
    minDegree >= 3 &&
    minDegree <= MAX_DEGREE &&
    (girth ?? 0) >= 5;
  const targets = TARGETS.filter(
    ({ mode, vertices, edges }) =>
      (mode !== link.mode || broken) &&
      !(isCode && mode !== 'analyze') &&
      (suitsCages || mode !== 'cage') &&
      Number(report.vertices) <= vertices &&
      Number(report.edges) <= edges,
  );
  if (!subject || targets.length === 0) return null;

  const send = (mode: (typeof TARGETS)[number]['mode']): void => {
    if (busy) return;
    setBusy(mode);
    const name =
      link.mode === 'analyze' ? 'Your graph' : `${pageEntry(link.mode)?.title}: ${requestText(link)}`;
    import('./open.ts')
      .then(({ handOver }) => handOver({ subject, broken, ports: portsOf(result.request) }, name, mode))
      .catch(showNotice)
      .finally(() => setBusy(undefined));
  };
  return (
    <div className="row">
      {targets.map(({ mode, label }) => (
        <button key={mode} type="button" aria-busy={busy === mode} onClick={() => send(mode)}>
          {busy === mode ? 'Preparing the graph…' : label}
        </button>
      ))}
      {broken && <span className="note">These buttons leave out the links cut by hand.</span>}
    </div>
  );
}
