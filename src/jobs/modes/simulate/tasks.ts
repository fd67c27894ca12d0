import { countdown } from '../../../core/budget.ts';
import { normalApproximation } from '../../../core/decoding/capacity.ts';
import { type Code, codeOf, oddChecks } from '../../../core/decoding/code.ts';
import type { Settings } from '../../../core/decoding/settings.ts';
import { Simulator } from '../../../core/decoding/simulator.ts';
import { emptyTally, ratesOf, type Tally } from '../../../core/decoding/tally.ts';
import { GirthError } from '../../../core/errors.ts';
import { countOf } from '../../../core/text.ts';
import { Decoders } from '../../analyses/decoding/decoders.ts';
import { type Goal, Point } from '../../analyses/decoding/point.ts';
import { withWorkingFixes } from '../../request/fixes.ts';
import { openInput } from '../../request/input.ts';
import { openingProgress } from '../../request/inputCost.ts';
import type { JobInput, Outcome, Row } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import {
  type FloorRow,
  parameters,
  type SimulateReport,
  type SimulateRequest,
  type SimulateRow,
} from './mode.ts';
import { type Curve, finiteCurveOf, SCALES } from './request.ts';

function goalOf({ errors, frames, seconds }: SimulateRequest): Goal {
  const isLeftToUs = errors === undefined && seconds === undefined;
  return {
    errors: errors ?? (frames === undefined ? 100 : Infinity),
    frames: frames ?? (isLeftToUs ? 10_000_000 : Number.MAX_SAFE_INTEGER),
  };
}

/** Decodes a frame again, for the word that it ended on. */
function checkedCodeword(code: Code, settings: Settings, level: number, frame: number): number[] {
  let last: Float32Array = new Float32Array();
  for (const llrs of new Simulator(code, settings).replay(level, frame)) last = llrs;
  const word = [...last.keys()].filter((bit) => last[bit] < 0);
  if (word.length === 0 || oddChecks(code.graph, word).length > 0) throw new Error('This is no codeword.');
  return word;
}

function rowOf(tally: Tally, code: Code, settings: Settings): SimulateRow {
  const { level, frames, frameErrors, undetected, bitErrors, lightest } = tally;
  const codeword = lightest && checkedCodeword(code, settings, level, lightest.frame);
  return {
    [SCALES[settings.channel].name]: level,
    frames,
    frameErrors,
    undetected,
    bitErrors,
    ...ratesOf(tally, code.length),
    ...(settings.channel === 'awgn' && { ferLimit: normalApproximation(code, level) }),
    seed: settings.seed,
    ...(codeword && { minWeight: codeword.length, codeword }),
  };
}

/** A row for each point, in turn. One that is stopped still gives its row, and ends the curve. */
async function* plainRows(
  code: Code,
  { settings, levels }: Required<Curve>,
  request: SimulateRequest,
  secondsLeft: () => number,
  context: Omit<Context, 'partial'>,
): AsyncGenerator<SimulateRow> {
  const goal = goalOf(request);
  const decoders = new Decoders([code], settings, context);
  const showProgress = ({ tally: { level, frames, frameErrors } }: Point): void =>
    context.progress({
      stage: `${SCALES[settings.channel].name} ${level}: ${countOf(frameErrors, 'error')} in ${countOf(frames, 'frame')}`,
      // With no limit on the frames, nothing tells the pace before the first error.
      ...((frameErrors > 0 || goal.frames < Number.MAX_SAFE_INTEGER) && {
        fraction: Math.max(frameErrors / goal.errors, frames / goal.frames),
      }),
      maxSecondsLeft: secondsLeft(),
    });
  try {
    for (const [index, level] of levels.entries()) {
      const point = new Point(0, emptyTally(level), goal);
      const shareLeft = countdown(secondsLeft() / (levels.length - index));
      const next = () => (point.isOpen && (point.work === 0 || shareLeft() > 0) ? point : undefined);
      const stopped = !(await decoders.work(next, showProgress));
      if (point.tally.frames > 0)
        yield { ...rowOf(point.tally, code, settings), ...(stopped && point.isOpen && { stopped }) };
      if (stopped) break;
    }
  } finally {
    await decoders.close();
  }
}

export async function run(
  { request, input }: JobInput<SimulateRequest>,
  context: Context<Row<SimulateRow | FloorRow>>,
): Promise<Outcome<SimulateReport<SimulateRow | FloorRow>>> {
  const curve = withWorkingFixes(parameters, request, finiteCurveOf);
  if (!input) {
    throw new GirthError('bad-parameter', 'There is no code to simulate.', 'Give a file, such as an alist.');
  }
  const secondsLeft = countdown(request.seconds ?? Infinity);
  context.progress(await openingProgress(input));
  const { graph, warnings, reading } = await openInput(input, request);
  const code = codeOf(graph, context.progress);
  if (!code.isRateExact)
    warnings.push('H is too large for its rank to be found, so the design rate is used.');

  const rows: (SimulateRow | FloorRow)[] = [];
  const rowsOf = request.floor ? (await import('./floor.ts')).floorRows : plainRows;
  for await (const row of rowsOf(code, curve, request, secondsLeft, context)) {
    if (warnings.length > 0) row.warnings = [...warnings, ...(row.warnings ?? [])];
    rows.push(row);
    context.partial({ row });
  }
  const { factor, ...common } = curve.settings;
  const { length: variables, dimension, rate } = code;
  const report = { ...common, ...(common.decoder === 'minsum' && { factor }), variables, dimension, rate };
  return { report: { ...report, ...(reading && { reading }), rows, warnings } };
}
