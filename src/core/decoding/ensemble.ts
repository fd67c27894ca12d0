// The family of long codes that look like this one from any node, as kinds of node joined by types of edge
// (Richardson and Urbanke's multi-edge types). A protograph and a pair of degree distributions are both such.
import { type Graph, neighbours } from '../graph/graph.ts';
import type { Protograph } from '../ldpc/circulant/protograph.ts';
import type { Profile } from '../ldpc/profile.ts';
import { avalanche } from '../rng.ts';

export interface NodeKind {
  /** How many nodes are of this kind. */
  readonly count: number;
  readonly edges: readonly (readonly [type: number, times: number])[];
  readonly isPunctured?: boolean;
}

export interface Ensemble {
  readonly of: 'degrees' | 'protograph';
  readonly variables: readonly NodeKind[];
  readonly checks: readonly NodeKind[];
}

/** Enough for any protograph that can be asked for, and for those of 5G. */
const MAX_COLOURS = 200;

export function ensembleOfDegrees({ variables, checks }: Profile): Ensemble {
  const kinds = (side: Profile['checks']): NodeKind[] =>
    side.map(({ degree, count }) => ({ count, edges: [[0, degree]] }));
  return { of: 'degrees', variables: kinds(variables), checks: kinds(checks) };
}

export function ensembleOfProtograph(base: Protograph, unsent: readonly number[] = []): Ensemble {
  const columns = base[0].length;
  const edge = (row: number, column: number): [number, number][] =>
    base[row][column] > 0 ? [[row * columns + column, base[row][column]]] : [];
  return {
    of: 'protograph',
    variables: base[0].map((_, column) => ({
      count: 1,
      edges: base.flatMap((_, row) => edge(row, column)),
      isPunctured: unsent.includes(column),
    })),
    checks: base.map((line, row) => ({ count: 1, edges: line.flatMap((_, column) => edge(row, column)) })),
  };
}

/** Colour refinement gives the least protograph that a graph is a lift of, however it is numbered, if one is small. */
function protographColours(graph: Graph, first: Int32Array): Int32Array | undefined {
  const { vertices, offsets, targets } = graph;
  for (let colours = first, count = 0; ; ) {
    const numbers = new Map<number, number>();
    const hashes = colours.map((colour) => avalanche(avalanche(colour + 1)));
    const next = new Int32Array(vertices);
    for (let v = 0; v < vertices; v++) {
      let name = colours[v] * 2 ** 42;
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) name += hashes[targets[arc]] >>> 2;
      if (!numbers.has(name)) numbers.set(name, numbers.size);
      if (numbers.size > Math.min(MAX_COLOURS, vertices / 2)) return undefined;
      next[v] = numbers.get(name) ?? 0;
    }
    if (numbers.size === count) return next;
    [colours, count] = [next, numbers.size];
  }
}

/** A code's protograph if it has one, and else its degrees, with the edges of punctured bits told apart. */
export function ensembleOf(graph: Graph): Ensemble {
  const { vertices, variables = 0, punctured = [] } = graph;
  const [SENT, PUNCTURED, CHECK] = [0, 1, 2];
  const roles = new Int32Array(vertices).fill(SENT).fill(CHECK, variables);
  for (const bit of punctured) roles[bit] = PUNCTURED;
  const colours = protographColours(graph, roles);
  const typeOf = (bit: number, check: number): number =>
    colours ? colours[bit] * MAX_COLOURS + colours[check] : roles[bit];

  function kindsOf(from: number, to: number): NodeKind[] {
    const kinds = new Map<string, NodeKind & { count: number }>();
    for (let v = from; v < to; v++) {
      const types = neighbours(graph, v).map((w) => (v < w ? typeOf(v, w) : typeOf(w, v)));
      const name = `${roles[v]} ${types.sort()}`;
      const kind = kinds.get(name) ?? {
        count: 0,
        edges: [...new Set(types)].map((type) => [type, types.filter((own) => own === type).length] as const),
        isPunctured: roles[v] === PUNCTURED,
      };
      kinds.set(name, kind);
      kind.count++;
    }
    return [...kinds.values()];
  }
  const sides = { variables: kindsOf(0, variables), checks: kindsOf(variables, vertices) };
  return {
    of: colours && sides.variables.length + sides.checks.length > 2 ? 'protograph' : 'degrees',
    ...sides,
  };
}

/** Information bits for each bit sent, if every check is independent. */
export function designRateOf({ variables, checks }: Ensemble): number {
  const total = (kinds: readonly NodeKind[]): number => kinds.reduce((sum, { count }) => sum + count, 0);
  return (total(variables) - total(checks)) / total(variables.filter(({ isPunctured }) => !isPunctured));
}
