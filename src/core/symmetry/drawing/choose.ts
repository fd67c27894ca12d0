import { type Graph, neighbours } from '../../graph/graph.ts';
import { candidates } from './candidates.ts';
import { Clearance } from './clearance.ts';
import type { Layout } from './frame.ts';
import type { Picture } from './picture.ts';
import { finalists, type Rated, varied } from './rank.ts';
import { withRootOnTop } from './rooted.ts';
import type { Studio } from './studio.ts';
import { uprightPoints } from './upright.ts';

const MAX_PICTURES = 5;
const MAX_ON_CLASSIC_CIRCLE = 130;
const MAX_ON_SMALL_CIRCLE = 50;
/** A step of nudging is much cheaper than the update of a spring. */
const NUDGING_WORK = 3;

/** Whether no triangle or square passes through the vertex. */
function isTreeLikeAt(graph: Graph, v: number): boolean {
  const near = [...neighbours(graph, v)].flatMap((w) => [w, ...neighbours(graph, w).filter((x) => x !== v)]);
  return new Set(near).size === near.length;
}

/**
 * A graph without triangles and squares has no small faces to show, and books draw it as a circle with chords.
 * That comes first, unless another drawing has no crossing, or has more turns: over twice as many, if the
 * circle is small.
 */
function withClassicFirst(graph: Graph, ranked: Rated[], circle?: Rated): Rated[] {
  if (!circle || graph.vertices > MAX_ON_CLASSIC_CIRCLE || ranked[0].flaws.crossings === 0) return ranked;
  const { turns, corners } = circle.layout.frame.rotation;
  const isClassic =
    turns > 2 &&
    ranked[0].layout.frame.rotation.turns <= (graph.vertices > MAX_ON_SMALL_CIRCLE ? 1 : 2) * turns &&
    corners.every((v) => isTreeLikeAt(graph, v));
  if (isClassic) return [circle, ...ranked.filter((other) => other !== circle)];
  return ranked.includes(circle) ? ranked : [...ranked, circle];
}

function pictureOf(layout: Layout, { elements, group }: Studio): Picture {
  const { style, frame, rings } = layout;
  const { turns, centre } = frame.rotation;
  const mirrored = frame.mirror !== undefined;
  const points = withRootOnTop(uprightPoints(layout), elements, mirrored);
  return { style, points, turns, mirrored, parts: rings?.length, hasCentre: centre >= 0, group };
}

/** The best few drawings of a connected graph, best first. */
export function choosePictures(studio: Studio): Picture[] {
  const { simple, work, rng } = studio;
  const clearance = new Clearance(simple);
  const ratedFor = (own: Studio): Rated[] => finalists(candidates(own), clearance, NUDGING_WORK * work, rng);
  const rated = ratedFor(studio);
  // A symmetry can force a vertex onto an edge. A true picture without it is better.
  if (studio.group === 'some' && rated.every(({ flaws }) => flaws.misleads))
    rated.push(...ratedFor({ ...studio, elements: [] }));
  const circle = rated.find(({ layout }) => layout.style === 'circle' && layout.frame.rotation.centre < 0);
  return withClassicFirst(simple, varied(rated, 1, 0.04), circle)
    .slice(0, MAX_PICTURES)
    .map(({ layout }) => pictureOf(layout, studio));
}
