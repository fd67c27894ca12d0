import { cutOf } from '../../core/expansion/cut.ts';
import type { Figure, Lines } from '../figure.ts';
import { closeLook } from '../graph/closeLook.ts';
import { STAGE } from '../graph/geometry.ts';
import type { Layout } from '../graph/layout.ts';
import { edgeMark, edgeOpacity } from '../graph/marks.ts';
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
