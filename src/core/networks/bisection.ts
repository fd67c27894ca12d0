import { degreeRange, type Graph } from '../graph/graph.ts';
import type { OnProgress } from '../progress.ts';
import { hashedWord, type Rng } from '../rng.ts';
import { annealCut, STAGES } from './annealCut.ts';
import { CutRefiner } from './fiducciaMattheyses.ts';
import {
  applyLaplacian,
  exceeds,
  LANCZOS_RISK,
  type SecondEigenvalue,
  STARTS,
  secondEigenvalue,
} from './laplacian.ts';
import { passSteps } from './links.ts';

const MAX_FACTORED_VERTICES = 1200;
const LANCZOS_STEPS = { least: 30, most: 4000 };
/** Besides the bound, the vectors should settle. */
const RELATIVE_WIDTH = 0.01;
/** How near to a whole number a computed bound is taken to be that number. */
const ROUNDING = 1e-6;
/** Together they find the cuts that 400 rounds alone do, on random graphs of 1,000 vertices and degrees 3 to 16. */
const MAX_ROUNDS = 80;
const MAX_SWEEPS = 4000;
/** The steps that it takes to split at the median, for each vertex. */
const SPLIT_COST = 50;

/** The fewest links that a split into halves cuts lie from `lower` to `upper`. */
export interface Bisection {
  /** ⌈μ₂·⌊n/2⌋·⌈n/2⌉/n⌉, with μ₂ taken from below. */
  readonly lower: number;
  /** The links that leave `side`. */
  readonly upper: number;
  /** The ⌊n/2⌋ vertices of one half. */
  readonly side: number[];
  /** Present where `lower` rests on random starts, not on a factorisation: it is wrong with less than this chance. */
  readonly lowerRisk?: number;
}

/** The pairs that an even split parts. */
export const partedPairs = (vertices: number): number => Math.floor(vertices / 2) * Math.ceil(vertices / 2);

/** The least whole number of links that a computed bound allows. */
export const wholeLinks = (bound: number): number => Math.max(1, Math.ceil(bound - ROUNDING));

/** Side 1 is the ⌊n/2⌋ vertices with the least values. */
function splitAtMedian(values: Float64Array): Uint8Array {
  const half = values.length >> 1;
  const median = values.toSorted()[half];
  const side = new Uint8Array(values.length);
  let ties = half;
  for (let v = 0; v < values.length; v++) if (values[v] < median) ties--;
  for (let v = 0; v < values.length; v++)
    if (values[v] < median || (values[v] === median && ties-- > 0)) side[v] = 1;
  return side;
}

/** Lets values flow along the links. That evens out a ragged cut, as no moving of single vertices does. */
function diffuse(graph: Graph, values: Float64Array, steps: number, maxDegree: number): void {
  const change = new Float64Array(values.length);
  const rate = 0.75 / maxDegree;
  for (let step = 0; step < steps; step++) {
    applyLaplacian(graph, values, change, 0);
    for (let v = 0; v < values.length; v++) values[v] -= rate * change[v];
  }
}

const sweepsFor = (graph: Graph, budget: number): number =>
  Math.max(STAGES, Math.min(MAX_SWEEPS, budget / 4 / passSteps(graph)));

/** Refines the split by number, the eigenvectors' splits, an annealed one, and then by turns random ones and the best one blurred. */
function findCut(
  graph: Graph,
  second: SecondEigenvalue,
  lower: number,
  budget: number,
  rng: Rng,
  onWork: (steps: number) => void,
) {
  const { vertices } = graph;
  const refiner = new CutRefiner(graph);
  let best = { cut: Infinity, side: new Uint8Array() as Uint8Array };
  const tryOut = (values: Float64Array): void => {
    const side = splitAtMedian(values);
    const before = refiner.steps;
    const cut = refiner.refine(side, before + budget / 4);
    refiner.steps += SPLIT_COST * vertices;
    onWork(refiner.steps - before);
    if (cut <= best.cut) best = { cut, side };
  };
  tryOut(new Float64Array(vertices));
  for (const vector of second.vectors) if (best.cut > lower) tryOut(vector());
  if (best.cut > lower)
    tryOut(annealCut(graph, sweepsFor(graph, budget), rng, () => onWork(passSteps(graph))));
  const { maxDegree } = degreeRange(graph);
  const slowest = Math.min((2 * maxDegree) / second.above, budget / 10 / passSteps(graph));
  for (let round = 0; round < MAX_ROUNDS && best.cut > lower && refiner.steps < budget; round++) {
    const noise = 8 * rng.fraction();
    const { side } = best;
    const key = rng.below(2 ** 31);
    const values = new Float64Array(vertices);
    for (let v = 0; v < vertices; v++)
      values[v] = (round % 4 === 0 ? 0 : side[v]) + noise * hashedWord(key, v) * 2 ** -32;
    const steps = Math.ceil(slowest * rng.fraction() * rng.fraction());
    diffuse(graph, values, steps, maxDegree);
    refiner.steps += (steps * passSteps(graph)) / 2;
    tryOut(values);
  }
  return best;
}

/** The bisection interval of a connected graph without loops, in about `budget` steps for each end. */
export function bisect(graph: Graph, budget: number, rng: Rng, onProgress?: OnProgress): Bisection {
  const { vertices } = graph;
  const linksPerUnit = partedPairs(vertices) / vertices;
  const linksFor = (eigenvalue: number): number => wholeLinks(eigenvalue * linksPerUnit);
  const affordable = Math.floor(budget / 2 / passSteps(graph));
  const maxSteps = Math.min(LANCZOS_STEPS.most, Math.max(LANCZOS_STEPS.least, affordable));
  // A graph that takes long uses all of this, and its first splits are refined even past the budget.
  const refining = Math.max(budget, (STARTS + 2) * (budget / 4 + SPLIT_COST * vertices));
  const expected = (2 * STARTS * maxSteps + sweepsFor(graph, budget)) * passSteps(graph) + refining;
  let done = 0;
  const onWork = (steps: number): void => {
    done += steps;
    onProgress?.({ stage: 'Splitting the graph in half', fraction: Math.min(1, done / expected) });
  };
  const second = secondEigenvalue(
    graph,
    maxSteps,
    (below, above) => linksFor(below) === linksFor(above) && above - below < RELATIVE_WIDTH * above,
    () => onWork(passSteps(graph)),
  );
  const lower = linksFor(second.below);
  const isProved =
    lower === 1 || (vertices <= MAX_FACTORED_VERTICES && exceeds(graph, (lower - 1) / linksPerUnit));
  const { cut, side } = findCut(graph, second, lower, budget, rng, onWork);
  const halves = [side[0], 1 - side[0]].map((own) => [...side.keys()].filter((v) => side[v] === own));
  return {
    lower,
    upper: cut,
    side: halves[halves[0].length > vertices / 2 ? 1 : 0],
    ...(!isProved && { lowerRisk: LANCZOS_RISK }),
  };
}
