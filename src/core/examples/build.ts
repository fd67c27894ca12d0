// Builds a graph from its name: those of list.ts, and the members of liftFamilies.ts and of the network families.
import { finiteField } from '../arithmetic/galoisField.ts';
import { type Graph, graphFromEnds } from '../graph/graph.ts';
import { simplify } from '../graph/simplify.ts';
import { type BaseEdge, liftedGraph, liftFromEdges } from '../lifts/lift.ts';
import { readLiftText } from '../lifts/readLift.ts';
import type { Member } from '../networks/families.ts';
import { readMember } from '../networks/readMember.ts';
import { memberGraph } from '../networks/topologies.ts';
import { type LiftFamily, type LiftMember, readLiftMember } from './liftFamilies.ts';
import { type ExampleName, isNamed, type NamedExample } from './list.ts';

/**
 * LCF notation: a Hamiltonian cycle, and from each vertex a chord whose length repeats `chords`. The named graphs
 * are numbered along the cycle, as no lift is, so they have no origin.
 */
function lcf(vertices: number, chords: number[]): Graph {
  const ends = Array.from({ length: vertices }, (_, u) =>
    [1, chords[u % chords.length]].flatMap((step) => [u, (u + step + vertices) % vertices]),
  );
  return simplify(graphFromEnds(vertices, ends.flat())).graph;
}

/** The lift by Z_order of some base edges, of which any may be listed twice. */
const cyclicLift = (order: number, edges: readonly BaseEdge[]): Graph =>
  liftedGraph(readLiftText([`lift cyclic ${order}`, ...edges.map((edge) => edge.join(' '))].join('\n')).lift);

/** Robertson's construction: vertex j of pentagon h is joined to vertex h·i + j of pentagram i, modulo 5. */
function hoffmanSingleton(): Graph {
  const five = [0, 1, 2, 3, 4];
  const edges = five.flatMap((h): BaseEdge[] => [
    [h, h, 1],
    [5 + h, 5 + h, 2],
    ...five.map((i): BaseEdge => [h, 5 + i, h * i]),
  ]);
  return cyclicLift(5, edges);
}

/** With k chords, vertex h·k + u of the Hamiltonian cycle is (u, h). Its place on the cycle is its label. */
function lcfLift({ order, steps, vertices }: LiftMember): Graph {
  const k = steps.length;
  const edges = steps.flatMap((chord, u) =>
    [1, chord].map((step): BaseEdge => [u, (((u + step) % k) + k) % k, Math.floor((u + step) / k)]),
  );
  const graph = cyclicLift(order, edges);
  if (k === 1 || order === 1) return graph;
  return {
    ...graph,
    labels: Array.from({ length: vertices }, (_, v) => String((v % order) * k + Math.floor(v / order))),
  };
}

/** Two elements of GF(q) are joined if they differ by a square. A product of cyclic groups numbers them as the field does. */
function paley(q: number): Graph {
  const { characteristic: p, exp, minus } = finiteField(q);
  const squares = Array.from({ length: (q - 1) / 2 }, (_, k) => exp(2 * k)).filter((x) => x < minus(0, x));
  let name = `C${p}`;
  for (let size = p; size < q; size *= p) name += `xC${p}`;
  return liftedGraph(
    liftFromEdges(
      { name, order: q },
      squares.sort((x, y) => x - y).map((x) => [0, 0, x]),
    ),
  );
}

const FAMILY_BUILDERS: Record<LiftFamily, (member: LiftMember) => Graph> = {
  circulant: ({ order, steps }) =>
    cyclicLift(
      order,
      steps.map((step) => [0, 0, step]),
    ),
  petersen: ({ order, steps: [step] }) =>
    cyclicLift(order, [
      [0, 0, 1],
      [0, 1, 0],
      [1, 1, step],
    ]),
  lcf: lcfLift,
  paley: ({ order }) => paley(order),
};

const BALABAN_10 = [
  -9, -25, -19, 29, 13, 35, -13, -29, 19, 25, 9, -29, 29, 17, 33, 21, 9, -13, -31, -9, 25, 17, 9, -31, 27, -9,
  17, -19, -29, 27, -17, -9, -29, 33, -25, 25, -21, 17, -17, 29, 35, -29, 17, -17, 21, -25, 25, -33, 29, 9,
  17, -27, 29, 19, -17, 9, -27, 31, -9, -17, -25, 9, 31, 13, -9, -21, -33, -17, -29, 29,
];
const BALABAN_11 = [
  44, 26, -47, -15, 35, -39, 11, -27, 38, -37, 43, 14, 28, 51, -29, -16, 41, -11, -26, 15, 22, -51, -35, 36,
  52, -14, -33, -26, -46, 52, 26, 16, 43, 33, -15, 17, -53, 23, -42, -35, -28, 30, -22, 45, -44, 16, -38, -16,
  50, -55, 20, 28, -17, -43, 47, 34, -26, -41, 11, -36, -23, -16, 41, 17, -51, 26, -33, 47, 17, -11, -20, -30,
  21, 29, 36, -43, -52, 10, 39, -28, -17, -52, 51, 26, 37, -17, 10, -10, -45, -34, 17, -26, 27, -21, 46, 53,
  -10, 29, -50, 35, 15, -47, -29, -41, 26, 33, 55, -17, 42, -26, -36, 16,
];
const TUTTE_12 = [17, 27, -13, -59, -35, 35, -11, 13, -53, 53, -27, 21, 57, 11, -21, -57, 59, -17];

const BUILDERS: Record<NamedExample, () => Graph> = {
  petersen: () => exampleGraph('petersen:5,2'),
  heawood: () => lcf(14, [5, -5]),
  mcgee: () => lcf(24, [12, 7, -7]),
  'tutte-coxeter': () => lcf(30, [-13, -9, 7, -7, 9, 13]),
  'balaban-10': () => lcf(70, BALABAN_10),
  'balaban-11': () => lcf(112, BALABAN_11),
  'tutte-12': () => lcf(126, TUTTE_12),
  foster: () => lcf(90, [17, -9, 37, -37, 9, -17]),
  // No chord is the reverse of another, so each vertex has two.
  robertson: () => lcf(19, [8, 4, 7, 4, 8, 5, 7, 4, 7, 8, 4, 5, 7, 8, 4, 8, 4, 8, 4]),
  'hoffman-singleton': hoffmanSingleton,
  hypercube: () => exampleGraph('hypercube:6'),
  torus: () => exampleGraph('torus:12x12'),
};

export function exampleGraph(name: ExampleName): Graph {
  if (isNamed(name)) return BUILDERS[name]();
  const lifted = readLiftMember(name);
  return lifted ? FAMILY_BUILDERS[lifted.family](lifted) : memberGraph(readMember(name) as Member);
}
