import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { Progress } from '../../core/progress.ts';
import { formatSeconds, formatTimeLeft } from '../../figures/format.ts';

/** Work that has said nothing of its end shows how long it has taken, from this many seconds on. */
const LONG_SECONDS = 3;

const clock = (): number => performance.now() / 1000;

/** Goes on counting between reports, since some work gives only one. */
function useTimeText(progress: Progress | undefined): string | undefined {
  const [began] = useState(clock);
  const [, setTick] = useState(began);
  const heard = useMemo(() => progress && clock(), [progress]) ?? began;
  useEffect(() => {
    const timer = setInterval(() => setTick(clock()), 1000);
    return () => clearInterval(timer);
  }, []);
  const spent = Math.floor(clock() - began);
  const left = progress && formatTimeLeft(progress, clock() - heard);
  return left ?? (spent < LONG_SECONDS ? undefined : `${formatSeconds(spent)} so far`);
}

interface WorkingProps {
  readonly progress?: Progress;
  readonly paused?: boolean;
  /** Buttons, such as Cancel. */
  readonly children?: ReactNode;
}

/** A progress bar with its stage and the time left. */
export function Working({ progress, paused, children }: WorkingProps): ReactNode {
  const time = useTimeText(progress);
  return (
    <div className="working">
      <span>
        {paused ? 'Paused' : (progress?.stage ?? 'Working')}{' '}
        {time && !paused && <span className="time-left">{time}</span>}
      </span>
      <progress value={progress?.fraction ?? (paused ? 0 : undefined)} aria-label="Progress" />
      {children}
    </div>
  );
}
