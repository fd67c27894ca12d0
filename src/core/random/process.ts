import { type GrowthSteps, type Partners, Standing } from '../graph/growth.ts';
import type { Rng } from '../rng.ts';
import { ExactWeights } from './exactWeights.ts';
import { PackedGraph } from './packedGraph.ts';
import { PairPicker, type Spend } from './picker.ts';
import { SurrogateWeights } from './surrogateWeights.ts';
import { densityLeft, type SamplingMethod, type Target } from './target.ts';
import { equalWeights, type PairWeights } from './weights.ts';

function weightsFor(method: SamplingMethod, graph: PackedGraph, k: number): PairWeights {
  if (k < 3 || method === 'greedy' || method === 'rejection') return equalWeights;
  return method === 'exact' ? new ExactWeights(graph.vertices, k) : new SurrogateWeights(graph, k);
}

/** A graph on its way to the target, with one method's rule for the next edge. */
export class EdgeProcess {
  readonly graph: PackedGraph;
  readonly weights: PairWeights;
  readonly picker: PairPicker;

  constructor(
    private readonly target: Target,
    private readonly method: SamplingMethod,
    private readonly spend: Spend = () => {},
  ) {
    const { n, m, k } = target;
    this.graph = new PackedGraph(n, m, method === 'surrogate' ? Math.max(0, k - 2) : 0);
    this.weights = weightsFor(method, this.graph, k);
    this.picker = new PairPicker(this.graph, k, this.weights, spend);
    this.prepare();
  }

  clear(): void {
    this.graph.clear();
    this.weights.cleared();
    this.picker.cleared();
    this.prepare();
    this.spend(this.target.n);
  }

  add(u: number, v: number): void {
    this.graph.add(u, v);
    this.spend(this.weights.added(u, v));
    this.prepare();
  }

  /** Adds the method's next edge, which `picker` then holds. False when the attempt has failed. */
  step(rng: Rng): boolean {
    const { picker } = this;
    if (!(this.method === 'rejection' ? picker.pickAbsent(rng) : picker.pick(rng))) return false;
    this.add(picker.u, picker.v);
    return true;
  }

  private prepare(): void {
    const { edges } = this.graph;
    this.weights.prepare(edges < this.target.m ? densityLeft(this.target, edges) : 0);
  }
}

/** Who could be joined to a vertex after the first `count` steps, by the weights that the sampler uses. */
export function weightedPartners(
  target: Target,
  method: SamplingMethod,
  steps: GrowthSteps,
  count: number,
  vertex: number,
): Partners {
  const process = new EdgeProcess(target, method);
  for (let step = 0; step < count; step++) process.add(steps[2 * step], steps[2 * step + 1]);
  const standing = new Uint8Array(target.n).fill(Standing.tooNear);
  const chance = new Float64Array(target.n);
  const row = process.picker.weighRow(vertex);
  for (let place = 0; place < row.size; place++) {
    standing[row.vertex[place]] = Standing.allowed;
    chance[row.vertex[place]] = row.weight[place] / row.total;
  }
  for (const neighbour of process.graph.neighbours(vertex)) standing[neighbour] = Standing.neighbour;
  standing[vertex] = Standing.self;
  return { standing, chance };
}
