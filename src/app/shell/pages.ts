import { EXAMPLES, isNamed } from '../../core/examples/list.ts';
import { countOf, formatCount, superscript } from '../../core/text.ts';
import { shorten } from '../../figures/format.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import { savedName } from '../state/graphNames.ts';
import type { PageEntry } from '../state/pageTable.ts';

// What each mode's graph is, in a few words.

type Title = NonNullable<PageEntry['name']>;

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

const SPELLED: Readonly<Record<string, string>> = { slimfly: 'Slim Fly', polarfly: 'PolarFly', lcf: 'LCF' };

const ownTitle: Title = ({ link: { parameters }, report }) => {
  const { example, file } = parameters;
  if (example === undefined) return shorten(savedName(file) ?? `Your graph, ${order(report)}`, 48);
  if (isNamed(example))
    return EXAMPLES[example].title.replace(/^(\S+) (\d+)$/, '$1 $2-cage').replace(/(?<!cage)$/, ' graph');
  const [family, size] = example.toLowerCase().split(/:(.*)/);
  return `${SPELLED[family] ?? family[0].toUpperCase() + family.slice(1)} ${size?.replaceAll('x', ' × ') ?? ''}`;
};

/** The modes in the order of their tabs. */
export const pages: Record<string, PageEntry> = {
  ramanujan: {
    title: 'Ramanujan',
    question:
      'How long is the shortest cycle in a Ramanujan graph, a network with few edges that is still hard to cut apart?',
    name: ramanujanTitle,
    start: 'p=2&q=17',
    load: () => import('../modes/ramanujan/page.tsx'),
  },
  random: {
    title: 'Random',
    question: 'Can a graph be drawn at random and still have no short cycle?',
    name: randomTitle,
    start: 'n=60&m=90&girth=7&seed=1',
    load: () => import('../modes/random/page.tsx'),
  },
  ldpc: {
    title: 'LDPC',
    question:
      'How long can the shortest cycle be in an LDPC code, which mends flipped bits by many small checks?',
    name: codeTitle,
    start: 'n=1008&dv=3&dc=6&girth=10&seed=1',
    load: () => import('../modes/ldpc/page.tsx'),
  },
  cage: {
    title: 'Cages',
    question: 'How few vertices can a graph have, given its degree and no short cycle?',
    name: cageTitle,
    start: '',
    load: () => import('../modes/cage/page.tsx'),
  },
  optimize: {
    title: 'Networks',
    question: 'How short can the paths in a network be, with only a few edges at each vertex?',
    name: networkTitle,
    start: 'n=1024&d=8&seconds=3',
    load: () => import('../modes/optimize/page.tsx'),
  },
  analyze: {
    title: 'Your graph',
    question: 'How long is your graph’s shortest cycle, and how far apart are its vertices?',
    name: ownTitle,
    start: 'example=petersen',
    load: () => import('../modes/analyze/page.tsx'),
  },
  sweep: {
    title: 'Sweep',
    under: 'ramanujan',
    question: 'How does the shortest cycle grow as Ramanujan graphs get larger?',
    start: 'p=3&q=5..200',
    load: () => import('../modes/sweep/page.tsx'),
  },
};
