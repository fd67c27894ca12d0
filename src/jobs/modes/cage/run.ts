import { construction } from '../../../core/cages/construct.ts';
import { type Goal, mooreOrder } from '../../../core/cages/goal.ts';
import { describeRecipe, type Found, isLift, type Recipe, recipeGraph } from '../../../core/cages/recipe.ts';
import { provedLeastVertices, RECORDS_DATE, recordFor } from '../../../core/cages/records.ts';
import { CageSearch, type SearchOrder } from '../../../core/cages/search.ts';
import { GirthError, setTo } from '../../../core/errors.ts';
import { isSymmetric, summariseLift } from '../../../core/lifts/lift.ts';
import { encodeRecipe } from '../../../core/links/recipeLink.ts';
import { createRng } from '../../../core/rng.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import { measure } from '../../analyses/measure/measure.ts';
import { openingProgress } from '../../request/inputCost.ts';
import type { JobInput, Outcome } from '../../request/mode.ts';
import { searchSeconds } from '../../request/search.ts';
import type { Context } from '../../runtime/context.ts';
import { runSearch, type Searched, searchTask, type ThreadSearch } from '../../runtime/search.ts';
import type { CagePartial, CageReport, Made, Milestone, Yardsticks } from './report.ts';
import { askedStored, type CageRequest, checkGoal, goalOf, nameOf, sureFix } from './request.ts';
import { type Checked, checked, ownStart } from './start.ts';
import { storedFor } from './stored.ts';

const MAX_THREADS = 16;

type Order = Omit<SearchOrder, 'thread'> & { readonly seed: number };

/** Its status is the number of groups tried. */
export const advance = searchTask((order: Order, { thread, seconds, now }): ThreadSearch<Checked, number> => {
  const search = new CageSearch({ ...order, thread }, createRng(order.seed, 1 + thread.index));
  let unsent: Found | undefined;
  return {
    step() {
      if (now() >= seconds) return false;
      unsent = search.step() ?? unsent;
      return true;
    },
    hear: (best) => search.beat(best),
    news() {
      const found = unsent && checked(unsent, order.goal);
      unsent = undefined;
      return { found, status: search.tried };
    },
  };
});

function stageOf(tried: readonly number[]): string {
  const groups = tried.reduce((sum, count) => sum + count);
  return groups > 0 ? `Tried ${countOf(groups, 'group')}` : 'Cutting vertices out';
}

function yardsticksFor(goal: Goal): Yardsticks {
  const listed = recordFor(goal.d, goal.girth);
  const [record, recordProved] = [listed?.vertices ?? null, listed?.proved ?? false];
  return {
    goal,
    moore: mooreOrder(goal),
    record,
    recordProved,
    recordFormer: listed?.former ?? false,
    recordDate: RECORDS_DATE,
  };
}

const made = (recipe: Recipe): Made => ({ recipe: describeRecipe(recipe), link: encodeRecipe(recipe) });

function originKeys({ source, cut }: Recipe): Pick<CageReport, 'lift' | 'excised'> {
  if (cut) return { excised: cut.removed.length };
  return isLift(source) && isSymmetric(source) ? { lift: summariseLift(source) } : {};
}

/** The smaller of the user's graph and the one that a formula gives. */
function firstGraph(
  goal: Goal,
  { keep, method }: CageRequest,
  own: Checked | undefined,
  { progress }: Context<CagePartial>,
): Checked | undefined {
  const built = construction(goal);
  // The search starts from no geometry, but it has nothing to add to a cycle or a complete graph.
  if (keep || !built || (method === 'search' && !isLift(built.source))) return own;
  return own && own.vertices <= built.vertices ? own : checked(built, goal, progress);
}

function notFound(goal: Goal, request: CageRequest, { seconds, ended }: Searched): GirthError {
  const when = ended === 'stopped' ? 'before the search was stopped' : `in ${Number(seconds.toFixed(1))} s`;
  // Both keep the girth, and need no search.
  const stored = storedFor(goal);
  const ready = [
    ...(stored
      ? [
          {
            label: `The stored graph, of ${formatCount(stored.vertices)} vertices`,
            parameters: { stored: '1', n: null, method: null },
          },
        ]
      : []),
    ...(construction(goal) ? [setTo('method', 'auto')] : []),
  ];
  return new GirthError(
    'not-found',
    `No ${nameOf(goal)} was found ${when}.`,
    'Allow more time, or lower the girth.',
    [...ready, sureFix(goal, request)],
  );
}

/** A stored graph is kept and measured like any other that a link brings. */
function withStored(job: JobInput<CageRequest>): JobInput<CageRequest> {
  if (!job.request.stored) return job;
  if (job.input) {
    throw new GirthError(
      'bad-parameter',
      'stored and a start graph each name a graph.',
      'Give one of them.',
      [{ label: 'Start from the graph', parameters: { stored: null } }],
    );
  }
  const { d, girth, link } = askedStored(job.request);
  return { request: { ...job.request, d, girth, keep: true }, input: { kind: 'link', text: link } };
}

export async function run(
  job: JobInput<CageRequest>,
  context: Context<CagePartial>,
): Promise<Outcome<CageReport>> {
  const { request, input } = withStored(job);
  const seconds = searchSeconds({ request, input });
  context.progress(input ? await openingProgress(input) : { stage: 'Building the first graph' });
  const own = input && (await ownStart(input, request, context.progress));
  const goal = own?.goal ?? goalOf(request);
  checkGoal(goal, request, own !== undefined);
  const yardsticks = yardsticksFor(goal);
  const history: Milestone[] = [];
  const start = firstGraph(goal, request, own?.start, context);
  if (!start) context.partial({ yardsticks });
  const { method, seed, n } = request;
  const least = provedLeastVertices(goal.d, goal.girth);
  const { best, ...searched } = await runSearch<Order, Checked, number>(
    {
      advance: (slice, thread) => context.pool.run('cage.advance', slice, { thread }),
      order: { goal, method, enough: n, seed },
      seconds,
      maxThreads: MAX_THREADS,
      start,
      shared: true,
      isBetter: (a, b) => a.vertices < b.vertices,
      ending: ({ vertices }) =>
        vertices <= least ? 'optimal' : vertices <= (n ?? 0) ? 'reached' : undefined,
      stage: stageOf,
      onBest(found, at) {
        const milestone = { seconds: at, vertices: found.vertices };
        history.push(milestone);
        context.partial({ yardsticks, best: { ...milestone, girth: found.girth, ...made(found) } });
      },
    },
    context,
  );
  if (!best) throw notFound(goal, request, searched);

  const warnings = [...(own?.warnings ?? [])];
  if (n !== undefined && best.vertices > n && !request.keep) {
    warnings.push(
      `No graph on ${formatCount(n)} vertices or fewer was found. This is the smallest that was.`,
    );
  }
  // A root is chosen before the order is known, and must not cost the graph.
  const root = request.root < best.vertices ? request.root : 0;
  if (root !== request.root)
    warnings.push(`The graph has no vertex ${request.root}, so the root is vertex 0.`);
  const graph = recipeGraph(best);
  // The user has waited for these figures, and a Stop has been obeyed: they are never left out.
  const measured = await measure(
    graph,
    { ...request, root },
    { ...context, unaskedSeconds: Infinity, proceed: async () => true },
  );
  const stored = request.keep ? storedFor(goal) : undefined;
  const report: CageReport = {
    ...measured,
    girth: best.girth,
    ...yardsticks,
    ...made(best),
    ...originKeys(best),
    ...searched,
    ...(request.keep && { ended: 'kept' }),
    ...(stored?.link === encodeRecipe(best) && { foundBy: stored.foundBy }),
    history,
    warnings: [...warnings, ...measured.warnings],
  };
  return { report, subject: { kind: 'stored', graph } };
}
