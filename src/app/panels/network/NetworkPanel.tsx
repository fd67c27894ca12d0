import { type ReactNode, useCallback, useMemo } from 'react';
import type { FailureRow } from '../../../core/networks/failures.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import type { ChartSpec } from '../../../figures/charts/spec.ts';
import type { NetworkKeys } from '../../../jobs/analyses/network/analysis.ts';
import { networkRefusal } from '../../../jobs/analyses/network/plan.ts';
import {
  formatInterval,
  formatLoad,
  formatMeasured,
  formatShare,
  lowerReason,
  ROUTING,
} from '../../../jobs/analyses/network/wording.ts';
import { DownloadGraph } from '../../files/export/DownloadGraph.tsx';
import { optionsOf, sizeOf } from '../../stage/network/result.ts';
import { useAnalysis } from '../../state/analyses.ts';
import { setView } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { showPicture } from '../../ui/showPicture.ts';
import { TaskStatus } from '../../ui/TaskStatus.tsx';

/** The line runs as far as half of the trials stay connected. */
function FailureChart({ rows }: { rows: readonly FailureRow[] }): ReactNode {
  const spec = useMemo((): ChartSpec => {
    const points = rows.flatMap(({ fraction, connected, aspl }) =>
      aspl !== null && connected >= 0.5 ? [[Math.round(100 * fraction), aspl] as const] : [],
    );
    const label = rows[0].sources ? 'Estimated mean distance' : 'Mean distance';
    return {
      x: { label: 'Links failed (%)', whole: true, min: 0, max: 10 },
      y: { label },
      series: [{ label, colour: 'blue', kind: points.length > 1 ? 'line' : 'dots', points }],
    };
  }, [rows]);
  const table = useCallback(
    () => ({
      columns: ['Failed', 'Connected', 'Diameter', 'Mean distance', 'Trials', 'Measured', 'Sampled sources'],
      rows: rows.map((row) => [
        formatShare(row.fraction),
        formatShare(row.connected),
        row.diameter,
        row.aspl,
        row.trials,
        row.measured,
        row.sources,
      ]),
    }),
    [rows],
  );
  return <Chart title="Mean distance as links fail" {...{ spec, table }} height={150} />;
}

function NetworkFacts({ keys }: { keys: NetworkKeys }): ReactNode {
  const { hosts, hops, throughput, bisection, failures, failureTolerance, loadRatio, loadSources } = keys;
  if (hops === undefined || throughput === undefined) return null;
  return (
    <>
      <Facts>
        <Fact
          name="hosts"
          label="Hosts"
          value={hosts}
          help="In all. Set those of a switch in the Rivals view."
        />
        <Fact
          name="hops"
          label="Hops"
          value={hops}
          help="The mean number of links between the switches of two hosts."
        >
          {formatMeasured(hops, loadSources)}
        </Fact>
        <Fact
          name="throughput"
          label="Throughput"
          value={throughput}
          help={`The share of its link’s speed at which every host can send at once, with ${ROUTING}.`}
        >
          {formatMeasured(throughput, loadSources)}
        </Fact>
        {bisection && (
          <Fact
            name="bisection"
            label="Bisection"
            value={bisection.upper}
            help="The fewest links to cut to split the graph into equal halves. More means more traffic can cross. The upper end is a cut that was found, and the lower end a bound."
          >
            {formatInterval(bisection, '–')}
          </Fact>
        )}
        {failures && failureTolerance !== undefined && (
          <Fact
            name="failureTolerance"
            label="Survives"
            value={failureTolerance}
            help={`The share of the links that can fail at random with the graph still connected, in half of ${formatCount(failures[0].trials)} trials.`}
          >
            {formatShare(failureTolerance)}
          </Fact>
        )}
        {loadRatio !== undefined && (
          <Fact
            name="loadRatio"
            label="Load ratio"
            value={loadRatio}
            help="The busiest link’s traffic over the mean, when every pair of hosts talks and shortest paths share the traffic evenly. 1 is perfectly even."
          >
            {formatLoad({ loadRatio, loadSources })}
          </Fact>
        )}
      </Facts>
      <p className="note">
        {bisection &&
          `Cutting ${countOf(bisection.upper, 'link')} splits the graph in half; ${lowerReason(bisection)}.`}
        {loadSources &&
          ` Hops, throughput and load are estimated from the traffic of ${formatCount(loadSources)} random vertices.`}
      </p>
      {failures && <FailureChart rows={failures} />}
    </>
  );
}

/** Opening the panel is asking for it, up to this. */
const UNASKED_SECONDS = 8;

function Actions({ result }: GraphProps): ReactNode {
  const show = (view: string): void => {
    setView({ view, step: null });
    showPicture();
  };
  return (
    <div className="row">
      <button type="button" onClick={() => show('network')}>
        Show the cut
      </button>
      <button type="button" onClick={() => show('rivals')}>
        Show its rivals
      </button>
      <DownloadGraph result={result} format="anynet">
        Save for BookSim
      </DownloadGraph>
      <DownloadGraph result={result} format="graphml">
        Save for SST
      </DownloadGraph>
    </div>
  );
}

function Measured({ result }: GraphProps): ReactNode {
  const task = useAnalysis('network', result, optionsOf(result), { unaskedSeconds: UNASKED_SECONDS });
  return (
    <>
      <NetworkFacts keys={task.partial ?? result.report} />
      <TaskStatus task={task} action="Measure the network" />
      <Actions result={result} />
    </>
  );
}

export default function NetworkPanel({ result }: GraphProps): ReactNode {
  const refusal = networkRefusal(sizeOf(result));
  if (refusal || !result.subject) return <p className="note">{refusal?.message}</p>;
  return <Measured result={result} />;
}
