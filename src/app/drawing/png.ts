import { crc32 } from '../../core/formats/crc32.ts';
import type { Sheet } from '../../figures/captioned.ts';
import { hexOf } from '../../figures/palette.ts';
import { NATURAL_SIZE, paintFigure } from './paint.ts';

/** Enough for print at a column's width. */
const DENSITY = 3;
/** The signature and the IHDR chunk, after which any other may stand. */
const HEADER_BYTES = 33;

/** A tEXt chunk, so that a link too long to print still travels with the picture. */
function commentChunk(address: string): Uint8Array<ArrayBuffer> {
  const body = new TextEncoder().encode(`tEXtComment\0${address}`);
  const chunk = new Uint8Array(body.length + 8);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, body.length - 4);
  chunk.set(body, 4);
  view.setUint32(body.length + 4, crc32(body));
  return chunk;
}

function painted(sheet: Sheet): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), {
    width: DENSITY * sheet.width,
    height: DENSITY * sheet.height,
  });
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('The browser could not make the picture.');
  pen.scale(DENSITY, DENSITY);
  pen.fillStyle = hexOf('paper', 'light');
  pen.fillRect(0, 0, sheet.width, sheet.height);
  paintFigure(pen, sheet, NATURAL_SIZE, 'light');
  return canvas;
}

export async function toPng(sheet: Sheet): Promise<Blob> {
  const image = await new Promise<Blob | null>((resolve) => painted(sheet).toBlob(resolve));
  if (!image) throw new Error('The browser could not make the picture.');
  const parts = [image.slice(0, HEADER_BYTES), commentChunk(sheet.address), image.slice(HEADER_BYTES)];
  return new Blob(parts, { type: 'image/png' });
}
