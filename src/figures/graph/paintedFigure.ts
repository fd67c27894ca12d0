import { numberAt } from '../../jobs/analyses/scene/scene.ts';
import type { Colour, Figure, LegendEntry, Mark } from '../figure.ts';
import { closeLook } from './closeLook.ts';
import { STAGE } from './geometry.ts';
import type { Layout, SceneEdge } from './layout.ts';
import { edgeMark, groupBy, nodeLegend, vertexMarks } from './marks.ts';

export type Edge = readonly [u: number, v: number];

export interface Highlight {
  readonly label: string;
  readonly colour: Colour;
  /** Each gets a ring round it. */
  readonly vertices?: readonly number[];
  readonly edges?: readonly Edge[];
  readonly dashed?: boolean;
  /** In pixels; 3 unless given. */
  readonly width?: number;
}

/** How to colour a stored graph. Vertices go by their numbers; those outside the scene are passed over. */
export interface Paint {
  /** undefined leaves a vertex grey. */
  readonly vertexColour?: (vertex: number) => Colour | undefined;
  /** Drawn in place of the graph's own edges. */
  readonly edges?: readonly Edge[];
  readonly highlights?: readonly Highlight[];
  /** What the vertex colours mean. Highlights list themselves. */
  readonly legend?: readonly LegendEntry[];
}

export function paintedFigure(layout: Layout, paint: Paint): Figure {
  const { scene, shape, focus } = layout;
  const { vertexColour, highlights = [], legend = [] } = paint;
  const numbers = Array.from(scene.layer, (_, index) => Number(numberAt(scene, index)));
  const indexOf = new Map(numbers.map((number, index) => [number, index]));
  const indices = (vertices: readonly number[]): number[] =>
    vertices.flatMap((vertex) => indexOf.get(vertex) ?? []);
  const inScene = (edges: readonly Edge[]): SceneEdge[] =>
    edges.map(indices).flatMap(([u, v]) => (v === undefined ? [] : { u, v, copy: 0 }));

  const radius = layout.radiusOf(0);
  const byColour = groupBy(numbers.length, (index) => vertexColour?.(numbers[index]) ?? 'muted');
  const marks: Mark[] = [
    edgeMark(layout, paint.edges ? inScene(paint.edges) : layout.edges, 'muted'),
    ...highlights.map(
      ({ edges = [], colour, dashed, width = 3 }): Mark => ({
        kind: 'lines',
        paths: inScene(edges).map(({ u, v }) => shape(u, v, 0)),
        width,
        dashed,
        colour,
      }),
    ),
    ...[...byColour].flatMap(([colour, members]) =>
      vertexMarks(layout, members, { colour, radius: colour === 'muted' ? 0.8 * radius : radius }),
    ),
    ...highlights.flatMap(({ vertices = [], colour }) =>
      vertexMarks(layout, indices(vertices), { colour, radius: radius + 4, hollow: true }),
    ),
  ];
  const listed = highlights.map(({ label, colour, edges, dashed }): LegendEntry => {
    return { label, colour, symbol: edges ? (dashed ? 'dashed' : 'line') : 'ring' };
  });
  return {
    width: STAGE,
    height: STAGE,
    marks,
    focus,
    detail: closeLook(layout),
    legend: [...legend, ...nodeLegend(scene), ...listed],
  };
}
