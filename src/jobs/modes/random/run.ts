import { isWithinReach } from '../../../core/cages/construct.ts';
import { MAX_DEGREE, MAX_VERTICES } from '../../../core/cages/goal.ts';
import { regularGraph } from '../../../core/degrees/regular.ts';
import { GirthError } from '../../../core/errors.ts';
import { degreeCounts, edgePairs, type Graph } from '../../../core/graph/graph.ts';
import type { GrowthLog } from '../../../core/graph/growth.ts';
import type { OnProgress } from '../../../core/progress.ts';
import { notFound } from '../../../core/random/advice.ts';
import { Sampler } from '../../../core/random/sampler.ts';
import { theoremRange } from '../../../core/random/target.ts';
import { createRng } from '../../../core/rng.ts';
import { measure } from '../../analyses/measure/measure.ts';
import type { JobInput, Row } from '../../request/mode.ts';
import { checkRoot } from '../../request/root.ts';
import type { Context } from '../../runtime/context.ts';
import { type GrownOutcome, highestGirth, logFor } from '../growing.ts';
import type { RandomReport } from './mode.ts';
import { type Plan, type RandomRequest, resolve } from './request.ts';

type Generated = Pick<RandomReport, 'restarts' | 'evictions' | 'theorem'> & { readonly graph: Graph };

type Generate = (seed: number, progress: OnProgress, log?: GrowthLog) => Generated;

/** A function from a seed to its graph. It throws `not-found` when the budget is spent. */
function generatorFor(plan: Plan): Generate {
  const { target, budget } = plan;
  if (plan.method === 'repair') {
    const regular = { n: target.n, d: plan.d, k: target.k };
    return (seed, progress, log) => regularGraph(regular, createRng(seed), { budget, progress, log });
  }
  const sampler = new Sampler(target, plan.method);
  const range = target.k > 2 ? { theorem: theoremRange(target) } : {};
  return (seed, progress, log) => {
    const sample = sampler.sample(createRng(seed), { budget, progress, log });
    if (!sample.graph) throw notFound(target, plan.method, sample, budget);
    return { graph: sample.graph, restarts: sample.failures, ...range };
  };
}

const ONLY_RANDOM = ['k', 'method', 'budget', 'count'] as const;

/** Adds the Cages mode to the advice after a failure to grow a regular graph. */
function offeringCages<Value>(request: RandomRequest, girth: number, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    const { n, d = 0 } = request;
    const suits = d >= 2 && d <= MAX_DEGREE && n <= MAX_VERTICES && isWithinReach({ d, girth });
    if (!(error instanceof GirthError) || error.code !== 'not-found' || !suits) throw error;
    const dropped = ONLY_RANDOM.filter((name) => request[name] !== undefined).map((name) => [name, null]);
    const parameters = {
      mode: 'cage',
      d: `${d}`,
      girth: `${girth}`,
      n: `${n}`,
      ...Object.fromEntries(dropped),
    };
    const suggestion = `${error.suggestion} The Cages mode finds much smaller graphs, which are not random.`;
    throw new GirthError(error.code, error.message, suggestion, [
      ...error.fixes,
      { label: 'Search in Cages', parameters },
    ]);
  }
}

export type RandomOutcome = GrownOutcome<RandomReport>;

type Grown = Generated & Pick<RandomOutcome, 'steps'>;

/** The stream of the seed from which `count` takes the seeds of the samples after the first. */
const SEED_STREAM = 1;

/** One graph, or with `count` a row for each of many, of which the first is the outcome. The page shows one. */
export async function run(
  { request }: JobInput<RandomRequest>,
  context: Context<Row<RandomReport>>,
): Promise<RandomOutcome> {
  const plan = resolve(request);
  checkRoot(request.root, request.n);
  const { count } = request;

  function grow(generate: Generate, seed: number): Grown {
    const log = logFor(context, plan.target.n, plan.target.m);
    const generated = offeringCages(request, plan.target.k + 1, () => generate(seed, context.progress, log));
    return { ...generated, steps: log?.steps() };
  }
  const generatorAt = (girth: number, budget: number): Generate =>
    generatorFor(resolve({ ...request, girth, budget }));
  const highest =
    request.girth === 'max'
      ? highestGirth({ first: 3, step: 1, budget: plan.budget }, (girth, seconds) =>
          grow(generatorAt(girth, seconds), request.seed),
        )
      : undefined;
  const girth = highest?.girth ?? plan.target.k + 1;
  const generate = generatorAt(girth, plan.budget);

  async function draw(
    seed: number,
    { graph, steps, ...effort } = grow(generate, seed),
  ): Promise<RandomOutcome> {
    const measured = await measure(graph, request, context);
    if (measured.girth && measured.girth < girth) {
      throw new Error(`The graph has a cycle of length ${measured.girth}, below the girth ${girth}.`);
    }
    const report = {
      ...measured,
      method: plan.method,
      seed,
      k: girth - 1,
      ...effort,
      degreeCounts: degreeCounts(graph),
    };
    if (count !== undefined && !context.oneGraph) Object.assign(report, { graph: edgePairs(graph) });
    return { report, subject: { kind: 'stored', graph }, ...(steps && { steps }) };
  }

  const first = await draw(request.seed, highest?.built);
  if (context.oneGraph || count === undefined) return first;
  const seeds = createRng(request.seed, SEED_STREAM);
  context.partial({ row: first.report, subject: first.subject });
  for (let drawn = 1; drawn < count && (await context.proceed()); drawn++) {
    const { report, subject } = await draw(seeds.below(2 ** 32));
    context.partial({ row: report, subject });
  }
  return first;
}
