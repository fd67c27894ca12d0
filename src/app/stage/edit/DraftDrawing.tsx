import { type ReactNode, useMemo } from 'react';
import { shortestCycle } from '../../../core/cycles/exact.ts';
import { degreeRange, type Graph } from '../../../core/graph/graph.ts';
import type { Mark } from '../../../figures/figure.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { layerPainter } from '../../../figures/graph/layerFigure.ts';
import { vertexMarks } from '../../../figures/graph/marks.ts';
import { plainLayout } from '../../../figures/graph/plainLayout.ts';
import { wholeScene } from '../../../jobs/analyses/scene/storedScene.ts';
import { useViewNumber } from '../../state/navigation.ts';
import { Drawing, type Targets } from '../../ui/Drawing.tsx';
import { LayerStepper } from '../layers/LayerStage.tsx';
import { useStep } from '../layers/useStep.ts';
import { vertexTargets } from '../layers/vertexTargets.ts';
import type { Draft } from './draft.ts';

/** A draft is so small that its witness and layers are found here, in the frame of the change. */
function drawnOf(graph: Graph, root: number): Drawn {
  const { cycle } = shortestCycle(graph);
  const report = {
    vertices: graph.vertices,
    ...degreeRange(graph),
    girth: cycle?.length ?? null,
    warnings: [],
  };
  const scene = wholeScene(graph, { root: root < graph.vertices ? root : 0, cycle: cycle ?? [] });
  return { scene, report, subject: { kind: 'stored', graph } };
}

interface DraftDrawingProps {
  readonly draft: Draft;
  /** One vertex, or the two ends of an edge. */
  readonly chosen: readonly number[];
  readonly caption: string;
  readonly handlers: Pick<Targets, 'onPick' | 'onDrag' | 'onKey'>;
}

export function DraftDrawing({
  draft: { graph, points },
  chosen,
  caption,
  handlers,
}: DraftDrawingProps): ReactNode {
  const root = useViewNumber('root') ?? 0;
  const drawn = useMemo(() => drawnOf(graph, root), [graph, root]);
  const { scene } = drawn;
  const { layers, step } = useStep(drawn);
  const layout = useMemo(
    () => ({ ...plainLayout(scene, Float32Array.from(points), 'Editing', ''), focus: undefined }),
    [scene, points],
  );
  const figure = useMemo(() => {
    const plain = layerPainter(layout, layers)(step);
    const [u, v] = chosen;
    const edge: Mark[] =
      v === undefined
        ? []
        : [{ kind: 'lines', paths: [layout.shape(u, v, 0)], width: 14, colour: 'spark', opacity: 0.6 }];
    const halo = vertexMarks(layout, chosen.length === 1 ? chosen : [], {
      colour: 'spark',
      radius: layout.radiusOf(0) + 12,
      opacity: 0.6,
    });
    return { ...plain, marks: [...edge, ...halo, ...plain.marks] };
  }, [layout, layers, step, chosen]);
  return (
    <>
      <Drawing
        title="Editing"
        {...{ figure, caption }}
        drawn={graph.vertices}
        targets={{ ...vertexTargets(scene, points), ...handlers }}
      />
      <LayerStepper graphs={[drawn]} />
    </>
  );
}
