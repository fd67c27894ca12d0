import { GirthError, setTo } from '../../core/errors.ts';
import { formatCount, quote } from '../../core/text.ts';

/** One parameter, declared once for the URL, the form, the command line and the library. */
export interface Parameter<Value> {
  readonly kind: 'number' | 'choice' | 'flag' | 'text';
  readonly help: string;
  /** The value when none is given. */
  readonly fallback: Value;
  readonly min?: number;
  readonly max?: number;
  readonly choices?: readonly (string | number)[];
  /** The command takes the path of a file that holds the value, or else the value itself. */
  readonly fromFile?: boolean;
  /** Throws a GirthError for text that is no such value. */
  read(text: string, name: string): Value;
  /** For a value that another parameter can give in other terms: what it is, once all have been read. */
  settle?(value: Value, others: Readonly<Record<string, unknown>>): Value;
}

export type Parameters = Readonly<Record<string, Parameter<unknown>>>;

/** Every parameter, read and within its own limits. */
export type RequestOf<P extends Parameters> = { readonly [Name in keyof P]: P[Name]['fallback'] };

/** Parameters as a link, a command line or a program gives them. */
export type RawParameters = Readonly<Record<string, string | number | bigint | boolean | undefined>>;

interface Declaration<Fallback> {
  readonly help: string;
  /** undefined makes the parameter optional. */
  readonly fallback: Fallback;
}

interface Range {
  readonly min: number;
  readonly max: number;
}

/** "1,000" and "1e3" as "1000". */
function plainDigits(text: string): string {
  const [, whole, fraction = '', exponent] = /^(\d+)(?:\.(\d+))?e\+?(\d{1,3})$/i.exec(text) ?? [];
  if (whole && fraction.length <= Number(exponent)) return whole + fraction.padEnd(Number(exponent), '0');
  return /^[+-]?\d{1,3}(,\d{3})+$/.test(text) ? text.replaceAll(',', '') : text;
}

const TRUE_WORDS = ['', '1', 'true', 'yes', 'on'];
const FALSE_WORDS = ['0', 'false', 'no', 'off'];

// Plain patterns: a schema library would add over a kilobyte to the first view for these three.
const WHOLE = { what: 'a whole number', pattern: /^[+-]?\d+$/, clean: plainDigits };
const DECIMAL = { what: 'a number', pattern: /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i, clean: String };
const YES_OR_NO = {
  what: '1 or 0',
  pattern: new RegExp(`^(${[...TRUE_WORDS, ...FALSE_WORDS].join('|')})$`),
  clean: (text: string) => text.toLowerCase(),
};

function parse({ what, pattern, clean }: typeof WHOLE, text: string, name: string): string {
  const cleaned = clean(text.trim());
  if (pattern.test(cleaned)) return cleaned;
  throw new GirthError(
    'bad-parameter',
    `${name} must be ${what}, not ${quote(text)}.`,
    `Give ${name} ${what}.`,
    [{ label: `Default ${name}`, parameters: { [name]: null } }],
  );
}

function within(value: number, name: string, { min, max }: Range): number {
  if (value >= min && value <= max) return value;
  const nearest = value < min ? min : max;
  throw new GirthError(
    value < min ? 'out-of-range' : 'too-large',
    `${name} must be from ${formatCount(min)} to ${formatCount(max)}, not ${value}.`,
    `The nearest value in range is ${formatCount(nearest)}.`,
    [setTo(name, nearest)],
  );
}

export function integer<Fallback extends number | undefined>(
  declaration: Declaration<Fallback> & Range,
): Parameter<number | Fallback> {
  return {
    ...declaration,
    kind: 'number',
    read: (text, name) => within(Number(parse(WHOLE, text, name)), name, declaration),
  };
}

/** A whole number of any size. Its mode checks the range, so as to offer valid neighbours. */
export function bigInteger(declaration: Declaration<bigint>): Parameter<bigint> {
  return {
    ...declaration,
    kind: 'number',
    read: (text, name) => BigInt(parse(WHOLE, text, name)),
  };
}

export function decimal<Fallback extends number | undefined>(
  declaration: Declaration<Fallback> & Range,
): Parameter<number | Fallback> {
  return {
    ...declaration,
    kind: 'number',
    read: (text, name) => within(Number(parse(DECIMAL, text, name)), name, declaration),
  };
}

export function choice<const Choice extends string | number, const Fallback extends Choice | undefined>(
  declaration: Declaration<Fallback> & { readonly choices: readonly Choice[] },
): Parameter<Choice | Fallback> {
  const { choices } = declaration;
  const read = (text: string, name: string): Choice => {
    const found = choices.find((option) => String(option) === text.trim().toLowerCase());
    if (found !== undefined) return found;
    throw new GirthError(
      'bad-parameter',
      `${name} cannot be ${quote(text)}.`,
      `Choose one of ${choices.join(', ')}.`,
      choices.map((option) => setTo(name, option)),
    );
  };
  return { ...declaration, kind: 'choice', read };
}

export function flag(help: string): Parameter<boolean> {
  return {
    kind: 'flag',
    help,
    fallback: false,
    read: (text, name) => TRUE_WORDS.includes(parse(YES_OR_NO, text, name)),
  };
}

/** A parameter with a syntax of its own, such as a range or a degree distribution. */
export function custom<Value>(
  declaration: Declaration<Value> & Pick<Parameter<Value>, 'read' | 'fromFile'>,
): Parameter<Value> {
  return { ...declaration, kind: 'text' };
}

export function readRequest<P extends Parameters>(parameters: P, raw: RawParameters): RequestOf<P> {
  const entries = Object.entries(parameters).map(([name, parameter]) => {
    const given = raw[name];
    return [name, given === undefined ? parameter.fallback : parameter.read(String(given), name)];
  });
  const request = Object.fromEntries(entries);
  for (const [name, { settle }] of Object.entries(parameters))
    if (settle) request[name] = settle(request[name], request);
  return request as RequestOf<P>;
}

export const seed = integer({
  help: 'The same seed gives the same result',
  min: 0,
  max: 2 ** 32 - 1,
  fallback: 1,
});

export const basicParameters = {
  only: choice({
    help: 'Skip the other analyses',
    choices: ['girth', 'distances', 'graph'],
    fallback: undefined,
  }),
  spectrum: flag('Also compute λ, the largest non-trivial eigenvalue in absolute value'),
  root: integer({ help: 'The vertex whose levels are counted', min: 0, max: 2 ** 31 - 1, fallback: 0 }),
} satisfies Parameters;
