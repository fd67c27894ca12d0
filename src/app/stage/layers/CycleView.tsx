import { type ReactNode, useMemo } from 'react';
import { cyclePicture, cyclePoints, whyNoCycle, witnessEdges } from '../../../figures/graph/cycleFigure.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { Drawing } from '../../ui/Drawing.tsx';
import { useLetters } from '../layouts/useLetters.ts';
import { TracedPath } from './TracedPath.tsx';
import { useStep } from './useStep.ts';
import { vertexTargets } from './vertexTargets.ts';

export default function CycleView({ drawn, graphs }: { drawn: Drawn; graphs: readonly Drawn[] }): ReactNode {
  const { scene, report } = drawn;
  const { layers, step, traced } = useStep(drawn, graphs);
  const letters = useLetters(drawn, scene, witnessEdges(scene));
  const reached = Math.round(step.reached);
  const picture = useMemo(
    () => cyclePicture({ scene, report }, layers, reached, letters),
    [scene, report, layers, reached, letters],
  );
  const points = useMemo(() => cyclePoints(scene), [scene]);
  if (!picture) return <p className="placeholder">{whyNoCycle(drawn)}</p>;
  return (
    <Drawing
      {...picture}
      drawn={scene.witness.length}
      targets={vertexTargets(scene, points, (place) => scene.witness[place])}
    >
      <TracedPath scene={scene} traced={traced} />
    </Drawing>
  );
}
