import { type ReactNode, useEffect, useMemo } from 'react';
import type { Subject } from '../../../core/graph/subject.ts';
import { networkRefusal, networkSeconds } from '../../../jobs/analyses/network/plan.ts';
import { DownloadGraph } from '../../files/export/DownloadGraph.tsx';
import { seedOf, sizeOf } from '../../stage/network/result.ts';
import { setView } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { amendReport } from '../../state/store.ts';
import { useOfferedTask } from '../../state/work/useOfferedTask.ts';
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

function Measured({ result, subject }: GraphProps & { subject: Subject }): ReactNode {
  const { report } = result;
  const seed = seedOf(result);
  const isKnown = report.loadRatio !== undefined;
  const input = useMemo(() => (isKnown ? undefined : { subject, seed }), [isKnown, subject, seed]);
  const task = useOfferedTask('network.measure', input, networkSeconds(sizeOf(result)), UNASKED_SECONDS);
  useEffect(() => {
    if (task.output) amendReport({ subject }, task.output);
  }, [task.output, subject]);
  return (
    <>
      <NetworkFacts keys={isKnown ? report : (task.output ?? task.partial ?? {})} />
      <TaskStatus task={task} action="Measure the network" />
      <Actions result={result} />
      {task.offered === undefined && <Rivals result={result} />}
    </>
  );
}

export default function NetworkPanel({ result }: GraphProps): ReactNode {
  const refusal = networkRefusal(sizeOf(result));
  if (refusal || !result.subject) return <p className="note">{refusal?.message}</p>;
  return <Measured result={result} subject={result.subject} />;
}
