import { type ReactNode, useMemo } from 'react';
import { useAnalysis } from '../../state/analyses.ts';
import { setView } from '../../state/navigation.ts';
import { useTask } from '../../state/work/useTask.ts';
import { useChosenVertex } from '../../ui/useChosenVertex.ts';
import { PaintedGraph } from '../PaintedGraph.tsx';
import { Pending } from './Pending.tsx';
import { cycleHighlight, lengthsPaint } from './paints.ts';
import { nameOf } from './sentences.ts';
import type { CyclesProps } from './subject.ts';

const INVITATION =
  'Each vertex has the colour of the shortest cycle through it. Choose one to see that cycle.';

/** Vertices coloured by the shortest cycle through them. */
export function LengthsView({ subject, graph, report }: CyclesProps): ReactNode {
  const task = useAnalysis('localGirths', { subject, report }, {});
  const lengths = report.localGirths;
  const vertex = useChosenVertex(graph);
  const { output: cycle } = useTask(
    'cycles.through',
    useMemo(() => (vertex === undefined ? undefined : { graph, vertex }), [graph, vertex]),
  );
  const colours = useMemo(() => (lengths ? lengthsPaint(lengths) : {}), [lengths]);
  const paint = useMemo(
    () => ({
      ...colours,
      highlights: [
        ...(cycle ? [{ ...cycleHighlight(cycle, 'Its shortest cycle'), vertices: [] }] : []),
        ...(vertex === undefined ? [] : [{ label: 'Chosen', colour: 'ink' as const, vertices: [vertex] }]),
      ],
    }),
    [colours, cycle, vertex],
  );
  const sentence = (of: number, length?: number | null): string =>
    length
      ? `The shortest cycle through ${nameOf(graph, of)} has length ${length}.`
      : `Vertex ${nameOf(graph, of)} is on no cycle.`;
  const chosen = vertex !== undefined && cycle !== undefined ? sentence(vertex, cycle?.length) : undefined;
  return (
    <>
      <PaintedGraph
        title="Shortest cycle through each vertex"
        paint={paint}
        describe={lengths && ((other) => sentence(other, lengths[other]))}
        onPick={(picked) => setView({ vertex: picked ?? null })}
      />
      <div className="stepper">
        {task.running || task.error ? (
          <Pending {...task} />
        ) : (
          <p aria-live="polite">{chosen ?? task.output?.warnings?.[0] ?? INVITATION}</p>
        )}
      </div>
    </>
  );
}
