import { LONGEST_BUDGET } from '../../../core/budget.ts';
import {
  CHANNELS,
  DECODERS,
  LEVEL_LIMITS,
  SCHEDULES,
  type Settings,
  tidyLevel,
} from '../../../core/decoding/settings.ts';
import { GirthError, setTo } from '../../../core/errors.ts';
import { quote } from '../../../core/text.ts';
import {
  choice,
  custom,
  decimal,
  integer,
  type Parameter,
  type Parameters,
  type RequestOf,
  seed,
} from '../../request/parameters.ts';

const MAX_LEVELS = 200;
/** Levels keep 13 decimals, so a smaller one would lose its digits. */
const FINEST = 1e-9;
const STEPS_BY_DEFAULT = 4;
const NUMBER = String.raw`([+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?)`;
const TERM = new RegExp(String.raw`^${NUMBER}(?:\.\.(?!\.)${NUMBER}(?::${NUMBER})?)?$`, 'i');

interface Scale {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly example: string;
}

/** Reads one value, a range from..to:step, or a list of those. A value that is repeated counts once. */
function readLevels(text: string, { name, min, max, example }: Scale): number[] {
  const refuse = (code: 'bad-parameter' | 'out-of-range' | 'too-large', problem: string, fix = example) =>
    new GirthError(code, `${name} ${problem}.`, `Give one value, or a range such as ${fix}.`, [
      setTo(name, fix),
    ]);
  const tooMany = (): GirthError => refuse('too-large', `has more than ${MAX_LEVELS} points`);
  const levels = text.split(',', MAX_LEVELS + 1).flatMap((term) => {
    const [, start, end = start, stride] = TERM.exec(term.trim().replaceAll('−', '-')) ?? [];
    if (start === undefined) throw refuse('bad-parameter', `cannot be ${quote(text)}`);
    const [from, to] = [Number(start), Number(end)];
    const stray = [from, to].find((level) => level < min || level > max);
    if (stray !== undefined) throw refuse('out-of-range', `must be from ${min} to ${max}, not ${stray}`);
    if ([from, to].some((level) => level !== 0 && Math.abs(level) < FINEST)) {
      throw refuse('out-of-range', `must be 0 or at least ${FINEST} in size`);
    }
    if (from > to) {
      throw refuse('out-of-range', `is an empty range, as ${from} is above ${to}`, `${to}..${from}`);
    }
    const step = stride === undefined ? (to - from) / STEPS_BY_DEFAULT || 1 : Number(stride);
    if (!(step > 0 && step < Infinity)) throw refuse('out-of-range', `needs a step above 0, not ${step}`);
    const steps = Math.floor((to - from) / step + 1e-9);
    if (steps >= MAX_LEVELS) throw tooMany();
    return Array.from({ length: steps + 1 }, (_, i) => tidyLevel(from + i * step));
  });
  if (levels.length > MAX_LEVELS) throw tooMany();
  return [...new Set(levels)];
}

/** A request holds the text, once it is known to be good. */
function levels(help: string, scale: Scale): Parameter<string | undefined> {
  return custom<string | undefined>({
    help,
    fallback: undefined,
    read(text) {
      readLevels(text, scale);
      return text.trim();
    },
  });
}

export const DEFAULT_FACTOR = 0.75;

const FLOOR_LEVELS = '4..6:1';

export const SCALES = {
  awgn: { name: 'ebn0', ...LEVEL_LIMITS.awgn, example: '1..3:0.5' },
  bsc: { name: 'noise', ...LEVEL_LIMITS.bsc, example: '0.04..0.08:0.01' },
  bec: { name: 'noise', ...LEVEL_LIMITS.bec, example: '0.3..0.45:0.05' },
} as const;

/** What decides a curve, on the page as well. */
export const curveParameters = {
  channel: choice({
    help: 'Gaussian noise on BPSK, flipped bits or erased bits',
    choices: CHANNELS,
    fallback: 'awgn',
  }),
  ebn0: levels(
    `With awgn, Eb/N0 in dB: a value, a range from..to:step, or a list; by default ${SCALES.awgn.example}, and with floor ${FLOOR_LEVELS}`,
    SCALES.awgn,
  ),
  noise: levels('With bsc or bec, the chance that a bit is flipped or erased, written like ebn0', SCALES.bec),
  decoder: choice({ help: 'Sum-product or scaled min-sum', choices: DECODERS, fallback: 'spa' }),
  factor: decimal({
    help: `What minsum scales its messages by; by default ${DEFAULT_FACTOR}`,
    min: 0.1,
    max: 1,
    fallback: undefined,
  }),
  schedule: choice({
    help: 'All checks at once, or one after another',
    choices: SCHEDULES,
    fallback: 'flooding',
  }),
  iterations: integer({ help: 'The most iterations for a frame', min: 1, max: 10_000, fallback: 100 }),
  seed,
} satisfies Parameters;

export const stoppingParameters = {
  errors: integer({
    help: 'End a point at this many frame errors; 100 unless frames is given. With floor, 200 effective ones',
    min: 1,
    max: 1e15,
    fallback: undefined,
  }),
  frames: integer({
    help: 'End a point at this many frames; 10,000,000 unless errors or seconds is given',
    min: 1,
    max: 1e15,
    fallback: undefined,
  }),
  seconds: decimal({
    help: 'The most time for the whole curve, shared among its points',
    min: 0,
    max: 30 * LONGEST_BUDGET,
    fallback: undefined,
  }),
} satisfies Parameters;

type CurveRequest = RequestOf<typeof curveParameters>;

export interface Curve {
  readonly settings: Settings;
  /** undefined where none were asked for. */
  readonly levels?: readonly number[];
}

/** Refuses a parameter that its channel or decoder would ignore. */
export function curveOf(request: CurveRequest): Curve {
  const { channel, decoder, factor, schedule, iterations, seed } = request;
  const scale = SCALES[channel];
  const other = scale.name === 'ebn0' ? 'noise' : 'ebn0';
  if (request[other] !== undefined) {
    throw new GirthError(
      'bad-parameter',
      `The channel ${channel} takes ${scale.name}, not ${other}.`,
      other === 'noise'
        ? 'Set channel to bsc or bec, or give ebn0.'
        : `Give noise, such as ${scale.example}.`,
      [
        {
          label: `${scale.name} = ${scale.example}`,
          parameters: { [other]: null, [scale.name]: scale.example },
        },
      ],
    );
  }
  if (factor !== undefined && decoder !== 'minsum') {
    throw new GirthError(
      'bad-parameter',
      'Only min-sum takes a factor.',
      'Set decoder to minsum, or leave factor out.',
      [setTo('decoder', 'minsum'), { label: 'No factor', parameters: { factor: null } }],
    );
  }
  const text = request[scale.name];
  return {
    settings: { channel, decoder, factor: factor ?? DEFAULT_FACTOR, schedule, iterations, seed },
    levels: text === undefined ? undefined : readLevels(text, scale),
  };
}

/** A command's curve has an end, so it needs its levels. */
export function finiteCurveOf(request: CurveRequest & { floor?: boolean }): Required<Curve> {
  if (request.floor && request.channel !== 'awgn') {
    throw new GirthError(
      'bad-parameter',
      `The floor is estimated only on awgn, not on ${request.channel}.`,
      'Take that channel, or simulate this one plainly.',
      [
        { label: 'channel = awgn', parameters: { channel: null, noise: null } },
        {
          label: 'Plain simulation',
          parameters: { floor: null, noise: request.noise ?? SCALES[request.channel].example },
        },
      ],
    );
  }
  const { settings, levels } = curveOf(request);
  const scale = SCALES[settings.channel];
  if (levels || settings.channel === 'awgn')
    return { settings, levels: levels ?? readLevels(request.floor ? FLOOR_LEVELS : scale.example, scale) };
  throw new GirthError(
    'bad-parameter',
    `The channel ${settings.channel} needs noise: the chance that a bit is hit.`,
    `Give one value, or a range such as ${scale.example}.`,
    [setTo('noise', scale.example)],
  );
}
