import { edgePairs, labelOf, neighbours } from '../../../core/graph/graph.ts';
import { type Link, withoutLinks } from '../../../core/networks/links.ts';
import { countOf } from '../../../core/text.ts';
import type { Colour, Figure, LegendEntry, Mark } from '../../../figures/figure.ts';
import { shorten } from '../../../figures/format.ts';
import { edgePath, MIDDLE, pointOf, STAGE } from '../../../figures/graph/geometry.ts';
import type { Halves } from '../../../jobs/analyses/network/tasks.ts';

/** More lines than this are one blur, so a larger graph has every second drawn, or every third, … */
const MAX_LINES = 6000;
const MAX_LABELS = 60;
const HALF_COLOURS = ['blue', 'green'] as const;

export const strideOf = ({ graph }: Halves): number => Math.ceil(graph.edges / MAX_LINES);

export const stagePoints = ({ points }: Halves): Float32Array =>
  points.map((value) => MIDDLE + 0.93 * MIDDLE * value);

const radiusOf = ({ graph }: Halves): number => Math.min(8, Math.max(0.9, 65 / Math.sqrt(graph.vertices)));

function lines(
  points: Float32Array,
  links: readonly Link[],
  colour: Colour,
  width: number,
): Mark & { kind: 'lines' } {
  return { kind: 'lines', paths: links.map(([u, v]) => edgePath(points, u, v)), colour, width };
}

/** The links that are left, with those that join the halves picked out. */
export function halvesFigure(halves: Halves, points: Float32Array, broken: readonly Link[]): Figure {
  const { graph, half } = halves;
  const links = edgePairs(withoutLinks(graph, broken));
  const kinds = [false, true].map((crosses) => links.filter(([u, v]) => (half[u] !== half[v]) === crosses));
  const stride = strideOf(halves);
  const [inner, crossing] = kinds.map((all) =>
    all.filter((_, i) => all.length < MAX_LINES / 10 || i % stride === 0),
  );
  const members = [0, 1].map((own) => [...half.keys()].filter((v) => half[v] === own));
  const radius = radiusOf(halves);
  const marks: Mark[] = [
    { ...lines(points, inner, 'muted', 1), opacity: Math.min(0.7, 6 / Math.sqrt(inner.length)) },
    {
      ...lines(points, crossing, 'amber', crossing.length > 100 ? 1 : 1.8),
      opacity: Math.min(1, 8 / Math.sqrt(crossing.length)),
    },
    ...members.map((vertices, own): Mark => {
      return {
        kind: 'dots',
        points: vertices.flatMap((v) => pointOf(points, v)),
        radius,
        colour: HALF_COLOURS[own],
      };
    }),
    ...Array.from({ length: graph.vertices <= MAX_LABELS ? graph.vertices : 0 }, (_, v): Mark => {
      const [x, y] = pointOf(points, v);
      return {
        kind: 'text',
        text: shorten(labelOf(graph, v), 12),
        x,
        y,
        lift: radius,
        halo: true,
        colour: 'ink',
      };
    }),
  ];
  const legend: LegendEntry[] = [
    { label: `${countOf(kinds[1].length, 'link')} between the halves`, colour: 'amber', symbol: 'line' },
  ];
  return { width: STAGE, height: STAGE, marks, legend };
}

export interface Notes {
  readonly broken: readonly Link[];
  readonly busiest?: Link;
  readonly chosen?: number;
}

/** Adds what the user's hand has done. */
export function annotated(
  figure: Figure,
  halves: Halves,
  points: Float32Array,
  { broken, busiest, chosen }: Notes,
): Figure {
  const marks = [...figure.marks];
  const legend = [...figure.legend];
  if (chosen !== undefined) {
    const around = [...neighbours(halves.graph, chosen)];
    const rings = [chosen, ...around].flatMap((v) => pointOf(points, v));
    marks.push(
      lines(
        points,
        around.map((v) => [chosen, v]),
        'ink',
        1.2,
      ),
      { kind: 'dots', points: rings, radius: radiusOf(halves) + 4, hollow: true, colour: 'ink' },
    );
  }
  if (busiest) {
    marks.push(lines(points, [busiest], 'purple', 3.5));
    legend.push({ label: 'Busiest link', colour: 'purple', symbol: 'line' });
  }
  if (broken.length > 0) {
    marks.push({ ...lines(points, broken, 'ink', 3), dashed: true });
    legend.push({ label: 'Cut by hand', colour: 'ink', symbol: 'dashed' });
  }
  return { ...figure, marks, legend };
}
