import type { ReactNode } from 'react';
import { networkRefusal } from '../../../jobs/analyses/network/plan.ts';
import { DownloadGraph } from '../../files/export/DownloadGraph.tsx';
import { seedOf, sizeOf } from '../../stage/network/result.ts';
import { useAnalysis } from '../../state/analyses.ts';
import { setView } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { showPicture } from '../../ui/showPicture.ts';
import { TaskStatus } from '../../ui/TaskStatus.tsx';
import { NetworkFacts } from './NetworkFacts.tsx';
import { Rivals } from './Rivals.tsx';
import './network.css';

/** Opening the panel is asking for it, up to this. */
const UNASKED_SECONDS = 8;

function Actions({ result }: GraphProps): ReactNode {
  const showCut = (): void => {
    setView({ view: 'network', step: null });
    showPicture();
  };
  return (
    <div className="row">
      <button type="button" onClick={showCut}>
        Show the cut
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
      {task.offered === undefined && <Rivals result={result} />}
    </>
  );
}

export default function NetworkPanel({ result }: GraphProps): ReactNode {
  const refusal = networkRefusal(sizeOf(result));
  if (refusal || !result.subject) return <p className="note">{refusal?.message}</p>;
  return <Measured result={result} />;
}
