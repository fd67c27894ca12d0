import { smallField } from '../../arithmetic/field.ts';
import type { RamanujanSpec } from '../../graph/subject.ts';
import type { Generator } from '../generators.ts';
import { type Layout, layOut, rowBytes } from './layout.ts';
import { type Moves, movesOf, offsetsOf } from './moves.ts';
import { type RowKernel, rowMemory } from './rows.ts';
import { type Schedule, scheduleBlocks } from './schedule.ts';
import { type Orbits, orbitsOf, rebasing } from './symmetry.ts';

/** A step from one vertex costs about as much as rotating this many rows. */
const ROWS_PER_QUEUED_VERTEX = 8;
/** Progress is reported after about this many moves of a block. */
const STEPS_PER_REPORT = 256;
/** In a search this small, in row moves a sweep, the queue's code is never optimised, so its steps cost more. */
const BRIEF = { moves: 400_000, rowsPerQueuedVertex: 100 };

/**
 * The ball of radius r around the identity as a bitset; in type 4, only its side that holds layer r.
 * Either way the next is just the neighbours of this one, with the root in type 3, so nothing older is kept.
 * Only the representative's block of each orbit is held, and goes by the orbit's number.
 */
export class BallBitset {
  private readonly layout: Layout;
  private readonly orbits: Orbits;
  private readonly moves: Moves;
  private readonly offsets: Uint16Array[];
  private readonly schedule: Schedule;
  private readonly loops: RowKernel;
  private readonly bytes: Uint8Array;
  private readonly bipartite: boolean;
  /** Where each block is, and the slots that hold none. */
  private readonly addresses: Int32Array;
  private readonly spare: number[] = [];
  /** The blocks that hold all their vertices. They are never read again, so they need not be written. */
  private isFull: Uint8Array;
  private readonly degree: number;
  /** While they are few, the set's members: a block, a row and a bit for each. */
  private queue: Uint16Array;
  private nextQueue: Uint16Array;
  private queued = 3;

  constructor(spec: RamanujanSpec, generators: readonly Generator[], order: number) {
    const field = smallField(Number(spec.q));
    this.orbits = orbitsOf(field, order);
    const kept = this.orbits.representatives.length;
    this.moves = movesOf(generators, rebasing(spec, order), field, this.orbits);
    this.schedule = scheduleBlocks(this.moves.pulls, kept);
    this.layout = layOut(field.q, generators.length, order, this.schedule.slots);
    const { points, length, blocks, blockBytes } = this.layout;
    const { loops, buffer } = rowMemory(this.layout.bytes);
    this.loops = loops;
    // Fresh pages that are read before they are written fault twice, so all are written first.
    this.bytes = new Uint8Array(buffer).fill(0);
    new Uint16Array(buffer, this.layout.images).set(this.moves.images);
    new Uint16Array(buffer, this.layout.turned).set(this.orbits.turned);
    new Uint16Array(buffer, this.layout.pulls).set(this.moves.pulls);
    new Int32Array(buffer, this.layout.inverses).set(this.moves.inverses);
    this.bipartite = spec.type === 4;
    this.offsets = offsetsOf(this.moves.pulls, kept, length, this.bipartite ? 2 : 1);
    for (const side of [0, 1]) new Uint16Array(buffer, this.layout.offsets[side]).set(this.offsets[side]);
    this.isFull = new Uint8Array(kept);
    this.degree = generators.length;
    this.addresses = new Int32Array(buffer, this.layout.addresses, kept);
    for (let slot = 0; slot < this.schedule.slots; slot++) {
      if (slot < kept) this.addresses[slot] = blocks + slot * blockBytes;
      else this.spare.push(blocks + slot * blockBytes);
    }
    const rows = kept * points;
    const perVertex = rows * this.degree < BRIEF.moves ? BRIEF.rowsPerQueuedVertex : ROWS_PER_QUEUED_VERTEX;
    this.queue = new Uint16Array(3 * Math.ceil(rows / perVertex));
    this.nextQueue = this.queue.slice();
    // The identity's rows are the points 0 and ∞.
    this.queue[0] = kept - 1;
  }

  /** Whether the queue holds the whole set, so that `step` can go on. */
  get isQueued(): boolean {
    return this.queued <= this.queue.length;
  }

  /** Grows the radius a vertex at a time, and gives the new size. It cannot follow a sweep. */
  step(radius: number): number {
    const { queue, nextQueue, bytes, addresses, degree } = this;
    const { images, pulls, inverses } = this.moves;
    const { order, turned, shift } = this.orbits;
    const { points, length } = this.layout;
    const width = rowBytes(length);
    // A step undoes a pull, which in type 4 came from the other side.
    const lift = this.bipartite ? length - 1 + (radius % 2) : length;
    const offsets = this.offsets[radius % 2];
    const nextOffsets = this.offsets[1 - (radius % 2)];
    const end = this.queued;
    let queued = 0;
    let size = 0;
    for (let at = 0; at < end; at += 3)
      bytes[addresses[queue[at]] + queue[at + 1] * width + (queue[at + 2] >> 3)] = 0;
    if (!this.bipartite) {
      bytes[addresses[shift + 1]] = 1;
      nextQueue.set([shift + 1, 0, 0]);
      [queued, size] = [3, 1];
    }
    for (let at = 0; at < end; at += 3) {
      const row = queue[at + 1];
      const bit = queue[at + 2] + lift + length - offsets[queue[at]];
      for (let index = 0, pull = 3 * degree * queue[at]; index < degree; index++, pull += 3) {
        const block = pulls[pull];
        const image = images[inverses[index] * points + row];
        // One turn leads back to the representative's block. Those of 0 and ∞ hold every turn of the vertex.
        const isFixed = block >= shift;
        let turn = isFixed ? 0 : order - pulls[pull + 1];
        let u = bit - pulls[pull + 2] + nextOffsets[block];
        do {
          const x = turn === order ? image : turned[turn * points + image];
          u %= length;
          const byte = addresses[block] + x * width + (u >> 3);
          if (!(bytes[byte] & (1 << (u & 7)))) {
            bytes[byte] |= 1 << (u & 7);
            size += isFixed ? 1 : order;
            if (queued < nextQueue.length) {
              nextQueue[queued] = block;
              nextQueue[queued + 1] = x;
              nextQueue[queued + 2] = u;
            }
            queued += 3;
          }
          if (block === shift) u += shift;
        } while (isFixed && ++turn < order);
      }
    }
    this.queue = nextQueue;
    this.nextQueue = queue;
    this.queued = queued;
    return size;
  }

  /** Grows a radius of 1 or more a block at a time, and gives the new size. */
  sweep(radius: number, onShare: (share: number) => void): number {
    const { loops, degree, spare } = this;
    const { steps } = this.schedule;
    const { order, shift } = this.orbits;
    const { points, length, scratch, images, turned, pulls, inverses, offsets, addresses } = this.layout;
    const side = this.bipartite ? radius % 2 : 0;
    const next = this.addresses.slice();
    const nextOffsets = this.offsets[1 - side];
    const isFull = new Uint8Array(steps.length);
    const capacity = (points - 1) * length;
    let size = 0;
    for (let index = 0; index < steps.length; index++) {
      const { block, releases } = steps[index];
      if ((index * degree) % STEPS_PER_REPORT < degree) onShare(index / steps.length);
      // The slot released last is still in the cache.
      next[block] = spare.pop() as number;
      const own = pulls + 6 * degree * block;
      const full = this.layout.full[side] + block * points;
      const count = this.hasFullSource(block)
        ? capacity
        : loops.gather(
            next[block],
            own,
            degree,
            side + nextOffsets[block],
            offsets[side],
            addresses,
            turned,
            images,
            full,
            scratch,
            points,
            length,
            inverses,
            order,
          );
      if (count === capacity) isFull[block] = 1;
      size += block < shift ? order * count : count;
      for (let at = 0; at < releases.length; at++) spare.push(this.addresses[releases[at]]);
    }
    this.addresses.set(next);
    this.isFull = isFull;
    return size;
  }

  private hasFullSource(block: number): boolean {
    const { degree, isFull } = this;
    const { pulls } = this.moves;
    for (let pull = 3 * degree * block; pull < 3 * degree * (block + 1); pull += 3)
      if (isFull[pulls[pull]]) return true;
    return false;
  }
}
