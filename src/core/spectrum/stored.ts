import { tinyCycle } from '../cycles/tiny.ts';
import { degreeRange, type Graph } from '../graph/graph.ts';
import { findComponents } from '../graph/search.ts';
import type { OnProgress } from '../progress.ts';
import { lanczosEnds, ritzVector } from './lanczos.ts';
import { entriesPerStep, FINE_TOLERANCE, MAX_DENSE_SIZE, stepLimit } from './limits.ts';
import type { Eigenproblem, Operator } from './problem.ts';
import { normalize } from './vectors.ts';

/** Unlike the start used for λ, so that a second copy of the largest eigenvalue is still found there. */
const PERRON_START = 1000;

function multiply({ offsets, targets }: Graph, from: Float64Array, to: Float64Array, keep: number): void {
  for (let v = 0, arc = 0; v < to.length; v++) {
    let sum = keep * to[v];
    for (const end = offsets[v + 1]; arc < end; arc++) sum += from[targets[arc]];
    to[v] = sum;
  }
}

/** The adjacency matrix. A loop counts 1, as it does in a degree. */
function adjacency(graph: Graph): Operator {
  return { size: graph.vertices, apply: (from, to, keep) => multiply(graph, from, to, keep) };
}

/** The largest eigenvalue of a graph that is not regular, and its eigenvector. */
function perronPair(operator: Operator, maxSteps: number, onProgress?: OnProgress) {
  const options = { tolerance: FINE_TOLERANCE, maxSteps, start: PERRON_START, onProgress };
  const [top] = lanczosEnds(operator, [1], options);
  return { ...top, vector: ritzVector(operator, top, PERRON_START) };
}

export function storedProblem(graph: Graph, onProgress?: OnProgress): Eigenproblem {
  const { vertices } = graph;
  const { minDegree, maxDegree } = degreeRange(graph);
  const { sizes, bipartite, side } = findComponents(graph);
  const operator = adjacency(graph);
  const maxSteps = stepLimit(entriesPerStep(vertices, graph.targets.length));
  const { value, residual, vector } =
    minDegree === maxDegree
      ? { value: maxDegree, residual: 0, vector: new Float64Array(vertices).fill(1) }
      : perronPair(operator, maxSteps, onProgress);

  // In a bipartite graph the eigenvector's two halves span the eigenvectors of both trivial eigenvalues.
  const excluded =
    bipartite && maxDegree > 0
      ? [0, 1].map((half) => vector.map((entry, v) => (side[v] === half ? entry : 0)))
      : [vector];
  excluded.forEach(normalize);
  return {
    method: 'lanczos',
    shape: {
      vertices,
      minDegree,
      maxDegree,
      connected: sizes.length === 1,
      bipartite,
      loops: tinyCycle(graph)?.length === 1,
    },
    largest: value,
    residual: excluded.length * residual,
    maxSteps,
    blocks: vertices > excluded.length ? [{ ...operator, excluded }] : [],
    allEigenvalues:
      vertices > 0 && vertices <= MAX_DENSE_SIZE
        ? (dense, onShare) => dense.denseEigenvalues(operator, onShare)
        : undefined,
  };
}
