import { type Graph, neighbours } from '../../graph/graph.ts';
import type { Rng } from '../../rng.ts';
import type { Layout } from '../frame.ts';
import { annealedRings } from './annealRings.ts';
import { candidates } from './candidates.ts';
import { Clearance } from './clearance.ts';
import type { LayoutContext } from './context.ts';
import { badness, type Flaws, flawsOf } from './flaws.ts';
import { nudged } from './nudge.ts';
import type { Picture } from './picture.ts';
import { uprightPoints, withRootOnTop } from './upright.ts';

interface Rated {
  readonly layout: Layout;
  readonly flaws: Flaws;
  readonly badness: number;
}

const MAX_NUDGED = 6;
const MAX_ANNEALED = 3;
const MOVES_PER_POLYGON = 1500;
const BEFORE_NUDGING = 0.35;
/** A layout this much worse than the best is dropped. */
const WORST_KEPT = 1;

function rate(layout: Layout, clearance: Clearance, contact = 1): Rated {
  const flaws = flawsOf(layout, clearance);
  return { layout, flaws, badness: badness(layout, flaws, contact) };
}

const kindOf = ({ style, frame }: Layout): string => `${style} ${frame.rotation.turns}`;

const isNear = (a: number, b: number, share: number): boolean => Math.abs(a - b) <= share * Math.max(a, b);

/** Whether two layouts differ only by their numbering, or by less than `share`. */
const looksAlike = (a: Flaws, b: Flaws, share: number): boolean =>
  isNear(a.length, b.length, share) && isNear(a.crossings, b.crossings, share);

/** The good ones, best first, with at most so many of a kind and no two alike. */
function varied(rated: Rated[], perKind: number, likeness: number): Rated[] {
  const kept: Rated[] = [];
  for (const next of rated.sort((a, b) => a.badness - b.badness)) {
    if (next.badness > rated[0].badness + WORST_KEPT) break;
    const sameKind = kept.filter(({ layout }) => kindOf(layout) === kindOf(next.layout));
    if (sameKind.length < perKind && !kept.some(({ flaws }) => looksAlike(flaws, next.flaws, likeness)))
      kept.push(next);
  }
  return kept;
}

/** The best circles as they are, and the most promising of the other layouts after a nudge. */
function shortlisted(layouts: Layout[], clearance: Clearance, work: number, rng: Rng): Rated[] {
  const all = layouts.map((layout) => rate(layout, clearance, BEFORE_NUDGING));
  const promising = varied(
    all.filter(({ layout }) => layout.rings),
    2,
    0.003,
  ).slice(0, MAX_ANNEALED);
  for (const { layout } of promising) {
    const moves = Math.min(MOVES_PER_POLYGON * layout.frame.leaders.length, work / 400);
    all.push(rate(annealedRings(layout, clearance.graph, moves, rng), clearance, BEFORE_NUDGING));
  }
  const circles = all.filter(({ layout }) => layout.style === 'circle');
  const shortlist = varied(
    all.filter(({ layout }) => layout.style !== 'circle'),
    2,
    0.003,
  ).slice(0, MAX_NUDGED);
  return [
    ...varied(circles, 1, 0).slice(0, 2),
    ...shortlist.map(({ layout }) =>
      rate(nudged(layout, clearance, work / shortlist.length, rng), clearance),
    ),
  ];
}

const MAX_PICTURES = 5;
const MAX_ON_CLASSIC_CIRCLE = 130;
const MAX_ON_SMALL_CIRCLE = 50;
/** A step of nudging is much cheaper than the update of a term. */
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

function pictureOf(layout: Layout, { elements, group }: LayoutContext): Picture {
  const { style, frame, rings } = layout;
  const { turns, centre } = frame.rotation;
  const mirrored = frame.mirror !== undefined;
  const points = withRootOnTop(uprightPoints(layout), elements, mirrored);
  return { style, points, turns, mirrored, parts: rings?.length, hasCentre: centre >= 0, group };
}

/** The best few drawings of a connected graph, best first. */
export function choosePictures(context: LayoutContext): Picture[] {
  const { simple, work, rng } = context;
  const clearance = new Clearance(simple);
  const ratedFor = (own: LayoutContext): Rated[] =>
    shortlisted(candidates(own), clearance, NUDGING_WORK * work, rng);
  const rated = ratedFor(context);
  // A symmetry can force a vertex onto an edge. A true picture without it is better.
  if (context.group === 'some' && rated.every(({ flaws }) => flaws.misleads))
    rated.push(...ratedFor({ ...context, elements: [] }));
  const circle = rated.find(({ layout }) => layout.style === 'circle' && layout.frame.rotation.centre < 0);
  return withClassicFirst(simple, varied(rated, 1, 0.04), circle)
    .slice(0, MAX_PICTURES)
    .map(({ layout }) => pictureOf(layout, context));
}
