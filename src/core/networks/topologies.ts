// Links name these graphs, so the numbering of their vertices is fixed for ever.
import { finiteField } from '../arithmetic/galoisField.ts';
import { type Graph, graphFromEnds } from '../graph/graph.ts';
import { type FamilyName, type Member, memberSize } from './families.ts';
import { polarityGraph } from './fieldGraphs.ts';

type Join = (u: number, v: number) => void;

/** A regular member, from a function that names each of its edges once. */
function regular(member: Member, wire: (join: Join) => void, label: (v: number) => string): Graph {
  const { vertices, degree } = memberSize(member);
  const ends = new Int32Array(vertices * degree);
  let size = 0;
  wire((u, v) => {
    ends[size++] = u;
    ends[size++] = v;
  });
  return graphFromEnds(vertices, ends, { labels: Array.from({ length: vertices }, (_, v) => label(v)) });
}

/** A vertex's coordinates are its digits, with the sides as their bases. */
function grid(member: Member, sides: readonly number[], separator: string): Graph {
  const { vertices } = memberSize(member);
  const strides = sides.map((_, axis) => sides.slice(axis + 1).reduce((product, side) => product * side, 1));
  const coordinate = (v: number, axis: number): number => Math.floor(v / strides[axis]) % sides[axis];
  const wire = (join: Join): void => {
    for (const [axis, side] of sides.entries()) {
      for (let v = 0; v < vertices; v++) {
        if (coordinate(v, axis) < side - 1) join(v, v + strides[axis]);
        else if (side > 2) join(v, v - (side - 1) * strides[axis]);
      }
    }
  };
  return regular(member, wire, (v) => sides.map((_, axis) => coordinate(v, axis)).join(separator));
}

/** A group's global port k, which is on its router ⌊k/h⌋, leads to the group k + 1 further on. */
function dragonfly(member: Member): Graph {
  const [a, h] = member.numbers;
  const groups = a * h + 1;
  const routerFor = (from: number, to: number): number =>
    from * a + Math.floor(((to - from - 1 + groups) % groups) / h);
  const wire = (join: Join): void => {
    for (let group = 0; group < groups; group++) {
      for (let i = 0; i < a; i++) for (let j = 0; j < i; j++) join(group * a + i, group * a + j);
      for (let other = 0; other < group; other++) join(routerFor(group, other), routerFor(other, group));
    }
  };
  return regular(member, wire, (v) => `${Math.floor(v / a)},${v % a}`);
}

/**
 * McKay, Miller and Širáň's graph. The point (0, x, y) is joined to the line (1, m, c) when y = mx + c. Two
 * points of one x are joined when they differ by an element of X, and two lines of one m by one of ξX. X is
 * the even powers of a primitive ξ, but for q = 4w − 1 those below 2w − 1 and their negatives.
 */
function slimFly(member: Member): Graph {
  const [q] = member.numbers;
  const field = finiteField(q);
  const even = Array.from({ length: q >> 1 }, (_, half) => field.exp(2 * half));
  const low = even.slice(0, (q + 1) / 4);
  const steps = q % 4 === 3 ? [...low, ...low.map((x) => field.minus(0, x))] : even;
  const differences = [steps, steps.map((x) => field.times(x, field.primitive))];
  const wire = (join: Join): void => {
    for (let v = 0; v < 2 * q * q; v++) {
      const [half, x, y] = [Math.floor(v / (q * q)), Math.floor(v / q) % q, v % q];
      for (const step of differences[half])
        if (field.minus(y, step) < y) join(v, v - y + field.minus(y, step));
      if (half === 0) for (let m = 0; m < q; m++) join(v, (q + m) * q + field.minus(y, field.times(m, x)));
    }
  };
  return regular(member, wire, (v) => `${Math.floor(v / (q * q))},${Math.floor(v / q) % q},${v % q}`);
}

/**
 * The edge switches come first, pod by pod, then the aggregation switches, then the core. Aggregation switch i of
 * each pod is joined to the pod's edge switches, and to the i-th group of k/2 core switches.
 */
function fatTree(k: number): Graph {
  const half = k / 2;
  const tier = k * half;
  const ends = new Int32Array(k ** 3);
  for (let v = 0, size = 0; v < tier; v++) {
    const i = v % half;
    for (let j = 0; j < half; j++, size += 4)
      ends.set([tier + v, v - i + j, tier + v, 2 * tier + i * half + j], size);
  }
  const label = (v: number): string =>
    `${['edge', 'aggregation', 'core'][Math.floor(v / tier)]} ${Math.floor((v % tier) / half)},${v % half}`;
  const vertices = 2 * tier + half * half;
  return graphFromEnds(vertices, ends, { labels: Array.from({ length: vertices }, (_, v) => label(v)) });
}

const BUILDERS: Readonly<Record<FamilyName, (member: Member) => Graph>> = {
  torus: (member) => grid(member, member.numbers, ','),
  hypercube: (member) => grid(member, new Array<number>(member.numbers[0]).fill(2), ''),
  dragonfly,
  slimfly: slimFly,
  polarfly: ({ numbers: [q] }) => polarityGraph(q),
  fattree: ({ numbers: [k] }) => fatTree(k),
};

export const memberGraph = (member: Member): Graph => BUILDERS[member.family](member);
