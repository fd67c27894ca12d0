import { useMemo } from 'react';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import type { SceneEdge } from '../../../figures/graph/layout.ts';
import type { Letters } from '../../../figures/graph/letters.ts';
import { lettersInput, lettersOf } from '../../../figures/graph/letters.ts';
import type { Scene } from '../../../jobs/analyses/scene/scene.ts';
import { useTask } from '../../state/work/useTask.ts';

/** A scene's edges must keep their order. */
export function useLetters(drawn: Drawn, scene: Scene, edges: readonly SceneEdge[]): Letters | undefined {
  // biome-ignore lint/correctness/useExhaustiveDependencies: a layout that moves lists the same edges again
  const input = useMemo(() => lettersInput(drawn, scene, edges), [scene, edges.length]);
  const { output } = useTask('view.letters', input);
  return useMemo(() => output && lettersOf(output), [output]);
}
