import { type ReactNode, useMemo } from 'react';
import { countOf } from '../../../core/text.ts';
import { describeShade, walkPainter } from '../../../figures/expansion/walkFigure.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import type { Layout } from '../../../figures/graph/layout.ts';
import type { Walk } from '../../../jobs/analyses/expansion/tasks.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import { type TaskOf, useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Drawing } from '../../ui/Drawing.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import { describeVertex, moveRoot } from '../layers/vertexTargets.ts';
import { Panes, Sentences, type StageProps } from '../Panes.tsx';
import { WalkChart } from './WalkChart.tsx';
import { sceneIfWhole, WholeGraph } from './WholeGraph.tsx';

/** The view opens where the walk is half spread. */
const HALF_SPREAD = 0.5;

function useWalk(drawn: Drawn | undefined, least?: number): TaskOf<'expansion.walk'> {
  const scene = sceneIfWhole(drawn);
  return useTask(
    'expansion.walk',
    useMemo(() => scene && { graph: scene.graph, root: scene.root, least }, [scene, least]),
  );
}

function walkSentence({ report, scene }: Drawn, { variations, alternates }: Walk, step: number): string {
  if (step === 0) return 'A walker starts at the root, and takes an edge at random at every step.';
  if (step >= variations.length)
    return `This walk was followed for ${countOf(variations.length - 1, 'step')}.`;
  const percent = 100 * (1 - variations[step]);
  const share = percent > 99 ? 'over 99%' : percent < 1 ? 'under 1%' : `${Math.round(percent)}%`;
  const goal = report.minDegree === report.maxDegree ? 'spread evenly' : 'spread by degree';
  const where = alternates
    ? ' over the side that it is on'
    : scene.rings.unreached
      ? ' over its component'
      : '';
  return `After ${countOf(step, 'random step')}, the walk is ${share} of the way to being ${goal}${where}.`;
}

function Shaded({
  drawn,
  layout,
  walk,
  step,
}: {
  drawn: Drawn;
  layout: Layout;
  walk: Walk;
  step: number;
}): ReactNode {
  const { scene, points } = layout;
  const shades = walk.shades[Math.min(step, walk.shades.length - 1)];
  const painter = useMemo(() => walkPainter(layout), [layout]);
  const figure = useMemo(() => painter(shades), [painter, shades]);
  return (
    <Drawing
      title="Walk"
      figure={figure}
      caption={`Where a random walker may be${walk.alternates ? ': it changes sides of this bipartite graph at every step' : ''}. In an expander the colour soon evens out.`}
      finding={() => walkSentence(drawn, walk, step)}
      drawn={scene.graph.vertices}
      targets={{
        points,
        describe: (vertex) => `${describeVertex(scene, vertex)}\n${describeShade(shades[vertex])}`,
        onOpen: (vertex) => moveRoot(scene, vertex),
      }}
    />
  );
}

export default function WalkStage({ panes }: StageProps): ReactNode {
  const [first, second] = [panes[0].drawn, panes[1]?.drawn];
  const own = useWalk(first);
  const last = own.output && own.output.variations.length - 1;
  const tasks = [own, useWalk(last === undefined ? undefined : second, last)];
  const opening = own.output?.variations.findIndex((variation) => variation < HALF_SPREAD) ?? 0;
  const step = Math.min(useViewNumber('step') ?? (opening < 0 ? Infinity : opening), last ?? 0);

  const picture = (drawn: Drawn, layout: Layout, place: number): ReactNode => {
    const { output, error } = tasks[place];
    if (error) return <Alert error={error} />;
    if (!output) return <p className="placeholder">Following the walk…</p>;
    return <Shaded {...{ drawn, layout, step }} walk={output} />;
  };
  return (
    <>
      <div className="with-chart">
        <Panes panes={panes}>
          {(drawn, place) => (
            <WholeGraph drawn={drawn}>{(layout) => picture(drawn, layout, place)}</WholeGraph>
          )}
        </Panes>
        {first && own.output && (
          <WalkChart
            drawn={first}
            own={own.output}
            beside={panes[1] && { name: panes[1].name, walk: tasks[1].output }}
            step={step}
          />
        )}
      </div>
      {last !== undefined && (
        <Stepper noun="step" value={step} last={last} onChange={(at) => setView({ step: at })}>
          <Sentences
            each={panes.map(
              ({ drawn }, place) =>
                drawn && tasks[place].output && walkSentence(drawn, tasks[place].output, step),
            )}
          />
        </Stepper>
      )}
    </>
  );
}
