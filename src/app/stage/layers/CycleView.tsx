import { type ReactNode, useMemo } from 'react';
import { cycleFigure, cyclePoints } from '../../../figures/graph/cycleFigure.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { SCENE_VERTICES } from '../../../jobs/analyses/scene/scene.ts';
import { Drawing } from '../../ui/Drawing.tsx';
import { useLetters } from '../layouts/useLetters.ts';
import { TracedPath } from './TracedPath.tsx';
import { useStep } from './useStep.ts';
import { vertexTargets } from './vertexTargets.ts';

const CROWDED_CYCLE = 40;

function whyNoCycle({ report: { girth, cycle } }: Drawn): string {
  if (girth === null) return 'This graph has no cycle.';
  return cycle ? 'The shortest cycle is too long to draw.' : 'No shortest cycle has been looked for.';
}

export default function CycleView({ drawn, graphs }: { drawn: Drawn; graphs: readonly Drawn[] }): ReactNode {
  const { scene, report } = drawn;
  const { layers, step, traced } = useStep(drawn, graphs);
  const edges = scene.witness.map((u, place, all) => ({ u, v: all[(place + 1) % all.length], copy: 0 }));
  const letters = useLetters(drawn, scene, edges);
  const word = 'word' in report && Array.isArray(report.word) ? report.word : letters?.names;
  const isDrawn = scene.witness.length > 0 && scene.witness.length <= SCENE_VERTICES;
  const reached = Math.round(step.reached);
  const figure = useMemo(
    () => isDrawn && cycleFigure(scene, layers, reached, word ?? [], letters),
    [isDrawn, scene, layers, reached, word, letters],
  );
  const points = useMemo(() => cyclePoints(scene), [scene]);
  if (!figure) return <p className="placeholder">{whyNoCycle(drawn)}</p>;
  const caption = [
    report.girth ? 'A shortest cycle: its length is the girth.' : 'The shortest cycle found.',
    word && 'Clockwise from the top, each edge is a step by the generator beside it.',
    scene.witness.length > CROWDED_CYCLE && 'Zoom in for every label.',
  ];
  return (
    <Drawing
      title="Cycle"
      figure={figure}
      caption={caption.filter(Boolean).join(' ')}
      drawn={scene.witness.length}
      targets={vertexTargets(scene, points, (place) => scene.witness[place])}
    >
      <TracedPath scene={scene} traced={traced} />
    </Drawing>
  );
}
