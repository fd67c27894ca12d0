import { type ReactNode, useMemo } from 'react';
import {
  describeShade,
  walkPainter,
  walkPicture,
  walkSentence,
  walkStep,
} from '../../../figures/expansion/walkFigure.ts';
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

function useWalk(drawn: Drawn | undefined, least?: number): TaskOf<'expansion.walk'> {
  const scene = sceneIfWhole(drawn);
  return useTask(
    'expansion.walk',
    useMemo(() => scene && { graph: scene.graph, root: scene.root, least }, [scene, least]),
  );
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
      {...walkPicture(drawn, walk, step, figure)}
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
  const asked = useViewNumber('step');
  const step = own.output ? walkStep(own.output, asked) : 0;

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
