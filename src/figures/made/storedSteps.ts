// The steps that make a lift, a code or a polygon. `share` says how far a step's motion has come.
import { countsOf, type Geometry, geometryOrder, POLYGON_NAMES } from '../../core/cages/geometry/shape.ts';
import type { FieldGraph } from '../../core/networks/fieldGraphs.ts';
import { countOf, formatCount } from '../../core/text.ts';
import type { Change, Unfolded } from '../../jobs/analyses/construction/tasks.ts';
import type { Picture, Size } from '../figure.ts';
import { STAGE } from '../graph/geometry.ts';
import type { StepPicture } from './cards.ts';
import {
  baseFigure,
  between,
  circulantFigure,
  concentric,
  copyPoints,
  folded,
  liftFigure,
  unfolded,
} from './liftFigure.ts';
import { adjacencyFigure, changeFigure, partFigure, polygonFigure } from './recipeFigures.ts';

/** As many edges as a canvas can move smoothly. */
const MOVING_EDGES = 1500;
export const SQUARE: Size = { width: STAGE, height: STAGE };

export function baseStep(lift: Unfolded, chosen?: number): StepPicture {
  const { base, bits, orbits, title } = lift;
  const claim =
    base === 1
      ? `One vertex and ${countOf(orbits.length, 'generator')}`
      : `A base graph of ${formatCount(base)} vertices`;
  return {
    title: bits
      ? `A protograph of ${countOf(bits, 'bit')} and ${countOf(base - bits, 'check')}`
      : `${claim} in the group ${title}`,
    draw: (size) => baseFigure(lift, chosen, size),
  };
}

export function copiesStep(lift: Unfolded, chosen?: number, share = 1): StepPicture {
  const { base, bits, order } = lift;
  return {
    title: `${base > 1 ? 'Each' : 'The'} ${bits ? 'node' : 'vertex'} unfolds into ${formatCount(order)} copies`,
    draw: (size) =>
      liftFigure(
        lift,
        between(folded(lift, size), unfolded(lift, size), share),
        chosen,
        size,
        share < 1 ? MOVING_EDGES : undefined,
      ),
  };
}

export const circulantsStep = (lift: Unfolded, chosen?: number, share = 1): StepPicture => ({
  title: 'In the matrix, each edge is a circulant',
  draw: (size) => circulantFigure(lift, chosen, share, size),
});

export function liftRings(
  lift: Unfolded,
  chosen?: number,
  share = 1,
): Picture & { points: ReturnType<typeof copyPoints> } {
  const title =
    lift.base > 1 ? 'One ring inside another, the symmetry shows' : 'The group is the graph’s symmetry';
  const at = between(unfolded(lift, SQUARE), concentric(lift, SQUARE), share);
  return {
    title,
    figure: liftFigure(lift, at, chosen, SQUARE, share < 1 ? MOVING_EDGES : undefined),
    points: copyPoints(lift, at),
  };
}

export const CAYLEY_TITLE = 'A vertex is an element, and an edge multiplies it by a generator';

export function polygonStep(geometry: Geometry): StepPicture {
  const { sides } = geometry;
  const counts = countsOf(geometry);
  return {
    title: `A ${POLYGON_NAMES[sides]} of ${formatCount(counts.points)} points and ${formatCount(counts.lines)} lines`,
    draw: (size) => polygonFigure(sides, counts, 0, size),
  };
}

export function incidenceStep(geometry: Geometry, share = 1): StepPicture {
  const { sides } = geometry;
  const counts = countsOf(geometry);
  return {
    title: 'Points and lines alike become vertices',
    draw: (size) => polygonFigure(sides, counts, share, size),
  };
}

export function partStep(geometry: Geometry): StepPicture {
  const { points, lines } = countsOf(geometry);
  const kept = geometryOrder(geometry);
  return {
    title: `${formatCount(kept)} of the ${formatCount(points + lines)} vertices are kept`,
    draw: (size) => partFigure(points + lines, kept, size),
  };
}

/** As many rows of an adjacency matrix as can be told apart. */
const MAX_ROWS = 160;

export function cornerOf({ q, part }: FieldGraph): { vertices: number; rows: number } {
  const vertices = part ? q * part.elements.length : q * q + q + 1;
  const rows = Math.min(vertices, MAX_ROWS);
  return { vertices, rows };
}

export const formulaStep = (
  source: FieldGraph,
  corner: Parameters<typeof adjacencyFigure>[0],
): StepPicture => ({
  title: `A formula over the field of ${source.q} elements`,
  draw: (size) => adjacencyFigure(corner, cornerOf(source).rows, size),
});

export function changeStep(change: Change, share = 1): StepPicture {
  const { before, after, vertices } = change;
  const what =
    vertices.length > 0
      ? `${countOf(vertices.length, 'vertex is', 'vertices are')} ${after > before ? 'added' : 'cut out'}`
      : 'some edges are swapped';
  return {
    title: `Last, ${what}`,
    draw: (size) => changeFigure(change, share, size),
  };
}
