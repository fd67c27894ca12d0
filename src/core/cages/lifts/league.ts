import type { NamedGroup } from '../../groups/group.ts';
import type { Parity } from './walk.ts';

/** A group and a number of base vertices, with what searching over them has shown. */
export interface Shape {
  readonly group: NamedGroup;
  readonly base: number;
  readonly vertices: number;
  readonly parity?: Parity;
  /** How soon it should be played. Until it has been, this is a guess from the group alone. */
  merit: number;
  work: number;
  /** The near misses and the work of its games, of which the later count for more. */
  recentPromise: number;
  recentWork: number;
  met?: Uint8Array;
}

const MAX_SHAPES = 1500;
/** A shape keeps its group in memory, at about 30 bytes an element. */
const MAX_ELEMENTS = 600_000;

/** Shapes, from which the best of a range of orders can be taken. The poorest are forgotten. */
class Bench {
  private shapes: Shape[] = [];

  get size(): number {
    return this.shapes.length;
  }

  add(shape: Shape): void {
    const room = Math.min(MAX_SHAPES, MAX_ELEMENTS / shape.group.order);
    if (this.shapes.push(shape) < room) return;
    this.shapes.sort((a, b) => b.merit - a.merit);
    this.shapes.length = Math.ceil((2 * room) / 3);
  }

  take(least: number, most: number): Shape | undefined {
    const { shapes } = this;
    let best = -1;
    for (let i = 0, merit = 0; i < shapes.length; i++) {
      if (shapes[i].merit <= merit || shapes[i].vertices > most || shapes[i].vertices < least) continue;
      merit = shapes[i].merit;
      best = i;
    }
    return best < 0 ? undefined : shapes.splice(best, 1)[0];
  }

  dropAbove(most: number): void {
    this.shapes = this.shapes.filter(({ vertices }) => vertices <= most);
  }
}

/** Bases of about one size. Near misses compare fairly only among those, so each league has its own share of work. */
export interface League {
  readonly fewest: number;
  readonly most: number;
  readonly share: number;
  /** The order at which its share has halved: a large base is slow on a large graph, and gains little at a time. */
  readonly fadesAt: number;
  /** Orders are sought down to this far below the best. With a small base, a lucky group is far ahead of the rest. */
  readonly spread: number;
  readonly untried: Bench;
  readonly tried: Bench;
}

/** By the most slots in a base. */
const LEAGUES = [
  { slots: 8, share: 0.6, fadesAt: Infinity, spread: 0.45 },
  { slots: 15, share: 1.2, fadesAt: Infinity, spread: 0.45 },
  { slots: 30, share: 1.2, fadesAt: 8000, spread: 0.4 },
  { slots: 54, share: 0.4, fadesAt: 1000, spread: 0.25 },
  { slots: 180, share: 0.05, fadesAt: 300, spread: 0.05 },
];

export function leaguesFor(degree: number): League[] {
  let most = 0;
  return LEAGUES.map(({ slots, ...settings }) => {
    const fewest = most + 1;
    most = Math.max(fewest, Math.floor(slots / degree));
    return { fewest, most, ...settings, untried: new Bench(), tried: new Bench() };
  });
}

/** What the league that holds the best graph gets on top of its share. */
const CHAMPION = 0.6;
/** Up to this order a graph with little symmetry can be found too, so every league gets a full share. */
export const SMALL_ORDER = 100;

/** A league's share of the work, in a search for at most this many vertices. */
export const shareOf = ({ share, fadesAt }: League, most: number, isChampion: boolean): number =>
  most <= SMALL_ORDER ? 1 : (share + (isChampion ? CHAMPION : 0)) / (1 + most / fadesAt);
