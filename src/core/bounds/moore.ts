// The Moore bound: a graph of degree d reaches no more vertices in r steps than the d-regular tree.
// girth.ts turns it into bounds on the girth, distances.ts on distances; series.ts bounds the ASPL by path counts.

/** The least diameter of a graph with n vertices and no degree above d: the least r with B(r) ≥ n. */
export function mooreDiameterLower(vertices: bigint, degree: number): number {
  return treeLevels(vertices, degree).length - 1;
}

/**
 * The layers 1, d, d(d−1), d(d−1)², … of the perfect tree, cut off where they hold n vertices.
 * Their partial sums are the Moore bound B(r). With d < 2 they may end before they hold n.
 * In a biregular tree the odd layers have another degree than the root.
 */
export function treeLevels(vertices: bigint, degree: number, oddDegree: number = degree): bigint[] {
  const levels = [1n];
  let left = vertices - 1n;
  for (let layer = BigInt(degree); left > 0n && layer > 0n; ) {
    levels.push(layer < left ? layer : left);
    left -= layer;
    layer *= BigInt((levels.length % 2 === 0 ? oddDegree : degree) - 1);
  }
  return levels;
}

/** The least ASPL of a connected graph with n ≥ 2 vertices and no degree above d (Cerf et al.). */
export function mooreAsplLower(vertices: bigint, degree: number): number {
  const sum = treeLevels(vertices, degree).reduce((total, size, depth) => total + size * BigInt(depth), 0n);
  // Both can pass the range of a double, so the ratio is taken in integers.
  if (sum > BigInt(Number.MAX_SAFE_INTEGER)) return Number((sum << 64n) / (vertices - 1n)) / 2 ** 64;
  return Number(sum) / Number(vertices - 1n);
}
