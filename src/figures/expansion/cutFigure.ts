import type { Cut } from '../../core/expansion/cut.ts';
import { cutOf, leastLeaving } from '../../core/expansion/cut.ts';
import { formatCount } from '../../core/text.ts';
import type { Sides } from '../../jobs/analyses/expansion/sides.ts';
import type { Scene } from '../../jobs/analyses/scene/scene.ts';
import type { Figure, Lines } from '../figure.ts';
import { closeLook } from '../graph/closeLook.ts';
import { edgePath, MIDDLE, STAGE } from '../graph/geometry.ts';
import type { Layout } from '../graph/layout.ts';
import { edgeMark, edgeOpacity } from '../graph/marks.ts';
import { boxAround } from '../graph/plainLayout.ts';
import { shadedDots } from './shadedDots.ts';

/** Of more leaving edges than this, an even sample is drawn. */
const MAX_DRAWN = 4000;

export function cutFigure(layout: Layout, inside: Uint8Array, leaving: number): Figure {
  const { scene, shape, focus, edges, ringOf } = layout;
  const stride = Math.ceil(leaving / MAX_DRAWN);
  const paths: number[][] = [];
  let seen = 0;
  cutOf(scene.graph, inside, (u, v) => {
    if (seen++ % stride === 0) paths.push(shape(u, v, 0));
  });
  const outside = ringOf || edges.length === 0 ? 'dim' : 'muted';
  const lines: Lines = {
    kind: 'lines',
    paths,
    colour: 'spark',
    width: leaving <= 100 ? 3 : 1,
    opacity: Math.min(1, 1.6 * edgeOpacity(paths.length)),
  };
  const dots = shadedDots(layout, inside, (shade) => (shade ? 'blue' : outside));
  return {
    ...{ width: STAGE, height: STAGE, focus, detail: closeLook(layout) },
    marks: [edgeMark(layout, edges, 'dim'), ...(stride > 1 && ringOf ? [...dots, lines] : [lines, ...dots])],
    legend: [
      { label: 'In the set', colour: 'blue', symbol: 'dot' },
      { label: 'Outside', colour: outside, symbol: 'dot' },
      {
        label: `Edge that leaves it${stride > 1 ? ` (1 in ${stride} drawn)` : ''}`,
        colour: 'spark',
        symbol: 'line',
      },
    ],
  };
}

const MARGIN = 14;
const LARGEST_DOT = 7;

export function sidesLayout(scene: Scene, sides: Sides): Layout {
  const points = sides.points.map((value) => MIDDLE + (MIDDLE - MARGIN) * value);
  const room = (MIDDLE - MARGIN) * sides.room;
  return {
    ...{ scene, points, title: 'Cut', caption: '', edges: [], sparseFrom: Infinity },
    shape: (u, v, copy) => edgePath(points, u, v, copy),
    roomOf: () => room,
    radiusOf: () => Math.min(LARGEST_DOT, Math.max(1.7, 0.3 * room)),
    focus: boxAround([points], MARGIN),
  };
}

export const cutFinding = (cut: Cut, vertices: number, gap?: number): string =>
  `Vertices in the set: ${formatCount(cut.size)}. Edges that leave it: ${formatCount(cut.leaving)}.${gap !== undefined ? ` The second eigenvalue promises at least ${formatCount(leastLeaving(gap, cut.size, vertices))}.` : ''}`;
