import { type Graph, neighbours } from '../../../core/graph/graph.ts';
import { type RowGroup, rowGroup } from '../../../core/groups/rowGroup.ts';
import type { Shape } from '../../../core/optimize/symmetric/shapes.ts';
import type { Figure, Mark } from '../../../figures/figure.ts';
import { SCENE_EDGES } from '../../../jobs/analyses/scene/scene.ts';
import { edgePath, MIDDLE, polar, STAGE } from '../../stage/geometry.ts';
import { edgeOpacity } from '../../stage/layouts/marks.ts';

const OUTER = MIDDLE - 24;

/** One base edge, and so one orbit of edges. */
export interface Orbit {
  readonly from: number;
  readonly to: number;
  readonly voltage: number;
  readonly isHalf: boolean;
}

export interface RingLayout {
  readonly shape: Shape;
  readonly group: RowGroup;
  readonly points: Float32Array;
  readonly orbits: readonly Orbit[];
  /** Every edge; none where there are too many to draw. */
  readonly paths: readonly number[][];
}

function pathsOf({ group, points }: Pick<RingLayout, 'group' | 'points'>, orbit: Orbit): number[][] {
  const paths = [];
  for (let g = 0; g < group.order; g++) {
    const h = group.times(g, orbit.voltage);
    if (!orbit.isHalf || g < h)
      paths.push(edgePath(points, orbit.from * group.order + g, orbit.to * group.order + h));
  }
  return paths;
}

/** Puts the vertices over each base vertex on a ring, so that a turn by one place in a row maps the drawing onto itself. */
export function ringLayoutOf(graph: Graph, shape: Shape): RingLayout {
  const group = rowGroup(shape.group);
  const { rows, length, order, inverse, cellOf } = group;
  const points = new Float32Array(2 * graph.vertices);
  const orbits: Orbit[] = [];
  for (let from = 0; from < shape.base; from++) {
    const radius = OUTER * (1 - (0.7 * from) / shape.base);
    for (let g = 0; g < order; g++) {
      const turn = ((cellOf[g] % length) + (Math.floor(cellOf[g] / length) + (from % 2) / 2) / rows) / length;
      points.set(polar(radius, 2 * Math.PI * (turn - 0.25)), 2 * (from * order + g));
    }
    for (const neighbour of neighbours(graph, from * order)) {
      const [to, voltage] = [Math.floor(neighbour / order), neighbour % order];
      if (to < from || (to === from && inverse[voltage] < voltage)) continue;
      orbits.push({ from, to, voltage, isHalf: to === from && inverse[voltage] === voltage });
    }
  }
  const paths = graph.edges > SCENE_EDGES ? [] : orbits.flatMap((orbit) => pathsOf({ group, points }, orbit));
  return { shape, group, points, orbits, paths };
}

export function patternFigure(layout: RingLayout, chosen: Orbit): Figure {
  const { shape, group, points, paths } = layout;
  const radius = Math.max(1, Math.min(6, (0.9 * OUTER) / group.order, 90 / shape.base));
  const rings = Array.from(
    { length: shape.base },
    (_, u): Mark => ({
      kind: 'dots',
      points: points.subarray(2 * u * group.order, 2 * (u + 1) * group.order),
      radius,
      colour: shape.base > 1 ? u / (shape.base - 1) : 0,
    }),
  );
  const lit = pathsOf(layout, chosen);
  return {
    width: STAGE,
    height: STAGE,
    marks: [
      { kind: 'lines', paths, width: 1, colour: 'muted', opacity: 0.5 * edgeOpacity(paths.length) },
      {
        kind: 'lines',
        paths: lit,
        width: 1.4,
        colour: 'ink',
        opacity: Math.min(1, 60 / lit.length + 0.02),
      },
      ...rings,
    ],
    legend: [
      { label: 'A ring for each vertex of the pattern', colour: 0, symbol: shape.base > 1 ? 'ramp' : 'dot' },
      { label: 'The copies of one edge', colour: 'ink', symbol: 'line' },
    ],
  };
}
