import { type Field, finiteField } from '../arithmetic/galoisField.ts';
import { edgeEnds, type Graph, graphFromEnds } from '../graph/graph.ts';

/**
 * Joins (i, x) to (j, y) when ij is a base edge and x + y = aᵢ·aⱼ, for the given k elements a. The base
 * joins i to j when (i + j) mod k < d. Two vertices have at most one common neighbour, so there is no
 * four-cycle. A vertex that would be joined to itself is left an edge short. (i, x) is vertex i·s + x.
 */
export function fieldGraph(field: Field, elements: readonly number[], d: number): Graph {
  const s = field.size;
  const k = elements.length;
  const ends = new Int32Array(k * s * Math.min(k, d));
  let size = 0;
  for (let i = 0; i < k; i++) {
    for (let j = i; j < k; j++) {
      if ((i + j) % k >= d) continue;
      const product = field.times(elements[i], elements[j]);
      for (let x = 0; x < s; x++) {
        const y = field.minus(product, x);
        if (i === j && y <= x) continue;
        ends[size++] = i * s + x;
        ends[size++] = j * s + y;
      }
    }
  }
  return graphFromEnds(k * s, ends.subarray(0, size));
}

/**
 * The polarity graph of the projective plane of order q: q² + q + 1 vertices of degree q + 1 or q, and
 * diameter 2. It is the whole field graph, with a point at infinity for each i and one joined to those.
 */
export function polarityGraph(q: number): Graph {
  const elements = Array.from({ length: q }, (_, element) => element);
  const ends = Array.from(edgeEnds(fieldGraph(finiteField(q), elements, q)));
  for (let v = 0; v < q * q + q; v++) ends.push(v, q * q + Math.floor(v / q));
  return graphFromEnds(q * q + q + 1, ends);
}

/** One of the two, as plain data. Without `part` it is the polarity graph. */
export interface FieldGraph {
  readonly q: number;
  readonly part?: { readonly elements: readonly number[]; readonly d: number };
}

export const fieldGraphOf = ({ q, part }: FieldGraph): Graph =>
  part ? fieldGraph(finiteField(q), part.elements, part.d) : polarityGraph(q);
