// Many small dots go straight into an image's pixels. With no GPU that is far quicker than a path for each.

import type { Size } from './figure.ts';
import { type Camera, type Dots, dotRadius, MAX_RASTER_RADIUS } from './figure.ts';
import { hexOf, type Theme } from './palette.ts';

/** The image reaches this far past the canvas, so that no sprite needs clipping. */
export const MARGIN = 2 * MAX_RASTER_RADIUS + 4;
/** A dot's centre is placed to a quarter of a pixel. */
const PHASES = 4;

/** For each phase, pairs of an offset in the image and the coverage there, out of 255. */
export type Sprite = Int32Array[];

export interface Pixels extends Size {
  /** Red, green, blue and alpha. */
  readonly data: Uint8ClampedArray;
}

function spriteOf(radius: number, square: boolean, opacity: number, width: number): Sprite {
  const reach = Math.max(radius + 0.5, 1);
  const span = Math.ceil(reach);
  const area = 255 * opacity * radius * radius * (square ? 4 : Math.PI);
  return Array.from({ length: PHASES * PHASES }, (_, phase) => {
    const [x, y] = [phase % PHASES, Math.floor(phase / PHASES)].map((part) => (part + 0.5) / PHASES - 0.5);
    const cells: [offset: number, weight: number][] = [];
    for (let row = -span; row <= span; row++) {
      for (let column = -span; column <= span; column++) {
        const apart = (square ? Math.max : Math.hypot)(Math.abs(column - x), Math.abs(row - y));
        if (apart < reach) cells.push([row * width + column, Math.min(1, reach - apart)]);
      }
    }
    const total = cells.reduce((sum, [, weight]) => sum + weight, 0);
    return Int32Array.from(
      cells.flatMap(([offset, weight]) => [offset, Math.round((area * weight) / total)]),
    );
  });
}

/** Coverage adds up where dots overlap, and the later dot gives the colour. */
function blend(
  image: Pixels,
  points: ArrayLike<number>,
  sprite: Sprite,
  colour: number,
  { k, x, y }: Camera,
): void {
  const { width, height } = image;
  const pixels = new Int32Array(image.data.buffer);
  const edge = (PHASES * MARGIN) / 2;
  for (let i = 0; i < points.length; i += 2) {
    const across = (k * points[i] + x) | 0;
    const down = (k * points[i + 1] + y) | 0;
    if (across < edge || down < edge || across >= PHASES * width - edge || down >= PHASES * height - edge)
      continue;
    const cells = sprite[PHASES * (down & 3) + (across & 3)];
    const middle = (down >> 2) * width + (across >> 2);
    for (let cell = 0; cell < cells.length; cell += 2) {
      const at = middle + cells[cell];
      const alpha = (pixels[at] >>> 24) + cells[cell + 1];
      pixels[at] = (Math.min(alpha, 255) << 24) | colour;
    }
  }
}

/** `sprites` may be kept for as long as the image keeps its width. */
export function rasterizeDots(
  image: Pixels,
  run: readonly Dots[],
  camera: Camera,
  density: number,
  theme: Theme,
  sprites: Map<string, Sprite> = new Map(),
): void {
  const [x, y] = [camera.x, camera.y].map((shift) => PHASES * (density * shift + MARGIN));
  for (const dots of run) {
    const { square = false, opacity = 1 } = dots;
    const radius = Number((density * dotRadius(dots, camera.k)).toPrecision(2));
    const key = `${radius} ${square} ${opacity.toFixed(1)}`;
    const sprite = sprites.get(key) ?? spriteOf(radius, square, opacity, image.width);
    sprites.set(key, sprite);
    const rgb = Number.parseInt(hexOf(dots.colour, theme).slice(1), 16);
    const bgr = ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
    blend(image, dots.points, sprite, bgr, { k: PHASES * density * camera.k, x, y });
  }
}
