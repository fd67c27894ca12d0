import { type ReactNode, useMemo } from 'react';
import { formatCount } from '../../../core/text.ts';
import type { Point, Rule } from '../../../figures/charts/spec.ts';
import type { CagePartial, CageReport } from '../../../jobs/modes/cage/report.ts';
import { nameOf } from '../../../jobs/modes/cage/request.ts';
import { type SearchHistory, SearchProgress } from '../../ui/Search.tsx';

/** The first graphs are many times too large, and would flatten the rest. */
const LOG_FROM_RATIO = 4;

function historyOf(partials: readonly CagePartial[]): SearchHistory {
  const { moore, record, recordProved } = partials[0].yardsticks;
  const points = partials.flatMap(({ best }): Point[] => (best ? [[best.seconds, best.vertices]] : []));
  const rules: Rule[] = [
    { axis: 'y', at: moore, colour: 'green', label: `Moore bound, ${formatCount(moore)}` },
  ];
  if (record !== null && record > moore) {
    const label = `${recordProved ? 'Proved minimum' : 'Record'}, ${formatCount(record)}`;
    rules.push({ axis: 'y', at: record, colour: 'amber', label });
  }
  const top = Math.max(points[0]?.[1] ?? 2 * moore, record ?? 0);
  const margin = Math.max(1, (top - moore) / 20);
  const log = top > LOG_FROM_RATIO * moore;
  const min = log ? 0.9 * moore : moore - margin;
  return { y: { label: 'Vertices', whole: !log, log, min, max: top + margin }, points, rules };
}

/** The least order over time, above the record and the Moore bound. `partials` is not empty. */
export function Progress({
  partials,
  report,
}: {
  partials: readonly CagePartial[];
  report?: CageReport;
}): ReactNode {
  const history = useMemo(() => historyOf(partials), [partials]);
  const { yardsticks, best } = partials[partials.length - 1];
  const found = best
    ? `The smallest graph${report ? '' : ' so far'} has ${formatCount(best.vertices)} vertices.`
    : `No ${nameOf(yardsticks.goal)} has been found yet.`;
  const sentence = `${found} Counting the vertices near one shows that none has fewer than ${formatCount(yardsticks.moore)} (the Moore bound).`;
  return <SearchProgress title="Vertices over time" history={history} report={report} sentence={sentence} />;
}
