// A layout in the colours of its layers, as far as a search from the root has come.

import type { Scene } from '../../jobs/analyses/scene/scene.ts';
import type { Colour, Dots, Figure, LegendEntry, Lines, Mark } from '../figure.ts';
import { bandMarks } from './bandMarks.ts';
import { closeLook } from './closeLook.ts';
import { MIDDLE, STAGE } from './geometry.ts';
import type { Layers } from './layers.ts';
import { isTreeEdge, type Layout } from './layout.ts';
import type { Letters } from './letters.ts';
import { byShape, edgeMark, gather, groupBy, layersIn, nodeLegend, sizeIn, vertexMarks } from './marks.ts';
import { pathMarks, type Route, witnessMarks } from './routeMarks.ts';

export interface Step {
  readonly current: number;
  /** The last layer in colour: a fraction while one grows out of the layer before. */
  readonly reached: number;
  /** Whether to mark where paths meet in the current layer. */
  readonly marked: boolean;
  readonly route?: Route;
}

/** Until the user steps there is no `reached`, and every layer has its colour. */
export const stepOf = ({ last }: Layers, current: number, reached?: number): Step => ({
  current,
  reached: reached ?? Infinity,
  marked: reached !== undefined || current < last,
});

/** Around a dot this large a mark is a ring. A smaller dot is painted over. */
const RINGED_DOT = 4.5;

export const layerColour = ({ place }: Layers, layer: number, reached: number): Colour => {
  if (layer < 0) return 'muted';
  return layer <= reached ? place(layer) : 'dim';
};

export const meetingIn = (scene: Scene, layer: number): Int32Array =>
  (layer <= scene.depth &&
    layersIn(scene)
      .get(layer)
      ?.filter((vertex) => scene.meets[vertex] > 0)) ||
  new Int32Array();

function meetMarks(layout: Layout, layer: number): Dots[] {
  const members = meetingIn(layout.scene, layer);
  const { radius, room = 0 } = sizeIn(layout, layer);
  if (radius >= RINGED_DOT) {
    return [3, 4.5].flatMap((gap) =>
      vertexMarks(layout, members, { colour: 'spark', radius: radius + gap, hollow: true }),
    );
  }
  // A few in a crowd must be found at a glance, so they grow.
  const grown = 22 / Math.sqrt(members.length);
  const dots = vertexMarks(layout, members, {
    colour: 'spark',
    radius: Math.max(radius, Math.min(grown, 3.6)),
    room: Math.max(room, 2.6 * Math.min(grown, 3.6)),
  });
  // An outline sets them off from edges of a like colour.
  return grown < 2
    ? dots
    : dots.flatMap((dot): Dots[] => [
        { ...dot, colour: 'ink', radius: dot.radius + 1, room: undefined },
        dot,
      ]);
}

/** A layer on its way from its parents to its own places. */
function growingMarks(layout: Layout, layer: number, share: number, colour: Colour): Mark[] {
  const { scene, points } = layout;
  return byShape(scene, layersIn(scene).get(layer) ?? []).map(([members, square]) => {
    const moving = gather(points, members);
    for (let i = 0; i < moving.length; i++) {
      const from = points[2 * scene.parent[members[i >> 1]] + (i & 1)];
      moving[i] = from + share * (moving[i] - from);
    }
    return { kind: 'dots', points: moving, square, colour, ...sizeIn(layout, layer) };
  });
}

function haloMarks({ ringOf, scene, roomOf }: Layout, layer: number, colour: Colour): Mark[] {
  if (!ringOf || layer > scene.depth) return [];
  const [inner, outer] = ringOf(layer);
  const reach = Math.max(3, Math.min(0.3 * roomOf(0), 16, 2 + roomOf(layer)));
  return [
    {
      kind: 'band',
      x: MIDDLE,
      y: MIDDLE,
      inner: Math.max(inner - reach, 0),
      outer: outer + reach,
      colour,
      opacity: 0.14,
    },
  ];
}

function legendOf(
  { scene, ringOf }: Layout,
  { last }: Layers,
  { route, marked, current, reached }: Step,
): LegendEntry[] {
  const entries: (LegendEntry | false | undefined)[] = [
    { label: 'Steps from the root', colour: 0, symbol: 'ramp' },
    reached < Infinity && { label: 'Not yet', colour: 'dim', symbol: 'dot' },
    ...nodeLegend(scene),
    scene.witness.length > 0 && { label: 'Shortest cycle', colour: 'accent', symbol: 'line' },
    marked && current <= scene.depth && { label: 'Paths meet here', colour: 'spark', symbol: 'dot' },
    route && { label: route.isShortest ? 'Shortest path' : 'A short path', colour: 'ink', symbol: 'line' },
    scene.rings.unreached && { label: 'No path leads here', colour: 'muted', symbol: 'dot' },
    ringOf &&
      last > scene.depth && { label: 'Too many to draw (layer: vertices)', colour: 0.8, symbol: 'square' },
  ];
  return entries.filter((entry) => entry !== false && entry !== undefined);
}

/** Draws one step. Edges take their generator's colour where `letters` gives one. What all steps share is built once, here. */
export function layerPainter(layout: Layout, layers: Layers, letters?: Letters): (step: Step) => Figure {
  const { scene, edges, focus, ringOf } = layout;
  const layerOfEdge = (edge: number): number =>
    Math.max(scene.layer[edges[edge].u], scene.layer[edges[edge].v]);
  // Among rings the tree stands out. In any other layout all edges are alike, or its symmetry would be lost.
  const linesOf = (inTree: boolean): [number, Lines][] =>
    [
      ...groupBy(edges.length, (edge) =>
        Boolean(ringOf && isTreeEdge(scene, edges[edge])) === inTree ? layerOfEdge(edge) : undefined,
      ),
    ].flatMap(([layer, members]) =>
      [...groupBy(members.length, (i) => letters?.colourOf(letters.names[members[i]]) ?? 'muted')].map(
        ([colour, places]): [number, Lines] => [
          layer,
          edgeMark(
            layout,
            places.map((i) => edges[members[i]]),
            colour,
          ),
        ],
      ),
    );
  const [tree, others] = [linesOf(true), linesOf(false)];
  const dots = [...layersIn(scene)].flatMap(([layer, members]) =>
    layer > scene.depth && ringOf
      ? []
      : vertexMarks(layout, members, { colour: 'dim', ...sizeIn(layout, layer) }).map((mark) => ({
          mark,
          layer,
        })),
  );
  const root = ringOf
    ? []
    : vertexMarks(layout, [scene.root], { colour: 0, radius: layout.radiusOf(0) + 6, hollow: true });
  const witness = witnessMarks(layout);
  const detail = closeLook(layout);

  return (step) => {
    const { current, reached, marked, route } = step;
    const colourOf = (layer: number): Colour => layerColour(layers, layer, reached);
    const growing = Math.ceil(reached);
    const isStill = growing === reached;
    const path = route ? pathMarks(layout, route) : [[], []];
    const { bands, labels } = bandMarks(layout, layers, reached, current);
    const marks = [
      ...bands,
      ...(marked ? haloMarks(layout, current, layers.place(current)) : []),
      ...others.map(
        ([layer, lines]): Mark =>
          layer > reached || (ringOf && !letters) ? { ...lines, colour: 'dim' } : lines,
      ),
      ...tree.map(
        ([layer, lines]): Mark => ({
          ...lines,
          colour: letters && layer <= reached ? lines.colour : colourOf(layer),
          opacity: 0.7,
        }),
      ),
      ...witness[0],
      ...path[0],
      ...dots.map(({ mark, layer }): Mark => ({ ...mark, colour: colourOf(layer) })),
      ...(isStill || growing > scene.depth
        ? []
        : growingMarks(layout, growing, reached % 1, layers.place(growing))),
      ...(isStill && marked ? meetMarks(layout, current) : []),
      ...root,
      ...witness[1],
      ...path[1],
      ...labels,
    ];
    return {
      width: STAGE,
      height: STAGE,
      marks,
      legend: [...legendOf(layout, layers, step), ...(letters?.legend ?? [])],
      focus,
      detail,
    };
  };
}
