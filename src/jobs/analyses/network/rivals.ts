// The analysis that sets a network beside its fair rivals.
import { regularGraph } from '../../../core/degrees/regular.ts';
import { isSameGraph } from '../../../core/formats/read/sparseMatrix.ts';
import { degreeRange, type Graph } from '../../../core/graph/graph.ts';
import { findComponents } from '../../../core/graph/search.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import { type Ports, placeHosts } from '../../../core/networks/hosts.ts';
import { memberGraph } from '../../../core/networks/topologies.ts';
import type { Traffic } from '../../../core/networks/traffic.ts';
import { createRng } from '../../../core/rng.ts';
import { formatCount } from '../../../core/text.ts';
import { writeLink } from '../../request/link.ts';
import type { Line } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import type { GraphReport, Part } from '../report.ts';
import { bareGraph } from '../subject.ts';
import type { AnalysisOptions, Known } from '../table.ts';
import { networkOf, trafficOf } from './analysis.ts';
import { type Absent, fairRivals, type RivalSpec } from './candidates.ts';
import { MEASURES, OWN, START, verdict } from './comparison.ts';
import { BUDGETS } from './plan.ts';
import { ROUTING } from './wording.ts';

export { unsuited } from './analysis.ts';

interface Measured extends Traffic {
  readonly switches: number;
  /** Present when the hops and the throughput are estimates: from how many switches traffic was sent. */
  readonly sources?: number;
}

export interface Design extends Measured {
  readonly title: string;
  /** Of a rival: which of its family it is, and the link that opens it with these hosts. */
  readonly name?: string;
  readonly link?: string;
}

export interface Comparison {
  readonly hosts: number;
  /** The most on one switch of the graph itself. */
  readonly hostsPerSwitch: number;
  readonly radix: number;
  /** The graph itself comes first. */
  readonly networks: Design[];
  readonly absent: Absent[];
}

interface Seeded extends Ports {
  readonly seed: number;
}

function graphOf(source: RivalSpec | Subject, seed: number): Graph {
  if (source.kind === 'member') return memberGraph(source.member);
  if (source.kind === 'random') return regularGraph({ ...source, k: 2 }, createRng(seed)).graph;
  return networkOf(bareGraph(source));
}

/** undefined if it is in pieces. */
function measureDesign({
  source,
  seed,
  ...ports
}: Seeded & { source: RivalSpec | Subject }): Measured | undefined {
  const graph = graphOf(source, seed);
  if (findComponents(graph).sizes.length > 1) return undefined;
  const { load, ...traffic } = trafficOf(graph, placeHosts(graph, ports), seed, BUDGETS.load);
  return { switches: graph.vertices, ...traffic, ...(load.sources && { sources: load.sources }) };
}

/** `start` is the graph that a search began from. */
export function compare(
  { subject, start, seed, ...ports }: Seeded & { subject: Subject; start?: Subject },
  { progress }: Context,
): Comparison {
  const graph = graphOf(subject, seed);
  const { total, each, radix } = placeHosts(graph, ports);
  const size = { vertices: graph.vertices, degree: degreeRange(graph).maxDegree };
  const absent: Absent[] = [];
  const entries: (Pick<Design, 'title' | 'name' | 'link'> & { source: RivalSpec | Subject })[] = [
    { title: OWN, source: subject },
    ...(start ? [{ title: START, source: start }] : []),
  ];
  for (const rival of fairRivals(size, { total, radix }, seed)) {
    if (!('spec' in rival)) absent.push(rival);
    else if (rival.vertices === size.vertices && isSameGraph(graphOf(rival.spec, seed), graph))
      entries[0] = { ...entries[0], name: rival.name };
    else {
      const { title, name, spec, link } = rival;
      const parameters = { ...link.parameters, total: `${total}`, radix: `${radix}` };
      entries.push({ title, name, link: writeLink({ ...link, parameters }), source: spec });
    }
  }
  const networks = entries.flatMap(({ source, ...named }, i) => {
    progress({ stage: 'Measuring the rivals', fraction: i / entries.length });
    const figures = measureDesign({ source, seed, total, radix });
    if (!figures) absent.push({ title: named.title, reason: 'It is in pieces' });
    return figures ? [{ ...named, ...figures }] : [];
  });
  return { hosts: total, hostsPerSwitch: each, radix, networks, absent };
}

export const run = (
  { subject }: Known,
  { seed = 1, hosts, total, radix }: AnalysisOptions,
  context: Context<Part>,
): Part => ({ rivals: compare({ subject, seed, hosts, total, radix }, context) });

export function describe({ rivals }: GraphReport): Line[] {
  if (!rivals) return [];
  const { hosts, radix, networks, absent } = rivals;
  const row = (cells: string[]): string =>
    cells.map((cell, i) => cell.padStart(MEASURES[i].title.length)).join('  ');
  return [
    ['Rivals', `${formatCount(hosts)} hosts on switches of ${formatCount(radix)} ports, with ${ROUTING}`],
    ['', row(MEASURES.map(({ title }) => title.padStart(8)))],
    ...networks.map(
      (one): Line => [
        `  ${one.title}`,
        `${row(MEASURES.map(({ format }) => format(one).padStart(8)))}  ${one.name ?? ''}`.trimEnd(),
      ],
    ),
    ...absent.map(({ title, reason }): Line => [`  ${title}`, reason]),
    ['Who wins', verdict(rivals)],
  ];
}
