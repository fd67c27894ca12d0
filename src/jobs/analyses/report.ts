import type { TrappingClass } from '../../core/codes/trapping.ts';
import type { MethodResult } from '../../core/cycles/methods.ts';
import type { LiftText } from '../../core/lifts/liftText.ts';
import type { SpectrumDetails } from '../../core/spectrum/lambda.ts';
import type { Count } from '../../core/text.ts';
import type { GeneratorEntry } from './cayley/report.ts';
import type { CodesKeys } from './codes/report.ts';
import type { NetworkKeys } from './network/analysis.ts';
import type { Comparison } from './network/rivals.ts';
import type { PathKeys } from './path/analysis.ts';
import type { SymmetryKeys } from './symmetry/analysis.ts';
import type { AnalysisName } from './table.ts';

/** null where none is known. */
export interface Bounds {
  girthLower: number | null;
  girthUpper: number | null;
  diameterLower: number | null;
  diameterUpper: number | null;
  asplLower: number | null;
}

export type MooreBounds = Pick<Bounds, 'girthUpper' | 'diameterLower' | 'asplLower'>;

/** An analysis that the page left out as too costly, with an estimate of its time. */
export interface Offer {
  name: AnalysisName;
  seconds: number;
}

export interface ComponentFigures {
  vertices: number;
  edges: number;
  diameter: number;
  distanceSum: Count;
  aspl: number | null;
  distanceCounts?: Count[];
}

/** What `--json` prints for a graph. A figure that was not computed is absent. */
export interface GraphReport extends CodesKeys, NetworkKeys, PathKeys, SymmetryKeys, Partial<LiftText> {
  vertices: Count;
  edges?: Count;
  minDegree?: number;
  maxDegree?: number;
  components?: number;
  bipartite?: boolean;
  /** null when there is no cycle. */
  girth?: number | null;
  /** The checked witness: vertex numbers in order, the first not repeated. */
  cycle?: Count[] | null;
  cycleLabels?: string[] | null;
  /** Stands in for `girth` when an approximate method found `cycle`. */
  approximation?: Omit<MethodResult, 'cycle'>;
  /** The vertex that `levels` counts from. */
  root?: number;
  levels?: Count[];
  /** These three are null when the graph is disconnected. */
  diameter?: number | null;
  distanceSum?: Count | null;
  aspl?: number | null;
  largestComponent?: ComponentFigures;
  /** Unordered pairs at distance 0, 1, 2, …, with entry 0 always 0. */
  distanceCounts?: Count[];
  /** The strongest of the bounds that are proved. */
  bounds?: Bounds;
  /** What the degrees alone allow: any graph, and a bipartite one if this is. */
  mooreBounds?: { general: MooreBounds; bipartite?: MooreBounds };
  /** Shimizu and Mori's bounds on the ASPL after 1, 2, 3, … terms, where they apply. */
  asplSeries?: { terms: number; side: 'lower' | 'upper'; value: number }[];
  lambda?: number | null;
  spectrum?: SpectrumDetails;
  cycleCounts?: Record<string, number>;
  /** Every length up to this one was counted; one that `cycleCounts` lacks has no cycle. */
  cycleCountsUpTo?: number;
  /** The length of the shortest cycle through each vertex; null for a vertex on none. */
  localGirths?: (number | null)[];
  rivals?: Comparison;
  offered?: Offer[];
  warnings: string[];
}

/** What one analysis adds to a report. */
export interface Part extends Partial<Omit<GraphReport, 'bounds' | 'offered'>> {
  /** What it proved, which joins the bounds that are known. */
  bounds?: Partial<Bounds>;
  /** Those that `pathWord` uses, where a report may not list them all. */
  generators?: GeneratorEntry[];
  /** Present when it gave up at the pace that it had: how long it would take. */
  offerSeconds?: number;
  /** The examples behind `trappingSets`, which the page draws and no report holds. */
  trappingClasses?: readonly TrappingClass[];
}
