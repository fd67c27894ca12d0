// What each mode's graph is, in a few words.
import { EXAMPLES, isNamed } from '../../core/examples/list.ts';
import { countOf, formatCount, superscript } from '../../core/text.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import type { Link } from '../../jobs/request/link.ts';
import { shorten } from '../format.ts';

export interface Named {
  readonly link: Link;
  readonly report: GraphReport;
}

type Title = (result: Named, fileName?: string) => string;

const order = ({ vertices }: GraphReport): string => countOf(vertices, 'vertex', 'vertices');
const regular = ({ minDegree, maxDegree }: GraphReport): string =>
  minDegree !== undefined && minDegree === maxDegree ? ` of degree ${minDegree}` : '';

const ramanujanTitle: Title = ({ link: { parameters }, report }) => {
  const { p, q } = report as GraphReport & Record<'p' | 'q', unknown>;
  const written = (parameters.q ?? String(q))
    .replace(/\^(\d+)/, (_, power) => superscript(Number(power)))
    .replace('-', ' − ');
  return `Ramanujan graph, p = ${p}, q = ${shorten(written, 14)}`;
};

const randomTitle: Title = ({ report }) => `Random graph, ${order(report)}${regular(report)}`;

const codeTitle: Title = ({ report }) =>
  `LDPC code of length ${formatCount((report as GraphReport & { variables: number }).variables)}`;

const networkTitle: Title = ({ report }) => `Best found: ${order(report)}${regular(report)}`;

const cageTitle: Title = ({ report }) => `Girth ${report.girth ?? '…'} on ${order(report)}${regular(report)}`;

const SPELLED: Readonly<Record<string, string>> = {
  slimfly: 'Slim Fly',
  polarfly: 'PolarFly',
  fattree: 'Fat tree',
  lcf: 'LCF',
};

const ownTitle: Title = ({ link: { parameters }, report }, fileName) => {
  const { example } = parameters;
  if (example === undefined) return shorten(fileName ?? `Your graph, ${order(report)}`, 48);
  if (isNamed(example))
    return EXAMPLES[example].title.replace(/^(\S+) (\d+)$/, '$1 $2-cage').replace(/(?<!cage)$/, ' graph');
  const [family, size] = example.toLowerCase().split(/:(.*)/);
  return `${SPELLED[family] ?? family[0].toUpperCase() + family.slice(1)} ${size?.replaceAll('x', ' × ') ?? ''}`;
};

const TITLES: Readonly<Record<string, Title | undefined>> = {
  ramanujan: ramanujanTitle,
  random: randomTitle,
  ldpc: codeTitle,
  cage: cageTitle,
  optimize: networkTitle,
  analyze: ownTitle,
};

export const graphTitle: Title = (result, fileName) =>
  TITLES[result.link.mode]?.(result, fileName) ?? 'The graph';
