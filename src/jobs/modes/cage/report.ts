import type { Goal } from '../../../core/cages/goal.ts';
import type { LiftSummary } from '../../../core/lifts/lift.ts';
import type { GraphReport } from '../../analyses/report.ts';
import type { Searched } from '../../runtime/search.ts';

/** The smallest graph after so many seconds. */
export interface Milestone {
  readonly seconds: number;
  readonly vertices: number;
}

/** What an order is held against. */
export interface Yardsticks {
  /** The degree, and the least girth that was asked for. */
  readonly goal: Goal;
  /** The Moore bound on the order. */
  readonly moore: number;
  /** The least order in the table of records. null where it lists none. */
  readonly record: number | null;
  /** Whether no graph is smaller than `record`. */
  readonly recordProved: boolean;
  /** Whether the table once listed `record`, and has since dropped it for its size. */
  readonly recordFormer: boolean;
  /** When the table was read. */
  readonly recordDate: string;
}

export interface Made {
  /** How the graph was made, in words. */
  readonly recipe: string;
  /** The graph as the value of `#graph=`. */
  readonly link: string;
}

export interface CageReport extends GraphReport, Yardsticks, Made, Searched {
  /** The graph is a lift of `base` vertices by this group, in which (u, g) is vertex u·order + g. */
  readonly lift?: LiftSummary;
  /** How many vertices excision cut out. Little symmetry is then left. */
  readonly excised?: number;
  /** For a stored graph, the command that found it. */
  readonly foundBy?: string;
  /** The first graph, and each smaller one. */
  readonly history: Milestone[];
}

/** The first has no graph, if the search begins without one. Each graph has been measured. */
export interface CagePartial {
  readonly yardsticks: Yardsticks;
  readonly best?: Milestone & Made & { readonly girth: number };
}
