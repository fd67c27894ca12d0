import type { ReactNode } from 'react';
import { formatCount } from '../../core/text.ts';
import { formatSeconds } from '../../figures/format.ts';
import type { Cost } from '../../jobs/request/mode.ts';
import { requestText } from '../state/requestText.ts';
import { cancelJob, startJob, steerJob } from '../state/runner.ts';
import { useStore } from '../state/store.ts';
import { Alert } from '../ui/Alert.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { Working } from '../ui/Working.tsx';

const MEMORY_WORTH_NAMING = 100;

function costText({ seconds, megabytes }: Cost): string {
  const memory =
    megabytes < MEMORY_WORTH_NAMING ? '' : ` and ${formatCount(Math.round(megabytes))} MB of memory`;
  return `This takes an estimated ${formatSeconds(seconds)}${memory}.`;
}

function Action({
  onClick,
  primary,
  children,
}: {
  onClick: () => void;
  primary?: boolean;
  children: string;
}): ReactNode {
  return (
    <button type="button" className={primary ? 'primary' : undefined} onClick={() => onClick()}>
      {children}
    </button>
  );
}

/** Says so when the picture below belongs to an earlier request. */
function OlderResult(): ReactNode {
  const older = useStore(({ result, link }) => (result && result.link !== link ? result.link : undefined));
  return older && <span className="note">Still showing {requestText(older)}.</span>;
}

function Running(): ReactNode {
  const job = useStore((state) => state.job);
  const stoppable = useStore((state) => state.shown?.page.mode.stoppable);
  const progress = 'progress' in job ? job.progress : undefined;
  const paused = job.status === 'paused';
  return (
    <div className="job">
      <Working progress={progress} paused={paused}>
        {stoppable && job.status !== 'stopping' ? (
          <>
            <Action onClick={() => steerJob(paused ? 'resume' : 'pause')}>
              {paused ? 'Resume' : 'Pause'}
            </Action>
            <Action onClick={() => steerJob('stop')}>Stop</Action>
          </>
        ) : (
          <Action onClick={cancelJob}>Cancel</Action>
        )}
      </Working>
    </div>
  );
}

export function JobStatus(): ReactNode {
  const job = useStore((state) => state.job);
  const resumes = useStore(({ shown, result, link }) => Boolean(shown?.page.soFar) && result?.link === link);
  switch (job.status) {
    case 'idle':
    case 'done':
      return null;
    case 'failed':
      return (
        <Alert error={job.error}>
          {job.error.code === 'worker-died' && <Action onClick={startJob}>Try again</Action>}
          <OlderResult />
        </Alert>
      );
    case 'asking':
    case 'cancelled':
      return (
        <div className="banner" role="status">
          <p>{job.status === 'asking' ? costText(job.cost) : 'Cancelled.'}</p>
          <div className="row">
            <Action primary onClick={() => startJob(true)}>
              {resumes ? 'Continue' : job.status === 'asking' ? 'Start' : 'Start again'}
            </Action>
            <OlderResult />
          </div>
        </div>
      );
    default:
      return <Running />;
  }
}

export function Notice(): ReactNode {
  const notice = useStore((state) => state.notice);
  return (
    notice && (
      <Alert error={notice}>
        <IconButton icon="close" label="Dismiss" onClick={() => useStore.setState({ notice: undefined })} />
      </Alert>
    )
  );
}
