import { degreeCounts, edgePairs } from '../../../core/graph/graph.ts';
import { createRng } from '../../../core/rng.ts';
import { measure } from '../../analyses/measure/measure.ts';
import type { JobInput, Row } from '../../request/mode.ts';
import { checkRoot } from '../../request/root.ts';
import type { Context } from '../../runtime/context.ts';
import { type GrownOutcome, highestK, inGirthTerms, logFor } from '../growing.ts';
import { type Generate, type Generated, generatorFor } from './generate.ts';
import type { RandomReport } from './mode.ts';
import { offeringCages } from './offerCages.ts';
import { type RandomRequest, resolve } from './request.ts';

export type RandomOutcome = GrownOutcome<RandomReport>;

type Grown = Generated & Pick<RandomOutcome, 'steps'>;

/** The stream of the seed from which `count` takes the seeds of the samples after the first. */
const SEED_STREAM = 1;

/** One graph, or with `count` a row for each of many, of which the first is the outcome. The page shows one. */
export async function run(
  { request }: JobInput<RandomRequest>,
  context: Context<Row<RandomReport>>,
): Promise<RandomOutcome> {
  const recipe = resolve(request);
  checkRoot(request.root, request.n);
  const { count } = request;

  function grow(generate: Generate, seed: number): Grown {
    const log = logFor(context, recipe.target.n, recipe.target.m);
    const attempt = (): Generated => inGirthTerms(request, () => generate(seed, context.progress, log));
    const generated = offeringCages(request, recipe.target.k + 1, attempt);
    return { ...generated, steps: log?.steps() };
  }
  const generatorAt = (k: number, budget: number): Generate =>
    generatorFor(resolve({ ...request, girth: undefined, k, budget }));
  const highest =
    request.girth === 'max'
      ? highestK({ first: 2, step: 1, budget: recipe.budget }, (k, seconds) =>
          grow(generatorAt(k, seconds), request.seed),
        )
      : undefined;
  const k = highest?.k ?? recipe.target.k;
  const generate = generatorAt(k, recipe.budget);

  async function draw(
    seed: number,
    { graph, steps, ...effort } = grow(generate, seed),
  ): Promise<RandomOutcome> {
    const measured = await measure(graph, request, context);
    if (measured.girth && measured.girth <= k) {
      throw new Error(`The graph has a cycle of length ${measured.girth}, which k = ${k} forbids.`);
    }
    const report = {
      ...measured,
      method: recipe.method,
      seed,
      k,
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
