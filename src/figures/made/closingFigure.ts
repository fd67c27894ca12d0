// A word as a path of the tree, with the branches that leave it, bent until its ends meet.
import type { Figure, Mark, Size } from '../figure.ts';
import { thinning, trace } from '../graph/geometry.ts';
import type { Face, Letter } from './action.ts';
import {
  around,
  dotMark,
  faceCard,
  letterLegend,
  letterMarks,
  lineMark,
  middleOf,
  type Point,
  radiusIn,
  textMark,
} from './cards.ts';

export interface Closing {
  readonly letters: readonly Letter[];
  readonly word: readonly number[];
  /** One more than the letters. */
  readonly faces: readonly Face[];
  /** The two lines in the middle. */
  readonly title: readonly [string, string];
}

/** The share of the circle between the ends of the open path. */
const GAP = 0.2;
const RING = 0.6;
/** In pixels: the least distance between leaves. */
const LEAF_ROOM = 1.6;

/** `closed` runs from 0, a path, to 1, a cycle. */
export function closingFigure({ letters, word, faces, title }: Closing, closed: number, size: Size): Figure {
  const { length } = word;
  const radius = radiusIn(size);
  const gap = GAP * (1 - closed);
  /** A place counts letters from the start, clockwise. */
  const at = (place: number, far = ring): Point =>
    around(middleOf(size), far, gap / 2 + ((1 - gap) * place) / length);

  const sector = Math.min(0.94, length / 5);
  const leaves = (2 * Math.PI * radius * sector) / length / LEAF_ROOM / Math.max(1, letters.length - 2);
  const levels =
    leaves < 1
      ? 0
      : Math.min(5, 1 + Math.floor(Math.log(leaves) / Math.log(Math.max(2, letters.length - 1))));
  const ring = (levels > 1 ? RING : 0.86) * radius;
  const side = (2 * Math.PI * ring * (1 - gap)) / length;
  const farAt = (level: number): number =>
    ring + ((radius - ring) * (1 - 0.62 ** level)) / (1 - 0.62 ** levels);
  const branches = new Map<number, number[][]>();
  function branch(place: number, width: number, level: number, taken: readonly number[]): void {
    const free = [...letters.keys()].filter((letter) => !taken.includes(letter));
    for (const [i, letter] of level < levels ? free.entries() : []) {
      const to = place + width * ((i + 0.5) / free.length - 0.5);
      const path = trace(level < 2 ? 6 : 1, (t) =>
        at(place + t * (to - place), farAt(level) + t * (farAt(level + 1) - farAt(level))),
      );
      const key = level * letters.length + letter;
      if (!branches.get(key)?.push(path)) branches.set(key, [path]);
      branch(to, width / free.length, level + 1, [letters[letter].inverse]);
    }
  }
  for (let place = 0; place <= length - Math.floor(closed); place++)
    branch(place, sector, 0, [word[place % length], letters[word[(place + length - 1) % length]].inverse]);

  const arc = (from: number, to: number): number[] =>
    trace(Math.ceil(((to - from) * side) / 8), (t) => at(from + t * (to - from)));
  const type = Math.min(14, radius / 17);
  const cards = faces.map((face, place) => faceCard(face, type, place % length === 0 ? 'accent' : 'muted'));
  const chip = Math.min(14, radius / 15, side / 2.4);
  const hasCards = cards.every(({ width }) => width + 2 * chip < side);
  const vertices = cards.flatMap((card, place): Mark[] => {
    if (hasCards) return card.at(at(place));
    if (place % length === 0) return [dotMark(at(place), 9, 'paper'), dotMark(at(place), 7, 'accent')];
    return side > 14 ? [dotMark(at(place), Math.min(4.5, side / 7), 'ink')] : [];
  });
  const names = word.flatMap((letter, place) => {
    if (side >= 30) return letterMarks(letters[letter], at(place + 0.5), chip);
    return side * thinning(place) >= 20 && side >= 10
      ? [textMark(letters[letter].name, at(place + 0.5, ring - 18), 11)]
      : [];
  });
  const [x, y] = middleOf(size);
  return {
    ...size,
    marks: [
      ...[...branches].map(([key, paths]) =>
        lineMark(
          paths,
          letters[key % letters.length].colour,
          Math.max(0.7, Math.min(2.8, side / 12) * 0.66 ** Math.floor(key / letters.length)),
        ),
      ),
      lineMark([arc(0, length)], 'accent', 16, 0.22 * closed),
      ...word.map((letter, place) => lineMark([arc(place, place + 1)], letters[letter].colour, 6)),
      ...names,
      ...vertices,
      textMark(title[0], [x, y - 0.8 * type], 1.9 * type, closed === 1 ? 'accent' : 'ink', true),
      textMark(title[1], [x, y + 1.3 * type], type, 'muted'),
    ],
    legend: letterLegend(letters),
  };
}
