import { useEffect, useMemo, useState } from 'react';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import type { Step } from '../../../figures/graph/layerFigure.ts';
import { stepOf } from '../../../figures/graph/layerFigure.ts';
import { type Layers, layersOf, rampedLayers } from '../../../figures/graph/layers.ts';
import { routeOf } from '../../../figures/graph/routeMarks.ts';
import { indexIn } from '../../../jobs/analyses/scene/scene.ts';
import { useViewNumber } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { prefersStillness } from '../../state/theme.ts';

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

/**
 * The layers, which stay the same object while the user steps, and the one stepped to. The graphs on one
 * stage open on the first one's layer, and give a distance the same colour.
 */
export function useLayers(
  drawn: Drawn,
  graphs = [drawn] as readonly Drawn[],
): { layers: Layers; current: number } {
  const { scene, report } = drawn;
  const all = graphs.map(layersOf);
  const farthest = Math.max(...all.map(({ last }) => last));
  // biome-ignore lint/correctness/useExhaustiveDependencies: figures that are added later change no layer
  const layers = useMemo(
    () => rampedLayers(drawn, farthest),
    [scene, scene.levels ?? report.levels, farthest],
  );
  return { layers, current: Math.min(useViewNumber('layer') ?? all[0].opening, layers.last) };
}

/** The step that the link names, for one of the graphs on the stage. */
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
  const route = useMemo(() => routeOf({ scene, report }, traced), [scene, traced, report]);
  const { reached, marked } = stepOf(layers, current, hasStepped ? tweened : undefined);
  return {
    layers,
    traced,
    step: useMemo(() => ({ current, reached, marked, route }), [current, reached, marked, route]),
  };
}
