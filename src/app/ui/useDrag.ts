import { type PointerEvent, useRef, useState } from 'react';
import type { Place, Targets } from './targets.ts';
import { CLICK_TOLERANCE } from './useGestures.ts';

interface Drag {
  /** The loop so far, in pixels, while one is being drawn. */
  readonly loop: readonly Place[];
  /** Whether the press under way is a drag's, and so must not pan. */
  readonly isPressed: () => boolean;
  /** Whether the click that is arriving only ended a drag. */
  readonly wasDrag: () => boolean;
  readonly handlers: Record<
    'onPointerDown' | 'onPointerMove' | 'onPointerUp' | 'onPointerCancel',
    (event: PointerEvent) => void
  >;
}

const pixelOf = ({ nativeEvent: { offsetX, offsetY } }: PointerEvent): Place => [offsetX, offsetY];

/** Moves a target or draws a lasso, for the targets that ask for either. */
export function useDrag(
  targets: Targets | undefined,
  placeOf: (pixel: Place) => Place,
  targetAt: (pixel: Place) => number | undefined,
): Drag {
  const press = useRef<{ from: Place; index?: number }>(undefined);
  const moved = useRef(false);
  const [loop, setLoop] = useState<readonly Place[]>([]);
  const end = (): void => {
    press.current = undefined;
    if (loop.length > 0) setLoop([]);
  };
  return {
    loop,
    isPressed: () => press.current !== undefined,
    wasDrag: () => moved.current,
    handlers: {
      onPointerDown(event) {
        moved.current = false;
        const from = pixelOf(event);
        const index = targets?.onDrag && targetAt(from);
        if (!event.isPrimary || event.button !== 0 || (index === undefined && !targets?.onLasso))
          return end();
        press.current = { from, index };
        event.currentTarget.setPointerCapture(event.pointerId);
      },
      onPointerMove(event) {
        if (!press.current) return;
        const { from, index } = press.current;
        const at = pixelOf(event);
        moved.current ||= Math.hypot(at[0] - from[0], at[1] - from[1]) > CLICK_TOLERANCE;
        if (!moved.current) return;
        if (index === undefined) setLoop((sofar) => [...(sofar.length > 0 ? sofar : [from]), at]);
        else targets?.onDrag?.(index, placeOf(at), false);
      },
      onPointerUp(event) {
        const index = press.current?.index;
        if (moved.current && index !== undefined) targets?.onDrag?.(index, placeOf(pixelOf(event)), true);
        else if (loop.length > 2) targets?.onLasso?.(loop.map(placeOf));
        end();
      },
      onPointerCancel: end,
    },
  };
}
