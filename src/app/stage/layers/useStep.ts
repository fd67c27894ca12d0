import { useEffect, useMemo, useState } from 'react';
import { pathToRoot } from '../../../core/graph/search.ts';
import { indexIn, numberAt } from '../../../jobs/analyses/scene/scene.ts';
import type { Drawn } from '../../state/drawn.ts';
import { useStore } from '../../state/store.ts';
import { prefersStillness } from '../../state/theme.ts';
import type { Step } from './layerFigure.ts';
import { type Layers, useLayers } from './layers.ts';
import type { Route } from './routeMarks.ts';

const TWEEN_MS = 280;

/** Follows a whole number through the fractions of its last step. It never lags by more than one. */
export function useTween(target: number): number {
  const [tween, setTween] = useState({ target, from: target, share: 1 });
  if (tween.target !== target) {
    setTween({
      target,
      from: target - Math.sign(target - tween.target),
      share: prefersStillness() ? 1 : 0.05,
    });
  }
  const isMoving = tween.share < 1;
  useEffect(() => {
    if (!isMoving) return;
    const start = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const share = Math.min(1, 0.05 + (performance.now() - start) / TWEEN_MS);
      setTween((now) => (now.target === target ? { ...now, share } : now));
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [target, isMoving]);
  return tween.target + (tween.from - tween.target) * (1 - tween.share) ** 2;
}

/** The step that the link names, for one of the graphs on the stage. Until the user steps, every layer has its colour. */
export function useStep(
  drawn: Drawn,
  graphs?: readonly Drawn[],
): { layers: Layers; step: Step; traced?: number } {
  const { scene, report } = drawn;
  const { layers, current } = useLayers(drawn, graphs);
  const hasStepped = useStore((state) => state.view.layer !== undefined);
  const vertex = useStore((state) => state.view.vertex);
  const tweened = useTween(current);
  const traced = useMemo(() => (vertex ? indexIn(scene, vertex) : undefined), [scene, vertex]);
  const route = useMemo((): Route | undefined => {
    const path =
      traced === undefined
        ? (report.path ?? undefined)
        : pathToRoot(scene.parent, traced)
            .reverse()
            .map((index) => numberAt(scene, index));
    return (
      path && {
        path,
        isShortest: traced !== undefined || report.pathShortest !== false,
        isTraced: traced !== undefined,
      }
    );
  }, [scene, traced, report]);
  const reached = hasStepped ? tweened : Infinity;
  const marked = hasStepped || current < layers.last;
  return {
    layers,
    traced,
    step: useMemo(() => ({ current, reached, marked, route }), [current, reached, marked, route]),
  };
}
