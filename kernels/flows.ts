// Brandes's method from 16 sources at once. src/core/networks/brandesBatch.ts lays out the memory, and brandes.ts is
// the twin. A row is one cache line: a 32-bit float for each source. An entry is a vertex in one layer: it has a
// mask of the sources from which it lies there, and a row that is zero for the others. Pointers are in bytes.

const ROW_SHIFT = 6;
const LANES = 16;

/** All ones in the lanes of one quarter of a row whose bits are in the mask. */
// @ts-ignore: decorator
@inline function lanesOf(mask: v128, quarter: i32): v128 {
  const bits = i32x4.shl(i32x4(1, 2, 4, 8), 4 * quarter);
  return i32x4.eq(v128.and(mask, bits), bits);
}

// @ts-ignore: decorator
@inline function add(row: usize, a: v128, b: v128, c: v128, d: v128): void {
  v128.store(row, f32x4.add(v128.load(row), a));
  v128.store(row, f32x4.add(v128.load(row, 16), b), 16);
  v128.store(row, f32x4.add(v128.load(row, 32), c), 32);
  v128.store(row, f32x4.add(v128.load(row, 48), d), 48);
}

/**
 * Makes an entry, from number `end` on, for each vertex that a source has newly reached, with its counts of
 * shortest paths from the table. Gives the new end. `marks` holds for each vertex the sources that have touched
 * it in the low half, and those that have an entry in the high half.
 */
export function gather(vertices: usize, marks: usize, table: usize, entries: usize, rows: usize, end: usize): usize {
  const first = end;
  for (let vertex: usize = 0; vertex < vertices; vertex++) {
    const mark = load<u32>(marks + (vertex << 2));
    const fresh = (mark & 0xffff) ^ (mark >> LANES);
    store<u32>(marks + (vertex << 2), mark | (mark << LANES));
    store<u32>(entries + (end << 3), vertex);
    store<u32>(entries + (end << 3), fresh, 4);
    end += <usize>(fresh != 0);
  }
  for (let entry = first; entry < end; entry++) {
    const from = table + (load<usize>(entries + (entry << 3)) << ROW_SHIFT);
    const mask = v128.load32_splat(entries + (entry << 3), 4);
    const row = rows + (entry << ROW_SHIFT);
    v128.store(row, v128.and(v128.load(from), lanesOf(mask, 0)));
    v128.store(row, v128.and(v128.load(from, 16), lanesOf(mask, 1)), 16);
    v128.store(row, v128.and(v128.load(from, 32), lanesOf(mask, 2)), 32);
    v128.store(row, v128.and(v128.load(from, 48), lanesOf(mask, 3)), 48);
  }
  return end;
}

/** How many pairs of a source and a vertex the entries stand for. */
export function pairs(entries: usize, first: usize, end: usize): i32 {
  let count = 0;
  for (let entry = first; entry < end; entry++) count += popcnt(load<i32>(entries + (entry << 3), 4));
  return count;
}

/** Adds a layer's counts to its neighbours in the table. What lands on a vertex already reached is never read. */
export function spread(offsets: usize, targets: usize, marks: usize, table: usize, entries: usize, rows: usize, first: usize, end: usize): void {
  for (let entry = first; entry < end; entry++) {
    const bounds = offsets + (load<usize>(entries + (entry << 3)) << 2);
    const mask = load<u32>(entries + (entry << 3), 4);
    const row = rows + (entry << ROW_SHIFT);
    const a = v128.load(row);
    const b = v128.load(row, 16);
    const c = v128.load(row, 32);
    const d = v128.load(row, 48);
    for (let arc = load<usize>(bounds), last = load<usize>(bounds, 4); arc < last; arc++) {
      const target = load<usize>(targets + (arc << 2));
      store<u32>(marks + (target << 2), load<u32>(marks + (target << 2)) | mask);
      add(table + (target << ROW_SHIFT), a, b, c, d);
    }
  }
}

/** What each shortest path to a vertex carries: its share of what the vertex receives, and all that goes on. */
// @ts-ignore: decorator
@inline function carried(paths: v128, own: v128, onward: v128): v128 {
  return v128.and(f32x4.add(f32x4.div(own, paths), onward), f32x4.ne(paths, f32x4.splat(0)));
}

/**
 * Adds `weight` times the traffic on a layer's arcs to `loads`, as 64-bit floats. Each vertex receives the row
 * `own` for each of its `hosts`. The table holds what each path carries in the later layers, and zero elsewhere, so only arcs that lead
 * on count. The layer then joins the table.
 */
export function collect(offsets: usize, targets: usize, loads: usize, table: usize, entries: usize, rows: usize, first: usize, end: usize, own: usize, weight: f64, isLast: bool, hosts: usize): void {
  for (let entry = first; entry < end; entry++) {
    const bounds = offsets + (load<usize>(entries + (entry << 3)) << 2);
    const row = rows + (entry << ROW_SHIFT);
    const a = v128.load(row);
    const b = v128.load(row, 16);
    const c = v128.load(row, 32);
    const d = v128.load(row, 48);
    let onA = f32x4.splat(0);
    let onB = onA;
    let onC = onA;
    let onD = onA;
    for (let arc = load<usize>(bounds), last = isLast ? arc : load<usize>(bounds, 4); arc < last; arc++) {
      const next = table + (load<usize>(targets + (arc << 2)) << ROW_SHIFT);
      const p = v128.load(next);
      const q = v128.load(next, 16);
      const r = v128.load(next, 32);
      const s = v128.load(next, 48);
      onA = f32x4.add(onA, p);
      onB = f32x4.add(onB, q);
      onC = f32x4.add(onC, r);
      onD = f32x4.add(onD, s);
      const four = f32x4.add(f32x4.add(f32x4.mul(a, p), f32x4.mul(b, q)), f32x4.add(f32x4.mul(c, r), f32x4.mul(d, s)));
      const two = f32x4.add(four, f32x4.shuffle(four, four, 2, 3, 0, 1));
      const one = f32x4.add(two, f32x4.shuffle(two, two, 1, 0, 3, 2));
      store<f64>(loads + (arc << 3), load<f64>(loads + (arc << 3)) + weight * f64x2.extract_lane(f64x2.promote_low_f32x4(one), 0));
    }
    const count = v128.load32_splat(hosts + (load<usize>(entries + (entry << 3)) << 2));
    v128.store(row, carried(a, f32x4.mul(count, v128.load(own)), onA));
    v128.store(row, carried(b, f32x4.mul(count, v128.load(own, 16)), onB), 16);
    v128.store(row, carried(c, f32x4.mul(count, v128.load(own, 32)), onC), 32);
    v128.store(row, carried(d, f32x4.mul(count, v128.load(own, 48)), onD), 48);
  }
  for (let entry = first; entry < end; entry++) {
    const row = rows + (entry << ROW_SHIFT);
    const to = table + (load<usize>(entries + (entry << 3)) << ROW_SHIFT);
    add(to, v128.load(row), v128.load(row, 16), v128.load(row, 32), v128.load(row, 48));
  }
}
