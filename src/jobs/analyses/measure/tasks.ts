import { histogramShare, type Share } from '../../../core/distances/allPairs.ts';
import type { DistancePlan } from '../../../core/distances/plan.ts';
import type { Context } from '../../runtime/context.ts';

/** One thread's part of the distance histogram. */
export function distanceShare(
  { plan, share }: { plan: DistancePlan; share: Share },
  context: Context,
): number[] {
  return histogramShare(plan, share, context.progress);
}
