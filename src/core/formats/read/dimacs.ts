import { edgeEnds, graphFromEnds } from '../../graph/graph.ts';
import { countOf, formatCount, quote } from '../../text.ts';
import { checkLimit } from '../limits.ts';
import { EdgeBuffer } from './edgeBuffer.ts';
import {
  badLine,
  checkWhole,
  IGNORED_DIRECTION,
  IGNORED_WEIGHTS,
  labelsFromOne,
  type Reading,
  type ReadOptions,
} from './reading.ts';
import { Scanner, toNumber } from './scanner.ts';

/** Comments, and the data on vertices that the DIMACS challenges define. */
const SKIPPED_KINDS = ['c', 'n', 'v', 'd', 'x'];

function readProblemLine(scanner: Scanner): { vertices: number; edges: number } {
  const kind = scanner.word();
  const first = toNumber(kind);
  let vertices = Number.isInteger(first) && first >= 0 ? first : scanner.integer('the number of vertices');
  // PACE's crossing problem counts the two sides apart.
  if (kind === 'ocr') vertices += scanner.integer('the number of vertices');
  const edges = scanner.integer('the number of edges');
  checkLimit('vertices', vertices);
  checkLimit('edges', edges);
  return { vertices, edges };
}

/** One of each two equal edges, if they all come in twos. */
function halved(vertices: number, ends: Int32Array): Int32Array | undefined {
  const sorted = edgeEnds(graphFromEnds(vertices, ends));
  const isPaired = sorted.every((end, i) => end === sorted[i ^ 2]);
  return isPaired ? sorted.filter((_, i) => i % 4 < 2) : undefined;
}

export function readDimacs(text: string, options: ReadOptions): Reading {
  const scanner = new Scanner(text);
  const edges = new EdgeBuffer();
  const warnings = new Set<string>();
  let stated: { vertices: number; edges: number } | undefined;
  let largest = 0;
  let lineOfZero = 0;
  while (scanner.nextLine()) {
    // PACE leaves out the e of an edge, and others the p of the sizes.
    const isBare = /^\d/.test(scanner.rest());
    const kind = isBare ? (stated || edges.count > 0 ? 'e' : 'p') : scanner.word().toLowerCase();
    if (kind === 'e' || kind === 'a') {
      const u = scanner.integer('a vertex', 0, stated?.vertices);
      const v = scanner.integer('a vertex', 0, stated?.vertices);
      largest = Math.max(largest, u, v);
      checkLimit('vertices', largest);
      if (u === 0 || v === 0) lineOfZero ||= scanner.line;
      edges.add(u, v);
      if (kind === 'a') warnings.add(IGNORED_DIRECTION);
      if (scanner.hasWord() && scanner.number('a weight') !== 1) warnings.add(IGNORED_WEIGHTS);
    } else if (kind === 'p') {
      if (stated || edges.count > 0) throw scanner.error('a “p” line must come once, before the edges');
      stated = readProblemLine(scanner);
    } else if (!SKIPPED_KINDS.includes(kind) && !/^c\W/.test(kind)) {
      throw scanner.error(`a DIMACS line starts with c, p or e, not ${quote(kind)}`);
    }
  }

  if (lineOfZero && largest === stated?.vertices)
    throw badLine(lineOfZero, 'DIMACS numbers its vertices from 1, not 0');
  if (lineOfZero)
    warnings.add(`Line ${formatCount(lineOfZero)} has vertex 0, so the vertices were numbered from 0.`);
  const vertices = stated?.vertices ?? largest + (lineOfZero ? 1 : 0);
  if (!stated)
    warnings.add(
      `There is no “p” line, so the largest id gave the size: ${countOf(vertices, 'vertex', 'vertices')}.`,
    );
  else if (edges.count !== stated.edges && edges.count !== 2 * stated.edges) {
    const mismatch = `The “p” line promises ${countOf(stated.edges, 'edge')}, but the file lists ${formatCount(edges.count)}.`;
    if (edges.count < stated.edges) checkWhole(mismatch, options);
    warnings.add(mismatch);
  }
  const listed = lineOfZero ? edges.ends : edges.ends.map((v) => v - 1);
  const once = edges.count === 2 * (stated?.edges ?? 0) ? halved(vertices, listed) : undefined;
  const graph = graphFromEnds(
    vertices,
    once ?? listed,
    lineOfZero ? {} : { labels: labelsFromOne(vertices) },
  );
  return {
    graph,
    warnings: [...warnings],
    how: once?.length ? 'DIMACS, with each edge listed twice' : 'DIMACS',
  };
}
