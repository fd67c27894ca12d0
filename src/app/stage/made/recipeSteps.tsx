// A generalised polygon, a graph over a field, and the vertices that were cut from a graph or added to it at the end.
import type { ReactNode } from 'react';
import { countsOf, type Geometry } from '../../../core/cages/geometry/shape.ts';
import type { FieldGraph } from '../../../core/networks/fieldGraphs.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import { MAX_CHANGED } from '../../../figures/made/recipeFigures.ts';
import {
  changeStep,
  cornerOf,
  formulaStep,
  incidenceStep,
  partStep,
  polygonStep,
} from '../../../figures/made/storedSteps.ts';
import type { Change } from '../../../jobs/analyses/construction/tasks.ts';
import { useTask } from '../../state/work/useTask.ts';
import { eased, Step, useMotion } from './Step.tsx';

const MOTION_MS = 1800;
const FIGURES = { 3: 'triangle', 4: 'quadrilateral', 6: 'hexagon', 8: 'octagon' } as const;

function whatTheyAre({ sides, q }: Geometry): string {
  const field = `the field of ${q} elements`;
  return {
    3: `Take the vectors of three numbers from ${field}. A point is all the multiples of one vector, and a line is all the points whose vectors solve one linear equation.`,
    4: `Take the vectors of four numbers from ${field}. A point is all the multiples of one vector. The points of x and y span a line only if x₁y₂ − x₂y₁ + x₃y₄ − x₄y₃ = 0. This is the symplectic quadrangle.`,
    6: `Take the octonions over ${field} that have no real part. A point is all the multiples of one whose square is 0. Two points span a line only if their product is 0. This is the split Cayley hexagon.`,
    8: `The points are an orbit of the Ree group ²F₄(${q}) on vectors of 26 bits, and the lines are an orbit of triples of them. This is the Ree–Tits octagon.`,
  }[sides];
}

export function PointsAndLines({ geometry }: { geometry: Geometry }): ReactNode {
  const { sides } = geometry;
  const counts = countsOf(geometry);
  return (
    <Step {...polygonStep(geometry)}>
      <p>{whatTheyAre(geometry)}</p>
      <p>
        Each line has {counts.onLine} points, and each point is on {counts.onPoint} lines.{' '}
        <strong>The smallest closed figure that they make is the {FIGURES[sides]}</strong>, and the picture
        shows one.
      </p>
    </Step>
  );
}

export function Incidence({ geometry }: { geometry: Geometry }): ReactNode {
  const { sides } = geometry;
  const counts = countsOf(geometry);
  const share = eased(useMotion(sides, MOTION_MS));
  return (
    <Step {...incidenceStep(geometry, share)}>
      <p>
        Join each line to the points on it. That is the <dfn>incidence graph</dfn>, of{' '}
        {formatCount(counts.points + counts.lines)} vertices.
      </p>
      <p>
        A cycle goes from point to line to point, round a closed figure. So{' '}
        <strong>
          the shortest has 2 · {sides} = {2 * sides} edges
        </strong>
        , and no graph of these degrees and this girth is smaller.
      </p>
    </Step>
  );
}

export function PolygonPart({ geometry }: { geometry: Geometry }): ReactNode {
  const { sides, q, degree } = geometry;
  return (
    <Step {...partStep(geometry)}>
      <p>
        {sides === 8
          ? `Points and lines have different degrees there. Keep a set of points, and the lines that lie wholly within it, chosen so that every vertex has ${degree} neighbours left.`
          : `The whole has degree ${q + 1}. Remove all that is within ${countOf(sides - 2, 'step')} of ${countOf(q + 1 - degree, 'point')} and ${countOf(q + 1 - degree, 'line')}. Every other vertex then loses as many neighbours, and has ${degree} left.`}
      </p>
      <p>
        <strong>Removing vertices makes no new cycle</strong>, so the girth is still at least {2 * sides}.
      </p>
    </Step>
  );
}

export function Formula({ source }: { source: FieldGraph }): ReactNode {
  const { q, part } = source;
  const { vertices, rows } = cornerOf(source);
  const { output = [] } = useTask('construction.corner', { source, size: rows }, { owner: source });
  return (
    <Step {...formulaStep(source, output)}>
      <p>
        A vertex is a pair (a, x) of elements{part && `, with a one of ${part.elements.length} chosen ones`}.
        It is joined to (b, y) when x + y = ab
        {part && part.d < part.elements.length && `, for ${part.d} values of b`}.
        {!part &&
          ` With ${q + 1} more vertices at infinity, that is the polarity graph of a projective plane.`}
      </p>
      <p>
        Two such equations have at most one solution in common, so <strong>no cycle has length 4</strong>, and
        hardly a path of two steps is wasted.
      </p>
      <p className="note">
        The picture has a row and a column for {rows < vertices ? `the first ${rows}` : 'each'} of the{' '}
        {formatCount(vertices)} vertices, and a mark where two are joined.
      </p>
    </Step>
  );
}

export function LastChange({ change, children }: { change: Change; children?: ReactNode }): ReactNode {
  const { before, after, lost, gained } = change;
  const share = eased(useMotion(change, 1.5 * MOTION_MS));
  return (
    <Step {...changeStep(change, share)}>
      <p>
        The graph so far has {formatCount(before)} vertices. It loses {countOf(lost.length / 2, 'edge')} and
        gains {formatCount(gained.length / 2)}, and <strong>ends with {formatCount(after)} vertices</strong>.
      </p>
      {children}
      <p className="note">
        Only what changes is drawn
        {Math.max(lost.length, gained.length) > 2 * MAX_CHANGED &&
          `, up to ${MAX_CHANGED} edges of each kind`}
        .
      </p>
    </Step>
  );
}
