import { tinyCycle } from '../../../core/cycles/tiny.ts';
import { GirthError, setTo } from '../../../core/errors.ts';
import { type Reading, sentenceOf } from '../../../core/formats/read/reading.ts';
import { writeGraph6 } from '../../../core/formats/write/graph6.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { OnProgress } from '../../../core/progress.ts';
import { constructionKeys } from '../../analyses/construction.ts';
import { measure } from '../../analyses/measure/measure.ts';
import { applyMultigraph, type Listing, listInput, pickGraph } from '../../request/input.ts';
import { openingProgress } from '../../request/inputCost.ts';
import type { GraphInput, JobInput, Outcome, Row } from '../../request/mode.ts';
import type { Context } from '../../runtime/context.ts';
import type { AnalyzeReport, AnalyzeRequest } from './mode.ts';

type AnalyzeContext = Context<Row<AnalyzeReport>>;

export type GraphSize = Pick<Graph, 'vertices' | 'edges'>;

/** With what only the page needs. */
export interface AnalyzeOutcome extends Outcome<AnalyzeReport> {
  /** The graph for the link, if it fits one. */
  readonly encoded?: string;
  /** Each graph of a file of a few, with null for a damaged one. */
  readonly sizes?: (GraphSize | null)[];
}

const MAX_GRAPH6_VERTICES = 1000;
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

async function analyze(
  { graph, warnings }: Reading,
  origin: Pick<AnalyzeReport, 'format' | 'reading' | 'index' | 'graphs' | 'graph6'>,
  request: AnalyzeRequest,
  context: Context,
): Promise<Outcome<AnalyzeReport>> {
  const measured = await measure(graph, request, context, request);
  return {
    report: { ...origin, ...measured, warnings: [...warnings, ...measured.warnings] },
    subject: { kind: 'stored', graph },
  };
}

function graph6Key(graph: Graph): Pick<AnalyzeReport, 'graph6'> {
  if (graph.vertices > MAX_GRAPH6_VERTICES || tinyCycle(graph)) return {};
  return { graph6: writeGraph6(graph, []).text.trimEnd() };
}

/** Holds one graph back, since only the next tells whether the file is one of many, whose graphs are rows. */
async function analyzeEach(
  input: GraphInput,
  request: AnalyzeRequest,
  context: AnalyzeContext,
): Promise<Outcome<AnalyzeReport>> {
  const { format, graphs } = await listInput(input, request);
  const one = (read: () => Reading, where: { index?: number }, progress: OnProgress) => {
    const opened = applyMultigraph(read(), request.multigraph);
    // A generator may list just one graph, and a filter must pass that too.
    const isListed = where.index !== undefined || format === 'graph6' || format === 'sparse6';
    const origin = {
      ...(format && { format, reading: sentenceOf(opened) }),
      ...where,
      ...(isListed && graph6Key(opened.graph)),
    };
    return analyze(opened, origin, request, { ...context, progress });
  };
  const row = async (read: () => Reading, index: number) => {
    const outcome = await one(read, { index }, () => context.progress({ stage: `Measuring graph ${index}` }));
    context.partial({ row: outcome.report, subject: outcome.subject });
    return outcome;
  };

  const rest = graphs[Symbol.iterator]();
  const first: () => Reading = rest.next().value;
  let next = rest.next();
  if (next.done) return one(first, {}, context.progress);
  const outcome = await row(first, 1);
  for (let index = 2; !next.done && (await context.proceed()); next = rest.next())
    await row(next.value, index++);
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
