// Builds a graph from its name: those of list.ts, and the members of the network families.
import { type Graph, graphFromEnds } from '../graph/graph.ts';
import type { Member } from '../networks/families.ts';
import { readMember } from '../networks/readMember.ts';
import { memberGraph } from '../networks/topologies.ts';
import { type ExampleName, isNamed, type NamedExample } from './list.ts';

/** The graph on 0 … n − 1 in which each u is joined to the vertices that `joins` names, in either order. */
function byRule(vertices: number, joins: (u: number, v: number) => boolean): Graph {
  const ends: number[] = [];
  for (let u = 0; u < vertices; u++) {
    for (let v = u + 1; v < vertices; v++) if (joins(u, v) || joins(v, u)) ends.push(u, v);
  }
  return graphFromEnds(vertices, ends);
}

/** LCF notation: a Hamiltonian cycle, and from each vertex a chord whose length repeats `chords`. */
const lcf = (vertices: number, chords: number[]): Graph =>
  byRule(vertices, (u, v) =>
    [1, chords[u % chords.length]].some((step) => (u + step + vertices) % vertices === v),
  );

/** A pentagon, a pentagram, and spokes between them. */
const petersen = (): Graph =>
  byRule(10, (u, v) => (u < 5 ? v === (u + 1) % 5 || v === u + 5 : v === 5 + ((u + 2) % 5)));

/** Robertson's construction: vertex j of pentagon h is joined to vertex h·i + j of pentagram i, modulo 5. */
function hoffmanSingleton(): Graph {
  const parts = (v: number) => ({ isStar: v >= 25, copy: Math.floor(v / 5) % 5, place: v % 5 });
  return byRule(50, (u, v) => {
    const [a, b] = [parts(u), parts(v)];
    if (a.isStar === b.isStar) return a.copy === b.copy && b.place === (a.place + (a.isStar ? 2 : 1)) % 5;
    return b.isStar && b.place === (a.copy * b.copy + a.place) % 5;
  });
}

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
  petersen,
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
  return isNamed(name) ? BUILDERS[name]() : memberGraph(readMember(name) as Member);
}
