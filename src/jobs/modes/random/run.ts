import { countdown } from '../../../core/budget.ts';
import { construction, isWithinReach } from '../../../core/cages/construct.ts';
import { MAX_DEGREE, MAX_VERTICES } from '../../../core/cages/goal.ts';
import { provedLeastVertices } from '../../../core/cages/records.ts';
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
import { wantsTrials } from '../../request/fixes.ts';
import type { JobInput, Row } from '../../request/mode.ts';
import { checkRoot } from '../../request/root.ts';
import type { Context } from '../../runtime/context.ts';
import { type GrownOutcome, highestGirth, logFor } from '../growing.ts';
import type { RandomReport } from './mode.ts';
import { DEFAULT_GIRTH, type Plan, type RandomRequest, resolve } from './request.ts';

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

/** Adds the Cages mode for a regular graph: to search at this size, or to construct one where this size has none. */
function offeringCages(error: GirthError, request: RandomRequest): GirthError {
  const { n, d = 0, girth = DEFAULT_GIRTH } = request;
  if (d < 2 || d > MAX_DEGREE || girth === 'max') return error;
  const isOpen = error.code === 'not-found';
  const suits = isOpen
    ? n <= MAX_VERTICES && isWithinReach({ d, girth })
    : n < provedLeastVertices(d, girth) && construction({ d, girth });
  if (!suits) return error;
  const dropped = ONLY_RANDOM.filter((name) => request[name] !== undefined).map((name) => [name, null]);
  const parameters = {
    mode: 'cage',
    d: `${d}`,
    girth: `${girth}`,
    n: isOpen ? `${n}` : null,
    ...Object.fromEntries(dropped),
  };
  const suggestion = `${error.suggestion} The Cages mode looks for the smallest graph, which is not random.`;
  return new GirthError(error.code, error.message, suggestion, [
    ...error.fixes,
    { label: 'Search in Cages', parameters },
  ]);
}

export type RandomOutcome = GrownOutcome<RandomReport>;

type Grown = Generated & Pick<RandomOutcome, 'steps'>;

/** The stream of the seed from which `count` takes the seeds of the samples after the first. */
const SEED_STREAM = 1;

/** One graph, or with `count` a row for each of many, of which the first is the outcome. The page shows one. */
async function sample(request: RandomRequest, context: Context<Row<RandomReport>>): Promise<RandomOutcome> {
  const plan = resolve(request);
  checkRoot(request.root, request.n);
  const { count } = request;

  function grow(generate: Generate, seed: number, progress = context.progress): Grown {
    const log = logFor(context, plan.target.n, plan.target.m);
    const generated = generate(seed, progress, log);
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
    progress: OnProgress,
    { graph, steps, ...effort } = grow(generate, seed, progress),
  ): Promise<RandomOutcome> {
    const measured = await measure(graph, request, { ...context, progress });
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

  const began = performance.now();
  const first = await draw(request.seed, context.progress, highest?.built);
  if (context.oneGraph || count === undefined) return first;
  const seeds = createRng(request.seed, SEED_STREAM);
  context.partial({ row: first.report, subject: first.subject });
  for (let drawn = 1; drawn < count && (await context.proceed()); drawn++) {
    // The fraction stands still while a large graph is drawn, so the graphs before it give the pace.
    const left = countdown(((performance.now() - began) / 1000 / drawn) * (count - drawn));
    const progress = (): void =>
      context.progress({
        stage: `Graph ${drawn + 1} of ${count}`,
        fraction: drawn / count,
        secondsLeft: Math.max(0, left()),
      });
    progress();
    const { report, subject } = await draw(seeds.below(2 ** 32), progress);
    context.partial({ row: report, subject });
  }
  return first;
}

export async function run(
  { request }: JobInput<RandomRequest>,
  context: Context<Row<RandomReport>>,
): Promise<RandomOutcome> {
  try {
    return await sample(request, context);
  } catch (error) {
    if (!wantsTrials(error)) throw error;
    const { withAdvice } = await import('./advice.ts');
    throw offeringCages(withAdvice(error, request, context.progress), request);
  }
}
