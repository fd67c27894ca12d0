// Families of graphs that are lifts by an abelian group, named like "petersen:10,3".
import { characteristic } from '../arithmetic/galoisField.ts';
import { type ErrorCode, GirthError, setTo } from '../errors.ts';
import { formatCount, quote } from '../text.ts';

export const LIFT_FAMILIES = {
  circulant: {
    title: 'Circulant',
    sample: '13:1,5',
    form: 'circulant:N:S,T,…, which joins i to i ± S, i ± T, … mod N',
  },
  petersen: {
    title: 'Generalised Petersen',
    sample: '10,3',
    form: 'petersen:N,K, an N-gon around a star of step K',
  },
  lcf: { title: 'LCF notation', sample: '5,-5:7', form: 'lcf:A,B,…:R, for [A, B, …] repeated R times' },
  paley: { title: 'Paley', sample: '13', form: 'paley:Q, for a prime power Q that is 1 mod 4' },
} as const;

export type LiftFamily = keyof typeof LIFT_FAMILIES;
export const LIFT_FAMILY_NAMES = Object.keys(LIFT_FAMILIES) as LiftFamily[];

export interface LiftMember {
  readonly family: LiftFamily;
  readonly name: `${LiftFamily}:${string}`;
  /** Of the group. */
  readonly order: number;
  /** The jumps, the star's step or the chords. */
  readonly steps: readonly number[];
  readonly vertices: number;
  /** At most. */
  readonly degree: number;
}

const MAX_VERTICES = 1_000_000;
const MAX_EDGES = 20_000_000;

const NUMBER = '\\d{1,15}';
const LIST = `-?${NUMBER}(?:,-?${NUMBER})*`;
const PATTERNS: Record<LiftFamily, string> = {
  circulant: `(?<order>${NUMBER}):(?<steps>${LIST})`,
  petersen: `(?<order>${NUMBER})[,:](?<steps>${NUMBER})`,
  lcf: `(?<steps>${LIST})(?::(?<order>${NUMBER}))?`,
  paley: `(?<order>${NUMBER})`,
};

function memberOf(family: LiftFamily, order: number, steps: number[]): LiftMember {
  const [size, vertices, degree] = {
    circulant: [`${order}:${steps}`, order, 2 * steps.length] as const,
    petersen: [`${order},${steps}`, 2 * order, 3] as const,
    lcf: [`${steps}:${order}`, order * steps.length, 4] as const,
    paley: [order, order, (order - 1) / 2] as const,
  }[family];
  return { family, name: `${family}:${size}`, order, steps, vertices, degree };
}

const isPaleyOrder = (q: number): boolean => q % 4 === 1 && characteristic(q) !== undefined;

/** Refuses a bad name. undefined if it does not begin with one of these families. */
export function readLiftMember(text: string): LiftMember | undefined {
  const [head, ...rest] = text.split(':');
  const family = LIFT_FAMILY_NAMES.find((name) => name === head.trim());
  if (!family) return undefined;
  const { form, sample } = LIFT_FAMILIES[family];
  const refusal = (code: ErrorCode, cause: string, sizes: (string | number)[] = [sample]): GirthError =>
    new GirthError(
      code,
      `${quote(text)} ${cause}.`,
      `Write ${form}.`,
      sizes.map((size) => setTo('example', `${family}:${size}`)),
    );

  // LCF notation may come as it is printed: [5, −5]^7.
  const plain = rest
    .join(':')
    .replace(/\s*([,:^[\]])\s*/g, '$1')
    .replace(/[[\]]/g, '')
    .replace('^', ':')
    .replaceAll('−', '-');
  const found = new RegExp(`^${PATTERNS[family]}$`).exec(plain.trim())?.groups;
  if (!found) throw refusal('bad-parameter', 'gives no size that can be read');
  const member = memberOf(family, Number(found.order ?? 1), found.steps?.split(',').map(Number) ?? []);
  const { order, steps, vertices, degree } = member;
  if (vertices > MAX_VERTICES || vertices * degree > 2 * MAX_EDGES) {
    const limits = `${formatCount(MAX_VERTICES)} vertices and ${formatCount(MAX_EDGES)} edges`;
    throw refusal('too-large', `is too large: this family goes up to ${limits}`);
  }
  if (family === 'paley' && !isPaleyOrder(order)) {
    const nearest = [-1, 1].map((step) => {
      let q = order + step;
      while (q > 0 && !isPaleyOrder(q)) q += step;
      return q;
    });
    throw refusal(
      'bad-parameter',
      'needs a prime power that is 1 mod 4',
      nearest.filter((q) => q > 0 && q * (q - 1) <= 4 * MAX_EDGES),
    );
  }
  const cycle = family === 'lcf' ? vertices : order;
  if (cycle < 3) throw refusal('out-of-range', 'is too small: a cycle has at least 3 vertices');
  const loop = steps.find((step) => step % cycle === 0);
  if (loop !== undefined) throw refusal('bad-parameter', `would have loops, as ${loop} is 0 mod ${cycle}`);
  return member;
}
