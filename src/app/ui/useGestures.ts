import { type RefObject, useEffect, useEffectEvent } from 'react';
import type { Place } from './targets.ts';

/** A press that moves less than this many pixels is a click. */
export const CLICK_TOLERANCE = 4;
/** Doublings for each unit of a wheel's turn: a pixel, a line, a page. */
const WHEEL_RATES = [0.002, 0.05, 1];
/** A touchpad's pinch arrives as small turns of the wheel with Ctrl held. */
const PINCH_RATE = 10;
/** Turns of the wheel that come closer than this are one gesture. */
const WHEEL_PAUSE_MS = 150;

/** Takes the pixel `from` to `to`, and magnifies around it. False if nothing could change. */
export type Move = (from: Place, to: Place, by: number) => boolean;

const distance = ([x, y]: Place, [u, v]: Place): number => Math.hypot(x - u, y - v);
const between = ([x, y]: Place, [u, v]: Place): Place => [(x + u) / 2, (y + v) / 2];

function listen(canvas: HTMLElement, mayPan: (event: PointerEvent) => boolean, move: Move): () => void {
  const listening = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => unknown,
  ): void => canvas.addEventListener(type, listener, { signal: listening.signal, passive: false });
  const pixelOf = ({ clientX, clientY }: MouseEvent): Place => {
    const { left, top } = canvas.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };
  const pressed = new Map<number, Place>();
  let hasMoved = false;
  let turnedAt = -Infinity;

  on('wheel', (event) => {
    // Within a longer page the wheel is that page's, and only a pinch or Ctrl zooms.
    if (!event.ctrlKey && canvas.closest('[data-embed], [data-in-page]')) return;
    const at = pixelOf(event);
    const by = 2 ** (-event.deltaY * WHEEL_RATES[event.deltaMode] * (event.ctrlKey ? PINCH_RATE : 1));
    // At a limit of the zoom, a new gesture scrolls the page.
    if (!move(at, at, by) && !event.ctrlKey && event.timeStamp - turnedAt > WHEEL_PAUSE_MS) return;
    turnedAt = event.timeStamp;
    event.preventDefault();
  });
  on('pointerdown', (event) => {
    if (event.button !== 0) return;
    if (event.isPrimary) pressed.clear();
    hasMoved = pressed.size > 0;
    pressed.set(event.pointerId, pixelOf(event));
    canvas.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    const from = pressed.get(event.pointerId);
    if (!from) return;
    const to = pixelOf(event);
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      move(between(from, other), between(to, other), distance(to, other) / distance(from, other) || 1);
    } else if (mayPan(event)) {
      hasMoved ||= distance(from, to) > CLICK_TOLERANCE;
      if (!hasMoved) return;
      move(from, to, 1);
    }
    pressed.set(event.pointerId, to);
  });
  on('lostpointercapture', (event) => pressed.delete(event.pointerId));
  // Two fingers never scroll the page, a drag selects no text, and its end is no click.
  on('touchmove', (event) => event.touches.length > 1 && event.cancelable && event.preventDefault());
  on('selectstart', (event) => event.preventDefault());
  on('click', (event) => hasMoved && event.stopPropagation());
  return () => listening.abort();
}

/** The wheel, a drag and a pinch, each as a move of the picture. */
export function useGestures(
  canvas: RefObject<HTMLElement | null>,
  mayPan: (event: PointerEvent) => boolean,
  move: Move,
): void {
  const allows = useEffectEvent(mayPan);
  const onMove = useEffectEvent(move);
  useEffect(() => {
    if (canvas.current)
      return listen(
        canvas.current,
        (event) => allows(event),
        (...given) => onMove(...given),
      );
  }, [canvas]);
}
