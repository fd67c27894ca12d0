import {
  type Band,
  type Camera,
  type Dots,
  dotRadius,
  type Figure,
  FONT_FAMILY,
  groupSmallDots,
  type Lines,
  liftOf,
  markScale,
  marksIn,
  type Size,
  TEXT_SIZE,
  type Text,
} from '../../figures/figure.ts';
import { hexOf, type Theme } from '../../figures/palette.ts';
import { MARGIN, rasterizeDots, type Sprite } from '../../figures/rasterDots.ts';

export const NATURAL_SIZE: Camera = { k: 1, x: 0, y: 0 };

type Pen = CanvasRenderingContext2D;

const SPECK_PIXELS = 1.7;
const MIN_RASTER_DOTS = 1200;

let buffer: { pen: Pen; image: ImageData; sprites: Map<string, Sprite> } | undefined;

function paintCrowd(pen: Pen, run: readonly Dots[], camera: Camera, theme: Theme): void {
  const density = pen.getTransform().a;
  const [width, height] = [pen.canvas.width + 2 * MARGIN, pen.canvas.height + 2 * MARGIN];
  if (buffer?.image.width !== width || buffer.image.height !== height) {
    const own = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
    if (!own) return;
    buffer = { pen: own, image: new ImageData(width, height), sprites: new Map() };
  }
  const { image, sprites } = buffer;
  image.data.fill(0);
  rasterizeDots(image, run, camera, density, theme, sprites);
  buffer.pen.putImageData(image, 0, 0);
  pen.save();
  pen.resetTransform();
  pen.globalAlpha = 1;
  pen.drawImage(buffer.pen.canvas, -MARGIN, -MARGIN);
  pen.restore();
}

/** Type follows the picture only as far as it stays readable. */
const typeScale = ({ k, type = 1 }: Camera): number => Math.min(Math.max(k, 0.88 * type), 1.25 * type);

function paintDots(pen: Pen, dots: Dots, camera: Camera): void {
  const { points, square, hollow } = dots;
  const r = dotRadius(dots, camera.k);
  const isSpeck = !hollow && r * pen.getTransform().a < SPECK_PIXELS;
  const { width, height } = pen.canvas;
  pen.lineWidth = 1.75;
  for (let i = 0; i < points.length; i += 2) {
    const x = camera.k * points[i] + camera.x;
    const y = camera.k * points[i + 1] + camera.y;
    if (x < -r || y < -r || x > width + r || y > height + r) continue;
    // A speck looks the same as a square of its area, which is several times quicker to fill.
    if (isSpeck) {
      pen.fillRect(x - 0.89 * r, y - 0.89 * r, 1.77 * r, 1.77 * r);
      continue;
    }
    pen.beginPath();
    if (square) pen.rect(x - r, y - r, 2 * r, 2 * r);
    else pen.arc(x, y, r, 0, 2 * Math.PI);
    if (hollow) pen.stroke();
    else pen.fill();
  }
}

function paintLines(pen: Pen, { paths, width, dashed }: Lines, camera: Camera): void {
  const { k, x, y } = camera;
  // Lines no wider than a pixel take the rasteriser's fast path.
  pen.lineWidth =
    width <= 1
      ? width * Math.min(1, markScale(camera.k))
      : width * Math.min(1.5, Math.max(0.8, markScale(camera.k)));
  pen.setLineDash(dashed ? [5, 4] : []);
  // Without a GPU, short paths fill far faster than one that crosses itself, and their faint ink adds up evenly.
  for (const path of paths) {
    pen.beginPath();
    pen.moveTo(k * path[0] + x, k * path[1] + y);
    for (let i = 2; i < path.length; i += 2) pen.lineTo(k * path[i] + x, k * path[i + 1] + y);
    pen.stroke();
  }
  pen.setLineDash([]);
}

function paintBand(pen: Pen, band: Band, { k, x, y }: Camera): void {
  pen.lineWidth = k * (band.outer - band.inner);
  pen.beginPath();
  pen.arc(k * band.x + x, k * band.y + y, (k * (band.inner + band.outer)) / 2, 0, 2 * Math.PI);
  pen.stroke();
}

function paintText(pen: Pen, mark: Text, camera: Camera, theme: Theme): void {
  const x = camera.k * mark.x + camera.x;
  const y = camera.k * mark.y + camera.y - liftOf(mark, markScale(camera.k));
  if (y < -TEXT_SIZE || y > pen.canvas.height + TEXT_SIZE) return;
  pen.font = `${mark.bold ? 600 : 400} ${(mark.size ?? TEXT_SIZE) * (mark.inDot ? markScale(camera.k) : typeScale(camera))}px ${FONT_FAMILY}`;
  pen.textAlign = mark.align === 'start' || mark.align === 'end' ? mark.align : 'center';
  if (mark.halo) {
    pen.lineWidth = 5;
    pen.strokeStyle = hexOf('paper', theme);
    pen.strokeText(mark.text, x, y);
  }
  pen.fillText(mark.text, x, y);
}

export function paintFigure(pen: Pen, figure: Figure, camera: Camera, theme: Theme): void {
  const { k, x, y, type = 1 } = camera;
  const density = pen.getTransform().a;
  const [width, height] = [pen.canvas.width / density, pen.canvas.height / density];
  const sight = { left: -x / k, top: -y / k, right: (width - x) / k, bottom: (height - y) / k, k: k / type };
  pen.textBaseline = 'middle';
  pen.lineJoin = 'round';
  for (const mark of groupSmallDots(marksIn(figure, sight), MIN_RASTER_DOTS, k, density)) {
    if (Array.isArray(mark)) {
      paintCrowd(pen, mark, camera, theme);
      continue;
    }
    if (mark.kind === 'text' && sight.k < (mark.minScale ?? 0)) continue;
    pen.globalAlpha = mark.opacity ?? 1;
    pen.fillStyle = hexOf(mark.colour, theme);
    pen.strokeStyle = pen.fillStyle;
    if (mark.kind === 'dots') paintDots(pen, mark, camera);
    else if (mark.kind === 'lines') paintLines(pen, mark, camera);
    else if (mark.kind === 'band') paintBand(pen, mark, camera);
    else if (mark.kind === 'text') paintText(pen, mark, camera, theme);
    else {
      const { boxes } = mark;
      for (let i = 0; i < boxes.length; i += 4) {
        pen.fillRect(k * boxes[i] + x, k * boxes[i + 1] + y, k * boxes[i + 2], k * boxes[i + 3]);
      }
    }
  }
  pen.globalAlpha = 1;
}

/** Sizes a canvas to its place on the page, at the screen's density, and paints it afresh. */
export function repaint(
  canvas: HTMLCanvasElement,
  size: Size,
  figure: Figure,
  camera: Camera,
  theme: Theme,
  enlarged = 1,
): void {
  if (size.width === 0) return;
  const density = enlarged * Math.max(1, devicePixelRatio);
  const width = Math.round(size.width * density);
  const height = Math.round(size.height * density);
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  const pen = canvas.getContext('2d');
  if (!pen) return;
  pen.setTransform(density, 0, 0, density, 0, 0);
  pen.clearRect(0, 0, size.width, size.height);
  paintFigure(pen, figure, camera, theme);
}
