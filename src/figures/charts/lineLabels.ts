// Names set on a chart's own lines, so that the eye need not go to a legend and back.
import type { Box, Colour, Mark } from '../figure.ts';

export interface NamedLine {
  readonly label: string;
  readonly colour: Colour;
  /** x₀, y₀, x₁, y₁, … in pixels. */
  readonly path: readonly number[];
}

const SIZE = 11;
const CHARACTER = 6.6;
const CLEARANCE = 5;
/** Where along a line its name is tried, the far end first. */
const SHARES = [1, 0.85, 0.7, 0.55, 0.4, 0.25, 0.1, 0];
const SAMPLE_EVERY = 4;

const overlap = (a: Box, b: Box): boolean =>
  a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/** Points a few pixels apart, all along a path. */
function samples(path: readonly number[]): [number, number][] {
  const points: [number, number][] = [[path[0], path[1]]];
  for (let i = 2; i < path.length; i += 2) {
    const [x, y, across, down] = [path[i - 2], path[i - 1], path[i] - path[i - 2], path[i + 1] - path[i - 1]];
    const pieces = Math.min(Math.ceil(Math.hypot(across, down) / SAMPLE_EVERY), 1000);
    for (let k = 1; k <= pieces; k++) points.push([x + (across * k) / pieces, y + (down * k) / pieces]);
  }
  return points;
}

/** Each name goes to the first place beside its line that is clear. One with no such place is left to the legend. */
export function lineLabels(lines: readonly NamedLine[], plot: Box, bars: readonly Box[]): Map<string, Mark> {
  const traced = lines.map(({ path }) => samples(path));
  const inked = traced.flat();
  const taken = [...bars];
  const labels = new Map<string, Mark>();
  const isClear = (box: Box): boolean =>
    box.left >= plot.left &&
    box.right <= plot.right &&
    box.top >= plot.top &&
    box.bottom <= plot.bottom &&
    !taken.some((other) => overlap(box, other)) &&
    !inked.some(([x, y]) => overlap(box, { left: x - 2, right: x + 2, top: y - 2, bottom: y + 2 }));

  lines.forEach(({ label, colour }, line) => {
    const width = CHARACTER * label.length;
    const places = SHARES.flatMap((share) => {
      const [x, y] = traced[line][Math.round(share * (traced[line].length - 1))];
      const corners = [y - CLEARANCE - SIZE, y + CLEARANCE].flatMap((top) =>
        [x - width - 2, x + 2].map((left) => [left, top]),
      );
      return [[x + CLEARANCE + 2, y - SIZE / 2], ...corners].map(([left, top]) => ({
        left,
        top,
        right: left + width,
        bottom: top + SIZE,
      }));
    });
    const box = labels.has(label) ? undefined : places.find(isClear);
    if (!box) return;
    taken.push(box);
    labels.set(label, {
      kind: 'text',
      text: label,
      x: box.left + width / 2,
      y: box.top + SIZE / 2,
      size: SIZE,
      colour,
      halo: true,
    });
  });
  return labels;
}
