import type { ReactNode } from 'react';
import { countOf, formatCount } from '../../../core/text.ts';
import type { NetworkKeys } from '../../../jobs/analyses/network/analysis.ts';
import { networkRefusal } from '../../../jobs/analyses/network/plan.ts';
import {
  formatInterval,
  formatLoad,
  formatShare,
  lowerReason,
} from '../../../jobs/analyses/network/wording.ts';
import { DownloadGraph } from '../../files/export/DownloadGraph.tsx';
import { seedOf, sizeOf } from '../../stage/network/result.ts';
import { useAnalysis } from '../../state/analyses.ts';
import { setView } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { showPicture } from '../../ui/showPicture.ts';
import { TaskStatus } from '../../ui/TaskStatus.tsx';

function NetworkFacts({ keys }: { keys: NetworkKeys }): ReactNode {
  const { bisection, failures, failureTolerance, loadRatio, loadSources } = keys;
  if (!bisection) return null;
  return (
    <>
      <Facts>
        <Fact
          name="bisection"
          label="Bisection"
          value={bisection.upper}
          help="The fewest links to cut to split the graph into equal halves. More means more traffic can cross. The upper end is a cut that was found, and the lower end a bound."
        >
          {formatInterval(bisection, '–')}
        </Fact>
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
            help="The busiest link’s traffic over the mean, when every pair of vertices talks and shortest paths share the traffic evenly. 1 is perfectly even."
          >
            {formatLoad({ loadRatio, loadSources })}
          </Fact>
        )}
      </Facts>
      <p className="note">
        Cutting {countOf(bisection.upper, 'link')} splits the graph in half; {lowerReason(bisection)}.
        {loadSources &&
          ` The load is estimated from the traffic of ${formatCount(loadSources)} random vertices.`}
      </p>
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
  const task = useAnalysis('network', result, { seed: seedOf(result) }, { unaskedSeconds: UNASKED_SECONDS });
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
