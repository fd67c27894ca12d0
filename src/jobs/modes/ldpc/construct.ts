import { GirthError, setGirth } from '../../../core/errors.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { GrowthSteps } from '../../../core/graph/growth.ts';
import { type Effort, tannerGraph } from '../../../core/ldpc/build.ts';
import { leastSize } from '../../../core/ldpc/circulant/leastSize.ts';
import { type Design, isPeg, promisesNoGirth } from '../../../core/ldpc/code.ts';
import { FULL_PEG_EDGES } from '../../../core/ldpc/cost.ts';
import { nodesOf } from '../../../core/ldpc/profile.ts';
import { createRng } from '../../../core/rng.ts';
import type { Context } from '../../runtime/context.ts';
import { highestGirth, logFor } from '../growing.ts';
import { largestSize, seeksSize } from './designs/array.ts';
import type { LdpcRequest } from './parameters.ts';
import { budgetOf, designOf } from './request.ts';

export interface Built extends Effort {
  readonly design: Design;
  readonly graph: Graph;
  readonly steps?: GrowthSteps;
}

/** The request with the least z that can be found for its array. */
function withLeastSize(
  request: LdpcRequest,
  { dv, dc, k }: Design,
  budget: number,
  { progress }: Context,
): LdpcRequest {
  const shape = { rows: dv[0].degree, columns: dc[0].degree, k };
  const z = leastSize(shape, largestSize(shape.columns), request.seed, { budget, progress });
  // The search is known to end, so it is not cut short the second time.
  if (z) return { ...request, z, budget: Infinity };
  throw new GirthError(
    'not-found',
    `No ${shape.rows} × ${shape.columns} array of girth ${k + 2} was found in ${Number(budget.toPrecision(3))} s.`,
    'Ask for a lower girth, or allow more time.',
    k > 2 ? [setGirth(k)] : [],
  );
}

function build(asked: LdpcRequest, context: Context): Built {
  const first = designOf(asked);
  const request = seeksSize(asked) ? withLeastSize(asked, first, budgetOf(asked, first), context) : asked;
  const design = request === asked ? first : designOf(request);
  const { n, profile } = design;
  const log = logFor(context, n + nodesOf(profile.checks), profile.edges);
  const options = { budget: budgetOf(request, design), progress: context.progress, log };
  return { design, ...tannerGraph(design, createRng(request.seed), options), steps: log?.steps() };
}

function buildHighest(request: LdpcRequest, design: Design, context: Context): Built {
  const { method, profile } = design;
  const at = (girth: number, budget: number): LdpcRequest => ({ ...request, girth, budget });
  const budget = budgetOf(request, design);
  const ignoresGirth = promisesNoGirth(method) && !(isPeg(method) && profile.edges > FULL_PEG_EDGES);
  if (ignoresGirth) return build(at(4, budget), context);
  return highestGirth({ first: 4, step: 2, budget }, (girth, seconds) => {
    const progress: Context['progress'] = (news) =>
      context.progress({ ...news, stage: `Girth ${girth}: ${news.stage.toLowerCase()}` });
    return build(at(girth, seconds), { ...context, progress });
  }).built;
}

/** The code that a request asks for. Its design tells the girth and the size that were left open. */
export function construct(request: LdpcRequest, context: Context): Built {
  const design = designOf(request);
  return request.girth === 'max' ? buildHighest(request, design, context) : build(request, context);
}
