import type { RamanujanSpec, Subject } from '../../../core/graph/subject.ts';
import { isCayley } from '../../../core/ramanujan/family.ts';
import { MAX_SEARCH_BYTES, searchEffort, withinSearch } from '../../../core/ramanujan/limits.ts';
import { isMorgenstern } from '../../../core/ramanujan/morgenstern/sizes.ts';
import { formatCount } from '../../../core/text.ts';
import { analyse, askedPart, withPart } from '../../analyses/analyse.ts';
import { measureCayley } from '../../analyses/cayley/measure.ts';
import type { Plan } from '../../analyses/cayley/plan.ts';
import type { RamanujanReport } from '../../analyses/cayley/report.ts';
import type { JobInput, Outcome } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import { endsOf, type RamanujanRequest } from './parameters.ts';
import { planOf } from './plan.ts';

type Measured = Required<Outcome<RamanujanReport>>;

function whyNoLayers(spec: RamanujanSpec): string {
  const megabytes = (bytes: number): string => `${formatCount(Math.ceil(bytes / 1e6))} MB`;
  const way = withinSearch(spec)
    ? 'Ask for the method search to count them'
    : `The limit is ${megabytes(MAX_SEARCH_BYTES)}`;
  return `The diameter is only bounded, as counting every layer takes about ${megabytes(searchEffort(spec).bytes)}. ${way}.`;
}

/** Types 3 and 4. Here as in the other kinds the path comes first, so that a bad end is refused at once. */
async function measureNamed(
  plan: Plan,
  request: RamanujanRequest,
  context: Context<RamanujanReport>,
): Promise<Measured> {
  const subject: Subject = { kind: 'ramanujan', ...plan.spec };
  const path = await askedPart('path', { subject, report: {} }, endsOf(request), context);
  const report = withPart(await measureCayley(plan, request, context), 'path', path);
  const couldSearch = plan.method === 'search' || (!request.method && withinSearch(plan.spec));
  if (report.levelsComplete === false && couldSearch) report.warnings.push(whyNoLayers(plan.spec));
  return { report, subject };
}

async function measureAny(
  plan: Plan,
  request: RamanujanRequest,
  context: Context<RamanujanReport>,
): Promise<Measured> {
  if (isMorgenstern(plan.spec))
    return (await import('./morgenstern.ts')).measureMorgenstern(plan, request, context);
  if (isCayley(plan.spec.type)) return measureNamed(plan, request, context);
  return (await import('./stored.ts')).measureStored(plan, request, context);
}

export async function run(
  { request }: JobInput<RamanujanRequest>,
  context: Context<RamanujanReport>,
): Promise<Outcome<RamanujanReport>> {
  const known = await measureAny(planOf(request), request, context);
  // Each kind has found the girth, the distances and the path in its own way.
  const report = await analyse(
    known,
    { ...request, only: 'graph', to: undefined, method: undefined },
    context,
  );
  if (request.start !== undefined && request.to === undefined) {
    report.warnings.push('A path needs both ends: start was given without to.');
  }
  return { ...known, report };
}
