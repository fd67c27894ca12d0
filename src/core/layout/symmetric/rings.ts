// Tidies a layout into evenly spaced rings of evenly spaced vertices, moving each as little as it can.
import type { Frame, Layout } from '../frame.ts';
import { angleOf, cos, FULL_TURN, type Points, radiusOf, sin } from '../plane.ts';

/** A polygon's angle in units of the smallest turn: a whole number, and an offset from it of at most ½. */
interface Phase {
  readonly polygon: number;
  readonly whole: number;
  readonly offset: number;
}

function phaseOf(frame: Frame, anchors: Points, polygon: number): Phase {
  const phase = (angleOf(anchors[2 * polygon], anchors[2 * polygon + 1]) / FULL_TURN) * frame.rotation.turns;
  return { polygon, whole: Math.round(phase), offset: phase - Math.round(phase) };
}

/** The mirror axes are at offsets 0 and ½. This is which of them holds the polygon: 0, 1, or −1 for neither. */
const axisOf = (frame: Frame, { polygon, offset }: Phase): number =>
  frame.isOnAxis(polygon) ? Math.round(2 * Math.abs(offset)) : -1;

const polygonsLedBy = (frame: Frame, polygon: number): number => (frame.partner(polygon) === polygon ? 1 : 2);

const sizeOf = (frame: Frame, ring: Phase[]): number =>
  ring.reduce((sum, { polygon }) => sum + polygonsLedBy(frame, polygon), 0);

/**
 * Shares the polygons among about so many rings, inside first, each ring in proportion to its length.
 * A ring has room for one polygon on each axis, so those are seated first.
 */
function share(frame: Frame, phases: Phase[], wanted: number): Phase[][] {
  const [free, ...onAxes] = [-1, 0, 1].map((axis) => phases.filter((phase) => axisOf(frame, phase) === axis));
  const count = Math.max(wanted, ...onAxes.map(({ length }) => length));
  const rings = Array.from({ length: count }, (): Phase[] => []);
  for (const onAxis of onAxes) {
    let index = -1;
    onAxis.forEach((phase, i) => {
      const ideal = Math.floor(count * Math.sqrt((phases.indexOf(phase) + 0.5) / phases.length) - 0.25);
      index = Math.min(Math.max(ideal, index + 1), count - onAxis.length + i);
      rings[index].push(phase);
    });
  }
  let [placed, next] = [0, 0];
  rings.forEach((ring, index) => {
    const due = (frame.rotation.polygons * (index + 1) * (index + 2)) / (count * (count + 1));
    placed += sizeOf(frame, ring);
    for (; next < free.length && placed + polygonsLedBy(frame, free[next].polygon) / 2 <= due; next++) {
      ring.push(free[next]);
      placed += polygonsLedBy(frame, free[next].polygon);
    }
  });
  return rings.filter(({ length }) => length > 0);
}

/** The new offsets of a ring's polygons, which it sorts. */
function evenOffsets(frame: Frame, ring: Phase[]): number[] {
  if (!frame.mirror) {
    ring.sort((a, b) => a.offset - b.offset);
    const first = ring.reduce((sum, { offset }, i) => sum + offset - i / ring.length, 0) / ring.length;
    return ring.map((_, i) => first + i / ring.length);
  }
  const fromAxis = (phase: Phase): number => [Math.abs(phase.offset), -1, 1][axisOf(frame, phase) + 1];
  ring.sort((a, b) => fromAxis(a) - fromAxis(b));
  const slots = sizeOf(frame, ring);
  const first = axisOf(frame, ring[0]) === 0 ? 0 : 0.5;
  return ring.map(({ offset }, i) => ((offset < 0 ? -1 : 1) * (first + i)) / slots);
}

/** With no `count`, a polygon shares its ring only with its mirror image. */
export function onRings(frame: Frame, loose: Points, count?: number): Layout {
  const { turns, polygons } = frame.rotation;
  const phases = [...frame.leaders]
    .sort((a, b) => radiusOf(loose, a) - radiusOf(loose, b))
    .map((polygon) => phaseOf(frame, loose, polygon));
  const rings = count === undefined ? phases.map((phase) => [phase]) : share(frame, phases, count);
  // The inner ring needs room for its vertices, and keeps a hole that the layout had.
  const room = (0.15 * rings[0].length * turns) / Math.sqrt(polygons * turns);
  const hole = Math.min(Math.max(room, radiusOf(loose, phases[0].polygon) - 0.1), 0.4 + 0.3 / rings.length);
  const inner = rings.length === 1 ? 1 : Math.max(1 / rings.length, hole);
  const anchors = frame.newAnchors();
  rings.forEach((ring, index) => {
    const radius = inner + ((1 - inner) * index) / Math.max(1, rings.length - 1);
    evenOffsets(frame, ring).forEach((offset, i) => {
      const angle = ((ring[i].whole + offset) * FULL_TURN) / turns;
      frame.place(anchors, ring[i].polygon, radius * cos(angle), radius * sin(angle));
    });
  });
  return { style: 'rings', frame, anchors, rings: rings.map((ring) => ring.map(({ polygon }) => polygon)) };
}
