import { type ReactNode, useEffect } from 'react';
import { countOf } from '../../core/text.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import { formatDecimal } from '../drawing/format.ts';
import { shownResult } from '../state/analyses.ts';
import { pageEntry } from '../state/pageTable.ts';
import { requestText } from '../state/requestText.ts';
import { useStore } from '../state/store.ts';

function summary({ vertices, girth, diameter, aspl }: Partial<GraphReport>): string {
  const parts = [
    vertices !== undefined && countOf(vertices, 'vertex', 'vertices'),
    girth !== undefined && (girth === null ? 'no cycle' : `girth ${girth}`),
    typeof diameter === 'number' && `diameter ${diameter}`,
    typeof aspl === 'number' && `ASPL ${formatDecimal(aspl)}`,
  ];
  return parts.filter(Boolean).join(', ') || 'done';
}

/** Tells screen readers, and the browser's history, what each finished result is. */
export function Announcer(): ReactNode {
  const result = useStore((state) => (state.result?.provisional ? undefined : shownResult(state)));
  const mode = useStore((state) => state.link.mode);
  useEffect(() => {
    const parts = [result && requestText(result.link), pageEntry(mode)?.title, 'Girth Explorer'];
    document.title = parts.filter(Boolean).join(' · ');
  }, [result, mode]);
  return (
    <p className="unseen" role="status">
      {result && `Result for ${requestText(result.link)}: ${summary(result.report)}.`}
    </p>
  );
}
