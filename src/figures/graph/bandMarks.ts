import { formatCount } from '../../core/text.ts';
import type { Mark } from '../figure.ts';
import { MIDDLE, thinning } from './geometry.ts';
import type { Layers } from './layers.ts';
import type { Layout } from './layout.ts';

const MAX_BANDS = 48;
const LINE_HEIGHT = 19;

/** Layers too big to draw, each a band with its size. Those past `reached` are grey. */
export function bandMarks(
  { scene, ringOf }: Layout,
  { levels, last, place }: Layers,
  reached: number,
  current: number,
): { bands: Mark[]; labels: Mark[] } {
  const bands: Mark[] = [];
  const labels: Mark[] = [];
  if (!ringOf || last <= scene.depth) return { bands, labels };
  const band = (first: number, end: number, opacity: number): Mark => {
    const [[inner], [, outer]] = [ringOf(first), ringOf(end)];
    const gap = Math.min(2.5, (outer - inner) / 5);
    return {
      kind: 'band',
      x: MIDDLE,
      y: MIDDLE,
      inner: inner + gap,
      outer,
      colour: end <= reached ? place(end) : 'dim',
      opacity,
    };
  };
  const label = (layer: number, side: number, minScale: number): Mark => {
    const [inner, outer] = ringOf(layer);
    const text = `${layer}: ${formatCount(levels[layer])}`;
    return {
      kind: 'text',
      text,
      x: MIDDLE,
      y: MIDDLE + (side * (inner + outer)) / 2 + side,
      size: 13,
      colour: 'ink',
      bold: layer === current,
      halo: true,
      minScale,
    };
  };

  const stride = Math.ceil((last - scene.depth) / MAX_BANDS);
  const [inner, outer] = ringOf(last);
  for (let end = last, count = 0; end > scene.depth; end -= stride, count++) {
    bands.push(band(Math.max(end - stride, scene.depth) + 1, end, 0.62));
    labels.push(label(end, 1, LINE_HEIGHT / (stride * (outer - inner)) / thinning(count)));
  }
  if (current > scene.depth) bands.push(band(current, current, 1));
  return { bands, labels };
}
