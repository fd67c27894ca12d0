import type { Rng } from '../../rng.ts';
import { FREE, type PartialLift, SEVERAL } from './partialLift.ts';

/** Candidates that one vertex may try in vain before its turn ends. */
const MAX_REFUSALS = 200;
/** A cut edge that finds no replacement stays out once in so many times. */
const PATIENCE = 16;
/** The larger the base, the less a random cut helps, so the more steps are slides, up to this share. */
const MAX_SLIDES = 0.8;
const SLIDES_PER_VERTEX = 0.03;
/** With more free slots than this, a state says little. */
const NEARLY_FULL = 8;
/** What a state is worth when its signature has been met. It may be another state all the same. */
const REPEAT = 0.03;
/** What an edge that fits is worth, beside a last edge that all but fits. */
const MOVE = 0.01;

/**
 * Keeps a lift bipartite, where an even girth comes far more easily. Then every voltage is odd; or, if no
 * element is, edges join even base vertices to odd ones.
 */
export interface Parity {
  readonly odd?: Int32Array;
}

/**
 * A random walk among partial lifts with no short cycle. Base graph and voltages change together, so good
 * base graphs need not be guessed.
 */
export class LiftWalk {
  /** The bandit's reward. It grows with each new state that was nearly complete, and the more the nearer it was. */
  score = 0;
  /** Nearly complete states, and how many of them had been met before. */
  states = 0;
  repeats = 0;
  private readonly candidates: Int32Array;
  private readonly open: Int32Array;
  /** The length of the longest cycle that is too short and can occur. */
  private readonly longest: number;
  private readonly fullTree: number;
  /** Steps between fresh starts. On a small base the walk is soon caught among a few states. */
  private readonly lifetime: number;
  private steps = 0;
  /** The edge that this step has cut, from (u, 1) to vertex (v, h). */
  private cutU = -1;
  private cutV = -1;
  private cutH = 0;

  constructor(
    readonly lift: PartialLift,
    girth: number,
    private readonly rng: Rng,
    private readonly parity: Parity | undefined,
    /** Signatures of the states that earlier walks have met. A small group soon has no new ones. */
    private readonly met?: Uint8Array,
  ) {
    this.candidates = new Int32Array(lift.base * lift.group.order + 1);
    this.open = new Int32Array(lift.base);
    this.longest = parity ? girth - 2 : girth - 1;
    let tree = 2;
    for (let length = 1; length < this.longest; length++) tree += (lift.degree - 1) ** ((length + 1) >> 1);
    this.fullTree = tree;
    this.lifetime = 8 + Math.ceil(lift.mate.length ** 3 / 64);
    this.fill();
  }

  step(): void {
    if (++this.steps % this.lifetime === 0) this.restart();
    else if (this.rng.fraction() < Math.min(MAX_SLIDES, SLIDES_PER_VERTEX * (this.lift.base - 1)))
      this.slide();
    else this.swap();
  }

  private restart(): void {
    const { lift } = this;
    for (let slot = 0; slot < lift.mate.length; slot++) if (lift.mate[slot] !== FREE) lift.cut(slot);
    this.cutU = -1;
    this.fill();
  }

  /** Joins a vertex with a free slot to one that only a single edge keeps too near, which gives way. */
  private slide(): void {
    const { lift, rng, candidates, parity } = this;
    const { order, inverse } = lift.group;
    let u = rng.below(lift.base);
    while (lift.lacking[u] === 0) u = (u + 1) % lift.base;
    lift.markBall(u, this.longest - 2);
    let size = 0;
    for (let v = 0; v < lift.base; v++) {
      if (v !== u && this.mayJoin(u, v)) size = lift.listUnmarked(v, candidates, size);
    }
    for (let refusals = 0; size > 0 && refusals < MAX_REFUSALS / 4; ) {
      const vertex = this.draw(size--);
      const v = (vertex / order) | 0;
      const h = vertex - v * order;
      if (parity?.odd?.[h] === 0) continue;
      let slot = lift.contact(v, h);
      if (slot === FREE) slot = v * lift.degree + rng.below(lift.degree);
      if (slot === SEVERAL || lift.mate[slot] === FREE) continue;
      const x = (lift.mate[slot] / lift.degree) | 0;
      const old = lift.voltage[slot];
      if (x === u && inverse[old] === h) continue;
      lift.cut(slot);
      const added = lift.join(u, v, h);
      if (lift.collision(added, this.longest) === 0) {
        this.cutU = -1;
        this.fill();
        return;
      }
      lift.cut(added);
      lift.join(v, x, old);
      refusals++;
    }
  }

  /** Cuts an edge at random, and adds any others that now fit. */
  private swap(): void {
    const { lift, rng } = this;
    const slot = rng.below(lift.mate.length);
    lift.work += 50;
    if (lift.mate[slot] === FREE) return;
    this.cutU = (slot / lift.degree) | 0;
    this.cutV = (lift.mate[slot] / lift.degree) | 0;
    this.cutH = lift.voltage[slot];
    lift.cut(slot);
    const afterCut = lift.free;
    this.fill();
    if (lift.free === afterCut && rng.below(PATIENCE) > 0) lift.join(this.cutU, this.cutV, this.cutH);
  }

  /** Gives each vertex with a free slot one turn. An edge that does not fit now never will, so one is enough. */
  private fill(): void {
    const { lift, open, rng } = this;
    let count = 0;
    for (let v = 0; v < lift.base; v++) if (lift.lacking[v] > 0) open[count++] = v;
    while (count > 0) {
      const chosen = rng.below(count);
      const u = open[chosen];
      open[chosen] = open[--count];
      if (lift.lacking[u] > 0) this.extend(u, this.listCandidates(u, count));
    }
  }

  /** The vertices far from (u, 1), over u itself and the first `count` open base vertices. */
  private listCandidates(u: number, count: number): number {
    const { lift, open, candidates } = this;
    let size = -1;
    for (let i = 0; i <= count; i++) {
      const v = i < count ? open[i] : u;
      if (lift.lacking[v] === 0 || !this.mayJoin(u, v)) continue;
      if (v === u && lift.lacking[u] === 1 && lift.group.involutions.length === 0) continue;
      if (size < 0) lift.markBall(u, this.longest - 1);
      size = lift.listUnmarked(v, candidates, Math.max(0, size));
    }
    return size;
  }

  /** A far vertex closes no short cycle that uses the new edges once. One that uses them more often may remain. */
  private extend(u: number, size: number): void {
    const { lift } = this;
    const { order, inverse } = lift.group;
    const odd = this.parity?.odd;
    const worth = size > 0 && lift.free <= NEARLY_FULL ? this.worthOfState() : 0;
    for (let refusals = 0; size > 0 && refusals < MAX_REFUSALS && lift.lacking[u] > 0; ) {
      const vertex = this.draw(size--);
      const v = (vertex / order) | 0;
      const h = vertex - v * order;
      const slotsAtV = v === u && inverse[h] !== h ? 2 : 1;
      if (lift.lacking[v] < slotsAtV || odd?.[h] === 0 || this.wasCut(u, v, h)) continue;
      const slot = lift.join(u, v, h);
      const reached = lift.collision(slot, this.longest);
      if (worth > 0 && reached === 0) this.score += (worth * MOVE) / 4 ** Math.max(0, lift.free - 2);
      if (worth > 0 && lift.free === 0) this.score += worth * (reached / this.fullTree) ** 4;
      if (reached === 0) continue;
      lift.cut(slot);
      refusals++;
    }
  }

  /** Takes one of the first `size` candidates out of the list. */
  private draw(size: number): number {
    const { candidates } = this;
    const chosen = this.rng.below(size);
    const vertex = candidates[chosen];
    candidates[chosen] = candidates[size - 1];
    this.lift.work += 8;
    return vertex;
  }

  /** Whether the base's two sides allow the edge. */
  private mayJoin(u: number, v: number): boolean {
    return this.parity === undefined || this.parity.odd !== undefined || (u + v) % 2 === 1;
  }

  private worthOfState(): number {
    const { met } = this;
    this.states++;
    if (!met) return 1;
    const bit = (Math.imul(this.lift.signature, 0x9e3779b1) >>> 8) % (8 * met.length);
    const before = met[bit >> 3];
    met[bit >> 3] |= 1 << (bit & 7);
    if (met[bit >> 3] !== before) return 1;
    this.repeats++;
    return REPEAT;
  }

  private wasCut(u: number, v: number, h: number): boolean {
    const { cutU, cutV, cutH } = this;
    return (
      (u === cutU && v === cutV && h === cutH) ||
      (u === cutV && v === cutU && h === this.lift.group.inverse[cutH])
    );
  }
}
