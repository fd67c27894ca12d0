import { type Graph, neighbours } from '../../graph/graph.ts';
import { breadthFirst } from '../../graph/search.ts';
import { type Rng, shuffle } from '../../rng.ts';
import { type Goal, orderStep } from '../goal.ts';
import { Completion, deficiencyOf } from './completion.ts';
import type { Cut } from './cut.ts';

/** The table of distances has this many rows at most. */
const MAX_DEFICIENT = 2000;
/** Completion gets another round while the edges missing grow fewer, or are at most this many. */
const NEAR_MISS = 3;
const MAX_ROUNDS = 3;

/** Excision (Balaban 1973): removes vertices from a regular graph, and completes it again with no short cycle. */
export class Excision {
  work = 0;

  constructor(
    readonly graph: Graph,
    private readonly goal: Goal,
    private readonly rng: Rng,
  ) {}

  /** Tries one set of vertices that is about as large as `best`, which is known to work. Never gives a smaller one. */
  step(best: readonly number[]): Cut | undefined {
    const { graph, goal, rng } = this;
    const step = orderStep(goal);
    const gain = step * Math.floor(2 ** (4 * rng.fraction() ** 3) - (rng.below(6) === 0 ? 1 : 0));
    const least = Math.max(step, best.length + gain);
    const seed = this.seed(best, least);
    const size = Math.max(least, step * Math.ceil(seed.length / step));
    this.work += 1000 + 20 * size * size * goal.d;
    if (size * (goal.d - 1) > MAX_DEFICIENT || 2 * size > graph.vertices) return undefined;
    const removed = this.grown(seed, size);
    const added = this.complete(removed);
    return added && { removed: [...removed].sort((u, v) => u - v), added };
  }

  private complete(removed: ReadonlySet<number>): number[] | undefined {
    const far = this.goal.girth - 1;
    const deficiency = deficiencyOf(this.graph, removed, far);
    const completion = new Completion(deficiency, far, this.rng);
    const round = 60 * deficiency.deficient.length ** 2 + deficiency.work / 4;
    let closed = false;
    for (let rounds = 0, missing = Infinity; !closed && rounds < MAX_ROUNDS; rounds++) {
      if (completion.missing === missing && missing > NEAR_MISS) break;
      missing = completion.missing;
      closed = completion.close(completion.work + round);
    }
    this.work += deficiency.work + completion.work;
    return closed ? completion.added : undefined;
  }

  /** Most of the best set; or a tree around a vertex or an edge; or a part of the shortest paths between two vertices. */
  private seed(best: readonly number[], size: number): number[] {
    const { graph, rng } = this;
    if (best.length > 0 && rng.below(2) === 0) {
      const kept = [...best];
      for (let drops = Math.min(kept.length - 1, rng.below(4)); drops > 0; drops--) {
        kept.splice(rng.below(kept.length), 1);
      }
      return kept;
    }
    const u = rng.below(graph.vertices);
    const fromU = breadthFirst(graph, u).distance;
    const all = [...fromU.keys()];
    const apart = [0, 1, rng.below(this.goal.girth), this.goal.girth][rng.below(4)];
    const farthest = fromU.reduce((most, distance) => Math.max(most, distance));
    const ring = all.filter((w) => fromU[w] === Math.min(apart, farthest));
    const v = ring[rng.below(ring.length)];
    const fromV = breadthFirst(graph, v).distance;
    this.work += 6 * graph.targets.length;

    const near = (w: number): number => Math.min(fromU[w], fromV[w]);
    const detour = (w: number): number => fromU[w] + fromV[w] - fromU[v];
    if (apart >= farthest && rng.below(2) === 0) {
      // Between opposite vertices of a polygon, whole layers can go where no connected set of their size can.
      const layers = Int32Array.from({ length: farthest + 1 }, (_, layer) => layer);
      shuffle(layers, rng);
      const between = all.filter((w) => fromU[w] >= 0 && detour(w) === 0);
      const taken: number[] = [];
      const least = rng.below(layers.length);
      for (const [place, layer] of layers.entries())
        if (place < least || taken.length < size) taken.push(...between.filter((w) => fromU[w] === layer));
      return taken;
    }
    const radius = 1 + Math.log(size) / Math.log(this.goal.d - 1);
    const pool = all.filter((w) => fromU[w] >= 0 && (detour(w) === 0 || near(w) <= radius));
    shuffle(pool, rng);
    const order = rng.below(2) === 0 ? near : (w: number): number => fromU[w];
    pool.sort((x, y) => detour(x) - detour(y) || order(x) - order(y));
    return pool.slice(0, rng.below(2) === 0 ? size : 1 + rng.below(size));
  }

  /** Adds neighbours, preferring those that have lost the most edges already: they leave fewer edges missing. */
  private grown(seed: readonly number[], size: number): Set<number> {
    const { graph, rng } = this;
    const removed = new Set<number>();
    const lost = new Map<number, number>();
    const remove = (v: number): void => {
      removed.add(v);
      lost.delete(v);
      for (const w of neighbours(graph, v)) if (!removed.has(w)) lost.set(w, (lost.get(w) ?? 0) + 1);
    };
    for (const v of seed) remove(v);
    const noise = [0.9, 1.5, 4][rng.below(3)];
    while (removed.size < size) {
      let [chosen, most] = [rng.below(graph.vertices), 0];
      for (const [w, count] of lost) {
        const score = count + noise * rng.fraction();
        if (score > most) [chosen, most] = [w, score];
      }
      remove(chosen);
    }
    return removed;
  }
}
