// The Moore bounds on the girth of a simple graph. Average degrees are fractions, so each
// inequality is cleared of its denominators and decided in exact integers.
import { pairCount } from '../arithmetic/integers.ts';

export interface Size {
  readonly vertices: number;
  readonly edges: number;
}

export interface BipartiteSize {
  readonly left: number;
  readonly right: number;
  readonly edges: number;
  /** The least degree on either side. Hoory's bound needs 2 or more. */
  readonly minDegree: number;
}

/** The last integer in low … high that passes a test which holds at `low` and, once failed, stays so. */
export function lastWhere(low: number, high: number, holds: (value: number) => boolean): number {
  // Galloping keeps the trials near the answer, and so the powers in them small.
  let step = 1;
  let last = low;
  for (; last + step <= high && holds(last + step); step *= 2) last += step;
  for (step /= 2; step >= 1; step /= 2) if (last + step <= high && holds(last + step)) last += step;
  return last;
}

/** Past this size, powers cost more than they tell, and doubles decide with a margin for rounding. */
const LONGEST_EXACT_SUM = 2000;
const ROUNDING_MARGIN = 1e-9;

/** Whether 1 + x + … + x^(terms − 1) ≤ limit, for x = top / bottom ≥ 1 and limit = room / share. */
function seriesFits(top: bigint, bottom: bigint, terms: number, room: bigint, share: bigint): boolean {
  if (terms === 0 || top === bottom) return BigInt(terms) * share <= room;
  if (terms > LONGEST_EXACT_SUM) {
    const growth = Number(top - bottom) / Number(bottom);
    const sum = Math.expm1(terms * Math.log1p(growth)) / growth;
    return sum * (1 - ROUNDING_MARGIN) <= Number(room) / Number(share);
  }
  const power = BigInt(terms);
  return (top ** power - bottom ** power) * share <= room * (top - bottom) * bottom ** (power - 1n);
}

/**
 * False when no simple graph of this size has girth `girth` or more. With average degree d ≥ 2 and
 * S = 1 + (d−1) + … + (d−1)^(r−1), girth 2r + 1 needs n ≥ 1 + d·S and girth 2r needs n ≥ 2·S
 * (Moore; Alon, Hoory and Linial for irregular graphs).
 */
export function mooreAllows({ vertices, edges }: Size, girth: number): boolean {
  if (edges < vertices || edges === 0) return true;
  if (girth > vertices) return false;
  const n = BigInt(vertices);
  const stubs = 2n * BigInt(edges);
  const radius = Math.floor(girth / 2);
  return girth % 2 === 0
    ? seriesFits(stubs - n, n, radius, n, 2n)
    : seriesFits(stubs - n, n, radius, (n - 1n) * n, stubs);
}

const SMALL_VERTICES = 64;
/** By vertices and edges. A file of small graphs asks for the same few, millions of times. */
const smallGirthUppers = new Map<number, number>();

/** The greatest girth that the Moore bound allows; null when so few edges can form a forest. */
export function mooreGirthUpper(size: Size): number | null {
  if (size.edges < size.vertices || size.edges === 0) return null;
  const search = (): number => lastWhere(2, size.vertices, (girth) => mooreAllows(size, girth));
  if (size.vertices >= SMALL_VERTICES) return search();
  const key = size.edges * SMALL_VERTICES + size.vertices;
  if (!smallGirthUppers.has(key)) smallGirthUppers.set(key, search());
  return smallGirthUppers.get(key) as number;
}

/** The most edges that the Moore bound allows on n ≥ 1 vertices with girth `girth` or more. */
export function mooreMostEdges(vertices: number, girth: number): number {
  return lastWhere(vertices - 1, pairCount(vertices), (edges) => mooreAllows({ vertices, edges }, girth));
}

/** The Moore bound itself: the fewest vertices of a d-regular graph, d ≥ 2, with girth `girth` ≥ 3 or more. */
export function regularLeastVertices(degree: number, girth: number): bigint {
  const radius = BigInt(Math.floor(girth / 2));
  const branching = BigInt(degree - 1);
  const series = degree === 2 ? radius : (branching ** radius - 1n) / (branching - 1n);
  return girth % 2 === 0 ? 2n * series : 1n + BigInt(degree) * series;
}

/**
 * Whether one side can hold its share of the tree grown from an edge: with a = d_other − 1 and
 * b = d_own − 1, the first `radius` terms of 1 + a + ab + a²b + a²b² + …
 * The side is taken `grow` / `per` times as large, at the same degrees.
 */
function sideFits(own: bigint, other: bigint, edges: bigint, radius: number, grow = 1n, per = 1n): boolean {
  const top = (edges - other) * (edges - own);
  const bottom = other * own;
  const pairs = Math.floor(radius / 2);
  // Terms pair up as (1 + a)(ab)^i, and 1 + a = edges / other.
  if (radius % 2 === 0) return seriesFits(top, bottom, pairs, own * grow * other, edges * per);
  // After the leading 1 they pair up as a(1 + b)(ab)^i, and 1 + b = edges / own.
  return seriesFits(top, bottom, pairs, (own * grow - per) * bottom, (edges - other) * edges * per);
}

/**
 * False when no simple bipartite graph with these sides has girth `girth` or more, by Hoory's bound.
 * With a vertex of degree below 2, only the bound for all graphs applies.
 */
export function bipartiteAllows({ left, right, edges, minDegree }: BipartiteSize, girth: number): boolean {
  const radius = Math.max(2, Math.ceil(girth / 2));
  if (edges > left * right || !mooreAllows({ vertices: left + right, edges }, 2 * radius)) return false;
  if (minDegree < 2 || edges === 0) return true;
  if (edges < 2 * Math.max(left, right)) return false;
  const [l, r, m] = [left, right, edges].map(BigInt);
  return sideFits(l, r, m, radius) && sideFits(r, l, m, radius);
}

/** The greatest girth that the bipartite bound allows; null when so few edges can form a forest. */
export function bipartiteGirthUpper(size: BipartiteSize): number | null {
  const { left, right, edges } = size;
  if (edges < left + right || edges === 0) return null;
  return 2 * lastWhere(1, Math.min(left, right), (radius) => bipartiteAllows(size, 2 * radius));
}

/**
 * The fewest left vertices that the bipartite bound allows at the average degrees of `size`, so the
 * shortest code of that rate and density. Null when it is past `limit`.
 */
export function bipartiteLeastLeft(size: BipartiteSize, girth: number, limit = 2 ** 31): number | null {
  const radius = Math.max(2, Math.ceil(girth / 2));
  const [l, r, m] = [size.left, size.right, size.edges].map(BigInt);
  const hoory = size.minDegree >= 2 && size.edges >= 2 * Math.max(size.left, size.right);
  const fits = (left: number): boolean => {
    if (hoory)
      return sideFits(l, r, m, radius, BigInt(left), l) && sideFits(r, l, m, radius, BigInt(left), l);
    const edges = Math.floor((size.edges * left) / size.left);
    return bipartiteAllows(
      { left, right: Math.ceil((size.right * left) / size.left), edges, minDegree: 1 },
      girth,
    );
  };
  const tooFew = lastWhere(size.left - 1, limit, (left) => !fits(left));
  return tooFew < limit ? tooFew + 1 : null;
}
