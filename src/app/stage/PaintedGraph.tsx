import { type ReactNode, useMemo } from 'react';
import type { Layout } from '../../figures/graph/layout.ts';
import { type Paint, paintedFigure } from '../../figures/graph/paintedFigure.ts';
import { drawnCount, sceneCaption } from '../../figures/graph/sentence.ts';
import { isSmall } from '../../figures/graph/suits.ts';
import { numberAt } from '../../jobs/analyses/scene/scene.ts';
import { useDrawn } from '../state/drawn.ts';
import { Drawing } from '../ui/Drawing.tsx';
import { describeVertex } from './layers/vertexTargets.ts';
import { Laid } from './layouts/Laid.tsx';

interface PaintedGraphProps {
  readonly title: string;
  /** Memoise it. */
  readonly paint: Paint;
  /** Replaces the usual note on a vertex under the pointer. */
  readonly describe?: (vertex: number) => string;
  /** A click or Enter on a vertex, or on nothing. */
  readonly onPick?: (vertex: number | undefined) => void;
  /** Goes beside the picture or under it. */
  readonly children?: ReactNode;
}

function Painted({
  layout,
  whole,
  title,
  paint,
  describe,
  onPick,
  children,
}: PaintedGraphProps & { layout: Layout; whole?: string }): ReactNode {
  const { scene, points } = layout;
  const figure = useMemo(() => paintedFigure(layout, paint), [layout, paint]);
  const numberOf = (index: number): number => Number(numberAt(scene, index));
  return (
    <Drawing
      title={title}
      figure={figure}
      caption={whole ?? layout.caption}
      drawn={drawnCount(scene)}
      targets={{
        points,
        describe: (index) => describe?.(numberOf(index)) ?? describeVertex(scene, index),
        onPick: (index) => onPick?.(index === undefined ? undefined : numberOf(index)),
      }}
    >
      {children}
    </Drawing>
  );
}

/** The result's graph by its symmetry if it is small, and else by forces, coloured as an algorithm's step needs. */
export function PaintedGraph(props: PaintedGraphProps): ReactNode {
  const drawn = useDrawn();
  return drawn ? (
    <Laid as={isSmall(drawn.report) ? 'symmetry' : 'force'} drawn={drawn}>
      {(layout) => (
        <Painted layout={layout} whole={isSmall(drawn.report) ? sceneCaption(drawn) : undefined} {...props} />
      )}
    </Laid>
  ) : (
    <p className="placeholder" />
  );
}
