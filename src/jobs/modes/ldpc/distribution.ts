import { GirthError, setTo } from '../../../core/errors.ts';
import { LARGEST_DEGREE } from '../../../core/ldpc/code.ts';
import type { Distribution } from '../../../core/ldpc/profile.ts';
import { quote } from '../../../core/text.ts';
import { custom, type Parameter } from '../../request/parameters.ts';

const MAX_DEGREES = 32;
/** Published distributions are rounded, so their sums are only nearly 1. */
const SLACK = 0.011;
const TERM = /^(\d+)\s*:\s*(\d+(?:\.\d*)?|\.\d+)$/;

const rescaled = (shares: Distribution, total: number): Distribution =>
  shares.map(({ degree, fraction }) => ({ degree, fraction: fraction / total }));

function formatDistribution(shares: Distribution): string {
  if (shares.length === 1) return String(shares[0].degree);
  return shares.map(({ degree, fraction }) => `${degree}:${Number(fraction.toFixed(5))}`).join(',');
}

/** Reads one degree, "3", or fractions of the nodes by degree, "2:0.3,3:0.7". */
export function readDistribution(text: string, name: string): Distribution {
  const refuse = (problem: string): GirthError =>
    new GirthError(
      'bad-parameter',
      `${name} ${problem}.`,
      `Give ${name} one degree, such as 3, or fractions of the nodes by degree, such as 2:0.3,3:0.7.`,
      [{ label: `Default ${name}`, parameters: { [name]: null } }],
    );
  const terms = /^\d+$/.test(text.trim()) ? [`${text}:1`] : text.split(',', MAX_DEGREES + 1);
  if (terms.length > MAX_DEGREES) throw refuse(`lists more than ${MAX_DEGREES} degrees`);
  const shares = terms.map((term) => {
    const match = TERM.exec(term.trim());
    if (!match) throw refuse(`cannot be ${quote(text)}`);
    const degree = Number(match[1]);
    if (degree < 1 || degree > LARGEST_DEGREE) {
      throw refuse(`has the degree ${quote(match[1])}, but degrees run from 1 to ${LARGEST_DEGREE}`);
    }
    return { degree, fraction: Number(match[2]) };
  });
  if (new Set(shares.map(({ degree }) => degree)).size < shares.length) throw refuse('lists a degree twice');

  const used = shares.filter(({ fraction }) => fraction > 0).sort((a, b) => a.degree - b.degree);
  const total = used.reduce((sum, { fraction }) => sum + fraction, 0);
  if (Math.abs(total - 1) <= SLACK) return rescaled(used, total);
  if (total === 0 || total === Infinity) throw refuse('needs fractions that sum to 1');
  throw new GirthError(
    'bad-parameter',
    `The fractions of ${name} sum to ${Number(total.toPrecision(6))}, not 1.`,
    'They are fractions of the nodes. Scale them to sum to 1.',
    [setTo(name, formatDistribution(rescaled(used, total)))],
  );
}

/** A request holds the text, once it is known to be good, so that a form or a link can show it as given. */
export function degrees(help: string, fallback: string): Parameter<string> {
  return custom({
    help,
    fallback,
    read(text, name) {
      readDistribution(text, name);
      return text.trim();
    },
  });
}
