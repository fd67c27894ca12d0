import type { RamanujanSpec, RamanujanType } from '../graph/subject.ts';
import { construct } from '../ramanujan/morgenstern/generators.ts';
import { assign, CLOSURE, type Code, comment, constants, counted, joined, projectiveTimes } from './code.ts';
import { fieldCode } from './field.ts';

// Each kind of generator defines two lists of matrices: `involutions`, and `others` without their inverses.

const QUATERNIONS: Code = joined(
  [
    comment(
      'The graph of Lubotzky, Phillips and Sarnak. Its generators are the quaternions a + bi + cj + dk of norm p in which b, c and d share a parity that a lacks, up to sign. The conjugate of one undoes it, so one of each pair is listed. With g^2 + h^2 = -1 mod q, each becomes a matrix of determinant p.',
    ),
    {
      gap: `span := [-RootInt(p) .. RootInt(p)];;
quaternions := [];;
for a in [0 .. RootInt(p)] do for b in span do for c in span do
    rest := p - a^2 - b^2 - c^2;
    if rest >= 0 and RootInt(rest)^2 = rest then
        for d in Set([-1, 1] * RootInt(rest)) do
            if [b, c, d] > [0, 0, 0] and ForAll([b, c, d], x -> IsOddInt(x - a)) then
                Add(quaternions, [a, b, c, d]);
            fi;
        od;
    fi;
od; od; od;
g := First([0 .. q - 1], g -> Legendre(-1 - g^2, q) >= 0);;
h := RootMod(-1 - g^2, q);;
units := [[[1, 0], [0, 1]], [[g, -h], [-h, -g]], [[0, 1], [-1, 0]], [[h, g], [g, -h]]];;
matrix := x -> Sum([1 .. 4], k -> x[k] * units[k]) * One(GF(q));;
involutions := List(Filtered(quaternions, x -> x[1] = 0), matrix);;
others := List(Filtered(quaternions, x -> x[1] > 0), matrix);;`,
      python: `reach = int(p**0.5)
span = range(-reach, reach + 1)
roots = {d * d: sorted({d, -d}) for d in span}
quaternions = [
    (a, b, c, d)
    for a in range(reach + 1) for b in span for c in span
    for d in roots.get(p - a * a - b * b - c * c, [])
    if (b, c, d) > (0, 0, 0) and a % 2 != b % 2 == c % 2 == d % 2
]
g, h = next((g, h) for g in range(q) for h in range(q) if (g * g + h * h + 1) % q == 0)

def matrix(a, b, c, d):
    return a + b * g + d * h, c + d * g - b * h, -c + d * g - b * h, a - b * g - d * h

involutions = [matrix(*x) for x in quaternions if x[0] == 0]
others = [matrix(*x) for x in quaternions if x[0] > 0]`,
    },
  ],
  '\n',
);

const CHIU: Code = joined(
  [
    comment(
      "Chiu's three generators, where s^2 = -2 and t^2 = -26 mod q. The inverse of the second is the third.",
    ),
    {
      gap: `s := RootMod(-2, q);;
t := RootMod(-26, q);;
involutions := [[[1, 0], [0, -1]] * One(GF(q))];;
others := [[[2 + s, t], [t, 2 - s]] * One(GF(q))];;`,
      python: `s = next(s for s in range(q) if (s * s + 2) % q == 0)
t = next(t for t in range(q) if (t * t + 26) % q == 0)
involutions = [(1, 0, 0, -1)]
others = [(2 + s, t, t, 2 - s)]`,
    },
  ],
  '\n',
);

function morgensternCode(spec: RamanujanSpec): Code {
  const { x, i } = construct(spec);
  const element = (name: string, number: number): Code =>
    assign(name, (language) => `field[${counted(language, number)}]`);
  const isEven = spec.p % 2 === 0;
  const about = comment(
    `Morgenstern's generators: one for each a + bi of norm -1, with a and b in GF(p). Here x generates GF(q) over GF(p), and i lies in GF(p^2) but not in GF(p). ${isEven ? 'Each undoes itself.' : 'That of -a - bi undoes that of a + bi, so one of each pair is listed.'}`,
  );
  const [conjugate, above, below] = isEven
    ? ['a + b * i + b', 'z', 'w * x']
    : ['a - b * i', 'w', 'z * (x - one)'];
  const [own, empty] = isEven ? ['involutions', 'others'] : ['others', 'involutions'];
  const generators = {
    gap: `one := One(GF(q));;
subfield := Elements(GF(p));;
conjugates := ListX(subfield, subfield, {a, b} -> [a + b * i, ${conjugate}]);;
conjugates := Filtered(conjugates, pair -> Product(pair) = -one${isEven ? '' : ' and pair < -pair'});;
matrix := {z, w} -> [[one, ${above}], [${below}, one]];;
${own} := List(conjugates, pair -> matrix(pair[1], pair[2]));;
${empty} := [];;`,
    python: `one = field[1]
subfield = [a for a in field if a == 0 or log[a] * (p - 1) % (q - 1) == 0]
conjugates = [(a + b * i, ${conjugate}) for a in subfield for b in subfield]
${own} = [(one, ${above}, ${below}, one) for z, w in conjugates if z * w + one == 0${isEven ? '' : ' and z < -1 * z'}]
${empty} = []`,
  };
  return joined([about, element('x', x), element('i', i), generators], '\n');
}

const PROJECTIVE_LINE = `# A matrix, up to a scalar, is a permutation of the q + 1 points of the projective line.
points := NormedRowVectors(GF(q)^2);;
involutions := List(involutions, m -> Permutation(m, points, OnLines));;
others := List(others, m -> Permutation(m, points, OnLines));;`;

const MOVE = `points = [(1, z) for z in range(q)] + [(0, 1)]

def move(point, matrix):
    (x, y), (a, b, c, d) = point, matrix
    return scaled((x * a + y * c, x * b + y * d))`;

/** Defines `vertices` and `step`. */
function vertexCode(type: RamanujanType): Code {
  if (type === 1) {
    const gap = 'vertices := [1 .. q + 1];;\nstep := OnPoints;;';
    return joined(
      [
        comment('Type 1: a vertex is a point of the projective line.'),
        { gap, python: `${MOVE}\n\nvertices, step = points, move` },
      ],
      '\n',
    );
  }
  if (type === 2) {
    const gap = 'vertices := Set(Combinations([1 .. q + 1], 2));;\nstep := OnSets;;';
    const python = `${MOVE}

def step(pair, matrix):
    return frozenset(move(point, matrix) for point in pair)

vertices = [frozenset((a, b)) for a in points for b in points if a < b]`;
    return joined(
      [comment('Type 2: a vertex is a pair of points of the projective line.'), { gap, python }],
      '\n',
    );
  }
  const gap = 'vertices := Elements(Group(Concatenation(involutions, others)));;\nstep := OnRight;;';
  const python = `generators = involutions + others\n${CLOSURE.python}\nvertices, step = elements, times`;
  const about = comment(
    `Type ${type}: the Cayley graph of the group that they generate, ${type === 3 ? 'PSL' : 'PGL'}(2, q).`,
  );
  return joined([about, { gap, python }], '\n');
}

const STEPS: Code = {
  gap: `n := Length(vertices);;
steps := m -> List([1 .. n], v -> [v, PositionSorted(vertices, step(vertices[v], m))]);;
edges := Concatenation(List(others, steps));;
for m in involutions do
    Append(edges, Filtered(steps(m), edge -> edge[1] <= edge[2]));
od;`,
  python: `n = len(vertices)
number = {vertex: v for v, vertex in enumerate(vertices)}

def steps(matrix):
    return [(v, number[step(vertex, matrix)]) for v, vertex in enumerate(vertices)]

edges = [edge for m in others for edge in steps(m)]
edges += [(v, w) for m in involutions for v, w in steps(m) if v <= w]`,
};

const REDUCE: Code = {
  gap: '# Without loops and repeats.\nedges := Filtered(Set(edges, Set), edge -> Length(edge) = 2);;',
  python:
    '# Without loops and repeats.\nedges = sorted({(min(v, w), max(v, w)) for v, w in edges if v != w})',
};

export function ramanujanCode(spec: RamanujanSpec): Code {
  const { p, q, type, reduce } = spec;
  const isLps = q % BigInt(p) !== 0n;
  const generators = isLps
    ? [constants({ p, q }), p === 2 ? CHIU : QUATERNIONS]
    : [fieldCode(Number(q)), constants({ p }), morgensternCode(spec)];
  return joined([
    ...generators,
    { gap: PROJECTIVE_LINE, python: projectiveTimes(isLps) },
    vertexCode(type),
    STEPS,
    reduce && REDUCE,
  ]);
}
