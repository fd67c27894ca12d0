// Everything that `import … from 'girth-explorer'` gives. docs/library.md describes it.
export { clopperPearson } from './core/decoding/interval.ts';
export { type ErrorCode, type Fix, GirthError } from './core/errors.ts';
export type { Format, WritableFormat } from './core/formats/list.ts';
export { edgePairs, type Graph } from './core/graph/graph.ts';
export type { Progress } from './core/progress.ts';
export type { Count } from './core/text.ts';
export type { Bounds, GraphReport } from './jobs/analyses/report.ts';
export type { CompareReport } from './jobs/analyses/symmetry/comparison.ts';
export type { AnalyzeReport } from './jobs/modes/analyze/mode.ts';
export type { CageReport } from './jobs/modes/cage/mode.ts';
export type { LdpcReport } from './jobs/modes/ldpc/mode.ts';
export type { OptimizeReport } from './jobs/modes/optimize/mode.ts';
export type { RamanujanReport } from './jobs/modes/ramanujan/mode.ts';
export type { RandomReport } from './jobs/modes/random/mode.ts';
export type { FloorRow, SimulateReport, SimulateRow } from './jobs/modes/simulate/mode.ts';
export type { SweepReport, SweepRow } from './jobs/modes/sweep/mode.ts';
export {
  exampleGraph,
  graphFromEdges,
  isCycle,
  neighbours,
  readGraph,
  type Source,
  writeGraph,
} from './library/graphs.ts';
export {
  type AnalyzeParameters,
  analyze,
  type CageParameters,
  type CompareParameters,
  cage,
  compare,
  type LdpcParameters,
  ldpc,
  type OptimizeParameters,
  optimize,
  type RamanujanParameters,
  type RandomParameters,
  ramanujan,
  random,
  run,
  type SimulateParameters,
  type SweepParameters,
  simulate,
  sweep,
} from './library/modes.ts';
export type { FigureOptions, Options, Result } from './library/options.ts';
