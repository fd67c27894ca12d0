import { fstatSync, writeSync } from 'node:fs';
import type { OnProgress } from '../core/progress.ts';
import { formatTimeLeft } from '../figures/format.ts';
import { throttled } from '../jobs/runtime/throttle.ts';

const STDOUT = 1;
const STDERR = 2;
const QUIET_START_MS = { terminal: 300, log: 2000 };
const REDRAW_MS = { terminal: 100, log: 2000 };
/** A stage with no fraction may not report again, so one that expects to take this long is shown at once. */
const LONG_STAGE_SECONDS = 2;
const CLEAR_LINE = '\r\u001b[K';
/** Control characters, line separators and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const streamOf = (descriptor: number): NodeJS.WriteStream =>
  descriptor === STDOUT ? process.stdout : process.stderr;

/** Node's streams are slow to load, so a file or a pipe is told without them. */
const isTerminal = (descriptor: number): boolean =>
  fstatSync(descriptor).isCharacterDevice() && streamOf(descriptor).isTTY;

/** Nobody reads standard output any more, as after `| head`. */
export class ClosedPipe extends Error {}

/** Spells out what a terminal would obey, in escapes that are also JSON's. */
export function harmless(text: string): string {
  return text.replace(UNSAFE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/**
 * Writes before it returns, so that a job that never yields still streams, and waits for a slow
 * reader instead of piling up output. False when the reader has gone.
 */
export function writeAll(descriptor: number, text: string): boolean {
  if (descriptor <= STDERR && isTerminal(descriptor)) {
    streamOf(descriptor).write(text);
    return true;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') return false;
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
  return true;
}

/** If standard error itself fails, there is nowhere to say so. */
function writeToStderr(text: string): void {
  try {
    writeAll(STDERR, text);
  } catch {}
}

const medium = isTerminal(STDERR) && process.env.TERM !== 'dumb' ? 'terminal' : 'log';
let nextProgress = QUIET_START_MS[medium];
let progressShown = false;

export function clearProgress(): void {
  if (progressShown) writeToStderr(CLEAR_LINE);
  progressShown = false;
}

/** One line that is redrawn on a terminal, and an occasional line in a log. Quick work shows none. */
export const showProgress: OnProgress = throttled((progress) => {
  const { stage, fraction, secondsLeft = 0 } = progress;
  const now = 1000 * process.uptime();
  if (now < nextProgress && (fraction !== undefined || secondsLeft < LONG_STAGE_SECONDS)) return;
  nextProgress = now + REDRAW_MS[medium];
  const share = fraction !== undefined && `${Math.floor(100 * fraction)}%`;
  const state = [share, formatTimeLeft(progress)].filter(Boolean).join(', ');
  const text = harmless(state ? `${stage} (${state})` : stage);
  progressShown = medium === 'terminal';
  writeToStderr(progressShown ? CLEAR_LINE + text.slice(0, (process.stderr.columns || 80) - 1) : `${text}\n`);
});

/** One search of all the lines is far quicker than one of each. */
const joined = (lines: readonly string[]): string =>
  [...(lines.join('').search(UNSAFE) < 0 ? lines : lines.map(harmless)), ''].join('\n');

/** Results, on standard output. */
export function print(lines: readonly string[]): void {
  clearProgress();
  if (!writeAll(STDOUT, joined(lines))) throw new ClosedPipe();
}

/** Everything else, on standard error. */
export function note(...lines: string[]): void {
  clearProgress();
  writeToStderr(joined(lines));
}
