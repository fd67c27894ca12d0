import type { Rng } from '../../rng.ts';
import type { Clearance } from './clearance.ts';
import { badness, type Flaws, flawsOf } from './flaws.ts';
import type { Layout } from './frame.ts';
import { nudged } from './nudge.ts';
import { reseated } from './reseat.ts';

export interface Rated {
  readonly layout: Layout;
  readonly flaws: Flaws;
  readonly badness: number;
}

const MAX_NUDGED = 6;
const MAX_RESEATED = 3;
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
export function varied(rated: Rated[], perKind: number, likeness: number): Rated[] {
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
export function finalists(layouts: Layout[], clearance: Clearance, work: number, rng: Rng): Rated[] {
  const all = layouts.map((layout) => rate(layout, clearance, BEFORE_NUDGING));
  const promising = varied(
    all.filter(({ layout }) => layout.rings),
    2,
    0.003,
  ).slice(0, MAX_RESEATED);
  for (const { layout } of promising) {
    const moves = Math.min(MOVES_PER_POLYGON * layout.frame.leaders.length, work / 400);
    all.push(rate(reseated(layout, clearance.graph, moves, rng), clearance, BEFORE_NUDGING));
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
