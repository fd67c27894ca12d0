import {
  type Context,
  createContext,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  useContext,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Figure, Size } from '../../figures/figure.ts';
import { repaint } from '../drawing/paint.ts';
import { useExportable } from '../state/exportables.ts';
import { useStore } from '../state/store.ts';
import { useTheme } from '../state/theme.ts';
import { IconButton } from './IconButton.tsx';
import { Legend } from './Legend.tsx';
import { PaneName } from './paneName.ts';
import { Tooltip } from './Tooltip.tsx';
import { nearestTarget, type Place, type Targets } from './targets.ts';
import { useCamera } from './useCamera.ts';
import { useDrag } from './useDrag.ts';
import { useSize } from './useSize.ts';
import { useTypeScale } from './useTypeScale.ts';

export type { Targets };

interface DrawingProps {
  /** Names the drawing in the Export menu, and to a screen reader. */
  readonly title: string;
  readonly figure: Figure;
  /** What part of the whole this shows. */
  readonly caption?: string;
  /** What it shows at this step, for the foot of an exported copy. */
  readonly finding?: () => string;
  readonly targets?: Targets;
  /** How many vertices it shows. */
  readonly drawn?: number;
  /** Goes beside the picture or under it, never over it. */
  readonly children?: ReactNode;
}

/** Whether the drawing only fills the stage until a symmetric one is found. It then takes no click or key. */
export const IsStandIn: Context<boolean> = createContext(false);

const HIT_RADIUS = 16;
const ZOOM_STEP = 1.5;
const PAN_STEP = 60;
const PANS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [PAN_STEP, 0],
  ArrowRight: [-PAN_STEP, 0],
  ArrowUp: [0, PAN_STEP],
  ArrowDown: [0, -PAN_STEP],
};

/** In rem: the column that the notes take beside the picture, and how much of the picture may be given up for it. */
const NOTES_WIDTH = 11.5;
const MAX_SHRINK = 5.5;

/** In pixels: two lines of the text under the picture. */
const HELD_WITHIN = 48;

/** A click changes the text under the picture, which may take another line. The picture then stays under the pointer. */
const steady = (size: Size, held?: Size): Size =>
  held?.width === size.width && Math.abs(held.height - size.height) <= HELD_WITHIN ? held : size;

/** A figure that fills its place, with zoom, pan, hover, a legend and an entry in the Export menu. */
export function Drawing({
  title,
  figure,
  caption,
  finding,
  targets,
  drawn,
  children,
}: DrawingProps): ReactNode {
  const whole = useRef<HTMLElement>(null);
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  const isZoomed = useStore((state) => state.view.zoom !== undefined);
  const type = useTypeScale();
  const box = figure.focus ?? { left: 0, top: 0, right: figure.width, bottom: figure.height };
  const pane = useContext(PaneName);
  const isStandIn = useContext(IsStandIn);
  // The sizes at which the pointer came over the picture.
  const [held, setHeld] = useState<{ outer: Size; room: Size }>();
  const outer = steady(useSize(whole), held?.outer);
  const needed = (outer.height * (box.right - box.left)) / (box.bottom - box.top);
  const hasSide = pane === undefined && outer.width - needed >= 16 * type * (NOTES_WIDTH - MAX_SHRINK);
  const room = useSize(frame, hasSide);
  const [hovered, setHovered] = useState<number>();
  const points = targets?.points;
  const count = (points?.length ?? 0) / 2;

  const placeOf = ([x, y]: Place): Place => [(x - camera.x) / camera.k, (y - camera.y) / camera.k];
  const targetAt = (pixel: Place): number | undefined =>
    nearestTarget(points ?? [], placeOf(pixel), HIT_RADIUS / camera.k);
  const pixelOf = ({ nativeEvent: { offsetX, offsetY } }: MouseEvent): Place => [offsetX, offsetY];
  const drag = useDrag(targets, placeOf, targetAt);
  const { camera, zoomBy, panBy, fit } = useCamera(canvas, steady(room, held?.room), box, drag.isPressed);

  useExportable(
    useMemo(
      () => ({ title, pane, finding, leads: true, figure: () => figure }),
      [title, pane, finding, figure],
    ),
  );
  useLayoutEffect(() => {
    // The notes may just have moved, and the new size is then on its way.
    const isSized = frame.current?.clientWidth === room.width && frame.current.clientHeight === room.height;
    if (canvas.current && isSized) repaint(canvas.current, room, figure, { ...camera, type }, theme);
  }, [room, figure, camera, theme, type]);

  const open = (index: number | undefined): void => {
    if (index !== undefined) targets?.onOpen?.(index);
  };
  const pick = (event: MouseEvent): void => {
    if (!drag.wasDrag()) targets?.onPick?.(targetAt(pixelOf(event)), placeOf(pixelOf(event)), 1 / camera.k);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (shiftKey && key in PANS) panBy(...PANS[key]);
    else if (key === '+' || key === '=') zoomBy(ZOOM_STEP);
    else if (key === '-') zoomBy(1 / ZOOM_STEP);
    else if (key === '0') fit();
    else if (key === 'ArrowDown' && count > 0) setHovered(((hovered ?? -1) + 1) % count);
    else if (key === 'ArrowUp' && count > 0) setHovered(((hovered ?? 0) + count - 1) % count);
    else if (key === 'Enter' && shiftKey) open(hovered);
    else if (key === 'Enter') targets?.onPick?.(hovered);
    else if (key === 'Escape') targets?.onPick?.(undefined);
    else if (!targets?.onKey?.(key, hovered)) return;
    event.preventDefault();
  };

  const spot = points &&
    hovered !== undefined &&
    hovered < count && {
      x: camera.k * points[2 * hovered] + camera.x,
      y: camera.k * points[2 * hovered + 1] + camera.y,
    };
  return (
    <figure
      ref={whole}
      inert={isStandIn}
      aria-hidden={isStandIn}
      className={hasSide ? 'drawing with-side' : 'drawing'}
      data-fact={drawn && 'drawn'}
      data-value={drawn}
    >
      <div className="frame" ref={frame}>
        <canvas
          ref={canvas}
          className={spot ? 'pointing' : undefined}
          data-drags={targets?.onLasso ? 'lasso' : targets?.onDrag && 'targets'}
          role="img"
          aria-label={`${title}. ${caption ?? ''}`}
          tabIndex={0}
          {...drag.handlers}
          onKeyDown={onKeyDown}
          onPointerMove={(event) => {
            drag.handlers.onPointerMove(event);
            // Under a finger a tooltip would stay, and hide the picture.
            setHovered(
              event.pointerType === 'touch' || event.buttons > 0 ? undefined : targetAt(pixelOf(event)),
            );
          }}
          onPointerEnter={() => setHeld({ outer, room })}
          onPointerLeave={() => {
            setHovered(undefined);
            setHeld(undefined);
          }}
          onBlur={() => setHovered(undefined)}
          onClick={pick}
          onDoubleClick={(event) => open(targetAt(pixelOf(event)))}
        />
        {drag.loop.length > 0 && (
          <svg className="lasso" aria-hidden="true">
            <polygon points={drag.loop.join(' ')} />
          </svg>
        )}
        {spot && (
          <>
            <span className="spot" style={{ left: spot.x, top: spot.y }} />
            <Tooltip {...spot} room={room}>
              {targets.describe(hovered)}
            </Tooltip>
          </>
        )}
      </div>
      <figcaption>
        <p>{isStandIn ? 'Looking for symmetry…' : caption}</p>
        {children}
        <Legend entries={figure.legend} />
        <div className="zoom">
          <IconButton icon="plus" label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)} />
          {isZoomed && (
            <>
              <IconButton icon="minus" label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)} />
              <IconButton icon="fit" label="Fit" onClick={fit} />
            </>
          )}
        </div>
      </figcaption>
    </figure>
  );
}
