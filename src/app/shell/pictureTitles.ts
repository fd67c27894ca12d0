// What each mode's graph is, in a few words.
import { EXAMPLES, isNamed } from '../../core/examples/list.ts';
import { countOf, formatCount, superscript } from '../../core/text.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import { shorten } from '../drawing/format.ts';
import { savedName } from '../state/graphNames.ts';
import type { PageEntry } from '../state/pageTable.ts';

type Title = NonNullable<PageEntry['name']>;

const order = ({ vertices }: GraphReport): string => countOf(vertices, 'vertex', 'vertices');
const regular = ({ minDegree, maxDegree }: GraphReport): string =>
  minDegree !== undefined && minDegree === maxDegree ? ` of degree ${minDegree}` : '';

export const ramanujanTitle: Title = ({ link: { parameters }, report }) => {
  const { p, q } = report as GraphReport & Record<'p' | 'q', unknown>;
  const written = (parameters.q ?? String(q))
    .replace(/\^(\d+)/, (_, power) => superscript(Number(power)))
    .replace('-', ' − ');
  return `Ramanujan graph, p = ${p}, q = ${shorten(written, 14)}`;
};

export const randomTitle: Title = ({ report }) => `Random graph, ${order(report)}${regular(report)}`;

export const codeTitle: Title = ({ report }) =>
  `LDPC code of length ${formatCount((report as GraphReport & { variables: number }).variables)}`;

export const networkTitle: Title = ({ report }) => `Best found: ${order(report)}${regular(report)}`;

export const cageTitle: Title = ({ report }) =>
  `Girth ${report.girth ?? '…'} on ${order(report)}${regular(report)}`;

const SPELLED: Readonly<Record<string, string>> = { slimfly: 'Slim Fly', polarfly: 'PolarFly' };

export const ownTitle: Title = ({ link: { parameters }, report }) => {
  const { example, file } = parameters;
  if (example === undefined) return shorten(savedName(file) ?? `Your graph, ${order(report)}`, 48);
  if (isNamed(example))
    return EXAMPLES[example].title.replace(/^(\S+) (\d+)$/, '$1 $2-cage').replace(/(?<!cage)$/, ' graph');
  const [family, size] = example.toLowerCase().split(':');
  return `${SPELLED[family] ?? family[0].toUpperCase() + family.slice(1)} ${size?.replaceAll('x', ' × ') ?? ''}`;
};
