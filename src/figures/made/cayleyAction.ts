// A Cayley graph walked in the notation of its `.lift`, so that the page need not list the group.
import { powerMod } from '../../core/arithmetic/modular.ts';
import { readPermutation, writePermutation } from '../../core/groups/notation.ts';
import type { Unfolded } from '../../jobs/analyses/construction/tasks.ts';
import { generatorColour } from '../palette.ts';
import type { Action, Face } from './action.ts';
import { orbitName } from './liftFigure.ts';

type Element = readonly number[];

interface Law extends Pick<Action<Element>, 'start' | 'isStart' | 'face'> {
  read(text: string): Element;
  times(g: Element, h: Element): Element;
}

const numbersIn = (text: string): number[] => (text.match(/\d+/g) ?? []).map(Number);

function lawOf(notation: string): Law {
  const [l, m = 1, r = 1] = numbersIn(notation);
  if (notation === 'permutations') {
    return {
      start: [],
      read: (text) => Array.from(readPermutation(text) as ArrayLike<number>),
      times: (g, h) =>
        Array.from({ length: Math.max(g.length, h.length) }, (_, i) => h[g[i] ?? i] ?? g[i] ?? i),
      isStart: (g) => g.every((image, point) => image === point),
      face: (g) => [writePermutation(g)],
    };
  }
  if (notation.startsWith('PGL')) {
    return {
      start: [1, 0, 0, 1],
      read: numbersIn,
      times: (g, h) => g.map((_, at) => (g[at & 2] * h[at & 1] + g[(at & 2) + 1] * h[(at & 1) + 2]) % l),
      isStart: ([a, b, c, d]) => a === d && b === 0 && c === 0,
      face: (g): Face => g.map(String),
    };
  }
  return {
    start: [0, 0],
    read: numbersIn,
    times: ([x, y], [x1, y1 = 0]) => [
      (x + Number(powerMod(BigInt(r), BigInt(y), BigInt(l))) * x1) % l,
      (y + y1) % m,
    ],
    isStart: ([x, y]) => x + y === 0,
    face: ([x, y]) => [m > 1 ? `(${x},${y})` : String(x)],
  };
}

export function cayleyAction(lift: Unfolded, notation: string): Action<Element> {
  const { read, times, ...law } = lawOf(notation);
  const letters: (Action<Element>['letters'][number] & { element: Element })[] = [];
  for (const [index, { voltage, inverse, isHalf }] of lift.orbits.entries()) {
    const [name, colour, own] = [orbitName(lift, index), generatorColour(index), letters.length];
    letters.push({ name, colour, inverse: isHalf ? own : own + 1, element: read(voltage) });
    if (!isHalf) letters.push({ name: `${name}⁻¹`, colour, inverse: own, element: read(inverse) });
  }
  return { ...law, letters, step: (g, letter) => times(g, letters[letter].element) };
}
