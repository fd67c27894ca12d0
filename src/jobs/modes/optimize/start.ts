import { degreeRange, type Graph } from '../../../core/graph/graph.ts';
import { type Lift, liftedGraph, plainLift } from '../../../core/lifts/lift.ts';
import { decodeGraph } from '../../../core/links/graphLink.ts';
import { placeHosts } from '../../../core/networks/hosts.ts';
import { graphDistances } from '../../../core/optimize/distances/distances.ts';
import { fit } from '../../../core/optimize/fitting/fit.ts';
import type { Problem } from '../../../core/optimize/problem.ts';
import { randomStart } from '../../../core/optimize/search.ts';
import type { Found } from '../../../core/optimize/state.ts';
import { describeShape } from '../../../core/optimize/symmetric/shapes.ts';
import type { OnProgress } from '../../../core/progress.ts';
import { createRng } from '../../../core/rng.ts';
import { openInput } from '../../request/input.ts';
import { openingProgress } from '../../request/inputCost.ts';
import type { JobInput } from '../../request/mode.ts';
import { type OptimizeRequest, problemOf } from './request.ts';

export interface Start {
  readonly problem: Problem;
  readonly random: Found;
  /** The user's graph, if there is one and it can be connected. */
  readonly own?: Found;
  readonly labels?: Graph['labels'];
  /** The graph to compare the result with. */
  readonly baseline?: Graph;
  readonly warnings: string[];
}

const CODE_WARNING =
  'The start graph is the Tanner graph of a code, but the result is a plain graph and no code: the search rewires bits and checks alike, and forgets which is which. The ldpc mode designs codes.';

export async function prepareStart(
  { request, input }: JobInput<OptimizeRequest>,
  progress?: OnProgress,
): Promise<Start> {
  const startAt = (graph: Graph, lift: Lift, recipe: string): Found => ({
    ...graphDistances(graph, progress),
    lift,
    method: 'start',
    recipe,
  });
  if (input) progress?.(await openingProgress(input));
  const { graph, warnings = [] } = input ? await openInput(input, request) : {};
  const problem = problemOf(request, graph && { n: graph.vertices, d: degreeRange(graph).maxDegree });
  const { n, d } = problem;
  const rng = createRng(request.seed);
  const regular = randomStart(problem, rng, progress);
  const searched = request.keep ? undefined : graph;
  const baseline = request.baseline === undefined ? searched : decodeGraph(request.baseline);
  const start = {
    problem,
    random: startAt(regular, plainLift(regular, d), 'a random graph'),
    baseline,
    warnings,
  };
  if (!graph) return start;
  if (graph.variables !== undefined) warnings.unshift(CODE_WARNING);
  if (graph.hosts && (request.hosts ?? request.total) === undefined) {
    warnings.push(
      `The search treats all switches alike, so the result has one host on each. For as many as the start graph has, give total = ${placeHosts(graph).total}.`,
    );
  }

  const lift = graph.origin?.kind === 'lift' ? graph.origin.lift : undefined;
  let own =
    lift?.degree === d && 2 * graph.edges === n * d
      ? startAt(graph, lift, describeShape(lift))
      : startAt(graph, plainLift(graph, d), 'the start graph');
  if (own.diameter === Infinity) {
    const filled = fit(graph, problem, rng).lift;
    own = startAt(liftedGraph(filled), filled, 'the start graph, with edges added');
    const remedy =
      own.diameter < Infinity ? 'edges were added to connect it' : 'a random graph took its place';
    warnings.push(`The start graph is disconnected, so ${remedy}.`);
  }
  return own.diameter < Infinity ? { ...start, own, labels: graph.labels } : start;
}
