import { histogramShare, type Share } from '../../../core/distances/allPairs.ts';
import type { DistancePlan } from '../../../core/distances/plan.ts';
import type { Subject } from '../../../core/graph/subject.ts';
import type { Context } from '../../runtime/context.ts';
import type { GirthRequest } from '../cycles/parameters.ts';
import type { GraphReport, Offer } from '../report.ts';
import { storedGraph } from '../subject.ts';
import { strongest } from './bounds.ts';
import { measure } from './measure.ts';

interface OfferedInput {
  readonly subject: Subject;
  readonly only: Offer['only'];
  /** The report that made the offer. When given, it comes back completed. */
  readonly report?: GraphReport;
  readonly cycles?: Partial<Pick<GirthRequest, 'method' | 'c' | 'seed'>>;
}

/** Runs an analysis that the page left out as too costly, once the user asks for it. */
export async function offered(
  { subject, only, report, cycles = {} }: OfferedInput,
  context: Context,
): Promise<GraphReport> {
  const { method, c, seed } = cycles;
  const patient = { ...context, unaskedSeconds: Infinity };
  const fresh = await measure(storedGraph(subject), { only, root: report?.root }, patient, {
    method,
    c,
    seed,
  });
  if (!report) return fresh;
  const { offered = [], ...earlier } = report;
  const left = offered.filter((offer) => offer.only !== only);
  return {
    ...earlier,
    ...fresh,
    bounds: strongest([report.bounds, fresh.bounds]),
    ...(left.length > 0 && { offered: left }),
    warnings: [...report.warnings, ...fresh.warnings],
  };
}

/** One thread's part of the distance histogram. */
export function distanceShare(
  { plan, share }: { plan: DistancePlan; share: Share },
  context: Context,
): number[] {
  return histogramShare(plan, share, context.progress);
}
