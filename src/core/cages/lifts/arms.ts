import type { FiniteGroup } from '../../groups/group.ts';
import type { Parity } from './walk.ts';

/** An arm of the bandit: a group and a number of base vertices, with what its trials have shown. */
export interface Arm {
  readonly group: FiniteGroup;
  readonly base: number;
  readonly vertices: number;
  readonly parity?: Parity;
  /** The arm with the highest goes next. Before its first trial, this is a guess from the group alone. */
  priority: number;
  work: number;
  /** The score (see `LiftWalk.score`) and the work of its trials, each weighted twice as much as the one before. */
  recentScore: number;
  recentWork: number;
  /** A bit set of the hashes of the states that its trials have met. */
  met?: Uint8Array;
}

const MAX_ARMS = 1500;
/** An arm keeps its group in memory, at about 30 bytes an element. */
const MAX_ELEMENTS = 600_000;

/** Arms, from which the best of a range of orders can be taken. Those of lowest priority are dropped. */
class ArmQueue {
  private arms: Arm[] = [];

  get size(): number {
    return this.arms.length;
  }

  add(arm: Arm): void {
    const room = Math.min(MAX_ARMS, MAX_ELEMENTS / arm.group.order);
    if (this.arms.push(arm) < room) return;
    this.arms.sort((a, b) => b.priority - a.priority);
    this.arms.length = Math.ceil((2 * room) / 3);
  }

  take(least: number, most: number): Arm | undefined {
    const { arms } = this;
    let best = -1;
    for (let i = 0, priority = 0; i < arms.length; i++) {
      if (arms[i].priority <= priority || arms[i].vertices > most || arms[i].vertices < least) continue;
      priority = arms[i].priority;
      best = i;
    }
    return best < 0 ? undefined : arms.splice(best, 1)[0];
  }

  dropAbove(most: number): void {
    this.arms = this.arms.filter(({ vertices }) => vertices <= most);
  }
}

/** Bases of about one size. Scores compare fairly only among those, so each tier has its own share of work. */
export interface Tier {
  readonly fewest: number;
  readonly most: number;
  readonly share: number;
  /** The order at which its share has halved: a large base is slow on a large graph, and gains little at a time. */
  readonly fadesAt: number;
  /** Orders are sought down to this far below the best. With a small base, a lucky group is far ahead of the rest. */
  readonly spread: number;
  readonly untried: ArmQueue;
  readonly tried: ArmQueue;
}

/** By the most slots in a base. */
const TIERS = [
  { slots: 8, share: 0.6, fadesAt: Infinity, spread: 0.45 },
  { slots: 15, share: 1.2, fadesAt: Infinity, spread: 0.45 },
  { slots: 30, share: 1.2, fadesAt: 8000, spread: 0.4 },
  { slots: 54, share: 0.4, fadesAt: 1000, spread: 0.25 },
  { slots: 180, share: 0.05, fadesAt: 300, spread: 0.05 },
];

export function tiersFor(degree: number): Tier[] {
  let most = 0;
  return TIERS.map(({ slots, ...settings }) => {
    const fewest = most + 1;
    most = Math.max(fewest, Math.floor(slots / degree));
    return { fewest, most, ...settings, untried: new ArmQueue(), tried: new ArmQueue() };
  });
}

/** What the tier that holds the best graph gets on top of its share. */
const LEADER_BONUS = 0.6;
/** Up to this order a graph with little symmetry can be found too, so every tier gets a full share. */
export const SMALL_ORDER = 100;

/** A tier's share of the work, in a search for at most this many vertices. */
export const shareOf = ({ share, fadesAt }: Tier, most: number, isLeader: boolean): number =>
  most <= SMALL_ORDER ? 1 : (share + (isLeader ? LEADER_BONUS : 0)) / (1 + most / fadesAt);
