import { stubPartners } from '../../../core/degrees/partners.ts';
import { GrowingGraph } from '../../../core/graph/growing.ts';
import { type Partners, replay } from '../../../core/graph/growth.ts';
import { weightedPartners } from '../../../core/random/process.ts';
import type { PartnersInput } from '../growing.ts';
import { type RandomRequest, resolve } from './request.ts';

export { compare } from './compare.ts';
export { run } from './run.ts';

export function partners(input: PartnersInput<RandomRequest>): Partners {
  const { steps, step, vertex } = input;
  const plan = resolve(input.request);
  if (plan.method !== 'repair') return weightedPartners(plan.target, plan.method, steps, step, vertex);
  const { n, k } = plan.target;
  const graph = new GrowingGraph(n, plan.d);
  replay(steps, step, graph);
  return stubPartners(graph, { degrees: new Int32Array(n).fill(plan.d), k }, vertex);
}
