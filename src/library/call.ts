import { GirthError } from '../core/errors.ts';
import type { Graph } from '../core/graph/graph.ts';
import { quote } from '../core/text.ts';
import type { Asked } from '../figures/write.ts';
import { storedGraph } from '../jobs/analyses/subject.ts';
import { isRow, runMode, threadCount } from '../jobs/modes/runMode.ts';
import { loadMode } from '../jobs/modes/table.ts';
import type { GraphInput, Outcome } from '../jobs/request/mode.ts';
import {
  choice,
  custom,
  integer,
  type Parameters,
  type RawParameters,
  readRequest,
} from '../jobs/request/parameters.ts';
import { createControl, proceedUnder } from '../jobs/runtime/control.ts';
import { createContext } from '../jobs/runtime/inline.ts';
import { throttled } from '../jobs/runtime/throttle.ts';
import type { Options, Result } from './options.ts';

/** Catches what types cannot in plain JavaScript: a misspelt name, or a number that has lost its last digits. */
export function checkNames(mode: string, parameters: Parameters, given: RawParameters): void {
  const names = Object.keys(parameters);
  for (const [name, value] of Object.entries(given)) {
    if (!names.includes(name)) {
      const message = `${mode} has no parameter ${quote(name)}.`;
      throw new GirthError('bad-parameter', message, `It takes ${names.join(', ')}.`);
    }
    if (Number.isInteger(value) && !Number.isSafeInteger(value)) {
      const message = `${name} is too large to be exact as a number.`;
      throw new GirthError('bad-parameter', message, 'Give it as a bigint or as a string of digits.');
    }
  }
}

const place = integer({ help: '', min: 0, max: 2 ** 31 - 1, fallback: undefined });
const FIGURE_OPTIONS = {
  format: choice({ help: '', choices: ['svg', 'tikz'], fallback: 'svg' }),
  view: custom<string | undefined>({ help: '', fallback: undefined, read: (text) => text }),
  layer: place,
  step: place,
} satisfies Parameters;

async function figureOf(asked: Asked, outcome: Outcome, options: RawParameters): Promise<string> {
  checkNames('figure', FIGURE_OPTIONS, options);
  const { format, ...state } = readRequest(FIGURE_OPTIONS, options);
  const given = Object.entries(state).filter(([, value]) => value !== undefined);
  const { writeFigure } = await import('../figures/write.ts');
  return writeFigure(
    { ...asked, parameters: { ...asked.parameters, ...Object.fromEntries(given) } },
    outcome,
    format,
  );
}

function resultOf({ report, subject }: Outcome, asked: Asked): Result<object> {
  let graph: Graph | undefined;
  return {
    report,
    graph() {
      if (!subject) throw new GirthError('bad-parameter', 'A sweep has no one graph.', 'Call ramanujan.');
      graph ??= storedGraph(subject);
      return graph;
    },
    figure: (options) => figureOf(asked, { report, subject }, { ...options }),
  };
}

/** Bundlers for browsers leave the module empty, as package.json asks, and the work stays on this thread. */
async function openPool(size: number | undefined) {
  if (size === undefined || threadCount.read(String(size), 'threads') === 1) return undefined;
  return (await import('../../workers/node.ts')).createNodePool?.(size);
}

export async function call<Report>(
  mode: string,
  given: RawParameters,
  input: GraphInput | undefined,
  { onProgress, onRow, stop, threads }: Options<Result<Report>>,
  url?: string,
): Promise<Result<Report>> {
  const asked = { mode, parameters: given, input, url };
  const control = createControl();
  const pool = await openPool(threads);
  if (pool) pool.control = control;
  const context = createContext<unknown>({
    progress: onProgress && throttled(onProgress),
    partial: (value) =>
      isRow(value) &&
      onRow?.(resultOf({ ...value, report: value.row }, { ...asked, isRow: true }) as Result<Report>),
    proceed: () => proceedUnder(control),
    pool,
  });
  if (stop?.aborted) control.stop();
  stop?.addEventListener('abort', control.stop);
  try {
    return resultOf(await runMode(mode, given, input, context), asked) as Result<Report>;
  } finally {
    stop?.removeEventListener('abort', control.stop);
    pool?.close();
  }
}

export async function checkedCall<Report>(
  mode: string,
  given: RawParameters,
  options: Options<Result<Report>> | Options,
  input?: GraphInput,
): Promise<Result<Report>> {
  checkNames(mode, (await loadMode(mode)).parameters, given);
  return call(mode, given, input, options as Options<Result<Report>>);
}
