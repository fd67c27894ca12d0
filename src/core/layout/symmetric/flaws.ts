import type { Layout } from '../frame.ts';
import { log, radiusOf, squaredDistance } from '../plane.ts';
import { type Clearance, MAX_FOLLOWED_EDGES } from './clearance.ts';

/** Means over the vertices or the edges. In a large graph they come from a sample. */
export interface Flaws {
  /** An edge's length, against the distance of a vertex from the middle. */
  readonly length: number;
  readonly crossings: number;
  readonly crowding: number;
  readonly grazing: number;
  /** The most that any one vertex is crowded or grazed. */
  readonly worst: number;
  /** Whether a vertex seems to lie on an edge, so that the drawing shows another graph. */
  readonly misleads: boolean;
}

const SAMPLE_WORK = 12_000;
const MIN_SAMPLE = 12;

export function flawsOf({ frame, anchors }: Layout, clearance: Clearance): Flaws {
  const { offsets, targets, edges, vertices } = clearance.graph;
  const { leaders } = frame;
  const { centre, polygons } = frame.rotation;
  const points = frame.spread(anchors);
  const stride = Math.ceil(leaders.length / Math.max(MIN_SAMPLE, SAMPLE_WORK / edges));
  let [length, arcs, radius, sampled, sampledArcs] = [0, 0, 0, 0, 0];
  let [crossings, crowding, grazing] = [0, 0, 0];
  let worst = centre < 0 ? 0 : clearance.grazing(points, centre);
  leaders.forEach((polygon, index) => {
    const v = frame.firstCorner(polygon);
    const weight = frame.partner(polygon) === polygon ? 1 : 2;
    radius += (weight * radiusOf(points, v)) / polygons;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++, arcs += weight)
      length += weight * Math.sqrt(squaredDistance(points, v, targets[arc]));

    if (index % stride > 0) return;
    const [crowded, grazed] = [clearance.crowding(points, v), clearance.grazing(points, v)];
    sampled += weight;
    crowding += weight * crowded;
    grazing += weight * grazed;
    worst = Math.max(worst, crowded, grazed);
    const skip = Math.ceil((offsets[v + 1] - offsets[v]) / 6);
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc += skip, sampledArcs += weight)
      crossings += weight * clearance.crossings(points, v, targets[arc]);
  });
  return {
    length: length / arcs / radius,
    crossings: crossings / sampledArcs,
    crowding: crowding / sampled,
    grazing: grazing / sampled,
    worst: vertices > 300 ? 0 : Math.min(worst, 1),
    misleads: [
      ...(centre < 0 ? [] : [centre]),
      ...(edges > MAX_FOLLOWED_EDGES ? [] : leaders.map((p) => frame.firstCorner(p))),
    ].some((v) => clearance.touches(points, v)),
  };
}

/** Lower is better. `contact` is how much to count what a nudge may yet mend. The weights are a matter of taste. */
export function badness({ style, frame }: Layout, flaws: Flaws, contact = 1): number {
  const { length, crossings, crowding, grazing, worst } = flaws;
  const tangle = log(length) + 0.5 * log(0.3 + crossings) + (crossings > 0 ? 0.3 : 0);
  // Rings bring order to a tangle, but only bend a drawing that has no crossings.
  const isTidied = crossings > 0 ? style !== 'free' : style === 'circle' && frame.rotation.turns > 2;
  const tidiness = isTidied ? 0.2 + Math.min(0.3, 0.01 * crossings) : 0;
  const order = 0.45 * log(frame.rotation.turns) + (frame.mirror ? 0.35 : 0) + tidiness;
  const lie = flaws.misleads && (contact === 1 || style === 'circle') ? 2 : 0;
  return Math.round(1e4 * (tangle - order + lie + contact * (1.5 * crowding + grazing + worst))) / 1e4;
}
