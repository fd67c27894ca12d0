import { GirthError, setTo } from '../../../core/errors.ts';
import { findCirculants } from '../../../core/graph/circulants.ts';
import { degreeCounts, type Graph } from '../../../core/graph/graph.ts';
import { simplify } from '../../../core/graph/simplify.ts';
import { parityRank } from '../../../core/ldpc/rank.ts';
import type { OnProgress } from '../../../core/progress.ts';
import { countOf, formatCount, withMinus } from '../../../core/text.ts';
import { type Line, presentLines } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import type { Part } from '../report.ts';
import { bareGraph } from '../subject.ts';
import type { AnalysisOptions, Known } from '../table.ts';
import type { CodeShape, CodesKeys } from './report.ts';
import { degreesText } from './wording.ts';

/** Lists only the degrees that occur. */
function tallyDegrees(graph: Graph, from: number, to: number): Record<string, number> {
  return Object.fromEntries(Object.entries(degreeCounts(graph, from, to)).filter(([, count]) => count > 0));
}

/** Information bits for each bit sent. */
function rateOf(information: number, { variables = 0, punctured = [] }: Graph): number {
  return variables > punctured.length ? information / (variables - punctured.length) : 0;
}

function shapeKeys(graph: Graph): CodeShape & Pick<CodesKeys, 'puncturedBits' | 'nonBinary'> {
  const { vertices, variables = 0, punctured } = graph;
  const checks = vertices - variables;
  return {
    variables,
    checks,
    variableDegrees: tallyDegrees(graph, 0, variables),
    checkDegrees: tallyDegrees(graph, variables, vertices),
    designRate: rateOf(variables - checks, graph),
    ...(graph.nonBinary && { nonBinary: true }),
    ...(punctured?.length && { puncturedBits: punctured.length }),
  };
}

function circulantKeys(graph: Graph): Pick<CodesKeys, 'circulantSize'> {
  const blocks = findCirculants(graph);
  return blocks ? { circulantSize: blocks.z } : {};
}

function rankPart(graph: Graph, progress: OnProgress): Part {
  const { variables = 0 } = graph;
  if (graph.nonBinary) {
    const warning =
      'The code is not binary. These are the figures of its Tanner graph, which does not give its rank, its distance or its error rates.';
    return { warnings: [warning] };
  }
  if (simplify(graph).graph !== graph) {
    return { warnings: ['The rank is left out: with a repeated edge, H is no matrix of zeros and ones.'] };
  }
  const rank = parityRank(graph, variables, progress);
  if (rank === undefined) {
    return { warnings: ['H is too large for its rank to be found. The rate is at least the design rate.'] };
  }
  const { punctured = [] } = graph;
  if (punctured.length > rank) {
    throw new GirthError(
      'impossible',
      `With ${countOf(punctured.length, 'bit')} punctured, this code would have a rate above 1.`,
      `Puncture at most ${formatCount(rank)}, which is its rank.`,
      [setTo('puncture', 'none')],
    );
  }
  return { rank, dimension: variables - rank, rate: rateOf(variables - rank, graph) };
}

export function run({ subject }: Known, { only }: AnalysisOptions, { progress }: Context): Part {
  const graph = bareGraph(subject);
  return { ...shapeKeys(graph), ...(!only && { ...rankPart(graph, progress), ...circulantKeys(graph) }) };
}

const formatRate = (rate: number): string => withMinus(Number(rate.toFixed(4)));

export function describe(report: CodesKeys): Line[] {
  const { variables, checks = 0, puncturedBits = 0, rank, dimension = 0, rate, designRate = 0 } = report;
  if (variables === undefined) return [];
  const sent = `${countOf(variables - puncturedBits, 'bit')}${puncturedBits > 0 ? ' sent' : ''}`;
  return presentLines([
    ['Variable nodes', degreesText(report.variableDegrees)],
    ['Check nodes', degreesText(report.checkDegrees)],
    ['Punctured', puncturedBits > 0 && countOf(puncturedBits, 'bit')],
    ['Design rate', rate === undefined && formatRate(designRate)],
    ['Rank over GF(2)', rank !== undefined && `${formatCount(rank)} of ${countOf(checks, 'row')}`],
    ['Rate', rate !== undefined && `${formatRate(rate)} (${formatCount(dimension)} of ${sent})`],
    ['Circulant size', report.circulantSize !== undefined && formatCount(report.circulantSize)],
  ]);
}
