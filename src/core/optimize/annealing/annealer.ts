import type { RowGroup } from '../../groups/rowGroup.ts';
import type { Lift } from '../../lifts/lift.ts';
import { clashes, copyLift } from '../../lifts/lift.ts';
import type { Rng } from '../../rng.ts';
import type { VoltageFilter } from './voltageFilter.ts';

/** What the annealer minimises. It follows one lift, which the annealer changes in place. */
export interface Score {
  /** Takes note of a slot's new mate and voltage. */
  update(slot: number): void;
  /** The lift's energy. May give Infinity as soon as it looks like passing `limit`. */
  energy(limit: number): number;
  /** Makes the lift whose energy was last given the current one, and gives its rank: lower is better. */
  accept(): number;
}

/** How far one uphill move lowers the temperature. */
const ADAPTATION = 0.03;
/** The share of moves that switch two base edges; the rest change one voltage. */
const SWITCH_SHARE = 0.15;
/** Moves in a row at one slot. The score can then go from one refused voltage straight to the next. */
const MOVES_PER_SLOT = 6;

const VISITED_SHIFT = 22;

function slotHash(tail: number, head: number, voltage: number): number {
  const mixed = Math.imul(Math.imul(tail * 1021 + head + 1, 0x9e3779b1) ^ voltage, 0x85ebca6b);
  return Math.imul(mixed ^ (mixed >>> 15), 0xc2b2ae35) ^ (mixed >>> 9);
}

/** Slots that are likely to be badly joined, and the share of moves that start from one. */
export interface Focus {
  readonly slots: readonly number[];
  readonly share: number;
}

/** The Metropolis rule over the voltages and base switches of a lift, which it changes in place. */
export class Annealer {
  bestRank: number;
  private energy: number;
  /** The best lift met; absent while that is the current one. */
  private saved?: Lift;
  /** The move being tried, as triples: a slot, its old mate and its old voltage. */
  private readonly changes = new Int32Array(12);
  private changed = 0;
  /** The slots of a refused move, which the score has yet to hear were put back. */
  private readonly stale = new Int32Array(4);
  private staleCount = 0;
  /** The pairs of slots that the move joins. */
  private readonly joins = new Int32Array(4);
  private joinCount = 0;
  private readonly focus?: Focus;
  private readonly filter?: VoltageFilter;
  /** A hash of the current lift, and a tabu list of those lately left. Going back would waste most of the moves taken. */
  private hash = 1;
  private readonly visited = new Int32Array(2 ** (32 - VISITED_SHIFT));
  private slot = 0;
  private moves = 0;

  constructor(
    private readonly lift: Lift,
    private readonly group: RowGroup,
    private readonly score: Score,
    private readonly rng: Rng,
    private temperature: number,
    { focus, filter }: { focus?: Focus; filter?: VoltageFilter } = {},
  ) {
    this.focus = focus;
    this.filter = filter;
    this.energy = score.energy(Infinity);
    this.bestRank = score.accept();
  }

  best(): Lift {
    return this.saved ?? copyLift(this.lift);
  }

  /** Tries one move. The temperature drifts until about `uphillRate` of the moves are taken uphill. */
  step(uphillRate: number): void {
    this.changed = 0;
    this.propose();
    if (!this.isNewAndSimple()) {
      this.undo(this.lift);
      return;
    }
    const hash = this.filter ? this.hashAfterMove() : 1;
    if (this.filter && this.visited[hash >>> VISITED_SHIFT] === hash) {
      this.undo(this.lift);
      return;
    }
    this.temperature *= 1 + ADAPTATION * uphillRate;
    this.tellScore();
    const limit = this.energy - this.temperature * Math.log(1 - this.rng.fraction());
    const energy = this.score.energy(limit);
    if (energy > limit) {
      this.undo(this.lift);
      for (let i = 0; i < this.changed; i += 3) this.stale[this.staleCount++] = this.changes[i];
      return;
    }
    if (energy > this.energy) this.temperature *= 1 - ADAPTATION;
    this.energy = energy;
    this.visited[this.hash >>> VISITED_SHIFT] = this.hash;
    this.hash = hash;
    const rank = this.score.accept();
    if (rank <= this.bestRank) {
      this.bestRank = rank;
      this.saved = undefined;
    } else if (!this.saved) {
      this.saved = copyLift(this.lift);
      this.undo(this.saved);
    }
  }

  private pickSlot(): number {
    const { focus, rng } = this;
    if (focus && rng.fraction() < focus.share) return focus.slots[rng.below(focus.slots.length)];
    return rng.below(this.lift.mate.length);
  }

  private propose(): void {
    const { filter, joins } = this;
    const turn = this.moves++ % (filter?.count ?? MOVES_PER_SLOT);
    if (turn === 0) this.slot = this.pickSlot();
    if (turn === 0 || !filter) this.plan();
    if (turn === 0) filter?.survey(joins, this.joinCount);
    for (let i = 0; i < this.joinCount; i++)
      this.join(joins[2 * i], joins[2 * i + 1], filter?.voltage(i, turn));
  }

  /** Chooses the slots to join: those of one base edge again, or those of two crosswise. */
  private plan(): void {
    const p = this.slot;
    const pMate = this.lift.mate[p];
    this.joinCount = 0;
    if (this.group.order > 1 && this.rng.fraction() >= SWITCH_SHARE) {
      this.planJoin(p, pMate);
      return;
    }
    const q = this.pickSlot();
    const qMate = this.lift.mate[q];
    if (q !== p && q !== pMate) {
      this.planJoin(p, q);
      if (p !== pMate || q !== qMate) this.planJoin(p === pMate ? qMate : pMate, q === qMate ? pMate : qMate);
    } else if (p !== pMate && this.group.involutions.length > 0) {
      this.planJoin(p, p);
      this.planJoin(pMate, pMate);
    }
  }

  private planJoin(p: number, q: number): void {
    this.joins[2 * this.joinCount] = p;
    this.joins[2 * this.joinCount++ + 1] = q;
  }

  private hashAfterMove(): number {
    const { changes } = this;
    const { degree, mate, voltage } = this.lift;
    let { hash } = this;
    for (let i = 0; i < this.changed; i += 3) {
      const slot = changes[i];
      const tail = (slot / degree) | 0;
      hash ^= slotHash(tail, (changes[i + 1] / degree) | 0, changes[i + 2]);
      hash ^= slotHash(tail, (mate[slot] / degree) | 0, voltage[slot]);
    }
    return hash;
  }

  private isNewAndSimple(): boolean {
    const { lift, changes } = this;
    let differs = false;
    for (let i = 0; i < this.changed; i += 3) {
      const slot = changes[i];
      if (clashes(lift, slot)) return false;
      differs ||= lift.mate[slot] !== changes[i + 1] || lift.voltage[slot] !== changes[i + 2];
    }
    return differs;
  }

  /** Joins two slots, or makes one a half-edge, under a random voltage or the one suggested. */
  private join(p: number, q: number, suggested?: number): void {
    const { order, inverse, involutions } = this.group;
    if (p === q) {
      this.set(
        p,
        p,
        suggested || (involutions.length > 0 ? involutions[this.rng.below(involutions.length)] : 0),
      );
      return;
    }
    const voltage = suggested ?? (order > 1 ? this.rng.below(order) : 0);
    this.set(p, q, voltage);
    this.set(q, p, inverse[voltage]);
  }

  private set(slot: number, mate: number, voltage: number): void {
    this.changes[this.changed++] = slot;
    this.changes[this.changed++] = this.lift.mate[slot];
    this.changes[this.changed++] = this.lift.voltage[slot];
    this.lift.mate[slot] = mate;
    this.lift.voltage[slot] = voltage;
  }

  private undo({ mate, voltage }: Lift): void {
    for (let i = 0; i < this.changed; i += 3) {
      mate[this.changes[i]] = this.changes[i + 1];
      voltage[this.changes[i]] = this.changes[i + 2];
    }
  }

  private tellScore(): void {
    const { changes, stale, score } = this;
    for (let i = 0; i < this.staleCount; i++) {
      if (stale[i] !== changes[0] && (this.changed < 6 || stale[i] !== changes[3])) score.update(stale[i]);
    }
    this.staleCount = 0;
    for (let i = 0; i < this.changed; i += 3) score.update(changes[i]);
  }
}
