// AFF3CT 3.0.2 as a whole process on one thread, with all that makes it faster: the zero word, no encoder,
// its vectorised noise and modem, and no progress display.
import assert from 'node:assert/strict';
import { timeProcess } from '../harness.ts';

export interface Case {
  readonly file: string;
  readonly decoder: 'spa' | 'minsum';
  readonly ebn0: number;
  readonly iterations: number;
  readonly frames: number;
  /** The fastest of this many runs counts. */
  readonly runs: number;
}

const COMMON =
  '-C LDPC -t 1 -e 1000000000 --sim-crit-nostop --ter-freq 0 --src-type AZCW --enc-type AZCW --chn-implem FAST --mdm-implem FAST';
const SPA = '--dec-type BP_FLOODING --dec-implem SPA';
const MIN_SUM = '--dec-type BP_HORIZONTAL_LAYERED --dec-implem NMS --dec-norm 0.75 --dec-simd INTER';

/**
 * Its scalar modes and its legacy min-sum are slower than these, and it refuses scaled min-sum in 8 bits.
 * With four fraction bits, as ours has, it needs fewer iterations than with its default.
 */
const MODES = {
  spa: { INTRA: `${SPA} --dec-simd INTRA`, INTER: `${SPA} --dec-simd INTER` },
  minsum: {
    'INTER, 32 bits': MIN_SUM,
    'INTER, 16 bits': `${MIN_SUM} -p 16 --qnt-implem FAST --qnt-bits 10 --qnt-dec 4`,
  },
};

/** The share of a case's frames on which each mode is tried. */
const TRIAL = 0.1;
/** On fewer, reading a long code would decide. */
const MIN_TRIAL_FRAMES = 24;

async function run(path: string, { file, ebn0, iterations, frames, runs }: Case, flags: string) {
  const given = ['--dec-h-path', file, '-m', ebn0, '-M', ebn0, '-i', iterations, '-n', frames].map(String);
  const command = [path, ...`${COMMON} ${flags}`.split(' '), ...given];
  const [seconds, printed] = await timeProcess(command, { runs, oneCore: true });
  const [, decoded, frameErrors] = /^[^#\n]*\|\|\s*(\d+) \|\s*\d+ \|\s*(\d+) \|/m.exec(printed) ?? [];
  assert(Number(decoded) >= frames, printed);
  return { perSecond: Number(decoded) / seconds, fer: Number(frameErrors) / Number(decoded) };
}

/** Frames a second in the fastest of its modes. */
export async function aff3ct(path: string, asked: Case) {
  const trial = { ...asked, runs: 1, frames: Math.max(Math.ceil(TRIAL * asked.frames), MIN_TRIAL_FRAMES) };
  let best = { mode: '', flags: '', perSecond: 0 };
  for (const [mode, flags] of Object.entries(MODES[asked.decoder])) {
    const { perSecond } = await run(path, trial, flags);
    if (perSecond > best.perSecond) best = { mode, flags, perSecond };
  }
  return { mode: best.mode, ...(await run(path, asked, best.flags)) };
}
