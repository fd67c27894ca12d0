import { type ReactNode, useMemo } from 'react';
import type { Graph } from '../../../core/graph/graph.ts';
import type { Shape } from '../../../core/optimize/symmetric/shapes.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import { SCENE_EDGES } from '../../../jobs/analyses/scene/scene.ts';
import type { OptimizeReport } from '../../../jobs/modes/optimize/mode.ts';
import { setParameters, setView, useViewNumber } from '../../state/navigation.ts';
import type { Result } from '../../state/page.ts';
import { Drawing } from '../../ui/Drawing.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import { type Orbit, patternFigure, type RingLayout, ringLayoutOf } from './patternFigure.ts';

function elementText({ group: { metacyclic, rows, length } }: RingLayout, g: number): string {
  return metacyclic && rows > 1 ? `(${Math.floor(g / length)}, ${g % length})` : String(g);
}

function orbitSentence(layout: RingLayout, { from, to, voltage, isHalf }: Orbit): string {
  const { order, length } = layout.group;
  const where = from === to ? `within ring ${from}` : `from ring ${from} to ring ${to}`;
  return (
    `One edge of the pattern, with the step (voltage) ${elementText(layout, voltage)}, stands for ${countOf(isHalf ? order / 2 : order, 'edge')} ${where}. ` +
    `A turn by 1/${length} maps the whole drawing onto itself.`
  );
}

function Rings({ graph, shape }: { graph: Graph; shape: Shape }): ReactNode {
  const layout = useMemo(() => ringLayoutOf(graph, shape), [graph, shape]);
  const { orbits, group, points } = layout;
  const step = Math.min(useViewNumber('step') ?? 0, orbits.length - 1);
  const figure = useMemo(() => patternFigure(layout, layout.orbits[step]), [layout, step]);
  const describe = (v: number): string =>
    `Vertex ${v}\nRing ${Math.floor(v / group.order)}, element ${elementText(layout, v % group.order)}`;
  const partial = `Of ${formatCount(graph.edges)} edges, only the copies of one are drawn.`;
  return (
    <>
      <Drawing
        title="Pattern"
        figure={figure}
        caption={graph.edges > SCENE_EDGES ? partial : undefined}
        targets={{ points, describe }}
      />
      <Stepper
        noun="edge"
        value={step}
        last={orbits.length - 1}
        position={`edge ${step + 1} of ${orbits.length}`}
        onChange={(to) => setView({ step: to })}
      >
        {orbitSentence(layout, orbits[step])}
      </Stepper>
    </>
  );
}

/** A lifted graph as rings of vertices, with one orbit of edges lit at a time. */
export function Pattern({ result }: { result: Result<unknown, OptimizeReport> }): ReactNode {
  const { subject, report } = result;
  const graph = subject?.graph;
  if (graph?.origin?.kind === 'lift') return <Rings graph={graph} shape={graph.origin.lift} />;
  return (
    <div className="placeholder">
      <div className="stack">
        <p>This graph does not repeat a pattern exactly. It came from {report.recipe}.</p>
        {report.parentLink && (
          <p>
            <PageLink href={`?mode=optimize&keep=1#graph=${report.parentLink}`}>
              See the symmetric graph behind it
            </PageLink>
          </p>
        )}
        {report.method !== 'symmetric' && (
          <p>
            <button type="button" onClick={() => setParameters({ method: 'symmetric' })}>
              Search among symmetric graphs
            </button>
          </p>
        )}
      </div>
    </div>
  );
}
