import { construction } from '../../../core/cages/construct.ts';
import { type Goal, mooreOrder } from '../../../core/cages/goal.ts';
import { describeRecipe, isLift, type Recipe, recipeGraph } from '../../../core/cages/recipe.ts';
import { provedLeastVertices, RECORDS_DATE, recordFor } from '../../../core/cages/records.ts';
import { GirthError } from '../../../core/errors.ts';
import { isSymmetric, summariseLift } from '../../../core/lifts/lift.ts';
import { encodeRecipe } from '../../../core/links/recipeLink.ts';
import { formatCount } from '../../../core/text.ts';
import { measure } from '../../analyses/measure/measure.ts';
import type { JobInput, Outcome } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import { type Checked, checked } from './lane.ts';
import { type Hunted, hunt } from './lanes.ts';
import type { CagePartial, CageReport, Ending, Made, Milestone, Yardsticks } from './report.ts';
import { type CageRequest, checkGoal, enoughFor, goalOf, nameOf, sureFix } from './request.ts';
import { ownStart } from './start.ts';

function yardsticksFor(goal: Goal): Yardsticks {
  const listed = recordFor(goal.d, goal.girth);
  const [record, recordProved] = [listed?.vertices ?? null, listed?.proved ?? false];
  return { goal, moore: mooreOrder(goal), record, recordProved, recordDate: RECORDS_DATE };
}

const made = (recipe: Recipe): Made => ({ recipe: describeRecipe(recipe), link: encodeRecipe(recipe) });

function originKeys({ source, cut }: Recipe): Pick<CageReport, 'lift' | 'excised'> {
  if (cut) return { excised: cut.removed.length };
  return isLift(source) && isSymmetric(source) ? { lift: summariseLift(source) } : {};
}

/** The smaller of the user's graph and the one that a formula gives. */
function firstGraph(goal: Goal, { keep, method }: CageRequest, own?: Checked): Checked | undefined {
  const built = construction(goal);
  // The search starts from no geometry, but it has nothing to add to a cycle or a complete graph.
  if (keep || !built || (method === 'search' && !isLift(built.source))) return own;
  return own && own.vertices <= built.vertices ? own : checked(built, goal);
}

function endingOf({ best, stopped }: Required<Hunted>, goal: Goal, { n = 0, keep }: CageRequest): Ending {
  if (keep) return 'kept';
  if (best.vertices <= provedLeastVertices(goal.d, goal.girth)) return 'optimal';
  return best.vertices <= n ? 'reached' : stopped ? 'stopped' : 'time';
}

function notFound(goal: Goal, request: CageRequest, { seconds, stopped }: Hunted): GirthError {
  const when = stopped ? 'before the search was stopped' : `in ${Number(seconds.toFixed(1))} s`;
  return new GirthError(
    'not-found',
    `No ${nameOf(goal)} was found ${when}.`,
    'Allow more time, or lower the girth.',
    [sureFix(goal, request)],
  );
}

export async function run(
  { request, input }: JobInput<CageRequest>,
  context: Context<CagePartial>,
): Promise<Outcome<CageReport>> {
  if (request.keep && !input) {
    throw new GirthError('bad-parameter', 'keep needs a graph to keep.', 'Give one, or search afresh.', [
      { label: 'Search afresh', parameters: { keep: null } },
    ]);
  }
  context.progress({ stage: 'Measuring the first graph' });
  const own = input && ownStart(input, request);
  const goal = own?.goal ?? goalOf(request);
  checkGoal(goal, request, own !== undefined);
  const yardsticks = yardsticksFor(goal);
  const history: Milestone[] = [];
  function announce(found: Checked, elapsed: number): void {
    const milestone = { seconds: Math.max(elapsed, history.at(-1)?.seconds ?? 0), vertices: found.vertices };
    history.push(milestone);
    context.partial({ yardsticks, best: { ...milestone, girth: found.girth, ...made(found) } });
  }

  const start = firstGraph(goal, request, own?.start);
  if (start) announce(start, 0);
  else context.partial({ yardsticks });
  const { method, seed, n } = request;
  const seconds = request.keep ? 0 : request.seconds;
  const order = { goal, method, enough: n };
  const hunted = await hunt(
    { order, seed, seconds, start, enough: enoughFor(goal, request) },
    context,
    announce,
  );
  const { best, searches } = hunted;
  if (!best) throw notFound(goal, request, hunted);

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
  const report: CageReport = {
    ...measured,
    girth: best.girth,
    ...yardsticks,
    ...made(best),
    ...originKeys(best),
    seconds: hunted.seconds,
    searches,
    ended: endingOf({ ...hunted, best }, goal, request),
    history,
    warnings: [...warnings, ...measured.warnings],
  };
  return { report, subject: { kind: 'stored', graph } };
}
