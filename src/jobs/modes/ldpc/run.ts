import { countdown, DEFAULT_BUDGET } from '../../../core/budget.ts';
import { isPeg, promisesNoGirth } from '../../../core/ldpc/code.ts';
import { FULL_PEG_EDGES } from '../../../core/ldpc/cost.ts';
import { nodesOf } from '../../../core/ldpc/profile.ts';
import { formatCount } from '../../../core/text.ts';
import type { CodeShape } from '../../analyses/codes/report.ts';
import { measure } from '../../analyses/measure/measure.ts';
import type { GraphReport } from '../../analyses/report.ts';
import { wantsTrials } from '../../request/fixes.ts';
import { writeLink } from '../../request/link.ts';
import type { JobInput } from '../../request/mode.ts';
import { checkRoot } from '../../request/root.ts';
import type { Context } from '../../runtime/context.ts';
import type { GrownOutcome } from '../growing.ts';
import { type Built, construct } from './construct.ts';
import { seeksSize } from './designs/array.ts';
import type { LdpcReport } from './mode.ts';
import { DISTANCE_BUDGET, type LdpcRequest, parameters } from './parameters.ts';
import { designOf } from './request.ts';

export type LdpcOutcome = GrownOutcome<LdpcReport>;

/** The parameters that decide the graph. */
const DECIDING = ['n', 'dv', 'dc', 'base', 'puncture', 'p', 'q', 'z', 'seed'] as const;

/** A link that gives this code again without the search for its girth or its size. */
function linkOf(request: LdpcRequest, { design }: Built, k: number): string {
  const sized = seeksSize(request) ? { ...request, z: design.sizes[0] } : request;
  const given = DECIDING.filter((name) => sized[name] !== parameters[name].fallback);
  // A search that was given longer than usual may need that again.
  const timed = (request.budget ?? 0) > DEFAULT_BUDGET ? (['budget'] as const) : [];
  const named = Object.fromEntries([...given, ...timed].map((name) => [name, String(sized[name])]));
  return writeLink({ mode: 'ldpc', parameters: { method: design.method, ...named, girth: String(k + 2) } });
}

/** The first code, or a failure with its advice. */
async function firstCode(request: LdpcRequest, context: Context): Promise<Built> {
  try {
    const planned = designOf(request);
    if (!seeksSize(request)) checkRoot(request.root, planned.n + nodesOf(planned.profile.checks));
    return construct(request, context);
  } catch (error) {
    if (!wantsTrials(error) || (error.code === 'not-found' && seeksSize(request))) throw error;
    throw (await import('./advice.ts')).withAdvice(error, request, context.progress);
  }
}

export async function run({ request }: JobInput<LdpcRequest>, context: Context): Promise<LdpcOutcome> {
  const { only, depth, distance } = request;
  const secondsLeft = countdown(request.budget ?? DISTANCE_BUDGET);
  const first = await firstCode(request, context);
  const { built, seed, words } =
    distance === undefined
      ? { built: first, seed: request.seed, words: undefined }
      : (await import('./distance.ts')).constructDistant(request, distance, first, secondsLeft, context);
  const { graph, design, steps, ...effort } = built;
  const { method } = design;
  const counted = { ...request, seed, census: only === undefined, codewords: request.codewords && !words };
  // Every graph with variables gets a code's keys.
  const measured = (await measure(graph, counted, context, {
    census: counted.census,
    depth,
  })) as GraphReport & CodeShape;
  const { girth, warnings } = measured;
  // With no girth to aim at, the one that came is the highest.
  const k =
    request.girth === 'max' && design.k === 2 && promisesNoGirth(method) && girth ? girth - 2 : design.k;
  const report: LdpcReport = {
    ...measured,
    method,
    seed,
    k: request.k ?? k,
    link: linkOf({ ...request, seed }, built, k),
    ...(words && { ...words, distanceProved: words.minWeightLower >= (distance ?? 0) }),
    ...effort,
  };

  if (girth && girth <= k) {
    if (!promisesNoGirth(method))
      throw new Error(`The code has a cycle of length ${girth}, which k = ${k} forbids.`);
    warnings.push(
      `${isPeg(method) ? 'PEG reached' : 'This code has'} girth ${girth}, not the ${k + 2} asked for.`,
    );
  }
  if (isPeg(method) && graph.edges > FULL_PEG_EDGES) {
    warnings.push(
      `Past ${formatCount(FULL_PEG_EDGES)} edges PEG searches only as deep as the girth asked for needs. Asking for more may give more.`,
    );
  }
  return { report, subject: { kind: 'stored', graph }, ...(steps && { steps }) };
}
