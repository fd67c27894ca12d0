// A base graph with its voltages, and the same picture with every vertex unfolded into its copies.

import { generatorName } from '../../core/ramanujan/generators.ts';
import type { Unfolded } from '../../jobs/analyses/construction/tasks.ts';
import { SCENE_EDGES } from '../../jobs/analyses/scene/scene.ts';
import type { Colour, Figure, LegendEntry, Mark, Size } from '../figure.ts';
import { pointOf, trace } from '../graph/geometry.ts';
import { GENERATOR_COLOURS, generatorColour } from '../palette.ts';
import {
  around,
  dotMark,
  faceCard,
  faceOf,
  lineMark,
  middleOf,
  mix,
  type Point,
  radiusIn,
  textMark,
} from './cards.ts';

/** Where the copy at a place from 0 to 1 of a base vertex lies. */
export type Placing = (vertex: number, place: number) => Point;

/** Past this many, only the chosen base edge has its voltage in a frame. */
const MAX_LABELLED = 16;
/** Up to this many vertices, each copy shows its element. */
const MAX_NAMED = 32;

/** In a row of bits over a row of checks. `spread` is the share of its own stretch that a node's copies take. */
function inRows({ base, bits = 0, order }: Unfolded, size: Size, spread: number): Placing {
  return (vertex, place) => {
    const [index, count, down] = vertex < bits ? [vertex, bits, 0.14] : [vertex - bits, base - bits, 0.86];
    return [
      10 + ((size.width - 20) * (index + 0.5 + spread * (place + 0.5 / order - 0.5))) / count,
      down * size.height,
    ];
  };
}

/** Two base vertices lie side by side. */
const turnOf = (vertex: number, base: number): number => vertex / base - (base === 2 ? 0.25 : 0);

export function folded(lift: Unfolded, size: Size): Placing {
  if (lift.bits) return inRows(lift, size, 0);
  const hasLoops = lift.orbits.some(({ from, to }) => from === to);
  const radius = lift.base === 1 ? 0 : radiusIn(size) * (hasLoops ? (lift.base === 2 ? 0.4 : 0.58) : 0.88);
  return (vertex) => around(middleOf(size), radius, turnOf(vertex, lift.base));
}

/** Each base vertex as a small ring, or in a code as a stretch of its row. */
export function unfolded(lift: Unfolded, size: Size): Placing {
  const { base, bits } = lift;
  if (bits) return inRows(lift, size, 0.86);
  if (base === 2) {
    // On a diagonal, so that the edges between the two rings do not lie on one another.
    const small = 0.53 * radiusIn(size);
    return (vertex, place) => around(around(middleOf(size), 1.24 * small, vertex / 2 - 0.125), small, place);
  }
  const share = base === 1 ? 1 : 0.68 * Math.sin(Math.PI / base);
  const far = base === 1 ? 0 : radiusIn(size) / (1 + share);
  const small = base === 1 ? radiusIn(size) : share * far;
  return (vertex, place) => around(around(middleOf(size), far, turnOf(vertex, base)), small, place);
}

/** One ring inside another, so that a turn of the group is a turn of the picture. */
export const concentric =
  ({ base, order }: Unfolded, size: Size): Placing =>
  (vertex, place) =>
    around(
      middleOf(size),
      radiusIn(size) * (1 - (0.8 * vertex) / base),
      place + (base > 2 ? (vertex % 2) / 2 / order : 0),
    );

export const between =
  (from: Placing, to: Placing, share: number): Placing =>
  (vertex, place) =>
    mix(from(vertex, place), to(vertex, place), share);

export const isColoured = ({ orbits }: Unfolded): boolean => orbits.length <= GENERATOR_COLOURS;

export const orbitName = ({ orbits }: Unfolded, index: number): string => generatorName(index, orbits.length);

function orbitColour(lift: Unfolded, index: number, chosen?: number): Colour {
  if (isColoured(lift)) return generatorColour(index);
  return index === chosen
    ? 'ink'
    : lift.bits
      ? (lift.orbits[index].from - lift.bits) / Math.max(1, lift.base - lift.bits - 1)
      : 'muted';
}

const vertexColour = (lift: Unfolded, vertex: number): Colour =>
  lift.bits || isColoured(lift) ? 'ink' : vertex / Math.max(1, lift.base - 1);

function legendOf(lift: Unfolded): LegendEntry[] {
  const nodes: LegendEntry[] = [
    { label: 'Bit', colour: 'ink', symbol: 'dot' },
    { label: 'Check', colour: 'ink', symbol: 'square' },
  ];
  const edges = (isColoured(lift) ? lift.orbits : []).map(
    (_, index): LegendEntry => ({
      label: orbitName(lift, index),
      colour: generatorColour(index),
      symbol: 'line',
    }),
  );
  return [...(lift.bits ? nodes : []), ...edges];
}

export function baseFigure(lift: Unfolded, chosen: number | undefined, size: Size): Figure {
  const { orbits, base, bits } = lift;
  const at = folded(lift, size);
  const room = bits ? size.width / bits : (4 * radiusIn(size)) / base;
  const dot = Math.max(1.5, Math.min(15, room / 3));
  const keyOf = ({ from, to }: { from: number; to: number }): number =>
    Math.min(from, to) * base + Math.max(from, to);
  const alike = new Map<number, number[]>();
  for (const [index, orbit] of orbits.entries())
    if (!alike.get(keyOf(orbit))?.push(index)) alike.set(keyOf(orbit), [index]);

  const [lines, labels]: Mark[][] = [[], []];
  for (const [index, orbit] of orbits.slice(0, SCENE_EDGES).entries()) {
    const { from, to, voltage, isHalf } = orbit;
    const parallel = alike.get(keyOf(orbit)) ?? [];
    const aside = parallel.indexOf(index) - (parallel.length - 1) / 2;
    const [start, end] = [at(from, 0), at(to, 0)];
    const fan = base === 1 ? 1 / parallel.length : 0.4 / parallel.length;
    const away = base === 1 ? (aside + (parallel.length - 1) / 2) * fan : turnOf(from, base) + aside * fan;
    const reach = radiusIn(size) * (base === 1 ? 0.78 : base === 2 ? 0.46 : Math.min(0.32, 3 / base));
    const bow = ((from < to ? 1 : -1) * aside * (bits ? 0.3 : 1.7)) / Math.max(2, parallel.length - 1);
    const curve = (t: number): Point => {
      if (from === to)
        return isHalf
          ? around(start, reach * t, away)
          : around(start, reach * Math.sin(Math.PI * t), away + Math.min(0.36, 0.9 * fan) * (t - 0.5));
      const [across, down, swing] = [end[0] - start[0], end[1] - start[1], bow * t * (1 - t)];
      return [start[0] + across * t - down * swing, start[1] + down * t + across * swing];
    };
    const isLabelled = orbits.length <= MAX_LABELLED || index === chosen;
    const colour = orbitColour(lift, index, chosen);
    const paths = [trace(from === to ? 40 : bow === 0 ? 1 : 16, curve)];
    if (isLabelled && !isHalf && !bits) {
      const [tip, before] = [curve(0.76), curve(0.75)];
      const turn = Math.atan2(before[0] - tip[0], tip[1] - before[1]) / (2 * Math.PI);
      paths.push([...around(tip, 12, turn - 0.08), ...tip, ...around(tip, 12, turn + 0.08)]);
    }
    lines.push(
      lineMark(
        paths,
        colour,
        isLabelled ? 3 : 1.2,
        isLabelled ? 1 : Math.min(0.8, 9 / Math.sqrt(orbits.length)),
      ),
    );
    // Labels keep clear of the middle, where chords cross, and each check has its own level.
    const share =
      from === to ? (isHalf ? 1 : 0.5) : bits ? 0.84 - 0.13 * ((from - bits) % 4) : base > 3 ? 0.34 : 0.5;
    if (!isLabelled && orbits.length <= 3 * MAX_LABELLED && voltage.length <= 3) {
      const [x, y] = curve(from === to ? 0.5 : 0.22);
      labels.unshift({ kind: 'text', text: voltage, x, y, colour: 'ink', halo: true });
    }
    if (!isLabelled) continue;
    const card = faceCard(faceOf(voltage), base === 1 ? 16 : 13, colour);
    const [x, y] = curve(share);
    labels.push(...card.at([Math.max(card.width / 2 + 1, Math.min(x, size.width - card.width / 2 - 1)), y]));
  }
  const vertices = Array.from({ length: Math.min(base, SCENE_EDGES) }, (_, u): Mark[] => [
    {
      kind: 'dots',
      points: at(u, 0),
      radius: dot,
      colour: vertexColour(lift, u),
      square: u >= (bits ?? base),
    },
    ...(dot >= 9 ? [textMark(String(bits && u >= bits ? u - bits : u), at(u, 0), dot, 'paper', true)] : []),
  ]);
  return { ...size, marks: [...lines, ...vertices.flat(), ...labels], legend: legendOf(lift) };
}

export const edgeCount = ({ orbits, order }: Unfolded): number =>
  orbits.reduce((sum, { isHalf }) => sum + (isHalf ? order / 2 : order), 0);

export const isDrawnWhole = (lift: Unfolded): boolean =>
  lift.places.length === lift.order && edgeCount(lift) <= SCENE_EDGES;

/** The drawn copies of each base vertex in turn. */
export const copyPoints = ({ base, places }: Unfolded, at: Placing): Float32Array =>
  Float32Array.from(
    Array.from({ length: base }, (_, u) => Array.from(places, (place) => at(u, place))).flat(2),
  );

/** `most` limits the edges, apart from the copies of the chosen one. */
export function liftFigure(
  lift: Unfolded,
  at: Placing,
  chosen: number | undefined,
  size: Size,
  most = SCENE_EDGES,
): Figure {
  const { orbits, places, base, bits, order } = lift;
  const total = (edgeCount(lift) * places.length) / order;
  // A part of the edges is a haze however many it has, so fewer do.
  const kept = total <= most ? 1 : Math.min(most, 2000) / total;
  const linesOf = (index: number, share: number, width: number, opacity: number): Mark => {
    const { from, to, heads, isHalf } = orbits[index];
    const paths: number[][] = [];
    for (const [i, place] of places.entries()) {
      const isKept = ((index * places.length + i) * 0.618034) % 1 < share;
      if (isKept && !(isHalf && heads[i] < place)) paths.push([...at(from, place), ...at(to, heads[i])]);
    }
    // Without colours of their own, the edges within a ring stand out from those between rings.
    if (isColoured(lift) || bits || index === chosen)
      return lineMark(paths, orbitColour(lift, index, chosen), width, opacity);
    return from === to
      ? lineMark(paths, vertexColour(lift, from), 1.5 * width, opacity)
      : lineMark(paths, 'muted', 1, 0.55 * opacity);
  };
  const shown = kept * total;
  const ink = Math.min(1, 16 / shown ** 0.55) * (chosen === undefined ? 1 : 0.22);
  const others = orbits.flatMap((_, index) =>
    index === chosen ? [] : linesOf(index, kept, shown <= 80 ? 2.2 : shown <= 300 ? 1.4 : 1, ink),
  );
  const lit =
    chosen === undefined
      ? []
      : [linesOf(chosen, 1, order <= 40 ? 2.6 : 1.2, Math.min(1, 70 / places.length + 0.08))];
  const points = copyPoints(lift, at);
  const length = bits ? 0.4 * size.width : (3 * radiusIn(size)) / Math.min(2, base);
  const radius = Math.max(
    1,
    Math.min(7, (length / order / (bits ?? 1)) * Math.min(1, bits ? 1 : 2 / base + 0.15)),
  );
  const dots = Array.from(
    { length: base },
    (_, u): Mark => ({
      ...dotMark(
        points.subarray(2 * u * places.length, 2 * (u + 1) * places.length),
        radius,
        vertexColour(lift, u),
      ),
      square: u >= (bits ?? base),
    }),
  );
  const isNamed =
    !bits && base * order <= MAX_NAMED && base <= 4 && lift.copies.every(({ name }) => name.length <= 2);
  const names = Array.from({ length: isNamed ? base * order : 0 }, (_, v): Mark[] => [
    dotMark(pointOf(points, v), 10, 'ink'),
    {
      kind: 'text',
      text: lift.copies[v % order].name,
      x: points[2 * v],
      y: points[2 * v + 1],
      size: 12,
      colour: 'paper',
      bold: true,
      inDot: true,
    },
  ]);
  return { ...size, marks: [...others, ...lit, ...dots, ...names.flat()], legend: legendOf(lift) };
}

/** The matrix of shifts, in which each number gives way to its stripe of ones as `share` runs to 1. */
export function circulantFigure(
  lift: Unfolded,
  chosen: number | undefined,
  share: number,
  size: Size,
): Figure {
  const { orbits, base, bits = 1, order, places } = lift;
  const rows = base - bits;
  const cell = Math.min((size.width - 4) / bits, (size.height - 4) / rows);
  const [left, top] = [(size.width - cell * bits) / 2, (size.height - cell * rows) / 2];
  const grid = [
    ...Array.from({ length: bits + 1 }, (_, i) => [left + i * cell, top, left + i * cell, top + rows * cell]),
    ...Array.from({ length: rows + 1 }, (_, i) => [left, top + i * cell, left + bits * cell, top + i * cell]),
  ];
  const blocks = orbits.slice(0, SCENE_EDGES).map(({ from, to, voltage, heads }, index): Mark[][] => {
    const [x, y, colour, one] = [
      left + to * cell,
      top + (from - bits) * cell,
      orbitColour(lift, index, chosen),
      cell / order,
    ];
    // The ones slide from the diagonal by the shift.
    const shift = share * heads[0] * cell;
    const ones: Mark =
      one >= 3 && places.length === order
        ? {
            kind: 'boxes',
            colour,
            boxes: [...places].flatMap((place) => [
              x + ((place * cell + shift + one / 2) % cell) - one / 2,
              y + place * cell,
              one,
              one,
            ]),
          }
        : lineMark(
            [
              [x + shift, y, x + cell, y + cell - shift],
              [x, y + cell - shift, x + shift, y + cell],
            ],
            colour,
            index === chosen ? 3 : Math.min(2, cell / 6),
          );
    const isShared = orbits[index - 1]?.from === from && orbits[index - 1].to === to;
    const type = Math.min(15, cell / 2.4);
    const label: Mark = {
      kind: 'text',
      text: voltage,
      // Midway between the two parts of the stripe.
      x: x + cell / 4 + shift / 2,
      y: y + 0.75 * cell - shift / 2 + (isShared ? type : 0),
      size: type,
      colour: 'ink',
      halo: true,
    };
    return [
      [{ kind: 'boxes', boxes: [x, y, cell, cell], colour, opacity: index === chosen ? 0.25 : 0.07 }, ones],
      type >= 12 ? [label] : [],
    ];
  });
  return {
    ...size,
    marks: [
      lineMark(cell >= 4 ? grid : [], 'faint', 1),
      ...blocks.flatMap(([marks]) => marks),
      ...blocks.flatMap(([, labels]) => labels),
    ],
    legend: [],
  };
}
