import { inverseMod } from '../arithmetic/modular.ts';
import { type Graph, neighbours } from '../graph/graph.ts';
import { actionOf } from '../groups/cosetAction.ts';
import { type FiniteGroup, generates } from '../groups/group.ts';
import { Metacyclic } from '../groups/metacyclic.ts';
import { groupOf } from '../groups/names.ts';
import { writePermutation } from '../groups/notation.ts';
import { type BaseEdge, baseEdges, type Lift } from '../lifts/lift.ts';
import {
  assign,
  CLOSURE,
  type Code,
  comment,
  constants,
  inBoth,
  joined,
  type Language,
  list,
  projectiveTimes,
  tuple,
} from './code.ts';

/** How a program holds a group. */
interface Model {
  /** Defines `times`, and `elements` in ascending order. */
  readonly code: Code;
  /** Whether that needs `generators`. */
  readonly isGenerated?: boolean;
  /** Both languages sort the elements by these, lexicographically. */
  entries(g: number): ArrayLike<number>;
  write(g: number, language: Language): string;
}

const cyclicModel = (z: number): Model => ({
  code: {
    gap: `# The cyclic group of order z.\nz := ${z};;\nelements := [0 .. z - 1];;\ntimes := {g, h} -> (g + h) mod z;;`,
    python: `# The cyclic group of order z.\nz = ${z}\nelements = range(z)\n\ndef times(g, h):\n    return (g + h) % z`,
  },
  entries: (g) => [g],
  write: String,
});

function semidirectModel(group: Metacyclic): Model {
  const { l, m } = group;
  const entries = (g: number): number[] => [group.untwisted(g), Math.floor(g / l)];
  const law = {
    gap: `elements := Cartesian([0 .. l - 1], [0 .. m - 1]);;
times := {g, h} -> [(g[1] + PowerModInt(r, g[2], l) * h[1]) mod l, (g[2] + h[2]) mod m];;`,
    python: `elements = [(x, y) for x in range(l) for y in range(m)]

def times(g, h):
    return (g[0] + pow(r, g[1], l) * h[0]) % l, (g[1] + h[1]) % m`,
  };
  const about = comment("The semidirect product of Z_l and Z_m: (x, y)(x', y') = (x + r^y x', y + y').");
  return {
    code: joined([about, constants({ l, m, r: inverseMod(BigInt(group.r), BigInt(l)) }), law], '\n'),
    entries,
    write: (g, language) => tuple(language, entries(g)),
  };
}

function matrixModel({ prime, of }: NonNullable<FiniteGroup['matrices']>): Model {
  const entries = (g: number): number[] => {
    const matrix = of(g);
    const factor = Number(inverseMod(BigInt(matrix[0] || matrix[1]), BigInt(prime)));
    return matrix.map((entry) => (entry * factor) % prime);
  };
  const law = {
    gap: `scaled := matrix -> matrix * (1 / First(matrix[1], x -> x mod q <> 0) mod q) mod q;;
times := {g, h} -> scaled(g * h);;
identity := IdentityMat(2);;`,
    python: `\n${projectiveTimes(true)}`,
  };
  const about = comment('The group that these 2 x 2 matrices generate, mod q and up to a scalar.');
  return {
    code: joined([about, constants({ q: prime }), law, CLOSURE], '\n'),
    isGenerated: true,
    entries,
    write(g, language) {
      const [a, b, c, d] = entries(g);
      return language === 'gap' ? `[[${a}, ${b}], [${c}, ${d}]]` : tuple(language, [a, b, c, d]);
    },
  };
}

function permutationModel(group: FiniteGroup): Model {
  const action = actionOf(group);
  const about = comment('The group that these permutations generate. A product acts from left to right.');
  const law = {
    gap: 'elements := Elements(Group(generators));;\ntimes := {g, h} -> g * h;;',
    python: `identity = tuple(range(${action(0).length}))

def times(g, h):
    """A permutation is the tuple of its images."""
    return tuple(h[x] for x in g)

${CLOSURE.python}`,
  };
  return {
    code: joined([about, law], '\n'),
    isGenerated: true,
    entries: action,
    write: (g, language) =>
      language === 'gap' ? writePermutation(action(g)) : tuple(language, Array.from(action(g))),
  };
}

function modelOf(group: FiniteGroup): Model {
  if (group instanceof Metacyclic) return group.m === 1 ? cyclicModel(group.l) : semidirectModel(group);
  return group.matrices ? matrixModel(group.matrices) : permutationModel(group);
}

const LIFTING: Code = {
  gap: `order := Length(elements);;
vertex := {u, h} -> u * order + PositionSorted(elements, h);;
n := base * order;;
edges := [];;
for arc in voltages do
    # A set, as an involution from a base vertex to itself gives each of its edges twice.
    Append(edges, Set(elements, h ->
        SortedList([vertex(arc[1], h), vertex(arc[2], times(h, arc[3]))])));
od;`,
  python: `order = len(elements)
place = {h: i for i, h in enumerate(elements)}
n = base * order
edges = []
for u, v, g in voltages:
    pairs = ((u * order + place[h], v * order + place[times(h, g)]) for h in elements)
    # A set, as an involution from a base vertex to itself gives each of its edges twice.
    edges += sorted({(min(pair), max(pair)) for pair in pairs})`,
};

/** `others` are the generators that the group needs beside the voltages, where the lift is disconnected. */
function voltageCode(
  model: Model,
  base: number,
  edges: readonly BaseEdge[],
  others: readonly number[] = [],
): Code {
  const voltages = assign('voltages', (language) =>
    list(edges.map(([u, v, g]) => tuple(language, [u, v, model.write(g, language)]))),
  );
  const more = inBoth((language) => list(others.map((g) => model.write(g, language))));
  const generators = {
    gap: `generators := Set(voltages, arc -> arc[3]);;${others.length > 0 ? `\nUniteSet(generators, ${more.gap});` : ''}`,
    python: `generators = {g for _, _, g in voltages}${others.length > 0 ? `\ngenerators.update(${more.python})` : ''}`,
  };
  const about = comment(
    'A lift of a base graph, whose vertices count from 0. The voltage (u, v, g) joins (u, h) to (v, hg), for every h in the group.',
  );
  return joined([
    joined([about, constants({ base }), voltages, model.isGenerated && generators], '\n'),
    model.code,
    LIFTING,
  ]);
}

export function liftCode(lift: Lift): Code {
  const group = groupOf(lift.group);
  const [model, edges] = [modelOf(group), baseEdges(lift)];
  const isWhole =
    !model.isGenerated ||
    generates(
      group,
      edges.map(([, , g]) => g),
    );
  return voltageCode(model, lift.base, edges, isWhole ? [] : group.generators);
}

/** The program's number, from 0, for each of our vertices of a lift. */
export function liftNumbering(lift: Lift): (vertex: number) => number {
  const { order } = lift.group;
  const { entries } = modelOf(groupOf(lift.group));
  const keys = Array.from({ length: order }, (_, g) => entries(g));
  const sorted = [...keys.keys()].sort((g, h) => {
    let at = 0;
    while (at < keys[g].length - 1 && keys[g][at] === keys[h][at]) at++;
    return keys[g][at] - keys[h][at];
  });
  const place = new Int32Array(order);
  for (const [at, g] of sorted.entries()) place[g] = at;
  return (vertex) => vertex - (vertex % order) + place[vertex % order];
}

/** A Tanner graph in blocks of z, each of which a cyclic shift keeps. The program numbers it as we do. */
export function circulantCode(graph: Graph, z: number): Code {
  const edges: BaseEdge[] = [];
  for (let u = 0; u < graph.vertices / z; u++)
    for (const w of neighbours(graph, u * z)) if (w > u * z) edges.push([u, Math.floor(w / z), w % z]);
  return voltageCode(cyclicModel(z), graph.vertices / z, edges);
}
