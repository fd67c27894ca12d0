// What the page of every search that can stop at any time shows.
import { type ReactNode, useMemo } from 'react';
import type { Axis, ChartSpec, Point, Rule } from '../../figures/charts/spec.ts';
import type { Link } from '../../jobs/request/link.ts';
import { describeEnding } from '../../jobs/request/search.ts';
import type { Searched } from '../../jobs/runtime/search.ts';
import { openLink } from '../state/navigation.ts';
import { hasGraph, hasOwnGraph, onwardLink, withoutGraph } from '../state/searchLink.ts';
import { isBusy, useStore } from '../state/store.ts';
import { Chart } from './charts/Chart.tsx';
import { useParameter } from './forms/useParameter.ts';
import './search.css';

/** The best value over time, and the lines that it is held against. */
export interface SearchHistory {
  readonly y: Axis;
  readonly points: readonly Point[];
  readonly rules: readonly Rule[];
}

interface SearchProgressProps {
  readonly title: string;
  readonly history: SearchHistory;
  /** Present once the search has ended. */
  readonly report?: Searched;
  /** What the best graph is. */
  readonly sentence: string;
  readonly children?: ReactNode;
}

export function SearchProgress({
  title,
  history,
  report,
  sentence,
  children,
}: SearchProgressProps): ReactNode {
  const budget = Number(useParameter('seconds').text.replaceAll(',', '')) || 0;
  const fraction = useStore(({ job }) => ('progress' in job && job.progress?.fraction) || 0);
  const spec = useMemo((): ChartSpec => {
    const { y, points, rules } = history;
    const latest = points.at(-1);
    const now = report?.seconds ?? Math.max(fraction * budget, latest?.[0] ?? 0);
    const upToNow: readonly Point[] = latest && now > latest[0] ? [...points, [now, latest[1]]] : points;
    return {
      x: { label: 'Seconds', min: 0, max: Math.max(now, report ? 0 : budget) || 1 },
      y,
      series: [{ label: 'Best graph', kind: now > 0 ? 'steps' : 'dots', colour: 'blue', points: upToNow }],
      rules,
    };
  }, [history, report, fraction, budget]);
  return (
    <div className="sheet search-progress">
      <Chart title={title} spec={spec} height={320} />
      <p>
        {sentence} {report && describeEnding(report)}
      </p>
      {children}
    </div>
  );
}

/** Goes on from the graph of a result's link, without the parameter named by `drop`. */
export function SearchOn({ link, drop = '' }: { link: Link; drop?: string }): ReactNode {
  const busy = useStore(({ job }) => isBusy(job));
  const form = useStore((state) => state.link);
  // Where the form has changed since and kept the graph, as for more seconds, its settings hold.
  const isKept = hasGraph(form) && form.graph === link.graph && form.parameters.file === link.parameters.file;
  const {
    parameters: { [drop]: _, ...parameters },
    ...rest
  } = onwardLink(isKept ? form : link);
  return busy ? null : (
    <button type="button" onClick={() => openLink({ ...rest, parameters }, true)}>
      Search on
    </button>
  );
}

/** For the form: which graph the next search starts from, and the way to start from none. */
export function StartGraph(): ReactNode {
  const link = useStore((state) => state.link);
  if (!hasGraph(link)) return null;
  return (
    <div className="stack">
      <button type="button" onClick={() => openLink(withoutGraph(link), true)}>
        Start afresh
      </button>
      <p className="note">
        {hasOwnGraph(link)
          ? 'The search starts from your graph, and never returns a worse one.'
          : 'A new search for the same problem goes on from the best graph.'}
      </p>
    </div>
  );
}
