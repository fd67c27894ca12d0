// The inner loops of the Ramanujan bitset search. src/core/ramanujan/search/plainRows.ts is their twin,
// and says what each does. Those that only `gather` calls are exported so that they are not inlined: an engine
// optimises small functions sooner, and only those in use.

/**
 * The 128 bits that start s < 8 bits past an address, given 2^(8 − s) in each 16-bit lane. The two loads
 * overlap, and agree where they do. Engines multiply faster than they shift by a variable.
 */
// @ts-ignore: decorator
@inline
function bitsAt(address: usize, factor: v128): v128 {
  return v128.or(i16x8.shr_u(i16x8.mul(v128.load(address), factor), 8), i16x8.mul(v128.load(address, 1), factor));
}

// @ts-ignore: decorator
@inline
function orInto(address: usize, bits: v128): void {
  v128.store(address, v128.or(v128.load(address), bits));
}

// @ts-ignore: decorator
@inline
function lowBits(count: i32): i64 {
  return count <= 0 ? 0 : count >= 64 ? -1 : ((<i64>1) << count) - 1;
}

// @ts-ignore: decorator
@inline
function factorFor(bit: i32): v128 {
  const factor: i32 = 256 >> (bit & 7);
  return i16x8.splat(<i16>factor);
}

// @ts-ignore: decorator
@inline
function rowAt(image: usize, turned: usize): usize {
  return <usize>load<u16>(image + (<usize>load<u16>(turned) << 1));
}

/** `spread` with no rotation. */
export function spreadUnrotated(
  source: usize, turned: usize, image: usize, full: usize, scratch: usize, rows: i32, length: i32,
): void {
  const rowBytes = <usize>((length + 31) >> 5) << 2;
  const scratchBytes = <usize>((length + 127) >> 7) << 4;
  const end = turned + (rows << 1);
  for (; turned < end; turned += 2, source += rowBytes) {
    const row = rowAt(image, turned);
    if (load<u8>(full + row)) continue;
    const target = scratch + row * scratchBytes;
    for (let at: usize = 0; at < scratchBytes; at += 16) orInto(target + at, v128.load(source + at));
  }
}

export function spread(
  source: usize, turned: usize, image: usize, seam: i32, full: usize, scratch: usize, rows: i32, length: i32,
): void {
  const rowBytes = <usize>((length + 31) >> 5) << 2;
  const scratchBytes = <usize>((length + 127) >> 7) << 4;
  // Below the seam a row gets the source's last bits, and from the seam on its first.
  const seamAt = <usize>((seam - 1) >> 7) << 4;
  const belowSeam = seam - (<i32>seamAt << 3);
  const mask = i64x2(lowBits(belowSeam), lowBits(belowSeam - 64));
  const lastFactor = factorFor(length - seam);
  const firstFactor = factorFor(-seam);
  let last = source + ((length - seam) >> 3);
  let first = source + (-seam >> 3);

  const end = turned + (rows << 1);
  // Rows of two vectors get a loop with no inner one.
  if (scratchBytes == 32) {
    const otherAt = 16 - seamAt;
    const otherFactor = seamAt ? lastFactor : firstFactor;
    let other = (seamAt ? last : first) + otherAt;
    last += seamAt;
    first += seamAt;
    for (; turned < end; turned += 2, last += rowBytes, first += rowBytes, other += rowBytes) {
      const row = rowAt(image, turned);
      if (load<u8>(full + row)) continue;
      const target = scratch + (row << 5);
      orInto(target + seamAt, v128.bitselect(bitsAt(last, lastFactor), bitsAt(first, firstFactor), mask));
      orInto(target + otherAt, bitsAt(other, otherFactor));
    }
    return;
  }
  for (; turned < end; turned += 2, last += rowBytes, first += rowBytes) {
    const row = rowAt(image, turned);
    if (load<u8>(full + row)) continue;
    const target = scratch + row * scratchBytes;
    for (let at: usize = 0; at < seamAt; at += 16) orInto(target + at, bitsAt(last + at, lastFactor));
    orInto(
      target + seamAt,
      v128.bitselect(bitsAt(last + seamAt, lastFactor), bitsAt(first + seamAt, firstFactor), mask),
    );
    for (let at = seamAt + 16; at < scratchBytes; at += 16) orInto(target + at, bitsAt(first + at, firstFactor));
  }
}

export function keep(block: usize, full: usize, scratch: usize, rows: i32, length: i32): i32 {
  const rowBytes = <usize>((length + 31) >> 5) << 2;
  const scratchBytes = <usize>((length + 127) >> 7) << 4;
  const lastAt = <usize>((length - 1) >> 6) << 3;
  const mask = lowBits(length - (<i32>lastAt << 3));
  let total = 0;
  // A row's last word may run into the next row, which is written after it.
  for (let row = 0; row < rows; row++, block += rowBytes, scratch += scratchBytes) {
    const ones = -(<i64>load<u8>(full + row));
    const tail = (load<i64>(scratch + lastAt) | ones) & mask;
    let count = popcnt(tail);
    for (let at: usize = 0; at < lastAt; at += 8) {
      const word = load<i64>(scratch + at) | ones;
      store<i64>(block + at, word);
      count += popcnt(word);
    }
    store<i64>(block + lastAt, tail);
    store<u8>(full + row, <i32>count == length);
    total += <i32>count;
  }
  return total;
}

// Rows of one vector are never skipped, so they need no `full`, and they are even in number. Their blocks are small,
// so it is quicker to write the scratch block in order, and to look up each source row by the inverse permutations.

export function fetchUnrotated(source: usize, unturned: usize, preimage: usize, scratch: usize, end: usize, rowBytes: usize): void {
  do {
    const one = v128.load(source + rowAt(unturned, preimage) * rowBytes);
    const other = v128.load(source + rowAt(unturned, preimage + 2) * rowBytes);
    orInto(scratch, one);
    orInto(scratch + 16, other);
    preimage += 4;
    scratch += 32;
  } while (scratch < end);
}

export function fetch(
  source: usize, unturned: usize, preimage: usize, scratch: usize, end: usize, rowBytes: usize, rotation: i32, length: i32,
): void {
  const mask = i64x2(lowBits(rotation), lowBits(rotation - 64));
  const lastFactor = factorFor(length - rotation);
  const firstFactor = factorFor(-rotation);
  const last = source + ((length - rotation) >> 3);
  const first = source + (-rotation >> 3);
  // With the test at the top, V8 would work out the constants above again for each row.
  do {
    const row = rowAt(unturned, preimage) * rowBytes;
    orInto(scratch, v128.bitselect(bitsAt(last + row, lastFactor), bitsAt(first + row, firstFactor), mask));
    preimage += 2;
    scratch += 16;
  } while (scratch < end);
}

export function keepShort(block: usize, scratch: usize, end: usize, rowBytes: usize, length: i32): i32 {
  const mask = i64x2(lowBits(length), lowBits(length - 64));
  let counts = i16x8.splat(0);
  do {
    const one = v128.and(v128.load(scratch), mask);
    const other = v128.and(v128.load(scratch, 16), mask);
    v128.store(block, one);
    v128.store(block + rowBytes, other);
    counts = i16x8.add(counts, i16x8.extadd_pairwise_i8x16_u(i8x16.add(i8x16.popcnt(one), i8x16.popcnt(other))));
    block += 2 * rowBytes;
    scratch += 32;
  } while (scratch < end);
  const sums = i32x4.extadd_pairwise_i16x8_u(counts);
  return i32x4.extract_lane(sums, 0) + i32x4.extract_lane(sums, 1) + i32x4.extract_lane(sums, 2) + i32x4.extract_lane(sums, 3);
}

const GENERATORS_PER_COUNT = 16;

export function gather(
  block: usize, pulls: usize, degree: i32, offset: i32, offsets: usize, addresses: usize, turned: usize, images: usize,
  full: usize, scratch: usize, rows: i32, length: i32, inverses: usize, order: i32,
): i32 {
  const capacity = (rows - 1) * length;
  const rowBytes = <usize>((length + 31) >> 5) << 2;
  const end = scratch + rows * (((length + 127) >> 7) << 4);
  let count = 0;
  memory.fill(scratch, 0, end - scratch);
  for (let index = 0; index < degree && count < capacity; pulls += 6) {
    const from = <usize>load<u16>(pulls);
    const source = <usize>load<u32>(addresses + (from << 2));
    const turn = <i32>load<u16>(pulls, 2);
    const rotation = (<i32>load<u16>(pulls, 4) + offset + length - <i32>load<u16>(offsets + (from << 1))) % length;
    if (length <= 128) {
      const unturned = turned + 2 * rows * (turn ? order - turn : 0);
      const preimage = images + 2 * rows * load<i32>(inverses + 4 * index);
      if (rotation == 0) fetchUnrotated(source, unturned, preimage, scratch, end, rowBytes);
      else fetch(source, unturned, preimage, scratch, end, rowBytes, rotation, length);
    } else {
      const image = images + 2 * rows * index;
      if (rotation == 0) spreadUnrotated(source, turned + 2 * rows * turn, image, full, scratch, rows, length);
      else spread(source, turned + 2 * rows * turn, image, rotation, full, scratch, rows, length);
    }
    if (++index == degree || index % GENERATORS_PER_COUNT == 0)
      count = length <= 128 ? keepShort(block, scratch, end, rowBytes, length) : keep(block, full, scratch, rows, length);
  }
  return count;
}
