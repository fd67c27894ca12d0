// Random graphs with m edges and no short cycle. `process.ts` adds one edge, which `picker.ts` draws by the weights
// of `exactWeights.ts` or `surrogateWeights.ts`. `feasible.ts` refuses what no graph meets, `advice.ts` finds nearby
// requests that should succeed, and `distribution.ts` measures each method's bias on tiny graphs.
// As in the paper, k is the length of the longest forbidden cycle: one less than the girth.
import { countdown } from '../budget.ts';
import { type Graph, graphFromEnds } from '../graph/graph.ts';
import type { GrowthLog } from '../graph/growth.ts';
import type { OnProgress } from '../progress.ts';
import type { Rng } from '../rng.ts';
import { formatCount } from '../text.ts';
import { EdgeProcess } from './process.ts';
import type { SamplingMethod, Target } from './target.ts';

/** What a search for one graph has been through. */
export interface Effort {
  /** Attempts that failed, each followed by a fresh start. */
  failures: number;
  /** The edges that the failed attempts had, in all. */
  edgesAtFailures: number;
  /** The most edges that any attempt had. */
  mostEdges: number;
}

export interface SampleOptions {
  /** Seconds before giving up. */
  readonly budget: number;
  readonly log?: GrowthLog;
  readonly progress?: OnProgress;
}

export interface Sample extends Effort {
  /** Absent when the budget ran out. */
  readonly graph?: Graph;
}

const WORK_PER_CHECK = 200_000;

class OutOfTime extends Error {}

/** RandGraph (Bayati, Montanari and Saberi), and its two baselines. One sampler can draw many graphs. */
export class Sampler {
  private readonly process: EdgeProcess;
  private work = 0;
  private checkClock = (): void => {};

  constructor(
    private readonly target: Target,
    method: SamplingMethod,
  ) {
    this.process = new EdgeProcess(target, method, (work) => {
      this.work += work;
      if (this.work < WORK_PER_CHECK) return;
      this.work = 0;
      this.checkClock();
    });
  }

  sample(rng: Rng, { budget, log, progress }: SampleOptions): Sample {
    const { graph } = this.process;
    const effort: Effort = { failures: 0, edgesAtFailures: 0, mostEdges: 0 };
    const secondsLeft = countdown(budget);
    this.checkClock = () => {
      if (graph.edges < this.target.m && secondsLeft() < 0) throw new OutOfTime();
      const stage = effort.failures === 0 ? 'Adding edges' : `Attempt ${formatCount(effort.failures + 1)}`;
      const spent = 1 - secondsLeft() / budget;
      const fraction = effort.failures === 0 ? graph.edges / this.target.m : spent;
      progress?.({ stage, fraction, maxSecondsLeft: secondsLeft() });
    };
    try {
      while (!this.attempt(rng, log)) {
        effort.failures++;
        effort.edgesAtFailures += graph.edges;
        effort.mostEdges = Math.max(effort.mostEdges, graph.edges);
      }
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
      return { ...effort, mostEdges: Math.max(effort.mostEdges, graph.edges) };
    }
    return { ...effort, mostEdges: graph.edges, graph: graphFromEnds(graph.vertices, graph.ends()) };
  }

  private attempt(rng: Rng, log?: GrowthLog): boolean {
    const { process } = this;
    process.clear();
    log?.clear();
    while (process.graph.edges < this.target.m) {
      if (!process.step(rng)) return false;
      log?.add(process.picker.u, process.picker.v);
    }
    return true;
  }
}
