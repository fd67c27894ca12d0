import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GirthError } from '../core/errors.ts';
import type { Asked } from '../figures/write.ts';
import type { WriteSettings } from '../jobs/analyses/writeSubject.ts';
import type { RamanujanRequest } from '../jobs/modes/ramanujan/mode.ts';
import { isRow, runMode } from '../jobs/modes/runMode.ts';
import { loadMode } from '../jobs/modes/table.ts';
import type { GraphInput, Outcome } from '../jobs/request/mode.ts';
import { type RawParameters, readRequest } from '../jobs/request/parameters.ts';
import { type Control, createControl, proceedUnder } from '../jobs/runtime/control.ts';
import { createContext } from '../jobs/runtime/inline.ts';
import { Output } from './output.ts';
import { lazyPool } from './pool.ts';
import type { Saver } from './saver.ts';
import { ClosedPipe, clearProgress, note, showProgress } from './terminal.ts';

export interface OutputFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly threads?: number;
  readonly figure?: string;
  readonly view?: string;
  readonly layer?: number;
  readonly step?: number;
  /** The link that `run` was given. */
  readonly url?: string;
}

/** Under npx one Ctrl-C arrives twice: from the terminal, and passed on by npm. */
const ECHO_MS = 1000;

const openSaver = async (path: string, settings?: WriteSettings): Promise<Saver> =>
  new (await import('./saver.ts')).Saver(path, settings);

/** Refuses `--out` before the work, where it is already known that there will be no graph to write. */
async function checkSavable(name: string, request: object, out: string): Promise<void> {
  if ((await loadMode(name)).graphless) {
    const message = name === 'sweep' ? 'A sweep has no one graph.' : `${name} makes no graph.`;
    throw new GirthError('bad-parameter', message, 'Leave out --out.');
  }
  if (name !== 'ramanujan' || /\.(lift|g|gap|py)$/i.test(out)) return;
  const { checkStorable } = await import('../jobs/analyses/subject.ts');
  const { planOf } = await import('../jobs/modes/ramanujan/plan.ts');
  checkStorable(planOf(request as RamanujanRequest).spec);
}

/** What writes the figure, if one is asked for. The flags override a link's view. */
async function openFigure(
  asked: Asked,
  { figure, view, layer, step, url }: OutputFlags,
): Promise<((outcome: Outcome) => Promise<void>) | undefined> {
  const typed = Object.entries({ view, layer, step }).filter(([, value]) => value !== undefined);
  if (figure === undefined) {
    if (typed.length === 0) return undefined;
    throw new GirthError('bad-parameter', `--${typed[0][0]} belongs to a figure.`, 'Add --figure graph.svg.');
  }
  if ((await loadMode(asked.mode)).graphless)
    throw new GirthError('bad-parameter', `${asked.mode} gives no one graph to draw.`, 'Leave out --figure.');
  const parameters = { ...asked.parameters, ...Object.fromEntries(typed) };
  return (await import('./figureFile.ts')).figureWriter(figure, { ...asked, parameters, url });
}

/** The first Ctrl-C asks for the best result so far. A later one finds no handler, and ends the process. */
function stopOnInterrupt(control: Control): void {
  const stop = (): void => {
    if (control.state === 'stopped') return;
    note('Stopping with the best result so far. Press Ctrl-C again to give it up.');
    control.stop();
    setTimeout(() => process.off('SIGINT', stop), ECHO_MS).unref();
  };
  process.on('SIGINT', stop);
}

/** Runs one request and prints what comes of it. The flags are checked before `open` reads any input. */
export async function execute(
  name: string,
  raw: RawParameters,
  open: () => Promise<GraphInput | undefined>,
  flags: OutputFlags,
): Promise<void> {
  const { json = false, out, threads } = flags;
  const mode = await loadMode(name);
  const request = readRequest(mode.parameters, raw);
  if (out !== undefined) await checkSavable(name, request, out);
  const settings = { ...request, broken: raw.broken?.toString() };
  const output = new Output(mode, json, out === undefined ? undefined : await openSaver(out, settings));
  const input = await open();
  output.saver?.checkInputs();
  const draw = await openFigure({ mode: name, parameters: raw, input }, flags);
  let rows = 0;
  const control = createControl();
  if (mode.stoppable) stopOnInterrupt(control);
  const pool = lazyPool(control, threads);
  const context = createContext<unknown>({
    progress: (progress) => {
      output.flush();
      showProgress(progress);
    },
    partial: (value) => {
      if (!isRow(value)) return;
      if (draw && ++rows > 1)
        throw new GirthError(
          'bad-parameter',
          'A figure shows one graph, and here are several.',
          'Pick one of a file with --index, or leave out --count.',
        );
      output.row(value);
    },
    proceed: () =>
      output.holdsRows() ? Promise.resolve(control.state !== 'stopped') : proceedUnder(control),
    tableOnly: !json && !output.saver && !draw,
    pool: pool.size > 1 ? pool : undefined,
  });
  try {
    const outcome = await runMode(name, raw, input, context);
    // A timed search cannot be repeated, so its graph is kept even if nobody said where.
    const searched = mode.stoppable && !mode.graphless && request.seconds !== 0;
    if (searched && !output.saver && (control.state === 'stopped' || !json)) {
      const path = join(mkdtempSync(join(tmpdir(), 'girth-')), 'best.edges');
      output.saver = await openSaver(path);
      note(`No --out was given, so the graph goes to ${path}`);
    }
    try {
      await output.finish(outcome);
    } catch (error) {
      // Nobody reads the report, but the figure is still wanted.
      if (!(draw && error instanceof ClosedPipe)) throw error;
    }
    // It comes last, so that a view which is refused loses no graph.
    await draw?.(outcome);
  } catch (error) {
    output.flush();
    throw error;
  } finally {
    clearProgress();
    pool.close();
    output.saver?.discard();
  }
}
