import { type ReactNode, useMemo } from 'react';
import { GIRTH_METHODS } from '../../../core/cycles/guarantee.ts';
import { SCENE_VERTICES } from '../../../jobs/analyses/scene/scene.ts';
import { useDrawn } from '../../state/drawn.ts';
import { setParameters, setView, useViewNumber } from '../../state/navigation.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Segments } from '../../ui/Segments.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import { useChosenVertex } from '../../ui/useChosenVertex.ts';
import type { ExtraView } from '../Explorer.tsx';
import { PaintedGraph } from '../PaintedGraph.tsx';
import { LengthsView } from './LengthsView.tsx';
import { Pending } from './Pending.tsx';
import { replayPaint, scansOf, searchPaint } from './paints.ts';
import { methodSentence, searchSentence } from './sentences.ts';
import { type CyclesProps, type CyclesResult, cyclesProps } from './subject.ts';

/** BFS-cycle from a chosen vertex, one scan at a time. */
function SearchView({ graph }: CyclesProps): ReactNode {
  const vertex = useChosenVertex(graph) ?? 0;
  const { output: search, error } = useTask(
    'cycles.searchFrom',
    useMemo(() => ({ graph, vertex }), [graph, vertex]),
  );
  const last = search ? scansOf(search) + Number(search.cycle !== null) : 0;
  const frame = Math.min(useViewNumber('step') ?? 0, last);
  const paint = useMemo(() => (search ? searchPaint(search, frame) : {}), [search, frame]);
  if (error) return <Pending error={error} />;
  return (
    <>
      <PaintedGraph
        title="BFS-cycle"
        paint={paint}
        onPick={(picked) => picked !== undefined && setView({ vertex: picked, step: null })}
      />
      <Stepper noun="step" value={frame} last={last} onChange={(step) => setView({ step })}>
        {search && searchSentence(graph, search, frame)}
      </Stepper>
    </>
  );
}

const OPTIONS = GIRTH_METHODS.map((value) => ({ value, label: value }));

/** The request's girth method, one search at a time. */
function MethodView({ graph, request: { method, c, seed } }: CyclesProps): ReactNode {
  const input = useMemo(() => ({ graph, method, c, seed }), [graph, method, c, seed]);
  const { output: replay, progress, error } = useTask('cycles.methodSteps', input);
  const last = replay ? replay.steps.length + 1 : 0;
  const frame = Math.min(useViewNumber('step') ?? 0, last);
  const paint = useMemo(() => replayPaint(replay, frame), [replay, frame]);
  const isPartial = Number(useDrawn()?.report.vertices) > SCENE_VERTICES;
  if (error) return <Pending error={error} />;
  return (
    <>
      <div className="toolbar">
        <Segments
          label="Method to step through"
          options={OPTIONS}
          value={method}
          onChange={(value) => setParameters({ method: value })}
        />
      </div>
      <PaintedGraph title={`Steps of ${method}`} paint={paint} />
      <Stepper noun="step" value={frame} last={last} onChange={(step) => setView({ step })}>
        {replay ? methodSentence(graph, replay, frame) : progress?.stage}
        {isPartial && frame === 0 && ' Steps outside the part that is drawn are only described.'}
      </Stepper>
    </>
  );
}

/** The tabs on how cycles are found, for an `Explorer`. */
export function cycleViews(result?: CyclesResult): ExtraView[] {
  const props = cyclesProps(result);
  return [
    {
      value: 'search',
      label: 'Search',
      note: 'How a search finds its first cycle',
      content: props && <SearchView {...props} />,
    },
    {
      value: 'method',
      label: 'Method',
      note: 'The steps of the chosen way to find the girth',
      content: props && <MethodView {...props} />,
    },
    {
      value: 'lengths',
      label: 'Lengths',
      note: 'The shortest cycle through each vertex',
      content: props && <LengthsView {...props} />,
    },
  ];
}
