// Pivot MDS, or classical scaling from a few pivots (Brandes and Pich, 2007): a quick layout that gets a graph's overall shape right.
import type { Graph } from '../graph/graph.ts';
import { breadthFirst } from '../graph/search.ts';
import type { Rng } from '../rng.ts';
import { combine, dot } from '../spectrum/vectors.ts';

const PIVOTS = 32;
const ITERATIONS = 60;

const mean = (values: Float64Array): number => values.reduce((a, b) => a + b) / values.length;

/** Squared distances from each pivot, doubly centred. Each pivot is the vertex furthest from those before. */
function pivotColumns(graph: Graph): Float64Array[] {
  const nearest = new Float64Array(graph.vertices).fill(Infinity);
  const columns: Float64Array[] = [];
  for (let pivot = 0; columns.length < Math.min(PIVOTS, graph.vertices); ) {
    const { distance, levels } = breadthFirst(graph, pivot);
    const squares = Float64Array.from(distance, (steps) => (steps < 0 ? levels.length + 1 : steps) ** 2);
    squares.forEach((square, vertex) => {
      nearest[vertex] = Math.min(nearest[vertex], square);
    });
    pivot = nearest.indexOf(Math.max(...nearest));
    const middle = mean(squares);
    columns.push(squares.map((square) => square - middle));
  }
  const rowMeans = nearest.map(
    (_, vertex) => columns.reduce((sum, column) => sum + column[vertex], 0) / columns.length,
  );
  return columns.map((column) => column.map((value, vertex) => value - rowMeans[vertex]));
}

/** The x and the y of every vertex, each of length 1 as a vector: the two leading singular directions. */
export function pivotMds(graph: Graph, rng: Rng): Float64Array[] {
  const columns = pivotColumns(graph);
  const axes: Float64Array[] = [];
  while (axes.length < 2) {
    let axis = Float64Array.from({ length: graph.vertices }, rng.fraction);
    for (let round = 0; round < ITERATIONS; round++) {
      const next = new Float64Array(graph.vertices);
      for (const column of columns) combine(next, 1, column, dot(column, axis));
      for (const earlier of axes) combine(next, 1, earlier, -dot(earlier, next));
      const length = Math.sqrt(dot(next, next)) || 1;
      axis = next.map((value) => value / length);
    }
    axes.push(axis);
  }
  return axes;
}
