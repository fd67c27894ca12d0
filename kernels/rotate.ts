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
  if (scratchBytes == 16) {
    for (; turned < end; turned += 2, source += rowBytes)
      orInto(scratch + (rowAt(image, turned) << 4), v128.load(source));
    return;
  }
  for (; turned < end; turned += 2, source += rowBytes) {
    const row = rowAt(image, turned);
    if (load<u8>(full + row)) continue;
    const target = scratch + row * scratchBytes;
    for (let at: usize = 0; at < scratchBytes; at += 16) orInto(target + at, v128.load(source + at));
  }
}

export function spread(
  source: usize, turned: usize, image: usize, rotation: i32, full: usize, scratch: usize, rows: i32, length: i32,
): void {
  const rowBytes = <usize>((length + 31) >> 5) << 2;
  const scratchBytes = <usize>((length + 127) >> 7) << 4;
  // Below the seam a row gets the source's last bits, and from the seam on its first.
  const seam = rotation > 0 ? rotation : length;
  const seamAt = <usize>((seam - 1) >> 7) << 4;
  const belowSeam = seam - (<i32>seamAt << 3);
  const mask = i64x2(lowBits(belowSeam), lowBits(belowSeam - 64));
  const lastFactor = factorFor(length - seam);
  const firstFactor = factorFor(-seam);
  let last = source + ((length - seam) >> 3);
  let first = source + (-seam >> 3);

  // Short rows would be mostly overhead, so they get loops with none.
  const end = turned + (rows << 1);
  if (scratchBytes == 16) {
    for (; turned < end; turned += 2, last += rowBytes, first += rowBytes) {
      const target = scratch + (rowAt(image, turned) << 4);
      orInto(target, v128.bitselect(bitsAt(last, lastFactor), bitsAt(first, firstFactor), mask));
    }
    return;
  }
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

/** `keep` for rows of one vector, which are never skipped, and so need no `full`. */
export function keepShort(block: usize, scratch: usize, rows: i32, length: i32): i32 {
  const rowBytes = <usize>((length + 31) >> 5) << 2;
  const lowMask = lowBits(length);
  const highMask = lowBits(length - 64);
  let total: i64 = 0;
  for (const end = scratch + (rows << 4); scratch < end; block += rowBytes, scratch += 16) {
    const low = load<i64>(scratch) & lowMask;
    const high = load<i64>(scratch, 8) & highMask;
    store<i64>(block, low);
    store<i64>(block, high, 8);
    total += popcnt(low) + popcnt(high);
  }
  return <i32>total;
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

const GENERATORS_PER_COUNT = 16;

export function gather(
  block: usize, pulls: usize, degree: i32, offset: i32, offsets: usize, addresses: usize, turned: usize, images: usize,
  full: usize, scratch: usize, rows: i32, length: i32,
): i32 {
  const capacity = (rows - 1) * length;
  let count = 0;
  memory.fill(scratch, 0, rows * (((length + 127) >> 7) << 4));
  for (let index = 1; index <= degree && count < capacity; index++, pulls += 6, images += 2 * rows) {
    const from = <usize>load<u16>(pulls);
    const source = <usize>load<u32>(addresses + (from << 2));
    const turn = turned + 2 * rows * <i32>load<u16>(pulls, 2);
    const rotation = (<i32>load<u16>(pulls, 4) + offset + length - <i32>load<u16>(offsets + (from << 1))) % length;
    if (rotation == 0) spreadUnrotated(source, turn, images, full, scratch, rows, length);
    else spread(source, turn, images, rotation, full, scratch, rows, length);
    if (index == degree || index % GENERATORS_PER_COUNT == 0)
      count = length <= 128 ? keepShort(block, scratch, rows, length) : keep(block, full, scratch, rows, length);
  }
  return count;
}
