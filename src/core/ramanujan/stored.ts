import { type SmallField, smallField } from '../arithmetic/field.ts';
import { type Graph, graphFromEnds } from '../graph/graph.ts';
import { simplify } from '../graph/simplify.ts';
import type { RamanujanSpec } from '../graph/subject.ts';
import { cayleyGraph } from './cayleyRows.ts';
import { isCayley, vertexCount } from './family.ts';
import { listGenerators } from './generators.ts';
import type { Matrix } from './matrix.ts';
import { numberingOf } from './numbering.ts';
import { lineAction } from './projectiveLine.ts';

/** Beyond this many vertices labels would outweigh the graph, so it goes by numbers. */
const MAX_LABELLED_VERTICES = 300_000;

/** Fills `image` with the step from every vertex: what `numberingOf` does for one, in bulk. */
type FillImages = (image: Int32Array, generator: Matrix, field: SmallField) => void;

/** (1, z)·[d b; c a] = (cz + d, az + b), so that matrix moves rows as [a b; c d] moves points. */
const pointImages = ([a, b, c, d]: Matrix, field: SmallField): Uint16Array =>
  lineAction([d, b, c, a], field).image;

const fillPoints: FillImages = (image, generator, field) => image.set(pointImages(generator, field));

const fillPairs: FillImages = (image, generator, field) => {
  const { q } = field;
  const point = pointImages(generator, field);
  for (let a = 0, vertex = 0; a < q; a++) {
    for (let b = a + 1; b <= q; b++) {
      const low = Math.min(point[a], point[b]);
      image[vertex++] = (low * (2 * q - 1 - low)) / 2 + Math.max(point[a], point[b]) - 1;
    }
  }
};

/** Types 1 and 2. */
function pointGraph(spec: RamanujanSpec): Graph {
  const vertices = Number(vertexCount(spec));
  const field = smallField(Number(spec.q));
  const generators = listGenerators(spec);
  const fill = spec.type === 1 ? fillPoints : fillPairs;
  const image = new Int32Array(vertices);
  // An involution fixes at most 2 points, and so at most (q + 1)/2 pairs: each loop has one end more.
  const ends = new Int32Array(generators.length * (vertices + (spec.type === 2 ? field.q : 2)));
  let size = 0;
  generators.forEach(({ matrix, inverse }, index) => {
    // A step and its inverse are one edge.
    if (inverse < index) return;
    fill(image, matrix, field);
    for (let v = 0; v < vertices; v++) {
      if (inverse === index && image[v] < v) continue;
      ends[size++] = v;
      ends[size++] = image[v];
    }
  });
  return graphFromEnds(vertices, ends.subarray(0, size));
}

/** The whole graph in memory. The caller sees to it that it fits: see `MAX_STORED_EDGES`. */
export function unlabelledGraph(spec: RamanujanSpec): Graph {
  const graph = isCayley(spec.type) ? cayleyGraph(spec) : pointGraph(spec);
  return withOrigin(spec.reduce ? simplify(graph).graph : graph, spec);
}

export function withOrigin(graph: Graph, { p, q, type, reduce }: RamanujanSpec): Graph {
  return { ...graph, origin: { kind: 'ramanujan', p, q: Number(q), type, reduce } };
}

export function withLabels(graph: Graph, label: (vertex: number) => string): Graph {
  if (graph.vertices > MAX_LABELLED_VERTICES) return graph;
  return { ...graph, labels: Array.from({ length: graph.vertices }, (_, vertex) => label(vertex)) };
}

/** The same with its labels, for a graph that is handed to the user. */
export function ramanujanGraph(spec: RamanujanSpec, graph: Graph = unlabelledGraph(spec)): Graph {
  const { label } = numberingOf(spec);
  return withLabels(graph, (vertex) => label(BigInt(vertex)));
}
