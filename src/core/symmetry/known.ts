// The symmetry that a graph has from the way it was built. These are guesses until checked against the edges.
import type { Quaternion } from '../arithmetic/quaternion.ts';
import { findCirculants } from '../graph/circulants.ts';
import type { RamanujanSpec, Subject } from '../graph/subject.ts';
import type { Group } from '../groups/group.ts';
import { cyclic } from '../groups/metacyclic.ts';
import { groupOf } from '../groups/names.ts';
import { isCayley, vertexCount } from '../ramanujan/family.ts';
import { type Generator, listGenerators } from '../ramanujan/generators.ts';
import { numberingOf } from '../ramanujan/numbering.ts';
import { identity, type Permutation } from './permutation.ts';

/** The map that takes vertex 0 to `start`, and each step s to the step renamed[s]. */
function followSteps(steps: readonly Permutation[], start: number, renamed: ArrayLike<number>): Permutation {
  const image = new Int32Array(steps[0].length).fill(-1);
  image[0] = start;
  const queue = [0];
  for (const v of queue) {
    for (let s = 0; s < steps.length; s++) {
      if (image[steps[s][v]] >= 0) continue;
      image[steps[s][v]] = steps[renamed[s]][image[v]];
      queue.push(steps[s][v]);
    }
  }
  return image;
}

/** These two generate the 24 rotations of the cube with axes i, j and k. */
const CUBE_TURNS: ((quaternion: Quaternion) => bigint[])[] = [
  ([a, i, j, k]) => [a, j, k, i],
  ([a, i, j, k]) => [a, j, -i, k],
];

/** How conjugation can permute the generators: by turning their quaternions, or for p = 2 by inverting them. */
function renamings(generators: readonly Generator[]): number[][] {
  const quaternions = generators.flatMap(({ quaternion }) => (quaternion ? [quaternion] : []));
  if (quaternions.length === 0) return [generators.map(({ inverse }) => inverse)];
  const indexOf = new Map(
    quaternions.flatMap((own, s) => [
      [`${own}`, s],
      [`${own.map((x) => -x)}`, s],
    ]),
  );
  return CUBE_TURNS.map((turn) => quaternions.map((own, s) => indexOf.get(`${turn(own)}`) ?? s));
}

/** Types 3 and 4: multiplication on the left, and the conjugations that keep the set of generators. */
function cayleySymmetries(spec: RamanujanSpec): Permutation[] {
  if (!isCayley(spec.type)) return [];
  const generators = listGenerators(spec);
  const { stepBy } = numberingOf(spec);
  const vertices = identity(Number(vertexCount(spec)));
  const steps: Permutation[] = [];
  for (const { matrix, inverse } of generators) {
    const step = stepBy(matrix);
    const image = new Int32Array(vertices.length);
    if (inverse < steps.length) for (const v of vertices) image[steps[inverse][v]] = v;
    else for (const v of vertices) image[v] = Number(step(BigInt(v)));
    steps.push(image);
  }
  return [
    ...steps.slice(0, 8).map((step) => followSteps(steps, step[0], identity(steps.length))),
    ...renamings(generators).map((renamed) => followSteps(steps, 0, renamed)),
  ];
}

/** A lift in which (u, g) is vertex u·|Γ| + g: the generators of Γ, multiplied on the left. */
function leftMultiples(vertices: number, group: Group): Permutation[] {
  const { order, generators, times } = groupOf(group);
  return generators.map((g) => identity(vertices).map((v) => v - (v % order) + times(g, v % order)));
}

export function knownSymmetries(subject: Subject): Permutation[] {
  if (subject.kind === 'ramanujan') return cayleySymmetries(subject);
  const { vertices, origin } = subject.graph;
  if (origin?.kind === 'lift') return leftMultiples(vertices, origin.lift.group);
  // A code from a file has no origin, and one that was built may have larger circulants than it was built from.
  const blocks = findCirculants(subject.graph);
  return blocks ? leftMultiples(vertices, cyclic(blocks.z)) : [];
}
