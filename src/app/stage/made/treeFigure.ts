// The infinite tree of all words, in the hyperbolic plane, where it looks the same from every vertex.
import type { Figure, Mark, Size } from '../../drawing/figure.ts';
import type { Letter } from './action.ts';
import { type Card, dotMark, letterLegend, letterMarks, lineMark, type Point } from './cards.ts';

/** The isometry z → (az + b)/(b̄z + ā) of the unit disc, as the real and imaginary parts of a and b. */
type Isometry = readonly [number, number, number, number];

const compose = ([a, b, c, d]: Isometry, [e, f, g, h]: Isometry): Isometry => [
  a * e - b * f + c * g + d * h,
  a * f + b * e + d * g - c * h,
  a * g - b * h + c * e + d * f,
  a * h + b * g + d * e - c * f,
];
const turn = (angle: number): Isometry => [Math.cos(angle / 2), Math.sin(angle / 2), 0, 0];
const slide = (angle: number, by: number): Isometry => [
  Math.cosh(by / 2),
  0,
  Math.sinh(by / 2) * Math.cos(angle),
  Math.sinh(by / 2) * Math.sin(angle),
];

/** The direction of each letter, opposite to its inverse's where the degree allows. */
function directionsOf(letters: readonly Letter[]): number[] {
  const all = [...letters.keys()];
  const own = all.filter((i) => letters[i].inverse === i);
  const half = Math.ceil(own.length / 2);
  const order = [
    ...own.slice(0, half),
    ...all.filter((i) => letters[i].inverse > i),
    ...own.slice(half),
    ...all.filter((i) => letters[i].inverse < i),
  ];
  return all.map((i) => 2 * Math.PI * (order.indexOf(i) / letters.length - 0.25));
}

export interface TreeView<Vertex> {
  readonly letters: readonly Letter[];
  /** The word that leads to the vertex in the middle, with no letter beside its inverse. It is drawn bold. */
  readonly word?: readonly number[];
  /** The letter that was pressed last, and how much of that move has been made. */
  readonly move?: { readonly letter: number; readonly share: number };
  /** Finds the copies of the start, and is given the vertex in the middle. */
  readonly copies?: { readonly middle: Vertex; step(vertex: Vertex, letter: number): Vertex; isStart(vertex: Vertex): boolean };
  readonly middle: Card;
  /** For the neighbours, by letter. They are left out where they do not fit. */
  readonly cards: readonly Card[];
  /** Fades all but the edges from the middle. */
  readonly isFaint?: boolean;
}

/** With the curved edges, this keeps a figure within what TikZ can hold. */
const MAX_EDGES = 2600;
const SHORTEST_EDGE = 2.2;

/** How far from the middle its neighbours lie, as a share of the radius. */
const firstRing = (degree: number): number => (degree <= 4 ? 0.52 : degree <= 8 ? 0.6 : 0.7);
const radiusIn = ({ width, height }: Size): number => Math.min(width, height) / 2 - 4;

/** Whether the cards have room around the middle. */
export function fitsAround(cards: readonly Card[], size: Size): boolean {
  const ring = firstRing(cards.length) * radiusIn(size);
  const gap = 2 * ring * Math.sin(Math.PI / Math.max(cards.length, 4));
  return cards.every(({ width, height }) => width < 1.25 * ring && Math.hypot(width, height) < (cards.length <= 6 ? 1.5 : 1.15) * gap);
}

export function treeFigure<Vertex>(view: TreeView<Vertex>, size: Size): Figure {
  const { letters, word = [], move, copies, middle, cards, isFaint } = view;
  const degree = letters.length;
  const radius = radiusIn(size);
  const directions = directionsOf(letters);
  // At this length the tree is dual to a tiling by ideal polygons, so its branches just do not cross.
  const length = 2 * Math.acosh(1 / Math.sin(Math.PI / Math.max(degree, 3)));
  const twist = (letter: number): number => directions[letter] + Math.PI - directions[letters[letter].inverse];
  const steps = directions.map((angle, letter) => compose(slide(angle, length), turn(twist(letter))));
  // Poincaré's disc for degree 3. For more it would press all but the middle against the rim, so it is evened out.
  const scale = Math.atanh(firstRing(degree)) / length;
  const pointOf = ([a, b, c, d]: Isometry): Point => {
    const far = radius * Math.tanh(2 * scale * Math.asinh(Math.hypot(c, d)));
    const angle = Math.atan2(a * d + b * c, a * c - b * d);
    return [size.width / 2 + far * Math.cos(angle), size.height / 2 + far * Math.sin(angle)];
  };
  const along = (from: Isometry, letter: number, share: number): Point =>
    pointOf(compose(from, slide(directions[letter], share * length)));

  // The dot moves first, and the tree then slides to bring it back to the middle.
  const share = move?.share ?? 1;
  const back = letters[move?.letter ?? 0].inverse;
  const behind = (1 + Math.cos(Math.PI * Math.max(0, (share - 0.35) / 0.65))) / 2;
  const heading = word.reduce((sum, letter) => sum + twist(letter), 0);
  const origin = compose(turn(heading), slide(directions[back], -behind * length));

  const edges = new Map<number, number[][]>();
  const trail: Mark[] = [];
  const starts: Mark[] = [];
  const queue = [{ place: origin, from: -1, depth: 0, onTrail: true, vertex: copies?.middle }];
  for (const { place, from, depth, onTrail, vertex } of queue) {
    const [x, y] = pointOf(place);
    for (const [letter, step] of steps.entries()) {
      if (letter === from) continue;
      const next = compose(place, step);
      const end = pointOf(next);
      const span = Math.hypot(end[0] - x, end[1] - y);
      const pieces = Math.ceil(span / 16);
      const path = Array.from({ length: pieces + 1 }, (_, i) => along(place, letter, i / pieces)).flat();
      const isBold = onTrail && depth < word.length && letter === letters[word[word.length - 1 - depth]].inverse;
      const key = degree * Math.min(depth, 5) + letter;
      if (!edges.get(key)?.push(path)) edges.set(key, [path]);
      if (isBold) trail.push(lineMark([path], 'ink', Math.max(4, 12 - 2 * depth)), lineMark([path], letters[letter].colour, Math.max(2, 7 - 1.3 * depth)));
      const reached = vertex === undefined ? undefined : copies?.step(vertex, letter);
      if (reached !== undefined && copies?.isStart(reached)) {
        const dot = Math.max(3, 9 - 1.5 * depth);
        starts.push(dotMark(end, dot + 1.5, 'paper'), dotMark(end, dot, 'accent'));
      }
      const hasRoom = span > SHORTEST_EDGE * Math.sqrt(degree) && (degree - 1) * queue.length < MAX_EDGES;
      if ((hasRoom && degree * (degree - 1) ** (depth + 1) < MAX_EDGES) || (isBold && depth < 12))
        queue.push({ place: next, from: letters[letter].inverse, depth: depth + 1, onTrail: isBold, vertex: reached });
    }
  }

  const thickest = Math.min(5, radius / 45, 36 / degree);
  const lines = [...edges].reverse().map(([key, paths]) => {
    const depth = Math.floor(key / degree);
    const width = Math.max(0.7, thickest * (degree > 4 ? 0.45 : 0.68) ** depth);
    return lineMark(paths, letters[key % degree].colour, width, isFaint && depth > 0 ? 0.3 : 1);
  });
  const hasCards = fitsAround(cards, size);
  const chip = Math.min(14, radius / 14, (2 * radius) / degree);
  const labels = letters.flatMap((letter, i) => {
    const end = along(origin, i, 1);
    if (!hasCards) return letterMarks(letter, end, chip);
    const [x, y] = pointOf(origin);
    const cover = ({ width, height }: Size): number =>
      Math.min(width / 2 / Math.abs(end[0] - x), height / 2 / Math.abs(end[1] - y));
    const between = (1 + cover(middle) - cover(cards[i])) / 2;
    return [...letterMarks(letter, [x + between * (end[0] - x), y + between * (end[1] - y)], chip), ...cards[i].at(end)];
  });
  const dot = along(origin, back, Math.max(0, 1 - share / 0.35));
  return {
    ...size,
    marks: [
      { kind: 'band', x: size.width / 2, y: size.height / 2, inner: 0, outer: radius + 2, colour: 'faint', opacity: 0.22 },
      ...lines,
      ...trail,
      ...starts,
      ...(share < 1 ? [dotMark(dot, 14, 'paper'), dotMark(dot, 11, 'ink')] : [...labels, ...middle.at(dot)]),
    ],
    legend: [
      ...letterLegend(letters),
      ...(copies ? [{ label: 'The start', colour: 'accent', symbol: 'dot' } as const] : []),
    ],
  };
}
