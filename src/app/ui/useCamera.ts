import { type RefObject, useLayoutEffect, useMemo, useRef } from 'react';
import type { Box, Camera, Size } from '../../figures/figure.ts';
import { setView } from '../state/navigation.ts';
import { useStore } from '../state/store.ts';
import type { Place } from './targets.ts';
import { type Move, useGestures } from './useGestures.ts';

const MIN_ZOOM = 0.5;
const MAX_ZOOM = 400;

export interface CameraControls {
  readonly camera: Camera;
  readonly zoomBy: (factor: number) => void;
  readonly panBy: (dx: number, dy: number) => void;
  readonly fit: () => void;
}

type Zoom = readonly [factor: number, across: number, down: number];

/** The middle of the canvas stays over the figure, which so is never lost. */
const clampShift = (shift: number): number => Math.min(Math.max(shift, -0.55), 0.55);

/** The link's `zoom`: the factor, and how far the point in the middle is from the figure's, in widths of the figure. */
function readZoom(text = ''): Zoom {
  const [factor, across, down] = text.split(',').map(Number);
  const isValid = factor >= MIN_ZOOM && factor <= MAX_ZOOM && Number.isFinite(across + down);
  return isValid ? [factor, clampShift(across), clampShift(down)] : [1, 0, 0];
}

function writeZoom([factor, ...shifts]: Zoom): string | undefined {
  const digits = Math.ceil(Math.log10(4000 * factor));
  const text = [factor.toPrecision(4), ...shifts.map((shift) => shift.toFixed(digits))].map(Number).join(',');
  return text === '1,0,0' ? undefined : text;
}

/**
 * Fits a box of a figure to its canvas, and lets the user zoom and pan from there. The zoom lives in the
 * link, in terms that hold on any screen. A press that is claimed does not pan.
 */
export function useCamera(
  canvas: RefObject<HTMLCanvasElement | null>,
  { width, height }: Size,
  { left, top, right, bottom }: Box,
  isClaimed: () => boolean,
): CameraControls {
  const [factor, across, down] = readZoom(useStore((state) => state.view.zoom));
  const fitted = Math.min(width / (right - left), height / (bottom - top));
  const span = fitted * (right - left);
  const middle: Place = [width / 2, height / 2];

  // A gesture goes on from the zoom before it was rounded for the link, so that the picture does not drift.
  const exact = useRef<Zoom>([1, 0, 0]);
  const move: Move = (from, to, by) => {
    const text = useStore.getState().view.zoom;
    const [before, ...shifts] = writeZoom(exact.current) === text ? exact.current : readZoom(text);
    const after = Math.min(Math.max(before * by, MIN_ZOOM), MAX_ZOOM);
    const shifted = (axis: number): number =>
      shifts[axis] + ((from[axis] - middle[axis]) / before - (to[axis] - middle[axis]) / after) / span;
    exact.current = [after, clampShift(shifted(0)), clampShift(shifted(1))];
    const zoom = writeZoom(exact.current);
    if (zoom !== text) setView({ zoom: zoom ?? null });
    return zoom !== text;
  };
  // One finger scrolls the page until the picture has been zoomed.
  useGestures(canvas, ({ pointerType }) => (pointerType !== 'touch' || factor > 1) && !isClaimed(), move);
  useLayoutEffect(() => {
    if (canvas.current) canvas.current.dataset.zoomed = String(factor > 1);
  }, [canvas, factor]);

  const k = fitted * factor;
  const x = width / 2 - k * (left + (0.5 + across) * (right - left));
  const y = height / 2 - k * ((top + bottom) / 2 + down * (right - left));
  return {
    camera: useMemo(() => ({ k, x, y }), [k, x, y]),
    zoomBy: (by) => move(middle, middle, by),
    panBy: (dx, dy) => move([0, 0], [dx, dy], 1),
    fit: () => setView({ zoom: null }),
  };
}
