/** Where one layer lies: on a circle, or spread between two. */
export interface Ring {
  readonly inner: number;
  readonly outer: number;
  /** About how far apart its vertices are. */
  readonly room: number;
}

/** Vertices this far apart can be told apart, so a layer that has this much room stays on a circle. */
const CLEAR_ROOM = 0.0075;
/** Beside crowded layers, a ring of the inner tree is no wider than this, unless the layers are few. */
const WIDEST_RING = 0.115;
const MIN_GAP = 0.009;
/** The stragglers past a crowded peak get thin rings. */
const THIN_RING = 0.45;
const CROWD = 200;

function circles(sizes: readonly number[]): Ring[] {
  let peak = 0;
  let radius = 0;
  return sizes.map((size, layer) => {
    peak = Math.max(peak, size);
    if (layer > 0) radius += peak > CROWD && size < peak / 10 ? THIN_RING : 1;
    return {
      inner: radius,
      outer: radius,
      room: layer === 0 ? 1 : Math.min((2 * Math.PI * radius) / size, 1),
    };
  });
}

/** Each vertex of a layer too crowded for a circle gets an area of pitch², in an annulus. */
function packed(sizes: readonly number[], pitch: number): Ring[] {
  const step = Math.min(Math.max(WIDEST_RING, 0.75 / (sizes.length - 1)), 0.95 / (sizes.length - 1));
  const gap = Math.min(Math.max(1.25 * pitch, MIN_GAP), step);
  let radius = 0;
  let crowded = false;
  return sizes.map((size, layer) => {
    if (layer === 0) return { inner: 0, outer: 0, room: step };
    const circle = radius + (crowded ? Math.min(1.5 * gap, step) : step);
    const room = (2 * Math.PI * circle) / size;
    if (room >= (crowded ? pitch : Math.min(pitch, CLEAR_ROOM))) {
      const width = circle - radius;
      radius = circle;
      return { inner: circle, outer: circle, room: Math.min(room, width) };
    }
    const inner = radius + (crowded ? gap : Math.max(gap, step / 2));
    radius = Math.sqrt(inner * inner + (size * pitch * pitch) / Math.PI);
    crowded = true;
    return { inner, outer: radius, room: pitch };
  });
}

function toUnit(rings: readonly Ring[]): Ring[] {
  const scale = 1 / (rings[rings.length - 1].outer || 1);
  return rings.map(({ inner, outer, room }) => ({
    inner: inner * scale,
    outer: outer * scale,
    room: room * scale,
  }));
}

/** Where layers of these sizes lie within the unit circle. */
export function ringRadii(sizes: readonly number[]): Ring[] {
  const plain = toUnit(circles(sizes));
  if (plain.every(({ outer }, layer) => layer === 0 || 2 * Math.PI * outer >= 2 * CLEAR_ROOM * sizes[layer]))
    return plain;
  let [low, high] = [0, 1];
  for (let round = 0; round < 20; round++) {
    const pitch = (low + high) / 2;
    if (packed(sizes, pitch)[sizes.length - 1].outer > 1) high = pitch;
    else low = pitch;
  }
  return toUnit(packed(sizes, low));
}
