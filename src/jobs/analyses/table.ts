// What can be found of a graph beyond its size. The command and the page both go by this table, through
// analyse.ts. A row is light, and loads the file that does the work.
import type { GirthError } from '../../core/errors.ts';
import type { Subject } from '../../core/graph/subject.ts';
import type { MaybeLine } from '../request/mode.ts';
import type { RequestOf } from '../request/parameters.ts';
import type { Context } from '../runtime/context.ts';
import type { codesParameters } from './codes/parameters.ts';
import type { GirthRequest } from './cycles/parameters.ts';
import { type AnalysisRequest, hasPorts } from './parameters.ts';
import type { GraphReport, Part } from './report.ts';
import { lambdaCost } from './spectrum/plan.ts';

/** A graph, and what is known of it so far. */
export interface Known {
  readonly subject: Subject;
  readonly report: Partial<GraphReport>;
}

/** What the file of an analysis exports. */
export interface Implementation {
  /** Why a graph does not suit it: an error refuses the request, and a sentence is a warning. */
  unsuited?(known: Known, options: AnalysisOptions): GirthError | string | undefined;
  run(known: Known, options: AnalysisOptions, context: Context<Part>): Part | Promise<Part>;
  /** Its lines in the command's text. */
  describe?(report: GraphReport): MaybeLine[] | Promise<MaybeLine[]>;
}

export interface Analysis {
  /** The keys of the report that are its own. A later run replaces them all. */
  readonly keys: readonly (keyof GraphReport)[];
  isAsked(options: AnalysisOptions, known: Known): boolean | undefined;
  /** An estimate. Without one, the analysis watches its own pace, or keeps to a budget. */
  seconds?(known: Known): number;
  /** It has results to show as it goes, so the page draws the graph first and leaves it to its panel. */
  readonly streams?: true;
  load(): Promise<Implementation>;
}

const isCode = ({ subject }: Known): boolean => subject.graph?.variables !== undefined;
const asksCensus = ({ census, depth }: AnalysisOptions): boolean => census || depth !== undefined;

/** In the order in which they run. */
const ANALYSES = {
  girth: {
    keys: ['girth', 'cycle', 'cycleLabels', 'approximation'],
    isAsked: ({ only }) => !only || only === 'girth',
    load: () => import('./measure/girth.ts'),
  },
  distances: {
    keys: ['diameter', 'distanceSum', 'aspl', 'distanceCounts', 'largestComponent', 'asplSeries'],
    isAsked: ({ only }) => !only || only === 'distances',
    load: () => import('./measure/distances.ts'),
  },
  cycleCounts: {
    keys: ['cycleCounts', 'cycleCountsUpTo'],
    isAsked: (options, known) => asksCensus(options) || (!options.only && isCode(known)),
    load: () => import('./cycles/census.ts').then((file) => file.cycleCountsAnalysis),
  },
  localGirths: {
    keys: ['localGirths'],
    isAsked: asksCensus,
    load: () => import('./cycles/census.ts').then((file) => file.localGirthsAnalysis),
  },
  spectrum: {
    keys: ['lambda', 'spectrum'],
    isAsked: ({ spectrum }, { report }) => spectrum && report.vertices !== 0 && !report.spectrum,
    seconds: ({ subject }) => lambdaCost(subject).seconds,
    load: () => import('./spectrum/analysis.ts'),
  },
  code: {
    keys: [
      'variables',
      'checks',
      'variableDegrees',
      'checkDegrees',
      'designRate',
      'puncturedBits',
      'nonBinary',
      'rank',
      'dimension',
      'rate',
      'circulantSize',
    ],
    isAsked: (_, known) => isCode(known),
    load: () => import('./codes/analysis.ts'),
  },
  codewords: {
    keys: [
      'minWeight',
      'codeword',
      'minWeightProved',
      'minWeightLower',
      'minWeightCount',
      'minWeightCountProved',
    ],
    isAsked: ({ codewords }) => codewords,
    streams: true,
    load: () => import('./codes/weakSpots.ts').then((file) => file.codewordsAnalysis),
  },
  trapping: {
    keys: ['trappingSets', 'trappingSetsUpTo'],
    isAsked: ({ trapping }) => trapping !== undefined,
    streams: true,
    load: () => import('./codes/weakSpots.ts').then((file) => file.trappingAnalysis),
  },
  threshold: {
    keys: ['thresholdErasure', 'thresholdSigma', 'thresholdEbn0', 'thresholdOf'],
    isAsked: ({ threshold }) => threshold,
    load: () => import('./codes/threshold.ts'),
  },
  path: {
    keys: ['path', 'pathLabels', 'pathWord', 'pathShortest', 'pathAtLeast'],
    isAsked: ({ to }) => to !== undefined,
    load: () => import('./path/analysis.ts'),
  },
  symmetry: {
    keys: ['automorphisms', 'orbits', 'orbitSizes', 'automorphismsDivisor', 'orbitsUpper'],
    isAsked: ({ automorphisms }) => automorphisms,
    load: () => import('./symmetry/analysis.ts'),
  },
  network: {
    keys: [
      'hosts',
      'hostsPerSwitch',
      'radix',
      'linksPerHost',
      'hops',
      'throughput',
      'bisection',
      'failures',
      'failureTolerance',
      'loadRatio',
      'busiestLink',
      'loadSources',
    ],
    isAsked: (options) => options.network || (hasPorts(options) && !options.rivals),
    // The budgets hold a large graph to a few seconds, until their least samples take longer.
    seconds: ({ report: { vertices, edges } }) =>
      Math.min(5, 1e-8 * Number(vertices) * Number(edges)) + 5e-6 * (Number(vertices) + Number(edges)),
    streams: true,
    load: () => import('./network/analysis.ts'),
  },
  rivals: {
    keys: ['rivals'],
    isAsked: ({ rivals }) => rivals,
    streams: true,
    load: () => import('./network/rivals.ts'),
  },
} satisfies Record<string, Analysis>;

export type AnalysisName = keyof typeof ANALYSES;
export const ANALYSIS_NAMES = Object.keys(ANALYSES) as AnalysisName[];
export const analysisNamed = (name: AnalysisName): Analysis => ANALYSES[name];

export type AnalysisOptions = Partial<AnalysisRequest & GirthRequest & RequestOf<typeof codesParameters>>;
