// The witness and a path from the root, on any layout.
import { neighbours } from '../../core/graph/graph.ts';
import { pathToRoot } from '../../core/graph/search.ts';
import type { Count } from '../../core/text.ts';
import { indexIn, numberAt } from '../../jobs/analyses/scene/scene.ts';
import type { Colour, Mark } from '../figure.ts';
import type { Drawn } from './drawn.ts';
import { MIDDLE, pointOf, polar } from './geometry.ts';
import type { Layout } from './layout.ts';
import { boldLines, cyclePaths, vertexMarks } from './marks.ts';

const MAX_DOTTED = 120;
const MAX_SPOKES = 200;
/** Where dots are at least this large, a route runs under them and rings them. */
const LARGE_DOT = 4.5;

export interface Route {
  /** Vertex numbers from the root. */
  readonly path: readonly Count[];
  readonly isShortest: boolean;
  /** It leads to a vertex that the user chose in the picture, whose own edges are then drawn. */
  readonly isTraced: boolean;
}

/** What goes under the vertices, and what over them. */
export type Stacked = readonly [under: Mark[], over: Mark[]];

function stacked(layout: Layout, vertices: readonly number[], paths: number[][], colour: Colour): Stacked {
  const radii = vertices.slice(0, MAX_DOTTED).map((vertex) => layout.radiusOf(layout.scene.layer[vertex]));
  const isRoomy = layout.sparseFrom === Infinity && Math.min(...radii) >= LARGE_DOT;
  const dots =
    vertices.length > MAX_DOTTED
      ? []
      : vertices.flatMap((vertex, i) =>
          vertexMarks(layout, [vertex], { colour, radius: isRoomy ? radii[i] + 2.5 : Math.max(radii[i], 3) }),
        );
  const marks = [...boldLines(paths, colour, isRoomy ? 4 : 2.6), ...dots];
  return isRoomy ? [marks, []] : [[], marks];
}

export function witnessMarks(layout: Layout): Stacked {
  const { witness } = layout.scene;
  return stacked(layout, witness, cyclePaths(witness, layout.shape), 'accent');
}

/** Past the drawn layers a shortest path crosses one band a step. A longer one winds out to the outer ring. */
function pathThroughBands(
  { ringOf, points, scene }: Layout,
  from: number,
  steps: number,
  isShortest: boolean,
): number[] {
  const [x, y] = pointOf(points, from);
  const [start, angle] = [Math.hypot(x - MIDDLE, y - MIDDLE), Math.atan2(y - MIDDLE, x - MIDDLE)];
  const last = ringOf?.(scene.layer[from] + steps) ?? [0, 0];
  const end = Math.min(isShortest ? (last[0] + last[1]) / 2 : Infinity, MIDDLE - 12);
  const winding = isShortest ? 0 : Math.min(steps / 40, 1.5 * Math.PI);
  return Array.from({ length: steps + 1 }, (_, step) =>
    polar(start + ((end - start) * step) / steps, angle + (winding * step) / steps),
  ).flat();
}

export function pathMarks(layout: Layout, { path, isShortest, isTraced }: Route): Stacked {
  const { scene, shape } = layout;
  const inside: number[] = [];
  for (const number of path) {
    const index = indexIn(scene, number);
    if (index === undefined) break;
    inside.push(index);
  }
  const end = inside.at(-1);
  if (end === undefined) return [[], []];
  const [under, over] = stacked(
    layout,
    inside,
    inside.slice(1).map((vertex, i) => shape(inside[i], vertex, 0)),
    'ink',
  );
  const steps = path.length - inside.length;
  if (steps === 0) {
    const spokes =
      layout.edges.length === scene.graph.edges || !isTraced
        ? []
        : [...neighbours(scene.graph, end).subarray(0, MAX_SPOKES)].map((other) => shape(end, other, 0));
    const ring = vertexMarks(layout, [end], {
      colour: 'ink',
      radius: layout.radiusOf(scene.layer[end]) + 5,
      hollow: true,
    });
    return [
      under,
      [{ kind: 'lines', paths: spokes, width: 1, colour: 'ink', opacity: 0.7 }, ...over, ...ring],
    ];
  }
  if (!layout.ringOf) return [under, over];
  const rest = pathThroughBands(layout, end, steps, isShortest);
  const stops: Mark[] = [
    { kind: 'dots', points: steps > MAX_DOTTED ? [] : rest.slice(2), radius: 3, colour: 'ink' },
    { kind: 'dots', points: rest.slice(-2), radius: 7, hollow: true, colour: 'ink' },
  ];
  return [under, [...boldLines([rest], 'ink', 2.6), ...over, ...stops]];
}

/** The path to the traced vertex, or else the one that was asked for. */
export function routeOf({ scene, report }: Omit<Drawn, 'subject'>, traced?: number): Route | undefined {
  const path =
    traced === undefined
      ? (report.path ?? undefined)
      : pathToRoot(scene.parent, traced)
          .reverse()
          .map((index) => numberAt(scene, index));
  return (
    path && {
      path,
      isShortest: traced !== undefined || report.pathShortest !== false,
      isTraced: traced !== undefined,
    }
  );
}
