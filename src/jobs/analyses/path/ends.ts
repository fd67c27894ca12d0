// The two ends of a path, each given as a vertex number, a name or a matrix, and the path between them.
import { type Fix, GirthError, setTo } from '../../../core/errors.ts';
import { type Graph, labelOf } from '../../../core/graph/graph.ts';
import { shortestPath } from '../../../core/graph/search.ts';
import { formatCount, quote } from '../../../core/text.ts';
import { checkRoot } from '../../request/root.ts';
import type { PathKeys } from './analysis.ts';

export interface Ends {
  readonly root?: number;
  readonly start?: string;
  readonly to: string;
}

/** Why a matrix is no vertex. */
export interface InvalidMatrix {
  readonly fault: string;
  readonly advice: string;
}

/** How the vertices of one graph may be written, beside their numbers. */
export interface Naming {
  readonly vertices: bigint;
  readonly ofName?: (name: string) => number | undefined;
  readonly ofMatrix?: (entries: readonly bigint[]) => bigint | InvalidMatrix;
}

type EndName = 'start' | 'to';

const IDENTITY = '1,0,0,1';

export const SINGULAR: InvalidMatrix = {
  fault: 'is singular, so it is no vertex',
  advice: 'Give a matrix whose determinant ad − bc is not 0 (mod q).',
};

export const OUTSIDE_PSL: InvalidMatrix = {
  fault: 'is outside PSL(2,q), the group of this type 3 graph: its determinant is not a square',
  advice: 'Give a matrix whose determinant is a square, such as 1.',
};

function refuse(name: EndName, message: string, suggestion: string, fixes: Fix[] = []): never {
  throw new GirthError('bad-parameter', message, suggestion, [
    ...fixes,
    { label: 'No path', parameters: { to: null, [name]: null } },
  ]);
}

/** Four fields are always a matrix, however they are bracketed, so that a label can be pasted. */
function entriesIn(text: string): bigint[] | undefined {
  const fields = text
    .replaceAll('−', '-')
    .replace(/[()[\]]/g, ' ')
    .trim()
    .split(/\s*[,;]\s*|\s+/);
  return fields.length === 4 && fields.every((field) => /^[-+]?\d+$/.test(field))
    ? fields.map(BigInt)
    : undefined;
}

function vertexIn(text: string, name: EndName, { vertices, ofName, ofMatrix }: Naming): bigint {
  const entries = entriesIn(text);
  if (entries && ofMatrix) {
    const vertex = ofMatrix(entries);
    if (typeof vertex === 'bigint') return vertex;
    refuse(name, `The matrix ${quote(text)} ${vertex.fault}.`, vertex.advice);
  }
  const range = vertices
    ? `Vertices are numbered from 0 to ${formatCount(vertices - 1n)}.`
    : 'This graph has no vertices.';
  if (/^(\d+|[1-9]\d{0,2}(,\d{3})+)$/.test(text)) {
    const vertex = BigInt(text.replaceAll(',', ''));
    if (vertex < vertices) return vertex;
    const last = vertices ? [{ ...setTo(name, vertices - 1n), label: 'The last vertex' }] : [];
    refuse(name, `There is no vertex ${formatCount(vertex)}.`, range, last);
  }
  const named = ofName?.(text);
  if (named !== undefined) return BigInt(named);
  if (ofMatrix) {
    refuse(
      name,
      `An end of a path is a vertex number or a matrix, not ${quote(text)}.`,
      'Give a whole number, or the four entries a,b,c,d by rows.',
    );
  }
  refuse(name, `No vertex has the number or the name ${quote(text)}.`, range);
}

/** A path starts at `start`, or else at the root. With neither given, a path to a matrix starts at the identity. */
export function readEnds({ root, start, to }: Ends, naming: Naming): { from: bigint; to: bigint } {
  const end = vertexIn(to.trim(), 'to', naming);
  if (start === undefined && root !== undefined) checkRoot(root, Number(naming.vertices));
  const from = start?.trim() ?? root?.toString() ?? (naming.ofMatrix && entriesIn(to) ? IDENTITY : '0');
  return { from: vertexIn(from, 'start', naming), to: end };
}

/** A shortest path in any graph that is in memory. */
export function storedPathKeys(
  graph: Graph,
  ends: Ends,
  label = (vertex: number): string => labelOf(graph, vertex),
  ofMatrix?: Naming['ofMatrix'],
): PathKeys {
  const ofName = (name: string): number | undefined => {
    for (let vertex = 0; vertex < graph.vertices; vertex++) if (label(vertex) === name) return vertex;
    return undefined;
  };
  const vertices = BigInt(graph.vertices);
  const { from, to } = readEnds(ends, ofMatrix ? { vertices, ofMatrix } : { vertices, ofName });
  const path = shortestPath(graph, Number(from), Number(to));
  return path ? { path, pathLabels: path.map(label), pathShortest: true } : { path, pathLabels: null };
}
