// One level of breadth-first search, or of a count of non-backtracking walks, in a lifted graph.
// See balls.ts and nonBacktracking.ts in src/core/optimize/distances.

// @ts-ignore: decorator
@inline
function bits(chunk: v128): i64 {
  return popcnt<i64>(i64x2.extract_lane(chunk, 0)) + popcnt<i64>(i64x2.extract_lane(chunk, 1));
}

/**
 * Each row of `to` becomes the union of `degree` stretches of `from`, whose offsets `table` lists,
 * and is written again `repeat` bytes on. Address 0 holds the mask of a row's last 16 bytes, which
 * start at `last`. Returns the number of bits set.
 */
export function grow(
  from: usize,
  to: usize,
  table: usize,
  rows: i32,
  degree: i32,
  last: usize,
  repeat: usize,
  stride: usize,
): f64 {
  const mask = v128.load(0);
  const entries = <usize>degree << 2;
  let count: i64 = 0;
  for (let row = 0; row < rows; row++, table += entries, to += stride) {
    const end = table + entries;
    let at: usize = 0;
    for (; at + 48 <= last; at += 64) {
      let a = i32x4.splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let entry = table; entry < end; entry += 4) {
        const source = from + at + load<u32>(entry);
        a = v128.or(a, v128.load(source));
        b = v128.or(b, v128.load(source, 16));
        c = v128.or(c, v128.load(source, 32));
        d = v128.or(d, v128.load(source, 48));
      }
      const target = to + at;
      v128.store(target, a);
      v128.store(target, b, 16);
      v128.store(target, c, 32);
      v128.store(target, d, 48);
      v128.store(target + repeat, a);
      v128.store(target + repeat, b, 16);
      v128.store(target + repeat, c, 32);
      v128.store(target + repeat, d, 48);
      if (at + 48 == last) d = v128.and(d, mask);
      count += bits(a) + bits(b) + bits(c) + bits(d);
    }
    for (; at + 16 <= last; at += 32) {
      let a = i32x4.splat(0);
      let b = a;
      for (let entry = table; entry < end; entry += 4) {
        const source = from + at + load<u32>(entry);
        a = v128.or(a, v128.load(source));
        b = v128.or(b, v128.load(source, 16));
      }
      const target = to + at;
      v128.store(target, a);
      v128.store(target, b, 16);
      v128.store(target + repeat, a);
      v128.store(target + repeat, b, 16);
      if (at + 16 == last) b = v128.and(b, mask);
      count += bits(a) + bits(b);
    }
    if (at == last) {
      let a = i32x4.splat(0);
      for (let entry = table; entry < end; entry += 4) a = v128.or(a, v128.load(from + at + load<u32>(entry)));
      v128.store(to + at, a);
      v128.store(to + at + repeat, a);
      count += bits(v128.and(a, mask));
    }
  }
  return <f64>count;
}

/**
 * The same step with numbers, and the table at address 0. Each row of `to` becomes the sum of its stretches of `from`,
 * less degree − 1 times that row of `before`, and is written again `length` bytes on.
 */
export function spread(
  before: usize,
  from: usize,
  to: usize,
  rows: i32,
  degree: i32,
  length: usize,
  stride: usize,
): void {
  const entries = <usize>degree << 2;
  const factor = f32x4.splat(1 - <f32>degree);
  let table: usize = 0;
  for (let row = 0; row < rows; row++, table += entries, before += stride, to += stride) {
    const end = table + entries;
    for (let at: usize = 0; at < length; at += 64) {
      let a = f32x4.mul(factor, v128.load(before + at));
      let b = f32x4.mul(factor, v128.load(before + at, 16));
      let c = f32x4.mul(factor, v128.load(before + at, 32));
      let d = f32x4.mul(factor, v128.load(before + at, 48));
      for (let entry = table; entry < end; entry += 4) {
        const source = from + at + load<u32>(entry);
        a = f32x4.add(a, v128.load(source));
        b = f32x4.add(b, v128.load(source, 16));
        c = f32x4.add(c, v128.load(source, 32));
        d = f32x4.add(d, v128.load(source, 48));
      }
      for (let target = to + at, copy = 0; copy < 2; copy++, target += length) {
        v128.store(target, a);
        v128.store(target, b, 16);
        v128.store(target, c, 32);
        v128.store(target, d, 48);
      }
    }
  }
}
