import { type ReactNode, useCallback, useMemo } from 'react';
import type { Subject } from '../../../core/graph/subject.ts';
import { formatCount } from '../../../core/text.ts';
import type { Cell } from '../../../figures/table.ts';
import type { NetworkFigures } from '../../../jobs/analyses/network/analysis.ts';
import { networkRefusal } from '../../../jobs/analyses/network/plan.ts';
import { isAffordable, MAX_RIVAL_EDGES, nearestRivals } from '../../../jobs/analyses/network/rivals.ts';
import type { NetworkSource } from '../../../jobs/analyses/network/tasks.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { writeLink } from '../../../jobs/request/link.ts';
import { useAnalysis } from '../../state/analyses.ts';
import { useExportable } from '../../state/exportables.ts';
import type { GraphProps } from '../../state/page.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { TableView } from '../../ui/DataTable.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import {
  briefTable,
  type ComparedNetwork,
  failureChart,
  failureTable,
  fullTable,
  THIS_GRAPH,
  YOUR_START,
} from './comparison.ts';
import { seedOf, sizeOf } from './result.ts';

interface Wanted {
  readonly vertices: number;
  readonly degree: number;
  readonly seed: number;
  /** The graph that a search began from. */
  readonly start?: Subject;
  /** The graph's own name, if it is an example. */
  readonly example?: string;
}

interface Entry extends ComparedNetwork {
  readonly source: NetworkSource;
}

/** The graphs to measure beside one, and the titles of those that are too large for it. */
function entriesFor({ vertices, degree, seed, start, example }: Wanted): {
  entries: Entry[];
  tooLarge: string[];
} {
  const rivals = nearestRivals({ vertices, degree }).filter(
    ({ link }) => !example || link.parameters.example !== example,
  );
  const entries = rivals.filter(isAffordable).map(({ spec, link, ...rival }): Entry => {
    const parameters = {
      ...link.parameters,
      ...(spec.kind === 'random' && { seed: `${seed}` }),
      network: '1',
    };
    return { ...rival, source: spec, href: writeLink({ ...link, parameters }) };
  });
  return {
    entries: start ? [{ title: YOUR_START, vertices, degree, source: start }, ...entries] : entries,
    tooLarge: rivals.filter((rival) => !isAffordable(rival)).map(({ title }) => title),
  };
}

const hasFigures = (report: GraphReport): report is GraphReport & NetworkFigures =>
  report.loadRatio !== undefined;

function ownNetwork(report: GraphReport): ComparedNetwork {
  const { diameter, aspl, failures } = report;
  const whole = diameter && aspl ? { diameter, aspl } : failures?.[0];
  return {
    title: THIS_GRAPH,
    vertices: Number(report.vertices),
    degree: report.maxDegree ?? 0,
    hops:
      whole?.diameter && whole.aspl ? { ...whole, diameter: whole.diameter, aspl: whole.aspl } : undefined,
    figures: hasFigures(report) ? report : undefined,
  };
}

const TITLE = 'Beside its rivals';
const SECONDS_EACH = 0.7;

function RivalTable({ all }: { all: readonly ComparedNetwork[] }): ReactNode {
  const table = useMemo(() => briefTable(all), [all]);
  useExportable(useMemo(() => ({ title: TITLE, table: () => fullTable(all) }), [all]));
  const renderCell = (_: Cell, row: number, column: number): ReactNode => {
    const { title, href } = all[row];
    if (column > 0) return undefined;
    return href ? <PageLink href={href}>{title}</PageLink> : <strong>{title}</strong>;
  };
  return <TableView title={TITLE} table={table} renderCell={renderCell} />;
}

function Compared({ result }: GraphProps): ReactNode {
  const { report, link } = result;
  const { start } = result as { start?: Subject };
  const own = useMemo(() => ownNetwork(report), [report]);
  const [{ vertices, degree }, seed, { example }] = [own, seedOf(result), link.parameters];
  const { entries, tooLarge } = useMemo(
    () => entriesFor({ vertices, degree, seed, start, example }),
    [vertices, degree, seed, start, example],
  );
  const input = useMemo(() => ({ sources: entries.map(({ source }) => source), seed }), [entries, seed]);
  const task = useTask('network.compareAll', input, {
    seconds: SECONDS_EACH * entries.length,
    unaskedSeconds: Infinity,
  });
  const known = task.output ?? task.partial;
  const all = useMemo(
    () => [own, ...entries.map((entry, i) => ({ ...entry, ...known?.[i] }))],
    [own, entries, known],
  );
  const spec = useMemo(() => failureChart(all), [all]);
  const table = useCallback(() => failureTable(all), [all]);
  const isSampled = all.some(({ figures }) => figures?.failures[0].sources);
  return (
    <div className="stack">
      <RivalTable all={all} />
      <TaskStatus task={task} action="Measure the rivals" />
      {spec.series.length > 0 && (
        <Chart title="Mean distance as links fail" spec={spec} table={table} height={230} />
      )}
      <p className="note">
        Bisection is the fewest links to cut it in half. Survives is the share of links that can fail before
        it falls apart. Load is the busiest link’s traffic over the mean. Sizes and degrees differ, and more
        links buy better figures. A line ends where most trials fall apart.
        {isSampled && ' In the larger networks, distances are estimated from a few random vertices.'}
        {tooLarge.length > 0 &&
          ` Left out, at over ${formatCount(MAX_RIVAL_EDGES)} links: ${tooLarge.join(', ')}.`}
      </p>
    </div>
  );
}

/** Opening the view is asking for it, up to this. */
const UNASKED_SECONDS = 8;

/** The graph beside the nearest member of each family, and beside the graph that its search began from. */
export default function Rivals({ result }: GraphProps): ReactNode {
  const refusal = networkRefusal(sizeOf(result));
  const own = useAnalysis('network', result, refusal ? undefined : { seed: seedOf(result) }, {
    unaskedSeconds: UNASKED_SECONDS,
  });
  if (refusal) return <p className="placeholder">{refusal.message}</p>;
  return (
    <div className="sheet">
      <TaskStatus task={own} action="Measure the network" />
      {own.offered === undefined && <Compared result={result} />}
    </div>
  );
}
