import type { Field } from '../../../core/arithmetic/galoisField.ts';
import { leastExponent } from '../../../core/arithmetic/integers.ts';
import { breadthFirst } from '../../../core/graph/search.ts';
import { vertexCount } from '../../../core/ramanujan/family.ts';
import {
  cycleThroughRoot,
  morgensternGirthLower,
  morgensternLambda,
} from '../../../core/ramanujan/morgenstern/figures.ts';
import {
  type Construction,
  construct,
  type FieldMatrix,
  timesIn,
} from '../../../core/ramanujan/morgenstern/generators.ts';
import { fieldNumbering, morgensternGraph, wordAlong } from '../../../core/ramanujan/morgenstern/graph.ts';
import { withLabels, withOrigin } from '../../../core/ramanujan/stored.ts';
import { askedPart, withPart } from '../../analyses/analyse.ts';
import { identityKeys } from '../../analyses/cayley/entries.ts';
import { distanceKeys, regularBoundKeys } from '../../analyses/cayley/keys.ts';
import type { Plan } from '../../analyses/cayley/plan.ts';
import type { MatrixEntry, RamanujanReport } from '../../analyses/cayley/report.ts';
import type { Outcome } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import { endsOf, type RamanujanRequest } from './parameters.ts';
import { graphCost } from './plan.ts';

const matrixEntry = ([a, b, c, d]: FieldMatrix): MatrixEntry => [
  [a, b],
  [c, d],
];

/** The coefficients, from the constant up, of the polynomial whose root X the elements are written in. */
function modulusOf({ size, characteristic, exp, minus }: Field): number[] {
  const degree = leastExponent(BigInt(characteristic), BigInt(size));
  const rest = [...minus(0, exp(degree)).toString(characteristic).padStart(degree, '0')].reverse();
  return [...rest.map((digit) => Number.parseInt(digit, characteristic)), 1];
}

function witnessKeys(construction: Construction, cycle: number[]): Partial<RamanujanReport> {
  const word = wordAlong(construction, [...cycle, cycle[0]]);
  let sofar: FieldMatrix = [1, 0, 0, 1];
  return {
    girth: cycle.length,
    cycle,
    cycleLabels: cycle.map(fieldNumbering(construction).label),
    word: word.map(({ name }) => name),
    wordProducts: word.map(({ matrix }) => {
      sofar = timesIn(construction.field, sofar, matrix);
      return matrixEntry(sofar);
    }),
  };
}

/** Morgenstern's graphs are stored. They look the same from every vertex, so one search measures them. */
export async function measureMorgenstern(
  plan: Plan,
  request: RamanujanRequest,
  context: Context,
): Promise<Required<Outcome<RamanujanReport>>> {
  const { spec } = plan;
  const { only, root = 0 } = request;
  const construction = construct(spec);
  const { field, x, epsilon, i, generators } = construction;
  context.progress({ stage: 'Building the graph', secondsLeft: graphCost(plan).seconds });
  const graph = withLabels(
    withOrigin(morgensternGraph(construction), spec),
    fieldNumbering(construction).label,
  );
  const subject = { kind: 'stored', graph } as const;
  const degree = generators.length;
  const report: RamanujanReport = {
    ...identityKeys(plan),
    morgenstern: { characteristic: field.characteristic, modulus: modulusOf(field), x, epsilon, i },
    vertices: graph.vertices,
    edges: graph.edges,
    degree,
    minDegree: degree,
    maxDegree: degree,
    generators: generators.map(({ name, inverse, matrix }) => ({
      name,
      inverse: generators[inverse].name,
      matrix: matrixEntry(matrix),
    })),
    warnings: [],
  };
  const path = await askedPart('path', { subject, report }, endsOf(request), context);
  if (only !== 'graph') {
    const tree = breadthFirst(graph, root, context.progress);
    if (tree.order.length < graph.vertices) throw new Error('The generators do not reach every vertex.');
    Object.assign(report, regularBoundKeys(spec, degree, morgensternGirthLower(spec)));
    if (only !== 'distances') Object.assign(report, witnessKeys(construction, cycleThroughRoot(graph, tree)));
    if (only !== 'girth') Object.assign(report, { root }, distanceKeys(tree.levels, vertexCount(spec)));
  }
  if (!only || request.spectrum)
    Object.assign(report, morgensternLambda(construction, graph.vertices, context.progress));
  return { report: withPart(report, 'path', path), subject };
}
