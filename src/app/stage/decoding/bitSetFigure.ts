import { degree, edgePairs } from '../../../core/graph/graph.ts';
import type { Colour, Figure, LegendEntry, Mark } from '../../../figures/figure.ts';
import { edgePath, pointOf, STAGE } from '../../../figures/graph/geometry.ts';
import type { LaidSubgraph } from '../../../jobs/analyses/decoding/tasks.ts';
import { UNSATISFIED } from './frameFigure.ts';

const MAX_NUMBERED = 30;
const MARGIN = 40;
/** The frame's wrong bits, dark enough to hold a number. */
const BITS: Colour = 'amber';

export interface BitSetLabels {
  readonly bit: string;
  /** For the checks that meet the set an odd number of times. Absent where that does not matter. */
  readonly odd?: string;
  readonly even: string;
}

/** Some bits with their checks, and one of their cycles. */
export function bitSetFigure(
  { graph, nodes, points }: LaidSubgraph,
  labels: BitSetLabels,
  cycle: readonly number[] = [],
): Figure {
  const { variables = 0 } = graph;
  const places = [...nodes.keys()];
  const [bits, checks] = [places.slice(0, variables), places.slice(variables)];
  const isOdd = (check: number): boolean => labels.odd !== undefined && degree(graph, check) % 2 === 1;
  const isNumbered = variables <= MAX_NUMBERED;
  const radius = isNumbered ? 19 - variables / 6 : Math.max(3, 50 / Math.sqrt(variables));
  const dots = (members: readonly number[], colour: Colour, square = false): Mark => ({
    kind: 'dots',
    points: members.flatMap((place) => pointOf(points, place)),
    radius: square ? 0.5 * radius : radius,
    colour,
    square,
  });
  const numbers = (isNumbered ? bits : []).map((bit): Mark => {
    const [x, y] = pointOf(points, bit);
    const text = String(nodes[bit]);
    return {
      kind: 'text',
      text,
      x,
      y,
      size: radius * Math.min(0.8, 2.7 / text.length),
      colour: 'paper',
      bold: true,
      inDot: true,
    };
  });
  const [xs, ys] = [0, 1].map((axis) => places.map((place) => points[2 * place + axis]));
  const entries: (LegendEntry | false)[] = [
    { label: labels.bit, colour: BITS, symbol: 'dot' },
    labels.odd !== undefined &&
      checks.some(isOdd) && { label: labels.odd, colour: UNSATISFIED, symbol: 'square' },
    !checks.every(isOdd) && { label: labels.even, colour: 'muted', symbol: 'square' },
    cycle.length > 0 && { label: `Cycle of length ${cycle.length}`, colour: 'accent', symbol: 'line' },
  ];
  return {
    width: STAGE,
    height: STAGE,
    focus: {
      left: Math.min(...xs) - MARGIN,
      right: Math.max(...xs) + MARGIN,
      top: Math.min(...ys) - MARGIN,
      bottom: Math.max(...ys) + MARGIN,
    },
    marks: [
      {
        kind: 'lines',
        paths: edgePairs(graph).map(([u, v]) => edgePath(points, u, v)),
        width: 1.5,
        colour: 'muted',
        opacity: 0.7,
      },
      {
        kind: 'lines',
        paths: cycle.map((u, i) => edgePath(points, u, cycle[(i + 1) % cycle.length])),
        width: 4.5,
        colour: 'accent',
      },
      dots(
        checks.filter((check) => !isOdd(check)),
        'muted',
        true,
      ),
      dots(checks.filter(isOdd), UNSATISFIED, true),
      dots(bits, BITS),
      ...numbers,
    ],
    legend: entries.filter((entry) => entry !== false),
  };
}
