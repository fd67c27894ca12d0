import { lazy, type ReactNode, Suspense, useMemo } from 'react';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { layerPainter } from '../../../figures/graph/layerFigure.ts';
import { layersOf } from '../../../figures/graph/layers.ts';
import type { Layout } from '../../../figures/graph/layout.ts';
import { drawnCount, layerFinding, layerSentence } from '../../../figures/graph/sentence.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import { Drawing } from '../../ui/Drawing.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import { Laid, type LayoutName } from '../layouts/Laid.tsx';
import { useLetters } from '../layouts/useLetters.ts';
import { drawnOf, Panes, Sentences, type StageProps } from '../Panes.tsx';
import { useStep } from './useStep.ts';
import { vertexTargets } from './vertexTargets.ts';

const PathCard = lazy(() => import('./PathCard.tsx'));
const CycleView = lazy(() => import('./CycleView.tsx'));

function Layered({
  drawn,
  graphs,
  layout,
}: {
  drawn: Drawn;
  graphs: readonly Drawn[];
  layout: Layout & { readonly controls?: ReactNode };
}): ReactNode {
  const { scene, points, title, caption, controls } = layout;
  const { layers, step, traced } = useStep(drawn, graphs);
  const letters = useLetters(drawn, scene, layout.edges);
  const painter = useMemo(() => layerPainter(layout, layers, letters), [layout, layers, letters]);
  const figure = useMemo(() => painter(step), [painter, step]);
  const finding = (): string => layerFinding(drawn, layers, step.current);
  return (
    <Drawing
      {...{ title, figure, caption, finding }}
      drawn={drawnCount(scene)}
      targets={vertexTargets(scene, points)}
    >
      {controls}
      <Suspense>{step.route && <PathCard report={drawn.report} {...{ scene, traced }} />}</Suspense>
    </Drawing>
  );
}

/** One player for the layers of every graph on the stage. */
export function LayerStepper({ graphs }: { graphs: readonly Drawn[] }): ReactNode {
  const layers = graphs.map(layersOf);
  const last = Math.max(...layers.map((each) => each.last));
  const current = Math.min(useViewNumber('layer') ?? layers[0].opening, last);
  const sentences = graphs.map((drawn, i) =>
    current > layers[i].last
      ? `Its search ended at layer ${layers[i].last}.`
      : layerSentence(drawn, layers[i], current),
  );
  return (
    <Stepper
      noun="layer"
      value={current}
      last={last}
      position={layers.every(({ complete }) => complete) ? undefined : `layer ${current} of ${last} known`}
      onChange={(layer) => setView({ layer })}
    >
      <Sentences each={sentences} />
    </Stepper>
  );
}

export function LayerStage({ panes, view }: StageProps): ReactNode {
  const graphs = drawnOf(panes);
  return (
    <>
      <Panes panes={panes}>
        {(drawn) =>
          view === 'cycle' ? (
            <CycleView {...{ drawn, graphs }} />
          ) : (
            <Laid as={view as LayoutName} drawn={drawn}>
              {(layout) => <Layered {...{ drawn, graphs, layout }} />}
            </Laid>
          )
        }
      </Panes>
      <LayerStepper graphs={graphs} />
    </>
  );
}
