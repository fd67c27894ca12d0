import { measureSmallGraph } from '../../../core/cycles/smallGraph.ts';
import { tinyCycle } from '../../../core/cycles/tiny.ts';
import { GirthError, setTo } from '../../../core/errors.ts';
import { type Reading, sentenceOf } from '../../../core/formats/read/reading.ts';
import { graph6Of } from '../../../core/formats/write/graph6.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { askedAnalyses } from '../../analyses/analyse.ts';
import { constructionKeys } from '../../analyses/construction.ts';
import { measure } from '../../analyses/measure/measure.ts';
import { applyMultigraph, type Listing, listInput, pickGraph } from '../../request/input.ts';
import { openingProgress } from '../../request/inputCost.ts';
import type { GraphInput, JobInput, Outcome, Row } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import type { AnalyzeReport, AnalyzeRequest } from './mode.ts';

type AnalyzeContext = Context<Row<Partial<AnalyzeReport>>>;

export type GraphSize = Pick<Graph, 'vertices' | 'edges'>;

/** With what only the page needs. */
export interface AnalyzeOutcome extends Outcome<AnalyzeReport> {
  /** The graph for the link, if it fits one. */
  readonly encoded?: string;
  /** Each graph of a file of a few, with null for a damaged one. */
  readonly sizes?: (GraphSize | null)[];
}

const MAX_GRAPH6_VERTICES = 1000;
const BRIEF_ROWS_PER_PAUSE = 1000;
const MAX_SIZED_GRAPHS = 500;
const MAX_SIZED_ITEMS = 1_000_000;

async function inputOf({ request: { example }, input }: JobInput<AnalyzeRequest>): Promise<GraphInput> {
  if (input && example) {
    throw new GirthError(
      'bad-parameter',
      'Both a graph and an example are given.',
      'Leave one of them out.',
      [{ label: 'Use the graph', parameters: { example: null } }],
    );
  }
  if (example) {
    const { exampleGraph } = await import('../../../core/examples/build.ts');
    return { kind: 'graph', name: example, graph: exampleGraph(example) };
  }
  if (input) return input;
  throw new GirthError(
    'bad-parameter',
    'There is no graph to analyse.',
    'Give a file or an example. A graph too large for its link has to be sent as a file.',
    [setTo('example', 'petersen')],
  );
}

type Origin = Pick<AnalyzeReport, 'format' | 'reading' | 'index' | 'graphs' | 'graph6'>;

/** The report is made of `origin` itself, as a spread would cost more than a small graph's girth. */
async function analyze(
  { graph, warnings }: Reading,
  origin: Origin,
  request: AnalyzeRequest,
  context: Context,
): Promise<Outcome<AnalyzeReport>> {
  const report = Object.assign(origin, await measure(graph, request, context, request));
  report.warnings.unshift(...warnings);
  return { report, subject: { kind: 'stored', graph } };
}

/** Whether nothing but the exact girth is asked of each graph as it stands, so that none can be refused. */
function asksOnlyGirth(request: AnalyzeRequest, { subject, report }: Outcome<AnalyzeReport>): boolean {
  const { method = 'exact', root, as, puncture } = request;
  if (!subject || method !== 'exact' || root || as === 'code' || puncture) return false;
  return askedAnalyses(request, { subject, report }).join() === 'girth';
}

/** Holds one graph back, since only the next tells whether the file is one of many, whose graphs are rows. */
async function analyzeEach(
  input: GraphInput,
  request: AnalyzeRequest,
  context: AnalyzeContext,
): Promise<Outcome<AnalyzeReport>> {
  const { format, graphs } = await listInput(input, request);
  let index = 0;
  const rowContext: Context = {
    ...context,
    progress: (news) => context.progress({ ...news, stage: `Graph ${index}: ${news.stage.toLowerCase()}` }),
  };
  const one = (read: () => Reading): Promise<Outcome<AnalyzeReport>> => {
    const opened = applyMultigraph(read(), request.multigraph);
    const { graph } = opened;
    const origin: Origin = format ? { format, reading: sentenceOf(opened) } : {};
    if (index > 0) origin.index = index;
    // A generator may list just one graph, and a filter must pass that too.
    const isListed = index > 0 || format === 'graph6' || format === 'sparse6';
    if (isListed && graph.vertices <= MAX_GRAPH6_VERTICES && !(request.multigraph && tinyCycle(graph)))
      origin.graph6 = graph6Of(graph);
    return analyze(opened, origin, request, index > 0 ? rowContext : context);
  };
  const row = async (read: () => Reading): Promise<Outcome<AnalyzeReport>> => {
    index++;
    const outcome = await one(read);
    context.partial({ row: outcome.report, subject: outcome.subject });
    return outcome;
  };

  const rest = graphs[Symbol.iterator]();
  const first: () => Reading = rest.next().value;
  let next = rest.next();
  if (next.done) return one(first);
  const outcome = await row(first);
  // The first row has given the warnings that hold for the whole file.
  const isBrief = context.tableOnly && asksOnlyGirth(request, outcome);
  for (; !next.done; next = rest.next()) {
    const figures = isBrief && next.value.code && measureSmallGraph(next.value.code);
    if ((!figures || index % BRIEF_ROWS_PER_PAUSE === 0) && !(await context.proceed())) break;
    if (figures) {
      const { vertices, edges, components, girth } = figures;
      context.partial({ row: { index: ++index, vertices, edges, components, girth } });
    } else await row(next.value);
  }
  return outcome;
}

/** Gives up on graphs so large that sizing them all would be felt. */
function sizesOf({ graphs }: Listing, request: AnalyzeRequest): AnalyzeOutcome['sizes'] {
  const sizes: (GraphSize | null)[] = [];
  let items = 0;
  for (const read of graphs) {
    if (items > MAX_SIZED_ITEMS) return undefined;
    try {
      const { vertices, edges } = applyMultigraph(read(), request.multigraph).graph;
      sizes.push({ vertices, edges });
      items += vertices + edges;
    } catch (error) {
      if (!(error instanceof GirthError)) throw error;
      sizes.push(null);
    }
  }
  return sizes;
}

/** A file of many graphs gives a row for each, and the first as its outcome, unless `index` or the page picks one. */
export async function run(job: JobInput<AnalyzeRequest>, context: AnalyzeContext): Promise<AnalyzeOutcome> {
  const { request } = job;
  const input = await inputOf(job);
  context.progress(await openingProgress(input));
  if (!context.oneGraph && request.index === undefined) return analyzeEach(input, request, context);

  // A link carries only the graph that was picked, so its index has done its work.
  const index = input.kind === 'link' ? 1 : (request.index ?? 1);
  const { format, graphs, listed, reading, ...opened } = pickGraph(await listInput(input, request), {
    ...request,
    index,
  });
  const origin = { ...(format && { format, reading }), ...(graphs > 1 && { index, graphs }) };
  const outcome = await analyze(opened, origin, request, context);
  if (!context.forDisplay) return outcome;
  Object.assign(
    outcome.report,
    await constructionKeys({ kind: 'stored', graph: opened.graph }, outcome.report),
  );
  if (input.kind === 'link') return { ...outcome, encoded: input.text };
  const { encodeIfSmall } = await import('../../../core/links/graphLink.ts');
  return {
    ...outcome,
    // With its loops and repeats if they fit, so that whoever gets the link can switch to the multigraph.
    encoded: encodeIfSmall(listed) ?? (listed === opened.graph ? undefined : encodeIfSmall(opened.graph)),
    sizes:
      graphs > 1 && graphs <= MAX_SIZED_GRAPHS
        ? sizesOf(await listInput(input, request), request)
        : undefined,
  };
}
