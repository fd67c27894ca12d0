// The formats that hold a matrix: Matrix Market, alist and the base matrix.
import { GirthError } from '../../errors.ts';
import { findCirculants } from '../../graph/circulants.ts';
import { degree, type Graph, neighbours } from '../../graph/graph.ts';
import { findComponents } from '../../graph/search.ts';
import { COLUMNS_FIRST } from '../list.ts';
import { isNrBaseGraph } from '../read/readings/lift.ts';
import { tannerGraph } from '../read/sides.ts';
import {
  checkOutputSize,
  concatenate,
  edgeLines,
  fromOne,
  lines,
  type Output,
  simpleFor,
  type Writer,
} from './output.ts';

/** Tells our reader that a square matrix is not an adjacency matrix. */
export const TANNER_COMMENT = '% parity-check matrix: rows are checks, columns are variable nodes';

/** A parity-check matrix counts its columns from 1, and its rows from 1 again. */
function parityChecks(graph: Graph, text: string): Output {
  const { variables = 0, nonBinary } = graph;
  if (nonBinary) {
    throw new GirthError(
      'impossible',
      'This code is not binary, and without its entries the matrix would be read as another code.',
      'Write its Tanner graph as GraphML or JSON.',
    );
  }
  return { text, graph, id: (v) => fromOne(v < variables ? v : v - variables), hasSides: true };
}

export const writeMatrixMarket: Writer = (graph) => {
  const { vertices, edges, variables } = graph;
  const banner = '%%MatrixMarket matrix coordinate pattern';
  if (variables === undefined) {
    const entries = edgeLines(graph, (u, v) => `${v + 1} ${u + 1}`);
    return { text: `${banner} symmetric\n${vertices} ${vertices} ${edges}\n${entries}`, id: fromOne };
  }
  const entries = edgeLines(graph, (variable, check) => `${check - variables + 1} ${variable + 1}`);
  const size = `${vertices - variables} ${variables} ${edges}`;
  return parityChecks(graph, `${banner} general\n${TANNER_COMMENT}\n${size}\n${entries}`);
};

function asTanner(graph: Graph, warnings: string[]): Graph {
  if (findComponents(graph).bipartite && graph.edges > 0) return tannerGraph(graph, warnings);
  throw new GirthError(
    'impossible',
    `alist holds a parity-check matrix, and this graph ${graph.edges > 0 ? 'is not bipartite' : 'has no edge'}.`,
    'Write it as Matrix Market (.mtx) to get its adjacency matrix.',
  );
}

/** MacKay's layout, with every list padded by zeros to the longest. */
export const writeAlist: Writer = (given, warnings) => {
  const graph = simpleFor(
    'alist',
    given.variables === undefined ? asTanner(given, warnings) : given,
    warnings,
  );
  const { vertices, variables = 0 } = graph;
  const half = (first: number, count: number, firstOpposite: number) => {
    const degrees = Array.from({ length: count }, (_, index) => degree(graph, first + index));
    const longest = degrees.reduce((a, b) => Math.max(a, b), 0);
    checkOutputSize(2 * count * longest);
    const lists = lines(count, (index) => {
      const list = new Int32Array(Math.max(longest, 1));
      list.set(neighbours(graph, first + index).map((v) => v - firstOpposite + 1));
      return list.join(' ');
    });
    return { degrees: `${degrees.join(' ')}\n`, longest, lists };
  };
  const columns = half(0, variables, variables);
  const rows = half(variables, vertices - variables, 0);
  const header = `${variables} ${vertices - variables}\n${columns.longest} ${rows.longest}\n`;
  const end = 2 * variables < vertices ? `${COLUMNS_FIRST}\n` : '';
  return parityChecks(
    graph,
    concatenate(header, columns.degrees, rows.degrees, columns.lists, rows.lists, end),
  );
};

/** AFF3CT keeps a shift in 16 bits. */
const MAX_PLAIN_SHIFT = 32_767;

/** AFF3CT reads the digits that a block starts with and ignores the rest, but refuses a bracket. */
function blockText(shifts: readonly number[]): string {
  const isPlain = shifts.length <= 1 && !(shifts[0] > MAX_PLAIN_SHIFT);
  return isPlain ? String(shifts[0] ?? -1) : `(${shifts.join('&')})`;
}

/** The header `columns rows Z`, the shifts, and a last row with 0 for each punctured column, if there is one. */
export const writeBaseMatrix: Writer = (graph, warnings) => {
  const blocks = findCirculants(graph);
  if (!blocks) {
    throw new GirthError(
      'impossible',
      `A base matrix describes a code made of circulants, and this ${graph.variables === undefined ? 'graph is no code' : 'code has none as it is numbered'}.`,
      'Write it as alist or Matrix Market (.mtx).',
    );
  }
  const { z, shifts } = blocks;
  const punctured = shifts[0].map(() => 0);
  for (const bit of graph.punctured ?? []) punctured[Math.floor(bit / z)]++;
  const hasPunctured = punctured.every((count) => count === 0 || count === z);
  // With no such row, 5G's first two columns would be read as punctured.
  const needsRow =
    punctured.includes(z) ||
    (!graph.punctured &&
      isNrBaseGraph(
        shifts.length,
        shifts[0].length,
        shifts[0].flatMap((block, column) => block.map(() => column)),
      ));
  const text = concatenate(
    // So few columns could pass for an edge list.
    shifts[0].length > 3 ? '' : '# qc: columns, rows and Z, then the shifts\n',
    `${shifts[0].length} ${shifts.length} ${z}\n`,
    lines(shifts.length, (row) => shifts[row].map(blockText).join(' ')),
    hasPunctured && needsRow ? `\n${punctured.map((count) => (count ? 0 : 1)).join(' ')}\n` : '',
  );
  if (text.includes('('))
    warnings.push('AFF3CT refuses the blocks in brackets, which it cannot hold. Give it alist.');
  return { ...parityChecks(graph, text), hasPunctured };
};
