import { attemptMegabytes, attemptSeconds } from '../../../core/random/cost.ts';
import type { GrowthMethod, TheoremRange } from '../../../core/random/target.ts';
import { countOf } from '../../../core/text.ts';
import { degreesText } from '../../analyses/codes/wording.ts';
import type { GraphReport } from '../../analyses/report.ts';
import type { Line, Mode } from '../../request/mode.ts';
import { METHOD_NOTES, restartsText, theoremText } from './notes.ts';
import { parameters, resolve } from './request.ts';

export type { RandomRequest } from './request.ts';

export interface RandomReport extends GraphReport {
  method: GrowthMethod;
  /** With `count`, each sample has a seed of its own, which gives the same graph when asked for alone. */
  seed: number;
  /** With `girth=max`, the highest that was met. Asking for it gives the same graph. */
  k: number;
  /** Attempts that failed, each followed by a fresh start. */
  restarts: number;
  /** Regular graphs only: edges that were removed to make way. */
  evictions?: number;
  /** How many vertices have degree 0, 1, 2, … */
  degreeCounts: number[];
  /** Absent for regular graphs, and for k = 2, of which the theorem says nothing. */
  theorem?: TheoremRange;
  /** With `count`: the edges as pairs. */
  graph?: [number, number][];
}

export const randomMode: Mode<typeof parameters, RandomReport> = {
  summary: 'A random graph with no short cycle, with m edges or d-regular',
  parameters,
  triesFixes: true,

  plan(request) {
    const { target, method, budget } = resolve(request);
    return {
      seconds: request.girth === 'max' ? budget : Math.min(budget, attemptSeconds(target, method)),
      megabytes: attemptMegabytes(target, method),
    };
  },

  describe({ method, seed, k, restarts, evictions, degreeCounts, theorem }) {
    const lines: Line[] = [
      ['Method', `${method}. ${METHOD_NOTES[method]}`],
      ['Seed', `${seed}, for girth at least ${k + 1}`],
      ['Attempts', restartsText(restarts)],
    ];
    if (evictions === undefined) lines.push(['Degree counts', degreesText(degreeCounts)]);
    else lines.push(['Evicted', countOf(evictions, 'edge')]);
    if (theorem) lines.push(['Theorem', theoremText(theorem)]);
    return lines;
  },
};
