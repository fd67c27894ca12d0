// Finds a point of (Z_l)^k on none of many hyperplanes. src/core/cages/semidirect/hyperplanes.ts lays out the memory,
// says what each function does, and holds the twin. A row is one equation: a 16-bit coefficient for each variable.
// Bucket 2j holds the equations whose last variable is j with a unit, and bucket 2j + 1 those with a zero divisor.

let darts: usize, powers: usize, scales: usize, rows: usize, buckets: usize, index: usize;
let starts: usize, columns: usize, sums: usize, marks: usize, point: usize;
let modulus: i32, variables: i32, stride: usize;
let work: i32, leaves: i32, hazard: f32;

export function place(
  dartsAt: usize, powersAt: usize, scalesAt: usize, rowsAt: usize, bucketsAt: usize, indexAt: usize,
  startsAt: usize, columnsAt: usize, sumsAt: usize, marksAt: usize, pointAt: usize,
): void {
  darts = dartsAt; powers = powersAt; scales = scalesAt; rows = rowsAt; buckets = bucketsAt; index = indexAt;
  starts = startsAt; columns = columnsAt; sums = sumsAt; marks = marksAt; point = pointAt;
}

export function workDone(): i32 { return work; }
export function leavesMet(): i32 { return leaves; }
export function lastHazard(): f32 { return hazard; }

// @ts-ignore: decorator
@inline function plus(a: v128, b: v128, l: v128): v128 {
  const sum = i16x8.add(a, b);
  return i16x8.min_u(sum, i16x8.sub(sum, l));
}

/** a·w mod l by Shoup's method, where `ratio` is w·2¹⁵/l, rounded. */
// @ts-ignore: decorator
@inline function times(a: v128, w: v128, ratio: v128, l: v128): v128 {
  const rest = i16x8.sub(i16x8.mul(a, w), i16x8.mul(i16x8.q15mulr_sat_s(a, ratio), l));
  return i16x8.min_u(rest, i16x8.add(rest, l));
}

// @ts-ignore: decorator
@inline function hash(row: v128): u32 {
  return <u32>((i64x2.extract_lane(row, 0) * 0x2545f4914f6cdd1d + i64x2.extract_lane(row, 1) * 0x5851f42d4c957f2d) >>> 32);
}

/** Where a bucket starts in a column, in bytes. */
// @ts-ignore: decorator
@inline function startOf(bucket: i32): usize {
  return load<usize>(starts + (bucket << 2));
}

/** The divisor that a row's coefficients share with `divisor`. */
function content(row: usize, divisor: i32): i32 {
  for (let at: usize = 0; at < 16 && divisor > 1; at += 2) {
    for (let rest = <i32>load<u16>(row + at); rest > 0; ) {
      const next = divisor % rest;
      divisor = rest;
      rest = next;
    }
  }
  return divisor;
}

export function build(word: usize, end: usize, walks: i32, l: i32, k: i32): bool {
  modulus = l;
  variables = k;
  hazard = 0;
  const first = word;
  const all = i16x8.splat(<i16>l);
  const shift = clz(walks | 1) - 1;
  const mask = <u32>-1 >> shift;
  const parallels = index + ((mask + 1) << 2);
  const ends = starts + 80;
  memory.fill(index, 0, (mask + 1) * 6);
  memory.fill(ends, 0, 80);
  let count: usize = 0;
  while (word < end) {
    let row = i16x8.splat(0);
    let power = powers;
    for (let dart: usize; (dart = load<u8>(word++)); ) {
      const at = darts + (dart << 5);
      row = plus(row, v128.and(v128.load16_splat(power + load<usize>(at, 16)), v128.load(at)), all);
      power += load<usize>(at, 20);
    }
    const used = i16x8.bitmask(i16x8.ne(row, i16x8.splat(0)));
    if (used == 0) {
      work = <i32>(word - first);
      return false;
    }
    if (used == 1) continue;
    const last = 31 - clz(used);
    const own = rows + (count << 4);
    v128.store(own, row);
    const scale = scales + (<usize>load<u16>(own + (last << 1)) << 3);
    row = times(row, v128.load16_splat(scale), v128.load16_splat(scale, 2), all);
    let slot = hash(row) >> shift;
    let other: usize;
    while ((other = load<usize>(index + (slot << 2))) && v128.any_true(v128.xor(v128.load(other), row)))
      slot = (slot + 1) & mask;
    if (other) continue;
    store<usize>(index + (slot << 2), own);
    v128.store(own, row);
    const divisor = <i32>load<u16>(scale, 4);
    const bucket = 2 * last + <i32>(divisor > 1);
    if (last == k - 1 && divisor > 1) hazard += <f32>content(own, divisor) / <f32>l;
    else if (last == k - 1) {
      const tally = parallels + ((hash(i16x8.replace_lane(row, 0, 0)) >> shift) << 1);
      const left = l - <i32>load<u16>(tally);
      store<u16>(tally, l - left + 1);
      hazard += left > 1 ? 1 / (<f32>left - 0.5) : 100;
    }
    store<u8>(buckets + count++, bucket);
    store<i32>(ends + (bucket << 2), load<i32>(ends + (bucket << 2)) + 2);
  }
  work = <i32>(end - first);

  stride = 0;
  for (let bucket = 0; bucket <= 2 * k; bucket++) {
    const bytes = load<usize>(ends + (bucket << 2));
    store<usize>(starts + (bucket << 2), stride);
    store<usize>(ends + (bucket << 2), stride);
    stride += (bytes + 15) & ~15;
  }
  for (let row: usize = 0; row < count; row++) {
    const next = ends + (<usize>load<u8>(buckets + row) << 2);
    const at = load<usize>(next);
    store<usize>(next, at + 2);
    for (let j = 0; j < k; j++) store<u16>(columns + j * stride + at, load<u16>(rows + (row << 4) + (j << 1)));
  }
  // A bucket's last vector is filled up with copies of its last equation.
  for (let bucket = 0; bucket < 2 * k; bucket++) {
    for (let at = load<usize>(ends + (bucket << 2)); at & 15; at += 2)
      for (let j = 0; j < k; j++) store<u16>(columns + j * stride + at, load<u16>(columns + j * stride + at - 2));
  }
  memory.fill(sums, 0, stride);
  return true;
}

/** Gives x to variable j − 1, and goes on. Row j − 1 of `sums` holds the terms of the variables before that. */
function descend(j: i32, x: i32, seed: u32, allowed: i32): bool {
  const l = modulus;
  const all = i16x8.splat(<i16>l);
  const w = i16x8.splat(<i16>x);
  const ratio = i16x8.splat(<i16>(((x << 15) + (l >> 1)) / l));
  const column = columns + (j - 1) * stride;
  const before = sums + (j - 1) * stride;
  store<u16>(point + ((j - 1) << 1), x);
  const first = startOf(2 * j - 1);
  let at = first;
  for (const end = startOf(2 * j); at < end; at += 16) {
    if (i16x8.all_true(plus(v128.load(before + at), times(v128.load(column + at), w, ratio, all), all))) continue;
    work += 20 + <i32>((at - first) >> 3);
    return false;
  }
  if (j == variables) return true;
  if (j == variables - 1) leaves++;

  const taken = marks + j * ((l + 31) & ~15);
  const takenEnd = taken + l;
  for (let clear = taken; clear < takenEnd; clear += 16) v128.store(clear, i16x8.splat(0));
  v128.store(takenEnd, i8x16.splat(1));
  // Every value before `open` is forbidden. Most often all are, long before the last equation.
  let open = taken;
  for (const end = startOf(2 * j + 1); at < end && open < takenEnd; ) {
    for (const pause = min(end, at + l); at < pause; at += 16) {
      const sum = plus(v128.load(before + at), times(v128.load(column + at), w, ratio, all), all);
      store<u8>(taken + i16x8.extract_lane_u(sum, 0), 1);
      store<u8>(taken + i16x8.extract_lane_u(sum, 1), 1);
      store<u8>(taken + i16x8.extract_lane_u(sum, 2), 1);
      store<u8>(taken + i16x8.extract_lane_u(sum, 3), 1);
      store<u8>(taken + i16x8.extract_lane_u(sum, 4), 1);
      store<u8>(taken + i16x8.extract_lane_u(sum, 5), 1);
      store<u8>(taken + i16x8.extract_lane_u(sum, 6), 1);
      store<u8>(taken + i16x8.extract_lane_u(sum, 7), 1);
    }
    while (open < takenEnd && i8x16.all_true(v128.load(open))) open += 16;
  }
  work += 40 + <i32>((at - first) >> 1);
  if (open >= takenEnd) return false;

  work += l + <i32>((stride - at) >> 3);
  for (const after = before + stride; at < stride; at += 16)
    v128.store(after + at, plus(v128.load(before + at), times(v128.load(column + at), w, ratio, all), all));
  let value = <i32>((seed >> 8) % l);
  for (let left = l; left > 0 && work < allowed; left--) {
    if (!load<u8>(taken + value) && descend(j + 1, value, seed * 1664525 + 1013904223, allowed)) return true;
    if (++value == l) value = 0;
  }
  return false;
}

export function solve(seed: u32, allowed: i32): bool {
  work = leaves = 0;
  return descend(1, 1, seed, allowed);
}
