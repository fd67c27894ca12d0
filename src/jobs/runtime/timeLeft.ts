import type { OnProgress } from '../../core/progress.ts';

/** The pace is not trusted before it has been watched for this long. */
const MIN_WATCHED_SECONDS = 1;
/** It is taken over the latest one to two such shares of the stage's time, so a stall or a pause is soon forgotten. */
const WINDOW_SHARE = 1 / 4;

interface Mark {
  readonly time: number;
  readonly fraction: number;
}

/**
 * Adds `secondsLeft` to each report, from the pace at which its fraction has lately grown. A stage goes on while
 * only the numbers in its words change, and its fraction does not fall.
 */
export function withTimeLeft(listener: OnProgress, now: () => number = () => performance.now()): OnProgress {
  let watched: { words: string; began: number; older: Mark; newer: Mark; latest: number } | undefined;
  return (progress) => {
    const { stage, fraction } = progress;
    if (fraction === undefined || progress.secondsLeft !== undefined) return listener(progress);
    const time = now() / 1000;
    const mark = { time, fraction };
    const words = stage.replace(/[\d,.]+(e[+-]\d+)?/g, '');
    if (watched?.words !== words || fraction < watched.latest)
      watched = { words, began: time, older: mark, newer: mark, latest: fraction };
    watched.latest = fraction;
    const window = Math.max(MIN_WATCHED_SECONDS, WINDOW_SHARE * (time - watched.began));
    if (time - watched.newer.time >= window) [watched.older, watched.newer] = [watched.newer, mark];
    const [seconds, gained] = [time - watched.older.time, fraction - watched.older.fraction];
    const isKnown = seconds >= MIN_WATCHED_SECONDS && gained > 0 && fraction < 1;
    listener(isKnown ? { ...progress, secondsLeft: ((1 - fraction) * seconds) / gained } : progress);
  };
}
