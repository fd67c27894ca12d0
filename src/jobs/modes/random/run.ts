import { degreeCounts, edgePairs } from '../../../core/graph/graph.ts';
import { createRng } from '../../../core/rng.ts';
import { measure } from '../../analyses/measure/measure.ts';
import type { JobInput, Row } from '../../request/mode.ts';
import { checkRoot } from '../../request/root.ts';
import type { Context } from '../../runtime/context.ts';
import { type GrownOutcome, highestGirth, logFor } from '../growing.ts';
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
    const generated = offeringCages(request, recipe.target.k + 1, () =>
      generate(seed, context.progress, log),
    );
    return { ...generated, steps: log?.steps() };
  }
  const generatorAt = (girth: number, budget: number): Generate =>
    generatorFor(resolve({ ...request, girth, budget }));
  const highest =
    request.girth === 'max'
      ? highestGirth({ first: 3, step: 1, budget: recipe.budget }, (girth, seconds) =>
          grow(generatorAt(girth, seconds), request.seed),
        )
      : undefined;
  const girth = highest?.girth ?? recipe.target.k + 1;
  const generate = generatorAt(girth, recipe.budget);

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
      method: recipe.method,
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
