// Runs the job that the link asks for. Each run has its own signal, so a late answer changes nothing.

import { GirthError, setTo } from '../../core/errors.ts';
import { quote } from '../../core/text.ts';
import { loadMode } from '../../jobs/modes/table.ts';
import { checkLink, strayNames, strayWarning } from '../../jobs/request/checkLink.ts';
import { wantsTrials } from '../../jobs/request/fixes.ts';
import { inputCost } from '../../jobs/request/inputCost.ts';
import { type Link, writeLink } from '../../jobs/request/link.ts';
import type { Cost, JobInput, Outcome } from '../../jobs/request/mode.ts';
import { type Parameters, type RequestOf, readRequest } from '../../jobs/request/parameters.ts';
import type { Listeners } from '../../jobs/runtime/context.ts';
import { explained, showNotice } from './failures.ts';
import type { Page, Result } from './page.ts';
import { pageEntry } from './pageTable.ts';
import { isBusy, type Job, useStore } from './store.ts';
import { createControl, type RunOptions, runInWorker } from './work/runInWorker.ts';

const WITHOUT_ASKING: Cost = { seconds: 4, megabytes: 300 };
const PARTIALS_EVERY_MS = 60;

let current = new AbortController();
let control = createControl();

const setJob = (job: Job): void => useStore.setState({ job });

export async function loadPage(name: string): Promise<Page> {
  const [, loaded] = await Promise.all([loadMode(name), pageEntry(name)?.load()]);
  if (loaded) return loaded.default as Page;
  throw new GirthError(
    'bad-link',
    `${name} is a command, and has no page of its own.`,
    'Open the graph, and choose its view there.',
    [setTo('mode', 'analyze')],
  );
}

async function showPage(name: string, signal: AbortSignal): Promise<Page> {
  const { shown } = useStore.getState();
  if (shown?.name === name) return shown.page;
  const page = await loadPage(name);
  signal.throwIfAborted();
  useStore.setState({ shown: { name, page }, result: undefined, partials: [] });
  return page;
}

export interface LinkedJob {
  readonly job: JobInput<RequestOf<Parameters>>;
  /** Its cost, if that is so high that the user must agree. */
  readonly highCost?: Cost;
  run(
    options: Omit<RunOptions<never>, 'partial'> & Listeners<unknown>,
  ): Promise<Result<RequestOf<Parameters>>>;
}

/** The job that a link asks of its page, if any: for the main graph, the one beside it and a rival alike. */
export async function jobOf(link: Link, page: Page): Promise<LinkedJob | undefined> {
  const asked = readRequest(page.mode.parameters, link.parameters);
  const job = page.prepare ? await page.prepare(asked, link) : { request: asked };
  if (!job) return undefined;
  const { request } = job;
  const own = page.cost?.(job) ?? page.mode.plan(request);
  const opening = job.input && (await inputCost(job.input));
  const cost = {
    seconds: own.seconds + (opening?.seconds ?? 0),
    megabytes: own.megabytes + (opening?.megabytes ?? 0),
  };
  const isHigh = cost.seconds > WITHOUT_ASKING.seconds || cost.megabytes > WITHOUT_ASKING.megabytes;
  return {
    job,
    highCost: isHigh ? cost : undefined,
    async run(options) {
      // The page's mode and the task share a name, which the types cannot follow through a string.
      const outcome: Outcome = await runInWorker(
        `${link.mode}.run` as 'ramanujan.run',
        job as never,
        options,
      );
      return { ...outcome, request, link, provisional: false };
    },
  };
}

/** Gathers partials, and hands them to the store a batch at a time. */
function partialBuffer(
  signal: AbortSignal,
  onBatch: () => void,
): { add: (partial: unknown) => void; flush: () => void } {
  const partials: unknown[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = (): void => {
    clearTimeout(timer);
    timer = undefined;
    if (current.signal !== signal) return;
    useStore.setState({ partials: [...partials] });
    onBatch();
  };
  const add = (partial: unknown): void => {
    partials.push(partial);
    if (partials.length === 1) flush();
    else timer ??= setTimeout(flush, PARTIALS_EVERY_MS);
  };
  return { add, flush };
}

/** A name that means nothing is said to be ignored. If no other is left, no default passes for the link's graph. */
function checkStrays({ mode, parameters, graph }: Link, page: Page): void {
  const strays = strayNames(parameters, page.mode.parameters);
  if (strays.length === 0) return;
  const without = Object.fromEntries(strays.map((name) => [name, null]));
  if (strays.length < Object.keys(parameters).length || graph !== undefined) {
    const fix = { label: 'Drop it from the link', parameters: without };
    showNotice(new GirthError('bad-link', strayWarning(mode, strays[0]), 'Check the link.', [fix]));
    return;
  }
  throw new GirthError(
    'bad-link',
    `This link holds no request that can be read: ${quote(strays[0])} is no parameter.`,
    'Check that it was copied whole.',
    [{ label: 'Open an example', parameters: without }],
  );
}

/** Trapping sets are counted beside the job. So other sizes of them need no new job, which would lose what was found. */
function differOnlyInTrapping(a: Link, b: Link): boolean {
  const rest = ({ parameters: { trapping: _, ...parameters }, ...link }: Link): string =>
    writeLink({ ...link, parameters });
  return a.parameters.trapping !== b.parameters.trapping && rest(a) === rest(b);
}

/** The refusal shows at once, and its fixes when a worker has tried them. */
async function withTriedFixes(
  refusal: GirthError,
  link: Link,
  page: Page,
  signal: AbortSignal,
): Promise<never> {
  const { code, message, suggestion } = refusal;
  signal.throwIfAborted();
  setJob({ status: 'failed', error: new GirthError(code, message, suggestion) });
  const request = readRequest(page.mode.parameters, link.parameters);
  await runInWorker(`${link.mode}.run` as 'ramanujan.run', { request } as never, { signal });
  throw refusal;
}

async function run(link: Link, agreed: boolean, signal: AbortSignal): Promise<void> {
  const page = await showPage(link.mode, signal);
  checkLink(link);
  checkStrays(link, page);
  const linked = await jobOf(link, page).catch((error: unknown) => {
    if (page.mode.triesFixes && wantsTrials(error)) return withTriedFixes(error, link, page, signal);
    throw error;
  });
  signal.throwIfAborted();
  if (!linked) return setJob({ status: 'idle' });
  const {
    job: { request },
    highCost,
  } = linked;
  const { result: last } = useStore.getState();
  if (last && !last.provisional && differOnlyInTrapping(last.link, link))
    return useStore.setState({ result: { ...last, request, link }, job: { status: 'done' } });
  const showEarly = (early?: Outcome): void =>
    early && useStore.setState({ result: { ...early, request, link, provisional: true } });
  const showSoFar = (): void => showEarly(page.soFar?.(request));
  showSoFar();
  if (highCost && !agreed) return setJob({ status: 'asking', cost: highCost });
  page.onStart?.(link);

  const buffer = partialBuffer(signal, showSoFar);
  // A search's partials are the history of the result on screen, until the next has one of its own.
  if (!page.mode.stoppable) buffer.flush();
  const result = await linked.run({
    signal,
    control,
    progress: (progress) => {
      if (useStore.getState().job.status === 'running') setJob({ status: 'running', progress });
    },
    partial: (partial) => {
      const early = page.onPartial?.(partial as never, request);
      buffer.add(partial);
      showEarly(early);
    },
  });
  buffer.flush();
  useStore.setState({ result, job: { status: 'done' } });
  page.onResult?.(result);
}

/** Runs the link's request, in place of any under way. `agreed` skips the question before long work. */
export function startJob(agreed = false): void {
  current.abort();
  current = new AbortController();
  control = createControl();
  const { signal } = current;
  const { result, shown } = useStore.getState();
  // A search's best graph so far is in the entry before this one. Left on screen, it would seem to go on.
  const isStranded = result?.provisional && shown?.page.mode.stoppable;
  useStore.setState({
    job: { status: 'running' },
    notice: undefined,
    ...(isStranded && { result: undefined, partials: [] }),
  });
  run(useStore.getState().link, agreed, signal).catch((error: unknown) => {
    if (!signal.aborted) setJob({ status: 'failed', error: explained(error) });
  });
}

export function cancelJob(): void {
  current.abort();
  setJob({ status: 'cancelled' });
}

const STATUS_AFTER = { pause: 'paused', resume: 'running', stop: 'stopping' } as const;

/** For a stoppable mode. Stop ends the job with the best that it has found. */
export function steerJob(order: keyof typeof STATUS_AFTER): void {
  const { job } = useStore.getState();
  if (!isBusy(job)) return;
  control[order]();
  setJob({ ...job, status: STATUS_AFTER[order] });
}
