import type { RowGroup } from '../../groups/rowGroup.ts';
import type { Lift } from '../../lifts/lift.ts';
import { type Arena, CHUNK, type Grow } from './arena.ts';

/** The kernel's mask comes first in memory, then the table, the first balls and two buffers for the rest. */
const TABLE = CHUNK;
const BUFFERS = 3;
const roundUp = (bytes: number): number => Math.ceil(bytes / CHUNK) * CHUNK;

/**
 * The balls around the b vertices (s, 0) of a lift, grown together; by symmetry they are all its balls.
 *
 * Each vertex has a cell of b bits, one for each source. The vertices over a base vertex stand in the
 * rows of the group. There every voltage acts as a rotation, so a level is a union of rotated rows.
 * A row is stored twice over, which makes a rotation a mere offset.
 */
export class Balls {
  private readonly growRows: Grow;
  private readonly bytes: Uint8Array;
  private readonly table: Int32Array;
  /** For each slot, where its edge's bit stands in the first ball; −1 for an empty slot. */
  private readonly marks: Int32Array;
  /** Where each element's cell stands within the rows of a base vertex. */
  private readonly cells: Int32Array;
  private readonly cellBytes: number;
  private readonly rowBytes: number;
  private readonly last: number;
  private readonly repeat: number;
  private readonly stride: number;
  private readonly size: number;
  private readonly first: number;
  private current = 0;

  constructor(
    private readonly lift: Lift,
    private readonly group: RowGroup,
    arena: Arena,
  ) {
    const { rows: m, length: l, cellOf } = group;
    this.cellBytes = Math.ceil(lift.base / 8);
    this.rowBytes = l * this.cellBytes;
    this.last = roundUp(this.rowBytes) - CHUNK;
    this.repeat = l > 1 ? this.rowBytes : 0;
    this.stride = roundUp(this.repeat + this.last + CHUNK);
    this.size = lift.base * m * this.stride;
    this.first = TABLE + roundUp(4 * m * lift.mate.length);
    const { buffer, exports } = arena.take(this.first + BUFFERS * this.size);
    this.growRows = exports.grow;
    this.bytes = new Uint8Array(buffer).fill(255, 0, this.rowBytes - this.last);
    this.table = new Int32Array(buffer, TABLE, m * lift.mate.length);
    this.cells = cellOf.map((cell) => Math.floor(cell / l) * this.stride + (cell % l) * this.cellBytes);
    this.marks = new Int32Array(lift.mate.length).fill(-1);
    for (let u = 0; u < lift.base; u++) this.toggle(u, u * m * this.stride);
    for (let slot = 0; slot < lift.mate.length; slot++) this.update(slot);
    this.reset();
  }

  /** Takes note of a slot's new mate and voltage. */
  update(slot: number): void {
    const { degree, mate, voltage } = this.lift;
    const { table, cells } = this;
    const { rows: m, products } = this.group;
    const tail = (slot / degree) | 0;
    const head = (mate[slot] / degree) | 0;
    const rows = head * m * this.stride;
    const g = voltage[slot];
    if (this.marks[slot] >= 0) this.toggle(tail, this.marks[slot]);
    this.marks[slot] = head === tail && g === 0 ? -1 : rows + cells[g];
    if (this.marks[slot] >= 0) this.toggle(tail, this.marks[slot]);
    const column = this.group.column(g);
    for (let row = 0, entry = slot + tail * (m - 1) * degree; row < m; row++, entry += degree) {
      table[entry] = rows + cells[products[column + row]];
    }
  }

  /** Goes back to radius 1. */
  reset(): void {
    this.current = this.first;
  }

  /** Widens the balls by one, and gives the sum of their sizes. */
  grow(): number {
    const from = this.current;
    const { base, degree } = this.lift;
    this.current = from === this.first + this.size ? from + this.size : this.first + this.size;
    const rows = base * this.group.rows;
    return this.growRows(from, this.current, TABLE, rows, degree, this.last, this.repeat, this.stride);
  }

  /** The base vertices u < v whose ball does not hold (v, 0). */
  missing(v: number): number[] {
    const { bytes } = this;
    const cell = this.current + v * this.group.rows * this.stride;
    const sources = [];
    for (let u = 0; u < v; u++) {
      const byte = bytes[cell + (u >> 3)];
      if (byte === 255) u |= 7;
      else if ((byte & (1 << (u & 7))) === 0) sources.push(u);
    }
    return sources;
  }

  private toggle(source: number, cell: number): void {
    const within = cell % this.stride;
    const end = this.first + cell - within + this.repeat + this.last + CHUNK;
    const step = this.repeat || this.stride;
    for (let at = this.first + cell + (source >> 3); at < end; at += step)
      this.bytes[at] ^= 1 << (source & 7);
  }
}
