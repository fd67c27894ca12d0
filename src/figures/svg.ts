import { toBase64 } from '@exodus/bytes/base64.js';
import { encode } from 'fast-png';
import { escapeXml } from '../core/text.ts';
import { chunks, round, type Sheet } from './captioned.ts';
import { type Dots, FONT_FAMILY, groupSmallDots, liftOf, type Mark, TEXT_SIZE, type Text } from './figure.ts';
import { hexOf } from './palette.ts';
import { MARGIN, rasterizeDots } from './rasterDots.ts';

function dotShapes({ points, radius, square }: Dots): string {
  const r = round(radius);
  const shapeAt = ([x, y]: number[]): string =>
    square
      ? `<rect x="${round(x - r)}" y="${round(y - r)}" width="${2 * r}" height="${2 * r}"/>`
      : `<circle cx="${x}" cy="${y}" r="${r}"/>`;
  return chunks(points, 2).map(shapeAt).join('');
}

function textElement(mark: Text): string {
  const { x, y, size = TEXT_SIZE, align = 'middle', bold, halo, text } = mark;
  const style = `${bold ? ' font-weight="600"' : ''}${halo ? ' stroke="#ffffff" stroke-width="4" paint-order="stroke"' : ''}`;
  // A shifted baseline, as not every converter knows dominant-baseline.
  const baseline = round(y - liftOf(mark) + 0.35 * size);
  return `<text x="${round(x)}" y="${baseline}" font-size="${size}" text-anchor="${align}"${style}>${escapeXml(text)}</text>`;
}

function element(mark: Mark): string {
  const colour = hexOf(mark.colour, 'light');
  const opacity = round(mark.opacity ?? 1);
  const filled = (shapes: string): string => `<g fill="${colour}" fill-opacity="${opacity}">${shapes}</g>`;
  const stroked = (shapes: string, width: number, dashed = false): string =>
    `<g fill="none" stroke="${colour}" stroke-opacity="${opacity}" stroke-width="${round(width)}"${dashed ? ' stroke-dasharray="5 4"' : ''}>${shapes}</g>`;

  switch (mark.kind) {
    case 'dots':
      return mark.hollow ? stroked(dotShapes(mark), 1.75) : filled(dotShapes(mark));
    case 'lines':
      return stroked(
        mark.paths.map((path) => `<path d="M${path.map(round).join(' ')}"/>`).join(''),
        mark.width,
        mark.dashed,
      );
    case 'boxes':
      return filled(
        `<path d="${chunks(mark.boxes, 4)
          .map(([x, y, w, h]) => `M${x} ${y}h${w}v${h}h${-w}z`)
          .join('')}"/>`,
      );
    case 'band':
      return stroked(
        `<circle cx="${mark.x}" cy="${mark.y}" r="${round((mark.inner + mark.outer) / 2)}"/>`,
        mark.outer - mark.inner,
      );
    case 'text':
      return filled(textElement(mark));
  }
}

/** Past this many dots in a row, an editor would choke on them. */
const MAX_DOTS = 20_000;

/** Pixels to a unit: enough for print at a column's width. */
const DENSITY = 3;

/** A crowd of dots as one picture on a clear ground. */
function image({ width, height }: Sheet, dots: readonly Dots[]): string {
  const [across, down] = [width, height].map((side) => Math.ceil(DENSITY * side) + 2 * MARGIN);
  const pixels = { width: across, height: down, data: new Uint8ClampedArray(4 * across * down) };
  rasterizeDots(pixels, dots, { k: 1, x: 0, y: 0 }, DENSITY, 'light');
  const [corner, w, h] = [-MARGIN, across, down].map((length) => round(length / DENSITY));
  return `<image x="${corner}" y="${corner}" width="${w}" height="${h}" href="data:image/png;base64,${toBase64(encode(pixels))}"/>`;
}

/** Always on white, for print. */
export function toSvg(sheet: Sheet): string {
  const { width, height, marks, title, address } = sheet;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${escapeXml(FONT_FAMILY)}" stroke-linejoin="round">`,
    `<title>${escapeXml(title)}</title>`,
    `<desc>${escapeXml(address)}</desc>`,
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    ...groupSmallDots(marks, MAX_DOTS).map((part) =>
      Array.isArray(part) ? image(sheet, part) : element(part),
    ),
    '</svg>\n',
  ].join('\n');
}
