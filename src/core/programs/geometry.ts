// Generalised polygons and the graphs over finite fields, numbered as we number them.
import { centres } from '../cages/geometry/geometry.ts';
import { octagonConstruction } from '../cages/geometry/octagon.ts';
import { type Geometry, POLYGON_NAMES } from '../cages/geometry/shape.ts';
import type { FieldGraph } from '../networks/fieldGraphs.ts';
import { assign, type Code, comment, constants, counted, joined, list } from './code.ts';
import { fieldCode } from './field.ts';

export const REMOVAL: Code = {
  gap: `kept := Difference([1 .. n], removed);;
n := Length(kept);;
edges := Filtered(edges, edge -> ForAll(edge, v -> v in kept));;
edges := List(edges, edge -> List(edge, v -> PositionSorted(kept, v)));;`,
  python: `kept = {v: i for i, v in enumerate(sorted(set(range(n)) - set(removed)))}
n = len(kept)
edges = [(kept[v], kept[w]) for v, w in edges if v in kept and w in kept]`,
};

/** A line's coordinates, and those of its point that begins with a. */
const INCIDENCE = {
  3: { line: 'k, b', point: ['a', 'a * k + b'] },
  4: { line: 'k, b, k1', point: ['a', 'k1 + a * (a * k + 2 * b)', 'a * k + b'] },
  6: {
    line: 'k, b, k1, b1, k2',
    point: [
      'a',
      'k2 - a * a * a * k - 3 * a * (a * b + b1)',
      'b1 + a * (a * k + 2 * b)',
      'k1 + k * (a * a * a * k + k2) + 3 * b * (a * (a * k + b) + b1)',
      'a * k + b',
    ],
  },
};

function polygonCode(sides: keyof typeof INCIDENCE, q: number): Code {
  const field = fieldCode(q);
  const { line, point } = INCIDENCE[sides];
  const about = comment(
    `The points and lines of a ${POLYGON_NAMES[sides]} of order q, in Van Maldeghem's coordinates. Each has fewer than ${sides} coordinates, and is joined to the one of its kind that has all but its last. The point and the line with none are joined, and the longest ones meet by the formula in point_on.`,
  );
  const code = {
    gap: `point_on := {a, ${line}} -> ${list(point)};;
number := tuple -> 1 + Sum([1 .. Length(tuple)], i ->
    Position(field, tuple[i]) * q^(Length(tuple) - i));;
half := (q^sides - 1) / (q - 1);;
n := 2 * half;;
edges := [[1, half + 1]];;
for length in [1 .. sides - 1] do
    for tuple in Tuples(field, length) do
        edge := [number(tuple{[1 .. length - 1]}), number(tuple)];
        Append(edges, [edge, edge + half]);
    od;
od;
for line in Tuples(field, sides - 1) do
    for a in field do
        Add(edges, [number(CallFuncList(point_on, Concatenation([a], line))), half + number(line)]);
    od;
od;`,
    python: `
def point_on(a, ${line}):
    point = ${list(point).replaceAll('\n', '\n    ')}
    return tuple(${field.modulo ? 'x % q for x in point' : 'point'})

layers = [[()]]
while len(layers) < sides:
    layers.append([start + (x,) for start in layers[-1] for x in field])
number = {coordinates: v for v, coordinates in enumerate(sum(layers, []))}
half = len(number)
n = 2 * half
tree = [(number[coordinates[:-1]], v) for coordinates, v in number.items() if coordinates]
edges = [(0, half)] + tree + [(half + v, half + w) for v, w in tree]
edges += [(number[point_on(a, *line)], half + number[line]) for line in layers[-1] for a in field]`,
  };
  return joined([field, joined([about, constants({ sides }), code], '\n')]);
}

function partCode(geometry: Geometry): Code {
  const about = comment(
    `All within distance sides - 2 of these vertices is removed, which leaves degree ${geometry.degree}.`,
  );
  const balls = {
    gap: `for radius in [1 .. sides - 2] do
    removed := Set(Concatenation(Filtered(edges, edge -> ForAny(edge, v -> v in removed))));
od;`,
    python: `for _ in range(sides - 2):
    removed = {v for edge in edges if edge[0] in removed or edge[1] in removed for v in edge}`,
  };
  const removed = assign('removed', (language) => list(centres(geometry).map((v) => counted(language, v))));
  return joined([about, removed, balls, REMOVAL], '\n');
}

function octagonCode(): Code {
  const { matrices, line, word, leaders } = octagonConstruction();
  const data = [
    comment(
      'Part of the Ree-Tits octagon. These four matrices over GF(2) generate the group 2F4(2). A row, like any vector, is written as the number with its 26 bits. The points are the images of one vector, and the lines those of one line.',
    ),
    assign('matrices', () => list(matrices.map((rows) => list(rows).replaceAll('\n', '\n    ')))),
    assign('first_line', () => list(line)),
    comment(
      'This product of the matrices has order 13. The orbits of these points under it are kept, with the lines inside them.',
    ),
    assign('word', (language) => list(word.map((letter) => counted(language, letter)))),
    assign('leaders', (language) => list(leaders.map((point) => counted(language, point)))),
  ];
  const code = {
    gap: `orbit := function(start, generators, act)
    local found, seen, x, g;
    found := [start];
    seen := [start];
    for x in found do for g in generators do
        if not act(x, g) in seen then Add(found, act(x, g)); AddSet(seen, act(x, g)); fi;
    od; od;
    return found;
end;;
vector := bits -> ImmutableVector(2, List([0 .. 25], i -> QuoInt(bits, 2^i)) * Z(2));;
matrices := List(matrices, rows -> ImmutableMatrix(2, List(rows, vector)));;
points := orbit(vector(first_line[1]), matrices, OnRight);;
moves := List(matrices, m -> Permutation(m, points, OnRight));;
lines := orbit(Set(first_line, bits -> Position(points, vector(bits))), moves, OnSets);;
inside := Union(List(leaders, point -> Orbit(Group(Product(moves{word})), point)));;
lines := Filtered(lines, line -> IsSubset(inside, line));;
n := Length(inside) + Length(lines);;
edges := ListX([1 .. Length(lines)], i -> lines[i], {i, point} ->
    [Position(inside, point), Length(inside) + i]);;`,
    python: `def orbit(start, generators, act):
    found, seen = [start], {start}
    for x in found:
        for y in (act(x, g) for g in generators):
            if y not in seen:
                found.append(y)
                seen.add(y)
    return found

def image(vector, matrix):
    total = 0
    for i, row in enumerate(matrix):
        total ^= row * (vector >> i & 1)
    return total

def turn(vector, letters):
    return turn(image(vector, matrices[letters[0]]), letters[1:]) if letters else vector

points = orbit(first_line[0], matrices, image)
lines = orbit(frozenset(first_line), matrices, lambda line, m: frozenset(image(x, m) for x in line))
inside = {x for leader in leaders for x in orbit(points[leader], [word], turn)}
number = {x: v for v, x in enumerate(x for x in points if x in inside)}
lines = [line for line in lines if line <= inside]
n = len(inside) + len(lines)
edges = [(number[x], len(inside) + i) for i, line in enumerate(lines) for x in line]`,
  };
  return joined([joined(data, '\n'), code]);
}

export function geometryCode(geometry: Geometry): Code {
  const { sides, q, degree } = geometry;
  return sides === 8 ? octagonCode() : joined([polygonCode(sides, q), degree <= q && partCode(geometry)]);
}

const AT_INFINITY: Code = {
  gap: `Append(edges, List([0 .. q^2 + q - 1], v -> 1 + [v, q^2 + QuoInt(v, q)]));\nn := q^2 + q + 1;;`,
  python: 'edges += [(v, q * q + v // q) for v in range(q * q + q)]\nn = q * q + q + 1',
};

export function fieldGraphCode({ q, part }: FieldGraph): Code {
  const field = fieldCode(q);
  const chosen = assign('a', (language) => {
    if (!part) return 'field';
    const places = list(part.elements.map((element) => counted(language, element)));
    return language === 'gap' ? `field{${places}}` : `[field[place] for place in ${places}]`;
  });
  const code = {
    gap: `k := Length(a);;
n := k * q;;
edges := [];;
for i in [0 .. k - 1] do for j in Filtered([i .. k - 1], j -> (i + j) mod k < d) do
    for x in [1 .. q] do
        y := Position(field, a[i + 1] * a[j + 1] - field[x]);
        if i < j or x < y then Add(edges, [i * q + x, j * q + y]); fi;
    od;
od; od;`,
    python: `k = len(a)
n = k * q
edges = []
for i, j in ((i, j) for i in range(k) for j in range(i, k) if (i + j) % k < d):
    for x in field:
        y = (a[i] * a[j] - x)${field.modulo}
        if i < j or x < y:
            edges.append((i * q + x, j * q + y))`,
  };
  const about = comment(
    'Joins (i, x) to (j, y) when x + y = a_i a_j and (i + j) mod k < d. No two vertices have two common neighbours.',
  );
  const polarity = comment(
    'With a point at infinity for each i, and one joined to those, it is the polarity graph of the plane.',
  );
  return joined([
    field,
    joined([about, chosen, constants({ d: part?.d ?? q }), code], '\n'),
    !part && joined([polarity, AT_INFINITY], '\n'),
  ]);
}
