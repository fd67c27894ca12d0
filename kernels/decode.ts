// Belief propagation with a frame in each lane: four of f32 for sum-product, eight of i16 for min-sum.
// src/core/decoding has the twins, which say what is computed: noise.ts, sumProduct.ts and minSum.ts.
//
// Each bit has its totals, from address 0 on, and each edge a vector of messages. `bits` lists
// the addresses of the totals check by check, and `ends` the address in `bits` where each check ends.
// `blocks` lists the address in `ends` where each block of checks ends, and then 0.
// `fresh` has a bit for each lane whose frame is new, and whose messages are therefore to be ignored.
// Decoding reads only the values at `channel`, so a caller may write its own there in place of `receive`.
// The hot loops test at their ends, since V8 moves constants out of no others.

// @ts-ignore: decorator
@inline
function avalanche(word: v128): v128 {
  word = i32x4.mul(v128.xor(word, i32x4.shr_u(word, 16)), i32x4.splat(0x85ebca6b));
  word = i32x4.mul(v128.xor(word, i32x4.shr_u(word, 13)), i32x4.splat(0xc2b2ae35));
  return v128.xor(word, i32x4.shr_u(word, 16));
}

// @ts-ignore: decorator
@inline
function lookUp<T>(table: usize, draw: usize): T {
  return load<T>(table + draw * sizeof<T>());
}

/**
 * Fills a lane with channel values. Each vector of draws that has one in a split cell, which the caller then
 * refines, is listed at `splits` by its first bit. Gives their number.
 */
// @ts-ignore: decorator
@inline
function receive<T>(to: usize, table: usize, draws: usize, splits: usize, length: i32, first: i32, second: i32): i32 {
  const end = draws + (<usize>length << 1);
  let counters = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
  let listed = 0;
  const salt = i32x4.splat(second);
  const four = i32x4.splat(4);
  let at = draws;
  do {
    const words = avalanche(v128.xor(avalanche(counters), salt));
    v128.store(at, words);
    if (!i16x8.all_true(i16x8.shr_u(words, 1))) store<u32>(splits + 4 * listed++, (at - draws) >> 1);
    counters = i32x4.add(counters, four);
    at += 16;
  } while (at < end);
  do {
    store<T>(to, lookUp<T>(table, load<u16>(draws, 0)), 0);
    store<T>(to, lookUp<T>(table, load<u16>(draws, 2)), 16);
    store<T>(to, lookUp<T>(table, load<u16>(draws, 4)), 32);
    store<T>(to, lookUp<T>(table, load<u16>(draws, 6)), 48);
    store<T>(to, lookUp<T>(table, load<u16>(draws, 8)), 64);
    store<T>(to, lookUp<T>(table, load<u16>(draws, 10)), 80);
    store<T>(to, lookUp<T>(table, load<u16>(draws, 12)), 96);
    store<T>(to, lookUp<T>(table, load<u16>(draws, 14)), 112);
    draws += 16;
    to += 128;
  } while (draws < end);
  return listed;
}

export function receiveRatios(
  to: usize, table: usize, draws: usize, splits: usize, length: i32, first: i32, second: i32,
): i32 {
  return receive<u32>(to, table, draws, splits, length, first, second);
}

export function receiveLogs(
  to: usize, table: usize, draws: usize, splits: usize, length: i32, first: i32, second: i32,
): i32 {
  return receive<u16>(to, table, draws, splits, length, first, second);
}

// @ts-ignore: decorator
@inline
function laneMask<T>(lanes: i32): v128 {
  const own = isFloat<T>() ? i16x8(1, 1, 2, 2, 4, 4, 8, 8) : i16x8(1, 2, 4, 8, 16, 32, 64, 128);
  return i16x8.eq(v128.and(i16x8.splat(<i16>lanes), own), own);
}

/**
 * Reads at the addresses listed for a block's edges, eight at a time, to fill the cache. In a long code each
 * read waits for memory, and only in so short a loop do many of those waits overlap. `sink` keeps the reads alive.
 */
// @ts-ignore: decorator
@inline
function prefetch(base: usize, list: usize, end: usize, sink: usize): void {
  let sum = 0;
  do {
    sum |= load<i32>(base + load<u32>(list)) | load<i32>(base + load<u32>(list, 4));
    sum |= load<i32>(base + load<u32>(list, 8)) | load<i32>(base + load<u32>(list, 12));
    sum |= load<i32>(base + load<u32>(list, 16)) | load<i32>(base + load<u32>(list, 20));
    sum |= load<i32>(base + load<u32>(list, 24)) | load<i32>(base + load<u32>(list, 28));
    list += 32;
  } while (list < end);
  store<i32>(sink, sum);
}

// Sum-product keeps two vectors for each bit: the mantissa and the exponent of its total. `slots` lists
// the addresses of the messages check by check, and `bitSlots` bit by bit.

// @ts-ignore: decorator
@inline
function mantissaOf(value: v128): v128 {
  return v128.or(v128.and(value, i32x4.splat(0x7fffff)), f32x4.splat(1));
}

// @ts-ignore: decorator
@inline
function exponentOf(value: v128): v128 {
  return i32x4.sub(i32x4.shr_u(value, 23), i32x4.splat(127));
}

/** An exponent in its place in a float, where a saturating 16-bit addition multiplies by that power of 2. */
// @ts-ignore: decorator
@inline
function shiftOf(exponent: v128): v128 {
  return i32x4.shl(i32x4.min_s(i32x4.max_s(exponent, i32x4.splat(-255)), i32x4.splat(255)), 23);
}

/** Positive floats are in the order of their bits. */
// @ts-ignore: decorator
@inline
function clampRatio(value: v128): v128 {
  return i32x4.min_s(i32x4.max_s(value, i32x4.splat((127 - 120) << 23)), i32x4.splat((127 + 120) << 23));
}

// @ts-ignore: decorator
@inline
function totalOf(bit: usize): v128 {
  return clampRatio(i16x8.add_sat_s(v128.load(bit), shiftOf(v128.load(bit, 16))));
}

/** Writes every total as a plain float. */
export function storeRatios(to: usize, length: i32): void {
  for (let bit: usize = 0; bit < <usize>length; bit++) v128.store(to + (bit << 4), totalOf(bit << 5));
}

/** Gives the new frames their totals. */
function startTotals(channel: usize, length: i32, isFresh: v128): void {
  let bit: usize = 0;
  do {
    const received = v128.load(channel);
    v128.store(bit, v128.bitselect(mantissaOf(received), v128.load(bit), isFresh));
    v128.store(bit, v128.bitselect(exponentOf(received), v128.load(bit, 16), isFresh), 16);
    bit += 32;
    channel += 16;
  } while (bit < <usize>length << 5);
}

/** What a bit tells a check, as twice P(0)/P(1). It is given 2 over its total's mantissa, and the exponent's shift. */
// @ts-ignore: decorator
@inline
function toldRatio(answer: v128, reciprocal: v128, shift: v128): v128 {
  return clampRatio(i16x8.sub_sat_s(f32x4.mul(answer, reciprocal), shift));
}

// The checks are taken in blocks, and a block in several loops, since one long chain of divisions and products
// would leave the processor waiting. Each edge has its doubt in `doubts`, and in `signs` the one bit of 2.0
// where its bit says 0.

// @ts-ignore: decorator
@inline
function setTotal(bit: usize, mantissa: v128): void {
  const exponent = i32x4.add(v128.load(bit, 16), exponentOf(mantissa));
  v128.store(bit, mantissaOf(mantissa));
  v128.store(bit, exponent, 16);
}

/** In a layered schedule the message is the check's last answer, which is first taken out of the total. */
// @ts-ignore: decorator
@inline
function takeOut(hasFresh: bool, bit: usize, message: v128, kept: v128): v128 {
  const old = hasFresh ? v128.bitselect(message, f32x4.splat(1), kept) : message;
  const told = toldRatio(old, f32x4.div(f32x4.splat(2), v128.load(bit)), shiftOf(v128.load(bit, 16)));
  setTotal(bit, f32x4.div(v128.load(bit), old));
  return told;
}

// @ts-ignore: decorator
@inline
function readDoubt(
  layered: bool, hasFresh: bool, i: usize, bits: usize, slots: usize, doubts: usize, signs: usize, kept: v128,
): void {
  const two = f32x4.splat(2);
  let told = v128.load(load<u32>(slots + 4 * i));
  if (layered) told = takeOut(hasFresh, load<u32>(bits), told, kept);
  else if (hasFresh) told = v128.bitselect(told, v128.load(load<u32>(bits + 4 * i)), kept);
  const lesser = i32x4.min_s(told, two);
  v128.store(doubts + 16 * i, f32x4.div(f32x4.add(lesser, lesser), f32x4.add(told, two)));
  v128.store(signs + 16 * i, told);
}

/** Flooding takes four edges at a time, so both arrays need room for three more. */
// @ts-ignore: decorator
@inline
function readDoubts(
  layered: bool, hasFresh: bool, bits: usize, end: usize, slots: usize, doubts: usize, signs: usize, kept: v128,
): void {
  const step: usize = layered ? 1 : 4;
  do {
    readDoubt(layered, hasFresh, 0, bits, slots, doubts, signs, kept);
    if (!layered) {
      readDoubt(false, hasFresh, 1, bits, slots, doubts, signs, kept);
      readDoubt(false, hasFresh, 2, bits, slots, doubts, signs, kept);
      readDoubt(false, hasFresh, 3, bits, slots, doubts, signs, kept);
    }
    bits += 4 * step;
    slots += 4 * step;
    doubts += 16 * step;
    signs += 16 * step;
  } while (bits < end);
}

// @ts-ignore: decorator
@inline
function doubtOfSum(u: v128, v: v128): v128 {
  return f32x4.add(u, f32x4.mul(v, f32x4.sub(f32x4.splat(1), u)));
}

/** A check's answer, from the doubt of the other bits' sum. `parity` has the bit of 2.0 where that sum is 1. */
// @ts-ignore: decorator
@inline
function ratioOf(doubt: v128, parity: v128): v128 {
  const forOne = v128.and(parity, f32x4.splat(2));
  return f32x4.div(f32x4.sub(forOne, doubt), f32x4.sub(doubt, v128.xor(forOne, f32x4.splat(2))));
}

/** A check of any degree, by the doubts of its prefixes and suffixes. */
// @ts-ignore: decorator
@inline
function anyProduct(degree: usize, slots: usize, doubts: usize, signs: usize, prefixes: usize): void {
  let prefix = i32x4.splat(degree == 1 ? (127 - 120) << 23 : 0);
  let parity = i32x4.splat((<i32>degree - 1) << 30);
  let at: usize = 0;
  do {
    v128.store(prefixes + at, prefix);
    prefix = doubtOfSum(v128.load(doubts + at), prefix);
    parity = v128.xor(parity, v128.load(signs + at));
    at += 16;
  } while (at < 16 * degree);
  let suffix = f32x4.splat(0);
  do {
    at -= 16;
    const doubt = v128.load(doubts + at);
    const others = doubtOfSum(suffix, v128.load(prefixes + at));
    v128.store(load<u32>(slots + (at >> 2)), ratioOf(others, v128.xor(parity, v128.load(signs + at))));
    suffix = doubtOfSum(doubt, suffix);
  } while (at > 0);
}

/** Answers edge i of a `shortProduct`, and gives the suffix that starts at it. */
// @ts-ignore: decorator
@inline
function stepBack(
  degree: usize, slots: usize, doubts: usize, signs: usize, i: usize, prefix: v128, suffix: v128, parity: v128,
): v128 {
  if (i >= degree) return suffix;
  const doubt = v128.load(doubts + 16 * i);
  const others = i == degree - 1 ? prefix : i == 0 ? suffix : doubtOfSum(suffix, prefix);
  v128.store(load<u32>(slots + 4 * i), ratioOf(others, v128.xor(parity, v128.load(signs + 16 * i))));
  return i == degree - 1 ? doubt : doubtOfSum(doubt, suffix);
}

/** The same for a constant degree from 5 to 8, with no loop and the prefixes in registers. */
// @ts-ignore: decorator
@inline
function shortProduct(degree: usize, slots: usize, doubts: usize, signs: usize): void {
  let parity = v128.xor(v128.load(signs), v128.load(signs, 16));
  parity = v128.xor(v128.xor(parity, v128.load(signs, 32)), v128.xor(v128.load(signs, 48), v128.load(signs, 64)));
  if (degree > 5) parity = v128.xor(parity, v128.load(signs, 80));
  if (degree > 6) parity = v128.xor(parity, v128.load(signs, 96));
  if (degree > 7) parity = v128.xor(parity, v128.load(signs, 112));
  if (degree % 2 == 0) parity = v128.xor(parity, f32x4.splat(2));
  const a = v128.load(doubts);
  const b = doubtOfSum(v128.load(doubts, 16), a);
  const c = doubtOfSum(v128.load(doubts, 32), b);
  const d = doubtOfSum(v128.load(doubts, 48), c);
  const e = degree > 5 ? doubtOfSum(v128.load(doubts, 64), d) : d;
  const f = degree > 6 ? doubtOfSum(v128.load(doubts, 80), e) : d;
  const g = degree > 7 ? doubtOfSum(v128.load(doubts, 96), f) : d;
  let suffix = stepBack(degree, slots, doubts, signs, 7, g, g, parity);
  suffix = stepBack(degree, slots, doubts, signs, 6, f, suffix, parity);
  suffix = stepBack(degree, slots, doubts, signs, 5, e, suffix, parity);
  suffix = stepBack(degree, slots, doubts, signs, 4, d, suffix, parity);
  suffix = stepBack(degree, slots, doubts, signs, 3, c, suffix, parity);
  suffix = stepBack(degree, slots, doubts, signs, 2, b, suffix, parity);
  suffix = stepBack(degree, slots, doubts, signs, 1, a, suffix, parity);
  stepBack(degree, slots, doubts, signs, 0, a, suffix, parity);
}

function answerChecks(ends: usize, last: usize, slots: usize, doubts: usize, signs: usize, prefixes: usize): void {
  do {
    const degree = <usize>(load<u32>(ends) - load<u32>(ends - 4)) >> 2;
    if (degree == 6) shortProduct(6, slots, doubts, signs);
    else if (degree == 7) shortProduct(7, slots, doubts, signs);
    else if (degree == 8) shortProduct(8, slots, doubts, signs);
    else if (degree == 5) shortProduct(5, slots, doubts, signs);
    else anyProduct(degree, slots, doubts, signs, prefixes);
    slots += 4 * degree;
    doubts += 16 * degree;
    signs += 16 * degree;
    ends += 4;
  } while (ends < last);
}

function multiplyTotals(bits: usize, end: usize, slots: usize): void {
  do {
    const bit = <usize>load<u32>(bits);
    setTotal(bit, f32x4.mul(v128.load(bit), v128.load(load<u32>(slots))));
    bits += 4;
    slots += 4;
  } while (bits < end);
}

// @ts-ignore: decorator
@inline
function sumProduct(
  layered: bool, bits: usize, ends: usize, blocks: usize, slots: usize, doubts: usize, fresh: i32, sink: usize,
): void {
  const kept = v128.not(laneMask<f32>(fresh));
  for (let last = <usize>load<u32>(blocks); last > 0; last = load<u32>((blocks += 4))) {
    const end = <usize>load<u32>(last - 4);
    const size = end - bits;
    const signs = doubts + 4 * size + 48;
    if (sink && (layered || fresh != 0)) prefetch(0, bits, end, sink);
    if (sink && !layered) prefetch(0, slots, slots + size, sink);
    if (fresh) readDoubts(layered, true, bits, end, slots, doubts, signs, kept);
    else readDoubts(layered, false, bits, end, slots, doubts, signs, kept);
    answerChecks(ends, last, slots, doubts, signs, signs + 4 * size + 48);
    if (layered) multiplyTotals(bits, end, slots);
    slots += size;
    bits = end;
    ends = last;
  }
}

export function layerSumProduct(
  bits: usize, ends: usize, blocks: usize, slots: usize, fresh: i32, channel: usize, length: i32, scratch: usize,
  sink: usize,
): void {
  if (fresh) startTotals(channel, length, laneMask<f32>(fresh));
  sumProduct(true, bits, ends, blocks, slots, scratch, fresh, sink);
}

// In flooding, the checks and the bits take turns to rewrite every message, so a check reads no total.

/** What each bit of a new frame tells its checks. It takes the place of the total, which the bits' turn writes anew. */
function startMessages(channel: usize, length: i32): void {
  let bit: usize = 0;
  do {
    v128.store(bit, clampRatio(f32x4.div(f32x4.splat(2), v128.load(channel))));
    bit += 32;
    channel += 16;
  } while (bit < <usize>length << 5);
}

/** The checks' turn. */
export function floodSumProduct(
  bits: usize, ends: usize, blocks: usize, slots: usize, fresh: i32, channel: usize, length: i32, scratch: usize,
  sink: usize,
): void {
  if (fresh) startMessages(channel, length);
  sumProduct(false, bits, ends, blocks, slots, scratch, fresh, sink);
}

// @ts-ignore: decorator
@inline
function degreeOf(rows: usize, bit: usize): usize {
  return load<u32>(rows + 4 * bit, 4) - load<u32>(rows + 4 * bit);
}

/** Multiplies in the answer on edge i, if the bit has so many. */
// @ts-ignore: decorator
@inline
function withAnswer(degree: usize, slots: usize, i: usize, product: v128): v128 {
  return i < degree ? f32x4.mul(mantissaOf(product), v128.load(load<u32>(slots + 4 * i))) : product;
}

// @ts-ignore: decorator
@inline
function tell(degree: usize, slots: usize, i: usize, reciprocal: v128, shift: v128): void {
  if (i >= degree) return;
  const message = <usize>load<u32>(slots + 4 * i);
  v128.store(message, toldRatio(v128.load(message), reciprocal, shift));
}

/** A bit of any degree multiplies its answers into its total, and tells each check the rest. */
// @ts-ignore: decorator
@inline
function anyBit(degree: usize, bit: usize, channel: usize, slots: usize): void {
  let product = v128.load(channel + 16 * bit);
  let exponent = exponentOf(product);
  for (let i: usize = 0; i < degree; i++) {
    product = withAnswer(degree, slots, i, product);
    exponent = i32x4.add(exponent, exponentOf(product));
  }
  v128.store(32 * bit, mantissaOf(product));
  v128.store(32 * bit, exponent, 16);
  const reciprocal = f32x4.div(f32x4.splat(2), mantissaOf(product));
  const shift = shiftOf(exponent);
  for (let i: usize = 0; i < degree; i++) tell(degree, slots, i, reciprocal, shift);
}

/** The same for as long as the bits have a constant degree from 2 to 6. Gives the next bit. */
// @ts-ignore: decorator
@inline
function shortBits(degree: usize, bit: usize, last: usize, channel: usize, rows: usize, slots: usize): usize {
  do {
    const received = v128.load(channel + 16 * bit);
    const a = withAnswer(degree, slots, 0, received);
    const b = withAnswer(degree, slots, 1, a);
    const c = withAnswer(degree, slots, 2, b);
    const d = withAnswer(degree, slots, 3, c);
    const e = withAnswer(degree, slots, 4, d);
    const f = withAnswer(degree, slots, 5, e);
    let exponent = i32x4.add(i32x4.add(i32x4.shr_u(received, 23), i32x4.shr_u(a, 23)), i32x4.shr_u(b, 23));
    if (degree > 2) exponent = i32x4.add(exponent, i32x4.shr_u(c, 23));
    if (degree > 3) exponent = i32x4.add(exponent, i32x4.shr_u(d, 23));
    if (degree > 4) exponent = i32x4.add(exponent, i32x4.shr_u(e, 23));
    if (degree > 5) exponent = i32x4.add(exponent, i32x4.shr_u(f, 23));
    exponent = i32x4.sub(exponent, i32x4.splat(127 * (<i32>degree + 1)));
    v128.store(32 * bit, mantissaOf(f));
    v128.store(32 * bit, exponent, 16);
    const reciprocal = f32x4.div(f32x4.splat(2), mantissaOf(f));
    const shift = shiftOf(exponent);
    tell(degree, slots, 0, reciprocal, shift);
    tell(degree, slots, 1, reciprocal, shift);
    tell(degree, slots, 2, reciprocal, shift);
    tell(degree, slots, 3, reciprocal, shift);
    tell(degree, slots, 4, reciprocal, shift);
    tell(degree, slots, 5, reciprocal, shift);
    slots += 4 * degree;
    bit++;
  } while (<i32>(bit < last) & <i32>(degreeOf(rows, bit) == degree));
  return bit;
}

/** The turn of a tile of bits. Their messages stand together, and are prefetched in order. */
export function answerBits(
  bit: usize, last: usize, channel: usize, rows: usize, bitSlots: usize, messages: usize, sink: usize,
): void {
  if (sink) {
    const end = messages + (load<u32>(rows + 4 * last) << 4);
    let sum = 0;
    for (let line = messages + (load<u32>(rows + 4 * bit) << 4); line < end; line += 64) sum |= load<i32>(line);
    store<i32>(sink, sum);
  }
  do {
    const slots = bitSlots + (load<u32>(rows + 4 * bit) << 2);
    const degree = degreeOf(rows, bit);
    if (degree == 3) bit = shortBits(3, bit, last, channel, rows, slots);
    else if (degree == 2) bit = shortBits(2, bit, last, channel, rows, slots);
    else if (degree == 4) bit = shortBits(4, bit, last, channel, rows, slots);
    else if (degree == 6) bit = shortBits(6, bit, last, channel, rows, slots);
    else anyBit(degree, bit++, channel, slots);
  } while (bit < last);
}

// @ts-ignore: decorator
@inline
function negatedWhere(value: v128, mask: v128): v128 {
  return i16x8.sub(v128.xor(value, mask), mask);
}

/** What a bit tells a check: its total, less the check's last answer. */
// @ts-ignore: decorator
@inline
function toldBy(bit: usize, message: v128, kept: v128): v128 {
  return i16x8.sub(v128.load(bit), v128.and(message, kept));
}

/**
 * Adds an answer to a bit's total. Its size is `usual`, the scaled least, for all but the least sure bit. `reach` is
 * the least plus the scaled second least, so less a bit's own size it is the answer to that one, and too small for others.
 */
// @ts-ignore: decorator
@inline
function answer(
  layered: bool, clamps: bool, bit: usize, told: v128, signs: v128, usual: v128, reach: v128, most: v128,
): v128 {
  const size = i16x8.max_s(usual, i16x8.sub(reach, i16x8.abs(told)));
  const message = negatedWhere(size, i16x8.shr_s(v128.xor(told, signs), 15));
  let total = i16x8.add_sat_s(layered ? told : v128.load(bit), message);
  if (clamps) {
    const limit = i16x8.sub(i16x8.splat(0x7fff), most);
    total = i16x8.min_s(i16x8.max_s(total, i16x8.neg(limit)), limit);
  }
  v128.store(bit, total);
  return layered && clamps ? i16x8.sub(total, told) : message;
}

// @ts-ignore: decorator
@inline
function secondLeast(least: v128, second: v128, told: v128): v128 {
  return i16x8.min_s(second, i16x8.max_s(least, i16x8.abs(told)));
}

/** A check of any degree. Between the two loops, an edge's place holds what its bit tells the check. */
// @ts-ignore: decorator
@inline
function anyCheck(
  layered: bool, clamps: bool, bits: usize, end: usize, messages: usize, before: usize, kept: v128,
  scale: v128, most: v128,
): void {
  let least = most;
  let second = most;
  let signs = i16x8.splat(0);
  let edge = bits;
  let message = messages;
  do {
    const told = toldBy(before + load<u32>(edge), v128.load(message), kept);
    v128.store(message, told);
    signs = v128.xor(signs, told);
    second = secondLeast(least, second, told);
    least = i16x8.min_s(least, i16x8.abs(told));
    edge += 4;
    message += 16;
  } while (edge < end);
  const usual = i16x8.q15mulr_sat_s(least, scale);
  const reach = i16x8.add(least, i16x8.q15mulr_sat_s(second, scale));
  do {
    v128.store(messages, answer(layered, clamps, load<u32>(bits), v128.load(messages), signs, usual, reach, most));
    bits += 4;
    messages += 16;
  } while (bits < end);
}

/** The same for a constant degree from 5 to 8, with no loop and everything in registers. */
// @ts-ignore: decorator
@inline
function shortCheck(
  layered: bool, clamps: bool, degree: i32, bits: usize, messages: usize, before: usize, kept: v128,
  scale: v128, most: v128,
): void {
  const a = toldBy(before + load<u32>(bits), v128.load(messages), kept);
  const b = toldBy(before + load<u32>(bits, 4), v128.load(messages, 16), kept);
  let second = i16x8.max_s(i16x8.abs(a), i16x8.abs(b));
  let least = i16x8.min_s(i16x8.abs(a), i16x8.abs(b));
  let signs = v128.xor(a, b);
  const c = toldBy(before + load<u32>(bits, 8), v128.load(messages, 32), kept);
  signs = v128.xor(signs, c);
  second = secondLeast(least, second, c);
  least = i16x8.min_s(least, i16x8.abs(c));
  const d = toldBy(before + load<u32>(bits, 12), v128.load(messages, 48), kept);
  signs = v128.xor(signs, d);
  second = secondLeast(least, second, d);
  least = i16x8.min_s(least, i16x8.abs(d));
  const e = toldBy(before + load<u32>(bits, 16), v128.load(messages, 64), kept);
  signs = v128.xor(signs, e);
  second = secondLeast(least, second, e);
  least = i16x8.min_s(least, i16x8.abs(e));
  const f = degree > 5 ? toldBy(before + load<u32>(bits, 20), v128.load(messages, 80), kept) : most;
  if (degree > 5) {
    signs = v128.xor(signs, f);
    second = secondLeast(least, second, f);
    least = i16x8.min_s(least, i16x8.abs(f));
  }
  const g = degree > 6 ? toldBy(before + load<u32>(bits, 24), v128.load(messages, 96), kept) : most;
  if (degree > 6) {
    signs = v128.xor(signs, g);
    second = secondLeast(least, second, g);
    least = i16x8.min_s(least, i16x8.abs(g));
  }
  const h = degree > 7 ? toldBy(before + load<u32>(bits, 28), v128.load(messages, 112), kept) : most;
  if (degree > 7) {
    signs = v128.xor(signs, h);
    second = secondLeast(least, second, h);
    least = i16x8.min_s(least, i16x8.abs(h));
  }
  least = i16x8.min_s(least, most);
  const usual = i16x8.q15mulr_sat_s(least, scale);
  const reach = i16x8.add(least, i16x8.q15mulr_sat_s(i16x8.min_s(second, most), scale));
  v128.store(messages, answer(layered, clamps, load<u32>(bits), a, signs, usual, reach, most));
  v128.store(messages, answer(layered, clamps, load<u32>(bits, 4), b, signs, usual, reach, most), 16);
  v128.store(messages, answer(layered, clamps, load<u32>(bits, 8), c, signs, usual, reach, most), 32);
  v128.store(messages, answer(layered, clamps, load<u32>(bits, 12), d, signs, usual, reach, most), 48);
  v128.store(messages, answer(layered, clamps, load<u32>(bits, 16), e, signs, usual, reach, most), 64);
  if (degree > 5) v128.store(messages, answer(layered, clamps, load<u32>(bits, 20), f, signs, usual, reach, most), 80);
  if (degree > 6) v128.store(messages, answer(layered, clamps, load<u32>(bits, 24), g, signs, usual, reach, most), 96);
  if (degree > 7) v128.store(messages, answer(layered, clamps, load<u32>(bits, 28), h, signs, usual, reach, most), 112);
}

// @ts-ignore: decorator
@inline
function minSum(
  layered: bool, clamps: bool, bits: usize, ends: usize, blocks: usize, messages: usize, before: usize, fresh: i32,
  factor: i32, cap: i32, sink: usize,
): void {
  const kept = v128.not(laneMask<i16>(fresh));
  const scale = i16x8.splat(<i16>factor);
  const most = i16x8.splat(<i16>cap);
  for (let last = <usize>load<u32>(blocks); last > 0; last = load<u32>((blocks += 4))) {
    if (sink) prefetch(before, bits, load<u32>(last - 4), sink);
    if (sink && !layered) prefetch(0, bits, load<u32>(last - 4), sink);
    do {
      const end = <usize>load<u32>(ends);
      const degree = (end - bits) >> 2;
      if (degree == 6) shortCheck(layered, clamps, 6, bits, messages, before, kept, scale, most);
      else if (degree == 7) shortCheck(layered, clamps, 7, bits, messages, before, kept, scale, most);
      else if (degree == 8) shortCheck(layered, clamps, 8, bits, messages, before, kept, scale, most);
      else if (degree == 5) shortCheck(layered, clamps, 5, bits, messages, before, kept, scale, most);
      else anyCheck(layered, clamps, bits, end, messages, before, kept, scale, most);
      messages += degree << 4;
      bits = end;
      ends += 4;
    } while (ends < last);
  }
}

export function floodMinSum(
  bits: usize, ends: usize, blocks: usize, messages: usize, fresh: i32, channel: usize, length: i32,
  before: usize, factor: i32, cap: i32, clamps: bool, sink: usize,
): void {
  // The checks read the totals of the iteration before, and gather the new ones from the channel's values.
  const isFresh = laneMask<i16>(fresh);
  for (let bit: usize = 0; bit < <usize>length << 4; bit += 16) {
    const received = v128.load(channel + bit);
    v128.store(before + bit, v128.bitselect(received, v128.load(bit), isFresh));
    v128.store(bit, received);
  }
  if (clamps) minSum(false, true, bits, ends, blocks, messages, before, fresh, factor, cap, sink);
  else minSum(false, false, bits, ends, blocks, messages, before, fresh, factor, cap, sink);
}

export function layerMinSum(
  bits: usize, ends: usize, blocks: usize, messages: usize, fresh: i32, _channel: usize, _length: i32,
  _before: usize, factor: i32, cap: i32, clamps: bool, sink: usize,
): void {
  if (clamps) minSum(true, true, bits, ends, blocks, messages, 0, fresh, factor, cap, sink);
  else minSum(true, false, bits, ends, blocks, messages, 0, fresh, factor, cap, sink);
}

// @ts-ignore: decorator
@inline
function saysOne<T>(total: v128): v128 {
  return isFloat<T>() ? f32x4.gt(total, f32x4.splat(1 + 1.0 / 32768)) : i16x8.shr_s(total, 15);
}

// @ts-ignore: decorator
@inline
function saysZero<T>(total: v128): v128 {
  return isFloat<T>() ? f32x4.lt(total, f32x4.splat(1 - 1.0 / 32768)) : i16x8.gt_s(total, i16x8.splat(0));
}

// @ts-ignore: decorator
@inline
function nearerOne<T>(a: v128, b: v128): v128 {
  return isFloat<T>() ? i32x4.max_s(a, b) : i16x8.min_s(a, b);
}

// @ts-ignore: decorator
@inline
function totalAt<T>(bit: usize): v128 {
  return isFloat<T>() ? totalOf(bit) : v128.load(bit);
}

/** For eight bits. A ratio is judged by its exponent alone, so one that is barely below 1 is missed. */
// @ts-ignore: decorator
@inline
function allSayZero<T>(first: usize): v128 {
  const step: usize = isFloat<T>() ? 32 : 16;
  const bit = isFloat<T>() ? first * step + 16 : first * step;
  const a = nearerOne<T>(v128.load(bit), v128.load(bit + step));
  const b = nearerOne<T>(v128.load(bit + 2 * step), v128.load(bit + 3 * step));
  const c = nearerOne<T>(v128.load(bit + 4 * step), v128.load(bit + 5 * step));
  const d = nearerOne<T>(v128.load(bit + 6 * step), v128.load(bit + 7 * step));
  const nearest = nearerOne<T>(nearerOne<T>(a, b), nearerOne<T>(c, d));
  return isFloat<T>() ? i32x4.lt_s(nearest, i32x4.splat(-1)) : saysZero<T>(nearest);
}

/**
 * The lanes that hold a codeword, and 8 bits higher those where it is not the zero word. Only a check
 * of a 1 can fail, and the first that does rules its lane out, so very few checks are ever looked at.
 * `rows` and `targets` are the graph's own, and `ends` is preceded by the start of the first check.
 */
// @ts-ignore: decorator
@inline
function codewords<T>(lanes: i32, length: i32, rows: usize, targets: usize, ends: usize): i32 {
  let open = laneMask<T>(lanes);
  let hasOne = i16x8.splat(0);
  for (let eight = 0; eight < length; eight += 8) {
    if (!v128.any_true(v128.andnot(open, allSayZero<T>(eight)))) continue;
    for (let bit = eight; bit < min(eight + 8, length); bit++) {
      const total = totalAt<T>(<usize>bit << (isFloat<T>() ? 5 : 4));
      const one = saysOne<T>(total);
      open = v128.and(open, v128.or(one, saysZero<T>(total)));
      hasOne = v128.or(hasOne, one);
      const row = rows + (<usize>bit << 2);
      for (let arc = load<u32>(row); arc < load<u32>(row, 4) && v128.any_true(v128.and(open, one)); arc++) {
        const end = ends + (load<u32>(targets + (arc << 2)) << 2);
        let parity = i16x8.splat(0);
        for (let edge = load<u32>(end - 4); edge < load<u32>(end); edge += 4) {
          parity = v128.xor(parity, saysOne<T>(totalAt<T>(load<u32>(edge))));
        }
        open = v128.andnot(open, parity);
      }
    }
    if (!v128.any_true(open)) return 0;
  }
  hasOne = v128.and(hasOne, open);
  if (isFloat<T>()) return i32x4.bitmask(open) | (i32x4.bitmask(hasOne) << 8);
  return i16x8.bitmask(open) | (i16x8.bitmask(hasOne) << 8);
}

export function codewordsOfRatios(lanes: i32, length: i32, rows: usize, targets: usize, ends: usize): i32 {
  return codewords<f32>(lanes, length, rows, targets, ends);
}

export function codewordsOfLogs(lanes: i32, length: i32, rows: usize, targets: usize, ends: usize): i32 {
  return codewords<i16>(lanes, length, rows, targets, ends);
}
