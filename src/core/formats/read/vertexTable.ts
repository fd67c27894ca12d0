/**
 * The first and the last of the pairs, at the top or the bottom of a list, that are a table of vertices and not
 * edges: their first column names each vertex of the other pairs once, and their second mostly holds no vertex.
 */
export function vertexTableIn(ends: Int32Array): [number, number] | undefined {
  const count = ends.length / 2;
  for (const isTop of [true, false]) {
    const pairAt = (i: number): number => 2 * (isTop ? i : count - 1 - i);
    const listed = new Set<number>();
    while (listed.size < count && !listed.has(ends[pairAt(listed.size)]))
      listed.add(ends[pairAt(listed.size)]);
    const { size } = listed;
    const [table, rest] = isTop
      ? [ends.subarray(0, 2 * size), ends.subarray(2 * size)]
      : [ends.subarray(-2 * size), ends.subarray(0, -2 * size)];
    if (size < 4 || rest.length < size || !rest.every((v) => listed.has(v))) continue;
    const data = table.filter((v) => !listed.has(v));
    // With one value, it is the hub of a wheel.
    const isTable = 2 * data.length > size && new Set(data).size > 1 && 5 * new Set(rest).size > 4 * size;
    // A sorted list may end in a row for each neighbour of its first vertex.
    const isStar = rest.every((v, i) => i % 2 === 1 || v === rest[0]);
    if (isTable && !isStar) return isTop ? [0, size - 1] : [count - size, count - 1];
  }
  return undefined;
}
