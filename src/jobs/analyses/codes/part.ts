import { GirthError } from '../../../core/errors.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { OnProgress } from '../../../core/progress.ts';
import type { Context } from '../../runtime/context.ts';
import type { GirthRequest } from '../cycles/parameters.ts';
import type { ExtraRequest } from '../extra.ts';
import type { Part } from '../measure/part.ts';
import { circulantKeys, rankPart, shapeKeys } from './figures.ts';
import { SEARCH_BUDGET, trappingSizes } from './parameters.ts';
import type { CodesKeys } from './report.ts';
import { lightWarning } from './wording.ts';

async function withWeakSpots(
  graph: Graph,
  { codewords, trapping, seed = 1, budget: seconds = SEARCH_BUDGET }: ExtraRequest,
  known: Part,
  progress: OnProgress,
): Promise<Part> {
  const search = await import('./weakSpots.ts');
  const listeners = { progress, partial: () => {} };
  const keys: CodesKeys = {
    ...known.keys,
    ...(codewords && search.codewords({ graph, seconds, seed }, listeners)),
  };
  const warnings = [
    ...(known.warnings ?? []),
    lightWarning(keys, keys.minWeight),
    codewords && !keys.codeword && `No codeword was found in ${seconds} s. A longer budget may find one.`,
  ];
  if (trapping !== undefined) {
    const asked = trappingSizes(trapping);
    const { a, b, classes } = search.trapping({ graph, seconds, ...asked }, listeners);
    keys.trappingSets = Object.fromEntries(classes.map((sets) => [`${sets.a},${sets.b}`, sets.count]));
    keys.trappingSetsUpTo = [a, b];
    warnings.push(
      a < asked.a &&
        `Trapping sets of more than ${a} bits were not counted in ${seconds} s. A longer budget goes further.`,
    );
  }
  return { keys, warnings: warnings.filter((warning) => typeof warning === 'string') };
}

/** A request that names `census` or `depth` has had its cycles counted already. */
export async function part(
  graph: Graph,
  request: ExtraRequest & Partial<Pick<GirthRequest, 'census' | 'depth'>>,
  context: Context,
): Promise<Part> {
  if (graph.variables === undefined) {
    throw new GirthError(
      'bad-parameter',
      'This graph is no code: nothing says which vertices are bits and which are checks.',
      'Open a parity-check matrix, such as an alist file.',
      [{ label: 'Only the graph’s figures', parameters: { codewords: null, trapping: null } }],
    );
  }
  const isSearched = request.codewords || request.trapping !== undefined;
  if (graph.nonBinary && isSearched) {
    throw new GirthError(
      'impossible',
      'This code is not binary, and codewords and trapping sets are found only in binary codes.',
      'Its girth and its short cycles are those of its Tanner graph.',
      [{ label: 'Only the graph’s figures', parameters: { codewords: null, trapping: null } }],
    );
  }
  const isFull = request.only === undefined;
  const parts: Part[] = [{ keys: shapeKeys(graph) }];
  if (isFull) parts.push(rankPart(graph, context.progress), { keys: circulantKeys(graph) });
  if (isFull && !request.census && request.depth === undefined) {
    const { warnings, ...keys } = (await import('../cycles/census.ts')).counts({ graph }, context);
    parts.push({ keys, warnings });
  }
  const known = {
    keys: Object.assign({}, ...parts.map(({ keys }) => keys)),
    warnings: parts.flatMap(({ warnings = [] }) => warnings),
  };
  // The page shows the code at once, and runs these searches beside it.
  const searches = !context.forDisplay && isSearched;
  return searches ? withWeakSpots(graph, request, known, context.progress) : known;
}
