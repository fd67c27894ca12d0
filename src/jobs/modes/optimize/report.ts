import type { Subject } from '../../../core/graph/subject.ts';
import type { LiftSummary } from '../../../core/lifts/lift.ts';
import type { Objective } from '../../../core/optimize/problem.ts';
import type { Published } from '../../../core/optimize/published.ts';
import type { Origin } from '../../../core/optimize/state.ts';
import type { GraphReport } from '../../analyses/report.ts';
import type { GraphInput, Outcome } from '../../request/mode.ts';
import type { Searched } from '../../runtime/search.ts';

/** What a result is called where it is stored or opened. */
export const RESULT_NAME = 'Optimized graph';

type Made = Pick<Origin, 'method' | 'recipe'>;

export interface Figures {
  readonly diameter: number;
  readonly aspl: number;
}

/** The best graph after so many seconds. */
export interface Milestone extends Figures {
  readonly seconds: number;
}

/** What a search is measured against. */
export interface Yardsticks {
  /** The Moore bound on the ASPL. */
  readonly asplLower: number;
  /** A random graph of the same size and degree. */
  readonly random: Figures;
  readonly published?: Published;
}

export interface OptimizeReport extends GraphReport, Made, Searched, Omit<Yardsticks, 'asplLower'> {
  /** The largest degree allowed. */
  readonly degree: number;
  readonly objective: Objective;
  /** (ASPL − bound) / bound. */
  readonly asplGap?: number;
  readonly triangles?: number;
  readonly squares?: number;
  /** The graph is a lift of `base` vertices by this group, in which (u, g) is vertex u·order + g. */
  readonly lift?: LiftSummary;
  /** The graph as the value of `#graph=`. Absent when it is too large for a link. */
  readonly link?: string;
  /** The same for the lift of a nearby size that the graph was fitted from. */
  readonly parentLink?: string;
  /** The same for the user's start graph, or the `baseline` given. Absent when it is long. */
  readonly baseline?: string;
  /** The start, and each improvement that the search reported. */
  readonly history: Milestone[];
}

export interface OptimizeOutcome extends Outcome<OptimizeReport> {
  /** For the page: the user's own graph, to set the result beside. */
  readonly start?: Subject;
}

/** The best graph so far, in a form that can start another search. */
export interface OptimizePartial extends Made {
  readonly n: number;
  readonly d: number;
  readonly yardsticks: Yardsticks;
  readonly milestone: Milestone;
  /** The page takes it out once it is saved, as it keeps every partial. */
  best?: GraphInput;
}
