// Tiny graphs as sets of bits, one for each pair, and a canonical form for each isomorphism class, or shape.

/** 28 pairs fit in an integer, and at worst all 8! labellings can be tried. */
export const MAX_TINY_VERTICES = 8;

/** All bits set, so that it stays so. */
const PLACED = -1;

export const pairBit = (u: number, v: number): number =>
  1 << (u < v ? (v * (v - 1)) / 2 + u : (u * (u - 1)) / 2 + v);

export function bitsOf(ends: ArrayLike<number>): number {
  let bits = 0;
  for (let i = 0; i < ends.length; i += 2) bits |= pairBit(ends[i], ends[i + 1]);
  return bits;
}

/** The flat list u₀, v₀, u₁, v₁, … */
export function endsOf(bits: number): number[] {
  const ends: number[] = [];
  for (let v = 1; v < MAX_TINY_VERTICES; v++) {
    for (let u = 0; u < v; u++) if (bits & pairBit(u, v)) ends.push(u, v);
  }
  return ends;
}

/**
 * The same for two graphs exactly when they are isomorphic. Numbers the vertices one at a time, each
 * time trying all that rank highest by their edges to those before, and then by degree. That rule
 * looks at no label, so isomorphic graphs reach the same relabellings, and the least of them is taken.
 */
export function canonicalForm(n: number, bits: number): number {
  const degree = new Array<number>(n).fill(0);
  const adjacent = new Array<number>(n).fill(0);
  endsOf(bits).forEach((v, i, ends) => {
    degree[v]++;
    adjacent[v] |= 1 << ends[i ^ 1];
  });
  // ranks[v] has v's degree in its low three bits, and above them a bit for each placed neighbour.
  const least = (place: number, ranks: number[]): number => {
    const highest = Math.max(...ranks);
    // What is left has no edges.
    if (highest <= 0) return 0;
    let rest = Infinity;
    for (let v = 0; v < n; v++) {
      if (ranks[v] !== highest) continue;
      const next = ranks.map((rank, w) =>
        w === v ? PLACED : rank | (((adjacent[v] >> w) & 1) << (3 + place)),
      );
      rest = Math.min(rest, least(place + 1, next));
    }
    return rest | ((highest >> 3) * pairBit(0, place));
  };
  return least(0, degree);
}

/** The edges, renumbered to read well round a circle: in the depth-first order whose edges are shortest. */
export function circularOrder(n: number, bits: number): number[] {
  const vertices = [...Array(n).keys()];
  const ends = endsOf(bits);
  const numberings = vertices.map((root) => {
    const order: number[] = [];
    const visit = (u: number): void => {
      if (order.includes(u)) return;
      order.push(u);
      for (const v of vertices.toReversed()) if (u !== v && bits & pairBit(u, v)) visit(v);
    };
    [root, ...vertices].forEach(visit);
    return ends.map((v) => order.indexOf(v));
  });
  const length = (renumbered: number[]): number =>
    renumbered.reduce(
      (sum, u, i) => sum + Math.min((u - renumbered[i ^ 1] + n) % n, (renumbered[i ^ 1] - u + n) % n),
      0,
    );
  return numberings.reduce((best, next) => (length(next) < length(best) ? next : best));
}
