import { listGenerators } from '../../../core/ramanujan/generators.ts';
import { numberingOf } from '../../../core/ramanujan/numbering.ts';
import { unlabelledGraph } from '../../../core/ramanujan/stored.ts';
import { spellCycle } from '../../../core/ramanujan/witness.ts';
import { askedPart, withPart } from '../../analyses/analyse.ts';
import { generatorEntries, identityKeys, wordEntry } from '../../analyses/cayley/entries.ts';
import type { Plan } from '../../analyses/cayley/plan.ts';
import type { RamanujanReport } from '../../analyses/cayley/report.ts';
import { measure } from '../../analyses/measure/measure.ts';
import type { Outcome } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import { endsOf, type RamanujanRequest } from './parameters.ts';
import { graphCost } from './plan.ts';

/** Types 1 and 2 do not look the same from every vertex, so they are stored and measured like any graph. */
export async function measureStored(
  plan: Plan,
  request: RamanujanRequest,
  context: Context,
): Promise<Required<Outcome<RamanujanReport>>> {
  const { spec } = plan;
  context.progress({ stage: 'Building the graph', secondsLeft: graphCost(plan).seconds });
  const graph = unlabelledGraph(spec);
  const subject = { kind: 'ramanujan', ...spec, graph } as const;
  const path = await askedPart('path', { subject, report: {} }, endsOf(request), context);
  const figures = await measure(graph, { only: request.only, root: request.root }, context);
  const cycle = figures.cycle?.map(BigInt);
  const spelling = spellCycle(spec, listGenerators(spec), cycle ?? []);
  const report: RamanujanReport = {
    ...identityKeys(plan),
    ...figures,
    degree: spec.p + 1,
    // Every vertex has p + 1 steps, though a generator and its inverse may share a loop.
    ...(!spec.reduce && { minDegree: spec.p + 1, maxDegree: spec.p + 1 }),
    generators: generatorEntries(spelling),
    ...(cycle && { cycleLabels: cycle.map(numberingOf(spec).label), word: wordEntry(spelling) }),
    ...(figures.levels && { levelsComplete: true }),
  };
  return { report: withPart(report, 'path', path), subject };
}
