// One frame's decoding, round by round, as data. The simulator that counts errors produces it.
import { GirthError } from '../errors.ts';
import { formatCount } from '../text.ts';
import { type Code, oddChecks } from './code.ts';
import type { Settings } from './settings.ts';
import { Simulator, trapSize } from './simulator.ts';

/** A kept belief is a log-likelihood ratio times this, rounded away from 0. */
export const BELIEF_UNIT = 4;
export const SUREST_BELIEF = 127;
/** Wrong bits that have stayed the same for fewer rounds may be on their way out. */
const SETTLED_ROUNDS = 4;
const MAX_KEPT_BELIEFS = 120_000_000;

export interface Round {
  /** For each bit: positive where it is right, negative where it is wrong, and 0 where it is undecided. */
  readonly beliefs: Int8Array;
  readonly wrong: number;
  readonly undecided: number;
  /** The checks that the wrong bits leave unsatisfied. */
  readonly unsatisfied: Int32Array;
}

export interface Watched {
  /** Round 0 is the frame as it was received. */
  readonly rounds: readonly Round[];
  readonly ending: 'decoded' | 'undetected' | 'failed';
  /** The round from which no bit changed its mind, unless the frame was still changing when it ended. */
  readonly settledAt?: number;
  /** Where a failure is seen best: the last round, or if it never settled, the one in the smallest trap. */
  readonly stuckAt: number;
  /** That round's wrong bits, or if it has none, its undecided ones. */
  readonly stuck: readonly number[];
}

function roundOf({ graph }: Code, llrs: Float32Array): Round {
  const beliefs = new Int8Array(llrs.length);
  const wrong: number[] = [];
  let undecided = 0;
  for (let bit = 0; bit < llrs.length; bit++) {
    beliefs[bit] =
      Math.sign(llrs[bit]) * Math.min(Math.ceil(BELIEF_UNIT * Math.abs(llrs[bit])), SUREST_BELIEF);
    if (llrs[bit] < 0) wrong.push(bit);
    if (llrs[bit] === 0) undecided++;
  }
  return { beliefs, wrong: wrong.length, undecided, unsatisfied: Int32Array.from(oddChecks(graph, wrong)) };
}

const decideAlike = (a: Round, b: Round): boolean =>
  a.beliefs.every((belief, bit) => Math.sign(belief) === Math.sign(b.beliefs[bit]));

function leftIn({ beliefs, wrong }: Round): number[] {
  const bits: number[] = [];
  for (let bit = 0; bit < beliefs.length; bit++)
    if (wrong > 0 ? beliefs[bit] < 0 : beliefs[bit] === 0) bits.push(bit);
  return bits;
}

/** The last of the rounds, after the first, whose bits make the smallest trap. */
function tightest({ graph }: Code, rounds: readonly Round[]): number {
  const sizes = rounds.map((round, index) => (index > 0 ? trapSize(graph, leftIn(round)) : Infinity));
  return sizes.lastIndexOf(Math.min(...sizes));
}

export function watchFrame(code: Code, settings: Settings, level: number, frame: number): Watched {
  const mostRounds = Math.floor(MAX_KEPT_BELIEFS / (code.graph.vertices + 1));
  const rounds: Round[] = [];
  let stuckSince = 0;
  for (const llrs of new Simulator(code, settings).replay(level, frame)) {
    if (rounds.length > mostRounds) {
      throw new GirthError(
        'too-large',
        `This frame takes more than ${formatCount(mostRounds)} rounds, which are too many to keep for a code this long.`,
        'Allow fewer rounds.',
        [{ label: `iterations = ${mostRounds}`, parameters: { iterations: String(mostRounds) } }],
      );
    }
    const round = roundOf(code, llrs);
    const isSame = rounds.length > 0 && decideAlike(round, rounds[rounds.length - 1]);
    if (!isSame) stuckSince = rounds.length;
    rounds.push(round);
    // On erasures, a round that recovers nothing is repeated for ever.
    if (isSame && settings.channel === 'bec') break;
  }
  const last = rounds.length - 1;
  const { wrong, undecided, unsatisfied } = rounds[last];
  const ending = undecided + unsatisfied.length > 0 ? 'failed' : wrong > 0 ? 'undetected' : 'decoded';
  const isErasure = settings.channel === 'bec';
  const isSettled = last - stuckSince >= (isErasure ? 1 : SETTLED_ROUNDS);
  const stuckAt = ending !== 'failed' || isSettled || isErasure ? last : tightest(code, rounds);
  return {
    rounds,
    ending,
    ...(isSettled && { settledAt: stuckSince }),
    stuckAt,
    stuck: leftIn(rounds[stuckAt]),
  };
}
