// The inner loops of the search for a closed word. In src/core/ramanujan/search, words.ts, products.ts and
// meetInTheMiddle.ts are their twins, and closedWord.ts calls them. Sums of two products fit 32 unsigned bits, as q² < 2³¹.
// A word or a letter is six numbers: its matrix, its first letter, and the letter that may not follow it.

const WORD_BYTES = 24;

// @ts-ignore: decorator
@inline
function inverseOf(value: u32, inverses: usize): u32 {
  return load<u16>(inverses + (value << 1));
}

export function extend(
  words: usize, count: i32, longer: usize, letters: usize, degree: i32, inverses: usize, q: u32,
): void {
  for (; count > 0; count--, words += WORD_BYTES) {
    const a = load<u32>(words), b = load<u32>(words, 4), c = load<u32>(words, 8), d = load<u32>(words, 12);
    const first = load<i32>(words, 16);
    for (let letter = 0, by = letters; letter < degree; letter++, by += WORD_BYTES) {
      if (letter == load<i32>(words, 20)) continue;
      const e = load<u32>(by), f = load<u32>(by, 4), g = load<u32>(by, 8), h = load<u32>(by, 12);
      const left = (c * e + d * g) % q;
      const right = (c * f + d * h) % q;
      const scale = inverseOf(left ? left : right, inverses);
      store<u32>(longer, (((a * e + b * g) % q) * scale) % q);
      store<u32>(longer, (((a * f + b * h) % q) * scale) % q, 4);
      store<u32>(longer, left ? 1 : 0, 8);
      store<u32>(longer, (right * scale) % q, 12);
      store<i32>(longer, first < 0 ? letter : first, 16);
      store<i32>(longer, load<i32>(by, 20), 20);
      longer += WORD_BYTES;
    }
  }
}

// @ts-ignore: decorator
@inline
function startFor(word: usize, starts: usize, q: u32): usize {
  return starts + ((load<u32>(word, 8) ? load<u32>(word, 12) : q) << 2);
}

/** Sorts left factors by their second rows, as `Products` does. `starts` is zero. */
export function sort(words: usize, count: i32, starts: usize, sorted: usize, q: u32): void {
  for (let word = 0; word < count; word++) {
    const start = startFor(words + word * WORD_BYTES, starts, q);
    store<u32>(start, load<u32>(start) + 1);
  }
  for (let start = starts; start <= starts + 4 * q; start += 4) store<u32>(start, load<u32>(start) + load<u32>(start, 4), 4);
  for (let word = 0; word < count; word++, words += WORD_BYTES) {
    const start = startFor(words, starts, q);
    const place = load<u32>(start) - 1;
    store<u32>(start, place);
    store<u64>(sorted + (place << 4), load<u64>(words));
    store<i32>(sorted + (place << 4), load<i32>(words, 20), 8);
    store<i32>(sorted + (place << 4), word, 12);
  }
}

export function scan(
  point: u32, starts: usize, sorted: usize, rights: usize, count: i32, keys: usize, slots: u32,
  adds: bool, stops: bool, wanted: u32, found: usize, inverses: usize, q: u32,
): u32 {
  const y0: u32 = point < q ? 1 : 0;
  const y1: u32 = point < q ? point : 1;
  const shift = clz(slots) + 1;
  for (let right = 0; right < count; right++, rights += WORD_BYTES) {
    let a = load<u32>(rights), b = load<u32>(rights, 4), c = load<u32>(rights, 8), d = load<u32>(rights, 12);
    const first = load<i32>(rights, 16);
    const back0 = (y0 * d + y1 * (q - c)) % q;
    const back1 = (y0 * (q - b) + y1 * a) % q;
    const start = starts + ((back0 ? (back1 * inverseOf(back0, inverses)) % q : q) << 2);
    const scale = ((back0 ? back0 : back1) * inverseOf((a * d + (q - b) * c) % q, inverses)) % q;
    a = (a * scale) % q;
    b = (b * scale) % q;
    c = (c * scale) % q;
    d = (d * scale) % q;
    const end = sorted + (load<u32>(start, 4) << 4);
    for (let left = sorted + (load<u32>(start) << 4); left < end; left += 16) {
      if (load<i32>(left, 8) == first) continue;
      const x = load<u32>(left), y = load<u32>(left, 4);
      const key = ((x * a + y * c) % q) * q + ((x * b + y * d) % q);
      let slot = (key * 0x9e3779b1) >> shift;
      let held = load<u32>(keys + (slot << 2));
      for (; held != 0 && held != key; held = load<u32>(keys + (slot << 2))) slot = (slot + 1) & (slots - 1);
      if (key == wanted || (stops && held != 0)) {
        store<i32>(found, load<i32>(left, 12));
        store<i32>(found, right, 4);
        return key;
      }
      if (adds) store<u32>(keys + (slot << 2), key);
    }
  }
  return 0;
}
