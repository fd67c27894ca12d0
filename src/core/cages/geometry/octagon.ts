import { type Graph, graphFromEnds } from '../../graph/graph.ts';
// The Ree–Tits octagon, as an orbit of the group ²F₄(2) on vectors of 26 bits. Links depend on its numbering.

/** Three points to a line and five lines to a point, with no polygon of fewer than eight lines. */
export interface Octagon {
  readonly points: number;
  readonly lines: readonly (readonly number[])[];
  /** A symmetry of order 13, as the image of each point. */
  readonly turn: readonly number[];
  /** The generators whose product it is. */
  readonly word: readonly number[];
}

type Root = readonly number[];
type LinearMap = (vector: number) => number;

const FOUR = [0, 1, 2, 3];
/** The 24 short roots of F₄, doubled. Each has a bit, and two more bits have weight zero. */
const SHORT_ROOTS: readonly Root[] = [
  ...[2, -2].flatMap((x) => FOUR.map((axis) => FOUR.map((i) => (i === axis ? x : 0)))),
  ...Array.from({ length: 16 }, (_, signs) => FOUR.map((i) => ((signs >> i) & 1 ? -1 : 1))),
];

/** The simple roots, two long and two short, come in pairs that the twist swaps. A pair that is joined needs its sum too. */
const TWISTED_ROOTS: readonly (readonly Root[])[] = [
  [
    [0, 2, -2, 0],
    [1, -1, -1, -1],
  ],
  [
    [0, 0, 2, -2],
    [0, 0, 0, 2],
    [0, 0, 2, 0],
  ],
];

const opposite = (root: Root): Root => root.map((x) => -x);

function bitOf(root: Root): number {
  const index = SHORT_ROOTS.findIndex((short) => short.every((x, i) => x === root[i]));
  return index < 0 ? 0 : 1 << index;
}

/** The short roots fall into three classes of eight, one for each non-zero vector of weight zero. */
const classOf = (root: Root): number =>
  (root.includes(0) ? 1 : 2 + (root.filter((x) => x < 0).length % 2)) << 24;

/** x_r(1), which in characteristic 2 needs no signs. */
function rootElement(root: Root): LinearMap {
  const own = bitOf(root);
  const added = [
    ...SHORT_ROOTS.map((short) =>
      bitOf(opposite(short)) === own ? classOf(root) ^ own : bitOf(short.map((x, i) => x + root[i])),
    ),
    ...[1 << 24, 2 << 24].map((zero) => (zero === classOf(root) ? 0 : own)),
  ];
  return (vector) => added.reduce((sum, image, bit) => ((vector >> bit) & 1 ? sum ^ image : sum), vector);
}

function generators(): LinearMap[] {
  return TWISTED_ROOTS.flatMap((roots) => [roots, roots.map(opposite)]).map((roots) => {
    const factors = roots.map(rootElement);
    return (vector) => factors.reduce((image, factor) => factor(image), vector);
  });
}

/** Walks through the group, the same way every time, to an element that has order 13. */
function turnOf(moves: readonly number[][]): Pick<Octagon, 'turn' | 'word'> {
  let element = moves[0];
  const word = [0];
  for (let state = 1; ; state = (state * 75) % 65_537) {
    word.push(state % moves.length);
    element = element.map((point) => moves[state % moves.length][point]);
    let power = element;
    for (let exponent = 1; exponent < 13; exponent++) power = power.map((point) => element[point]);
    if (element[0] !== 0 && power.every((image, point) => image === point)) return { turn: element, word };
  }
}

function firstLine(): number[] {
  const [p, q] = [SHORT_ROOTS[0], SHORT_ROOTS[8]].map(bitOf);
  return [p, q, p ^ q];
}

/** The points are the images of a highest weight vector, and a line is two points and their sum. */
export function reeTitsOctagon(): Octagon {
  const maps = generators();
  const numbers = new Map([[bitOf(SHORT_ROOTS[0]), 0]]);
  const moves = maps.map((): number[] => []);
  for (const vector of numbers.keys()) {
    for (const [i, map] of maps.entries()) {
      const image = map(vector);
      if (!numbers.has(image)) numbers.set(image, numbers.size);
      moves[i].push(numbers.get(image) as number);
    }
  }
  const lines = new Map<string, number[]>();
  const add = (line: number[]): unknown => lines.set(line.sort((a, b) => a - b).join(), line);
  add(firstLine().map((vector) => numbers.get(vector) as number));
  for (const line of lines.values()) for (const move of moves) add(line.map((point) => move[point]));
  return { points: numbers.size, lines: [...lines.values()], ...turnOf(moves) };
}

// No generalised octagon is regular, but the smallest has a part that is. Links depend on its numbering.

type Line = readonly number[];

/** Names each point's orbit by its least point. */
function orbitsOf(turn: readonly number[]): number[] {
  const orbit = turn.map(() => -1);
  for (const first of turn.keys())
    for (let point = first; orbit[point] < 0; point = turn[point]) orbit[point] = first;
  return orbit;
}

/**
 * Grows a set of orbits until each of its points is on exactly three lines that lie inside it, and no other line
 * has two of its points. `through` lists the lines through one point of each orbit.
 */
function complete(
  through: ReadonlyMap<number, Line[]>,
  start: readonly number[],
  most: number,
): Set<number> | undefined {
  const chosen = new Set(start);
  const held = (line: Line): number => line.filter((orbit) => chosen.has(orbit)).length;
  const linesAt = (orbit: number): Line[] => through.get(orbit) ?? [];
  for (let size = 0; size < chosen.size; ) {
    size = chosen.size;
    if (size > most) return undefined;
    for (const line of [...chosen].flatMap(linesAt))
      if (held(line) === 2) for (const orbit of line) chosen.add(orbit);
  }
  const outside = [...chosen].map((orbit) => linesAt(orbit).filter((line) => held(line) < 3));
  if (outside.some(({ length }) => length < 2)) return undefined;
  const open = outside.find(({ length }) => length > 2);
  if (!open) return chosen;
  for (const line of open) {
    const whole = complete(through, [...chosen, ...line], most);
    if (whole) return whole;
  }
  return undefined;
}

/**
 * A cubic graph of girth 16: some points and lines of the Ree–Tits octagon, sought among the sets that a symmetry
 * of order 13 keeps. In the graph of collinear points, of degree 10 and second eigenvalue 5, a set in which each
 * point has 6 neighbours holds at least (6 − 5)/(10 − 5) of the points. This one holds just that fifth.
 */
function chosenOrbits({ lines }: Octagon, orbit: readonly number[]): Set<number> | undefined {
  const through = new Map([...new Set(orbit)].map((first): [number, Line[]] => [first, []]));
  for (const line of lines)
    for (const point of line) through.get(point)?.push(line.map((other) => orbit[other]));
  let chosen: Set<number> | undefined;
  for (const first of through.keys()) chosen ??= complete(through, [first], through.size / 5);
  return chosen;
}

/** What a program needs to rebuild the part: the generators' rows, a line's vectors, the turn, and a point of each orbit. */
export function octagonConstruction(): Record<'line' | 'word' | 'leaders', readonly number[]> & {
  matrices: number[][];
} {
  const octagon = reeTitsOctagon();
  return {
    matrices: generators().map((map) => Array.from({ length: 26 }, (_, bit) => map(1 << bit))),
    line: firstLine(),
    word: octagon.word,
    leaders: [...(chosenOrbits(octagon, orbitsOf(octagon.turn)) ?? [])].sort((a, b) => a - b),
  };
}

function findPart(): Graph {
  const octagon = reeTitsOctagon();
  const { points, lines } = octagon;
  const orbit = orbitsOf(octagon.turn);
  const chosen = chosenOrbits(octagon, orbit);
  const numbers = new Map<number, number>();
  for (let point = 0; point < points; point++)
    if (chosen?.has(orbit[point])) numbers.set(point, numbers.size);
  const ends = lines
    .filter((line) => line.every((point) => numbers.has(point)))
    .flatMap((line, i) => line.flatMap((point) => [numbers.get(point) as number, numbers.size + i]));
  return graphFromEnds(2 * numbers.size, ends);
}

let part: Graph | undefined;

/** Found once on each thread. The caller gets a copy, whose arrays it may hand to another thread. */
export function octagonPart(): Graph {
  part ??= findPart();
  return structuredClone(part);
}
