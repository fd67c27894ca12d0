import type { RamanujanSpec } from '../../graph/subject.ts';
import type { OnProgress } from '../../progress.ts';
import { vertexCount } from '../family.ts';
import type { Generator } from '../generators.ts';
import { BallBitset } from './ballBitset.ts';
import { expectedDepth } from './effort.ts';
import { symmetryOrder } from './layout.ts';

export interface LevelOptions {
  readonly onProgress?: OnProgress;
  /** Called after each layer, with all so far. */
  readonly onLevels?: (levels: readonly number[]) => void;
  /** False searches every block. That is the quicker way only where generators outnumber vertices. */
  readonly symmetric?: boolean;
}

/** How many vertices of a type 3 or 4 graph lie at each distance from any one. The graph is never stored. */
export function searchLevels(
  spec: RamanujanSpec,
  generators: readonly Generator[],
  { onProgress, onLevels, symmetric = spec.p < spec.q ** 3n }: LevelOptions = {},
): number[] {
  const reached = new BallBitset(spec, generators, symmetric ? symmetryOrder(spec.p, Number(spec.q)) : 1);
  const vertices = Number(vertexCount(spec));
  const levels = [1];
  const sizes = [1];
  let left = vertices - 1;
  const record = (size: number): void => {
    const level = size - (sizes.at(spec.type === 4 ? -2 : -1) ?? 0);
    if (level <= 0 || level > left) throw new Error(`The search found ${level} new vertices of ${left}.`);
    sizes.push(size);
    levels.push(level);
    left -= level;
    onLevels?.(levels);
  };
  const report = (fraction: number): void =>
    onProgress?.({ stage: `Searching layer ${levels.length}`, fraction });

  let radius = 0;
  for (; left > 0 && reached.isQueued; radius++) {
    report(0);
    record(reached.step(radius));
  }

  const sweeps = Math.max(1, expectedDepth(spec.p, vertices) - radius);
  for (let swept = 0; left > 0; swept++) {
    record(reached.sweep(radius + swept, (share) => report(Math.min(0.99, (swept + share) / sweeps))));
  }
  return levels;
}
