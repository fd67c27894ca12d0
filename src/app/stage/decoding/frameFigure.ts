// A frame in mid-decoding: the bits in rows above, the checks below, and a bar for each round.
import type { Code } from '../../../core/decoding/code.ts';
import type { Round } from '../../../core/decoding/watch.ts';
import { neighbours } from '../../../core/graph/graph.ts';
import { countOf } from '../../../core/text.ts';
import type { Colour, Figure, LegendEntry, Mark } from '../../../figures/figure.ts';
import { edgePath, pointOf } from '../../../figures/graph/geometry.ts';

const WIDTH = 840;
const MARGIN = 24;
const HEADING = 26;
const INNER = WIDTH - 2 * MARGIN;
const BARS = 44;
/** A shorter code gets the textbook's two rows, with every edge. */
const LONGEST_ROW = 48;
const MAX_LINES = 1200;
/** Past this, the bits and checks that are well are one grey sheet. */
const MAX_DOTS = 100_000;

const WRONG: Colour = 'spark';
export const UNSATISFIED: Colour = 'purple';

export interface Grid {
  readonly points: Float32Array;
  readonly cell: number;
  /** The top and the height of the bits' block, and of the checks'. */
  readonly blocks: readonly (readonly [top: number, height: number])[];
  readonly isTextbook: boolean;
}

export function gridOf({ graph: { vertices }, length }: Code): Grid {
  const isTextbook = Math.max(length, vertices - length) <= LONGEST_ROW;
  const columns = isTextbook ? Math.max(length, vertices - length) : Math.ceil(Math.sqrt(2.3 * vertices));
  const cell = Math.min(INNER / columns, 48);
  const points = new Float32Array(2 * vertices);
  let top = MARGIN + HEADING;
  const blocks = [
    [0, length],
    [length, vertices],
  ].map(([from, to]) => {
    const across = Math.min(columns, to - from);
    for (let i = 0; i < to - from; i++) {
      points[2 * (from + i)] = MARGIN + (INNER * ((i % across) + 0.5)) / across;
      points[2 * (from + i) + 1] = top + cell * (Math.floor(i / across) + 0.5);
    }
    const block = [top, cell * Math.ceil((to - from) / columns)] as const;
    top += block[1] + (isTextbook ? 220 : 56);
    return block;
  });
  return { points, cell, blocks, isTextbook };
}

/** On erasures no check fails. The checks that matter have one erased bit, and can recover it. */
function recovering({ graph }: Code, erased: readonly number[]): number[] {
  const met = new Map<number, number>();
  for (const bit of erased)
    for (const check of neighbours(graph, bit)) met.set(check, (met.get(check) ?? 0) + 1);
  return [...met].flatMap(([check, times]) => (times === 1 ? check : []));
}

function history(rounds: readonly Round[], now: number, bottom: number): Mark[] {
  const highest = rounds.reduce((most, { wrong, undecided }) => Math.max(most, wrong + undecided), 1);
  const slot = Math.min(INNER / rounds.length, 28);
  const bar = (round: number): number[] => {
    const height = 1 + (BARS * (rounds[round].wrong + rounds[round].undecided)) / highest;
    return [MARGIN + slot * round, bottom - height, 0.8 * slot, height];
  };
  return [
    { kind: 'boxes', boxes: rounds.flatMap((_, round) => bar(round)), colour: 'dim' },
    { kind: 'boxes', boxes: bar(now), colour: WRONG },
  ];
}

export function frameFigure(
  code: Code,
  grid: Grid,
  rounds: readonly Round[],
  now: number,
  isErasure: boolean,
): Figure {
  const { graph, length } = code;
  const { points, cell, blocks, isTextbook } = grid;
  const { beliefs, unsatisfied } = rounds[now];
  const bits = [...beliefs.keys()];
  const wrong = bits.filter((bit) => beliefs[bit] < 0);
  const undecided = bits.filter((bit) => beliefs[bit] === 0);
  const mended = now > 0 ? bits.filter((bit) => beliefs[bit] > 0 && rounds[now - 1].beliefs[bit] <= 0) : [];
  const marked = isErasure ? recovering(code, undecided) : [...unsatisfied];
  const isMarked = new Set(marked);
  const lines = (from: readonly number[], isDrawn: (check: number) => boolean): number[][] =>
    from.flatMap((bit) =>
      [...neighbours(graph, bit)].filter(isDrawn).map((check) => edgePath(points, bit, check)),
    );
  const blamed =
    marked.length > MAX_LINES ? [] : lines(isErasure ? undecided : wrong, (check) => isMarked.has(check));

  const radius = Math.min(0.42 * cell, 13);
  const dots = (nodes: readonly number[], colour: Colour, more: object = {}): Mark => ({
    kind: 'dots',
    points: nodes.flatMap((node) => pointOf(points, node)),
    radius: Math.max(radius, 1),
    colour,
    ...more,
  });
  const quiet = {
    kind: 'dots',
    radius: radius * (isTextbook ? 0.8 : 0.55),
    room: cell,
    colour: 'dim',
  } as const;
  const ground: Mark[] =
    graph.vertices > MAX_DOTS
      ? [
          {
            kind: 'boxes',
            boxes: blocks.flatMap(([top, height]) => [MARGIN, top, INNER, height]),
            colour: 'faint',
          },
        ]
      : [
          { ...quiet, points: points.subarray(0, 2 * length) },
          { ...quiet, points: points.subarray(2 * length), square: true },
        ];
  const [[bitsTop], [checksTop, checksHeight]] = blocks;
  const barsTop = checksTop + checksHeight + (isTextbook ? 3 : 2) * HEADING;
  const heading = (text: string, y: number): Mark => ({
    kind: 'text',
    text,
    x: MARGIN,
    y,
    align: 'start',
    size: 14,
    colour: 'muted',
    halo: true,
  });

  const entries: (LegendEntry | false)[] = [
    !isErasure && { label: 'Wrong bit', colour: WRONG, symbol: 'dot' },
    isErasure && { label: 'Erased bit', colour: WRONG, symbol: 'dot' },
    !isErasure && rounds[0].undecided > 0 && { label: 'Undecided bit', colour: WRONG, symbol: 'ring' },
    { label: 'Just put right', colour: 'green', symbol: 'ring' },
    {
      label: isErasure ? 'Check with one erased bit' : 'Unsatisfied check',
      colour: UNSATISFIED,
      symbol: 'square',
    },
  ];
  return {
    width: WIDTH,
    height: barsTop + BARS + MARGIN,
    marks: [
      { kind: 'lines', paths: isTextbook ? lines(bits, () => true) : [], width: 1, colour: 'dim' },
      {
        kind: 'lines',
        paths: blamed,
        width: isTextbook ? 2 : 1,
        colour: UNSATISFIED,
        opacity: Math.min(0.9, 3 / Math.sqrt(blamed.length + 1)),
      },
      ...ground,
      dots(mended, 'green', { hollow: true }),
      dots(undecided, WRONG, { hollow: !isErasure }),
      dots(wrong, WRONG),
      dots(marked, UNSATISFIED, { square: true }),
      heading(countOf(length, 'bit'), bitsTop - HEADING / 2),
      heading(
        countOf(graph.vertices - length, 'check'),
        isTextbook ? checksTop + checksHeight + 8 : checksTop - HEADING / 2,
      ),
      heading(`${isErasure ? 'Erased' : 'Wrong'} bits, round by round`, barsTop - HEADING / 2),
      ...history(rounds, now, barsTop + BARS),
    ],
    legend: entries.filter((entry) => entry !== false),
  };
}
