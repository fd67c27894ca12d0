import type { GraphReport } from '../jobs/analyses/report.ts';
import type { CompareReport, CompareRequest } from '../jobs/analyses/symmetry/comparison.ts';
import type { AnalyzeReport, AnalyzeRequest } from '../jobs/modes/analyze/mode.ts';
import type { CageReport, CageRequest } from '../jobs/modes/cage/mode.ts';
import type { LdpcReport, LdpcRequest } from '../jobs/modes/ldpc/mode.ts';
import type { OptimizeReport, OptimizeRequest } from '../jobs/modes/optimize/mode.ts';
import type { RamanujanReport, RamanujanRequest } from '../jobs/modes/ramanujan/mode.ts';
import type { RandomReport, RandomRequest } from '../jobs/modes/random/mode.ts';
import { requestOfLink } from '../jobs/modes/runMode.ts';
import type { FloorRow, SimulateReport, SimulateRequest, SimulateRow } from '../jobs/modes/simulate/mode.ts';
import type { SweepReport, SweepRequest, SweepRow } from '../jobs/modes/sweep/mode.ts';
import { readRequest } from '../jobs/request/parameters.ts';
import { call, checkedCall, checkNames } from './call.ts';
import { inputOf, type Source } from './graphs.ts';
import type { Given, Options, Result } from './options.ts';

export type RamanujanParameters = Given<RamanujanRequest>;
export type RandomParameters = Given<RandomRequest>;
export type LdpcParameters = Given<LdpcRequest>;
export type OptimizeParameters = Given<OptimizeRequest> & { readonly from?: Source };
export type AnalyzeParameters = Given<Omit<AnalyzeRequest, 'example'>>;
export type CageParameters = Given<CageRequest> & { readonly from?: Source };
export type CompareParameters = Given<CompareRequest>;
export type SimulateParameters = Given<SimulateRequest>;
export type SweepParameters = Given<SweepRequest>;

/** The Ramanujan graph of the primes p and q. */
export function ramanujan(
  parameters: RamanujanParameters = {},
  options: Options = {},
): Promise<Result<RamanujanReport>> {
  return checkedCall('ramanujan', parameters, options);
}

/** A random graph with no cycle of length k or less. With `count`, each is a row, and the first is the result. */
export function random(
  parameters: RandomParameters = {},
  options: Options<Result<RandomReport>> = {},
): Promise<Result<RandomReport>> {
  return checkedCall('random', parameters, options);
}

/** The Tanner graph of an LDPC code. Its variable nodes come first. */
export function ldpc(parameters: LdpcParameters = {}, options: Options = {}): Promise<Result<LdpcReport>> {
  return checkedCall('ldpc', parameters, options);
}

/** Searches for the least diameter and ASPL. The result is never worse than `from`. */
export async function optimize(
  { from, ...parameters }: OptimizeParameters = {},
  options: Options = {},
): Promise<Result<OptimizeReport>> {
  return checkedCall('optimize', parameters, options, from === undefined ? undefined : inputOf(from));
}

/** Searches for the smallest d-regular graph of a girth. The result is never larger than `from`. */
export async function cage(
  { from, ...parameters }: CageParameters = {},
  options: Options = {},
): Promise<Result<CageReport>> {
  return checkedCall('cage', parameters, options, from === undefined ? undefined : inputOf(from));
}

/** Measures a graph. In a file of many, each is a row, and the first is the result. */
export async function analyze(
  source: Source,
  parameters: AnalyzeParameters = {},
  options: Options<Result<AnalyzeReport>> = {},
): Promise<Result<AnalyzeReport>> {
  return checkedCall('analyze', parameters, options, inputOf(source));
}

/** Whether two graphs are the same but for their numbering, with a checked mapping or what tells them apart. */
export async function compare(
  first: Source,
  second: Source,
  parameters: CompareParameters = {},
): Promise<CompareReport> {
  const comparison = await import('../jobs/analyses/symmetry/comparison.ts');
  checkNames('compare', comparison.compareParameters, parameters);
  const request = readRequest(comparison.compareParameters, parameters);
  const pair = await Promise.all(
    [first, second].map((source) => comparison.openCompared(inputOf(source), request)),
  );
  return comparison.compare({ pair, budget: request.budget }, { progress() {} });
}

/** A code's error rates, a row for each level of noise. */
export function simulate(
  source: Source,
  parameters: SimulateParameters & { readonly floor: true },
  options?: Options<FloorRow>,
): Promise<SimulateReport<FloorRow>>;
export function simulate(
  source: Source,
  parameters?: SimulateParameters,
  options?: Options<SimulateRow>,
): Promise<SimulateReport>;
export async function simulate<Row>(
  source: Source,
  parameters: SimulateParameters = {},
  { onRow, ...options }: Options<Row> = {},
): Promise<SimulateReport<Row>> {
  const rows: Options<Result<Row>> = { ...options, onRow: ({ report }) => onRow?.(report) };
  const { report } = await checkedCall<Row | SimulateReport<Row>>(
    'simulate',
    parameters,
    rows as Options,
    inputOf(source),
  );
  return report as SimulateReport<Row>;
}

/** The Ramanujan graphs over a range of q, a row for each. */
export async function sweep(
  parameters: SweepParameters = {},
  { onRow, ...options }: Options<SweepRow> = {},
): Promise<SweepReport> {
  const rows: Options<Result<object>> = { ...options, onRow: ({ report }) => onRow?.(report as SweepRow) };
  return (await checkedCall('sweep', parameters, rows)).report as SweepReport;
}

/** Computes what a shared link shows. A sweep's result has no graph. */
export async function run(
  url: string | URL,
  options: Options<Result<GraphReport | SweepReport>> = {},
): Promise<Result<GraphReport | SweepReport>> {
  const { mode, parameters, input } = requestOfLink(String(url));
  return call(mode, parameters, input, options, String(url));
}
