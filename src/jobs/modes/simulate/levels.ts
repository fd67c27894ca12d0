import { tidyLevel } from '../../../core/decoding/settings.ts';
import { GirthError, setTo } from '../../../core/errors.ts';
import { quote } from '../../../core/text.ts';
import { custom, type Parameter } from '../../request/parameters.ts';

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
export function readLevels(text: string, { name, min, max, example }: Scale): number[] {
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
export function levels(help: string, scale: Scale): Parameter<string | undefined> {
  return custom<string | undefined>({
    help,
    fallback: undefined,
    read(text) {
      readLevels(text, scale);
      return text.trim();
    },
  });
}
