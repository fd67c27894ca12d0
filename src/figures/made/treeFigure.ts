// The infinite tree of all words, in rings about one vertex. It looks the same from every vertex.
import type { Figure, Mark, Size } from '../figure.ts';
import { trace } from '../graph/geometry.ts';
import type { Letter } from './action.ts';
import {
  around,
  type Card,
  dotMark,
  letterLegend,
  letterMarks,
  lineMark,
  middleOf,
  mix,
  type Point,
  radiusIn,
} from './cards.ts';

/** The direction of each letter in turns, opposite to its inverse's where the degree allows. */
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
  return all.map((i) => order.indexOf(i) / letters.length);
}

export interface TreeView<Vertex> {
  readonly letters: readonly Letter[];
  /** The word that leads to the vertex in the middle, with no letter beside its inverse. It is drawn bold. */
  readonly word?: readonly number[];
  /** The letter that was pressed last, and how much of that move has been made. */
  readonly move?: { readonly letter: number; readonly share: number };
  /** Finds the copies of the start, and is given the vertex in the middle. */
  readonly copies?: {
    readonly middle: Vertex;
    step(vertex: Vertex, letter: number): Vertex;
    isStart(vertex: Vertex): boolean;
  };
  readonly middle: Card;
  /** For the neighbours, by letter. They are left out where they do not fit. */
  readonly cards: readonly Card[];
  /** Fades all but the edges from the middle. */
  readonly isFaint?: boolean;
}

/** With the curved edges, this keeps a figure within what TikZ can hold. */
const MAX_LEAVES = 1100;

/** How far from the middle its neighbours lie, as a share of the radius. */
const firstRing = (degree: number): number => (degree === 3 ? 0.6 : degree <= 8 ? 0.56 : 0.66);

/** Whether the cards have room around the middle. */
export function fitsAround(cards: readonly Card[], size: Size): boolean {
  const ring = firstRing(cards.length) * radiusIn(size);
  const gap = 2 * ring * Math.sin(Math.PI / Math.max(cards.length, 4));
  return cards.every(
    ({ width, height }) =>
      width < 0.9 * ring && Math.hypot(width, height) < (cards.length <= 6 ? 1.5 : 1.15) * gap,
  );
}

export function treeFigure<Vertex>(view: TreeView<Vertex>, size: Size): Figure {
  const { letters, word = [], move, copies, middle, cards, isFaint } = view;
  const degree = letters.length;
  const radius = radiusIn(size);
  const directions = directionsOf(letters);
  const levels = Math.min(
    8,
    1 + Math.max(1, Math.floor(Math.log(MAX_LEAVES / degree) / Math.log(Math.max(degree - 1, 2)))),
  );
  const first = firstRing(degree);
  const farAt = (depth: number): number =>
    depth === 0
      ? 0
      : radius *
        (first + ((1 - first) * (1 - 0.66 ** (Math.min(depth, levels) - 1))) / (1 - 0.66 ** (levels - 1)));
  /** The turn that keeps the edge just taken straight, as the middle moves along it. */
  const twist = (letter: number): number => directions[letter] + 0.5 - directions[letters[letter].inverse];
  /** Each branch has an equal part of its parent's sector, in the same cyclic order at every vertex. */
  function turnOf(path: readonly number[], heading: number): number {
    let [turn, sector] = [heading + directions[path[0]], 1 / degree];
    for (let i = 1; i < path.length; i++) {
      const after = (directions[path[i]] - directions[letters[path[i - 1]].inverse] + 1) % 1;
      turn += sector * 0.96 * ((after * degree - 0.5) / (degree - 1) - 0.5);
      sector *= 0.96 / (degree - 1);
    }
    return turn;
  }
  /** A point of the edge between two words, one of which extends the other. */
  function onEdge(from: readonly number[], to: readonly number[], heading: number): (t: number) => Point {
    const [start, end] = [
      turnOf(from.length > 0 ? from : to, heading),
      turnOf(to.length > 0 ? to : from, heading),
    ];
    const [near, far] = [farAt(from.length), farAt(to.length)];
    return (t) => around(middleOf(size), near + t * (far - near), start + t * (end - start));
  }

  // The dot moves first, and the tree then slides to bring it back to the middle.
  const { letter: pressed = 0, share = 1 } = move ?? {};
  const back = letters[pressed].inverse;
  const behind = (1 + Math.cos(Math.PI * Math.max(0, (share - 0.35) / 0.65))) / 2;
  const heading = word.reduce((sum, letter) => sum + twist(letter), 0);
  const fromBefore = (path: readonly number[]): number[] =>
    path[0] === back ? path.slice(1) : [pressed, ...path];
  function edgeAt(path: readonly number[], letter: number): (t: number) => Point {
    const now = onEdge(path, [...path, letter], heading);
    if (behind === 0) return now;
    const before = onEdge(fromBefore(path), fromBefore([...path, letter]), heading - twist(pressed));
    return (t) => mix(now(t), before(t), behind);
  }

  const edges = new Map<number, number[][]>();
  const trail: Mark[] = [];
  const starts: Mark[] = [];
  const wayBack = word.map((letter) => letters[letter].inverse).reverse();
  function grow(path: readonly number[], vertex?: Vertex): void {
    const depth = path.length;
    for (let letter = 0; letter < degree && depth < levels; letter++) {
      if (depth > 0 && letter === letters[path[depth - 1]].inverse) continue;
      const [edge, next] = [edgeAt(path, letter), [...path, letter]];
      const line = trace(degree * (degree - 1) ** depth > 200 ? 1 : 8, edge);
      if (!edges.get(degree * depth + letter)?.push(line)) edges.set(degree * depth + letter, [line]);
      if (next.every((each, i) => each === wayBack[i])) {
        const width = Math.max(2.5, 7 - 1.3 * depth);
        trail.push(lineMark([line], 'ink', width + 4), lineMark([line], letters[letter].colour, width));
      }
      const reached = vertex === undefined ? undefined : copies?.step(vertex, letter);
      if (reached !== undefined && copies?.isStart(reached)) {
        const dot = Math.max(3.5, 9 - 1.3 * depth);
        starts.push(dotMark(edge(1), dot + 1.5, 'paper'), dotMark(edge(1), dot, 'accent'));
      }
      grow(next, reached);
    }
  }
  grow([], copies?.middle);

  const thickest = Math.min(5, radius / 45, 36 / degree);
  const lines = [...edges].reverse().map(([key, paths]) => {
    const depth = Math.floor(key / degree);
    const width = Math.max(0.7, thickest * (degree > 4 ? 0.52 : degree > 3 ? 0.7 : 0.8) ** depth);
    return lineMark(paths, letters[key % degree].colour, width, isFaint && depth > 0 ? 0.75 : 1);
  });
  const hasCards = fitsAround(cards, size);
  const chip = Math.min(14, radius / 14, (2 * radius) / degree);
  const labels = letters.flatMap((letter, i) => {
    const end = edgeAt([], i)(1);
    if (!hasCards) return letterMarks(letter, end, chip);
    const [x, y] = middleOf(size);
    const cover = ({ width, height }: Size): number =>
      Math.min(width / 2 / Math.abs(end[0] - x), height / 2 / Math.abs(end[1] - y));
    const between = (1 + cover(middle) - cover(cards[i])) / 2;
    return [...cards[i].at(end), ...letterMarks(letter, mix([x, y], end, between), chip)];
  });
  const dot = edgeAt([], back)(Math.max(0, 1 - share / 0.35));
  return {
    ...size,
    marks: [
      ...lines,
      ...trail,
      ...starts,
      ...(share < 1 ? [dotMark(dot, 14, 'paper'), dotMark(dot, 11, 'ink')] : [...middle.at(dot), ...labels]),
    ],
    legend: [
      ...letterLegend(letters),
      ...(copies ? [{ label: 'The start', colour: 'accent', symbol: 'dot' } as const] : []),
    ],
  };
}
