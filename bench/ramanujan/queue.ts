import { smallField } from '../../src/core/arithmetic/field.ts';
import type { RamanujanSpec } from '../../src/core/graph/subject.ts';
import { vertexCount } from '../../src/core/ramanujan/family.ts';
import { listGenerators } from '../../src/core/ramanujan/generators.ts';
import { determinant } from '../../src/core/ramanujan/matrix.ts';
import { lineAction } from '../../src/core/ramanujan/projectiveLine.ts';

/**
 * Level counts by a textbook queue, one vertex at a time. To be a fair baseline it too never stores the
 * graph, steps by table and marks one bit for each vertex. It finds no girth.
 */
export function queueLevels(spec: RamanujanSpec): number[] {
  const field = smallField(Number(spec.q));
  const [points, logs] = [field.q + 1, field.q - 1];
  const steps = listGenerators(spec).map(({ matrix }) => {
    const { image, multiplier } = lineAction(matrix, field);
    const logDet = field.log[Number(determinant(matrix, spec.q))];
    return { image, turn: multiplier.map((factor) => (logDet + 2 * (logs - field.log[factor])) % logs) };
  });
  const seen = new Int32Array(Math.ceil((points * points * logs) / 32));
  const queue = new Int32Array(Number(vertexCount(spec)));
  queue[0] = field.q * points * logs;
  seen[queue[0] >> 5] = 1 << queue[0];
  const levels: number[] = [];
  for (let head = 0, tail = 1; head < tail; ) {
    levels.push(tail - head);
    for (const end = tail; head < end; head++) {
      const row = (queue[head] / logs) | 0;
      const y = (row / points) | 0;
      for (const { image, turn } of steps) {
        const log = queue[head] - row * logs + turn[y];
        const next = (image[y] * points + image[row - y * points]) * logs + (log < logs ? log : log - logs);
        if (seen[next >> 5] & (1 << next)) continue;
        seen[next >> 5] |= 1 << next;
        queue[tail++] = next;
      }
    }
  }
  return levels;
}
