// Draws a graph by its automorphisms. symmetry/elements picks turns, and mirrors that invert them. For each,
// candidates.ts makes layouts that keep it: of least stress, Tutte's, both tidied into rings, and Hamilton cycles.
// choose.ts nudges the most promising clear of the edges, and ranks them by the measures of flaws.ts.
import { degree, type Graph } from '../../graph/graph.ts';
import { splitComponents } from '../../graph/induced.ts';
import { type Components, findComponents } from '../../graph/search.ts';
import { simplify } from '../../graph/simplify.ts';
import { findIsomorphism } from '../../symmetry/isomorphism.ts';
import { identity, type Permutation } from '../../symmetry/permutation.ts';
import { fit, type Points } from '../plane.ts';
import { choosePictures } from './choose.ts';
import { layoutContext } from './context.ts';
import type { Picture } from './picture.ts';
import { arrangePieces } from './pieces.ts';
import { treePicture } from './tree.ts';

/** A complete bipartite graph as two rows. Any other simple graph gives nothing. */
function rowsPicture(graph: Graph): Picture | undefined {
  const { bipartite, side } = findComponents(graph);
  const rows = [0, 1]
    .map((own) => [...side.keys()].filter((v) => side[v] === own))
    .sort((a, b) => a.length - b.length);
  if (!bipartite || rows[0].length * rows[1].length !== graph.edges) return undefined;
  const points = new Float64Array(2 * graph.vertices);
  rows.forEach((row, index) => {
    const step = 2 / (Math.max(row.length, rows[1].length / 2) - 1);
    const width = index === 0 && row.length < rows[1].length ? 0.65 : 1;
    for (const [i, v] of row.entries())
      points.set([width * step * (i - (row.length - 1) / 2), 1.3 * (index - 0.5)], 2 * v);
  });
  return {
    style: 'rows',
    points: fit(points),
    turns: rows[0].length === rows[1].length ? 2 : 1,
    mirrored: true,
  };
}

const MAX_WORK = 18_000_000;
const MAX_COMPARED = 4;

const workFor = (vertices: number): number => Math.min(300_000 + 7000 * vertices, MAX_WORK);

function drawConnected(graph: Graph, guesses: readonly Permutation[], work: number): Picture[] {
  const simple = simplify(graph).graph;
  if (simple.edges === graph.vertices - 1) return [treePicture(graph, simple)];
  const pictures = choosePictures(layoutContext(graph, guesses, work));
  const rows = simple === graph && rowsPicture(graph);
  // Books draw every complete bipartite graph in rows, but for the square.
  if (rows) pictures.splice(graph.vertices === 4 ? 1 : 0, 0, rows);
  return pictures;
}

/** Draws each piece, or gives it the points of an equal one that was drawn before. */
function pieceDrawer(vertices: number): (piece: Graph) => Points {
  const drawn = new Map<string, { graph: Graph; points: Points }[]>();
  return (piece) => {
    const work = Math.min(workFor(piece.vertices), (MAX_WORK * piece.vertices) / vertices);
    const degrees = `${identity(piece.vertices)
      .map((v) => degree(piece, v))
      .sort()}`;
    const alike = drawn.get(degrees) ?? [];
    for (const { graph, points } of alike.slice(-MAX_COMPARED)) {
      const { image } = findIsomorphism(piece, graph, (spent) => spent > work);
      if (image) return points.map((_, i) => points[2 * image[i >> 1] + (i % 2)]);
    }
    const [{ points }] = drawConnected(piece, [], work);
    drawn.set(degrees, [...alike, { graph: piece, points }]);
    return points;
  };
}

function drawPieces(graph: Graph, components: Components): Picture {
  const pointsOf = pieceDrawer(graph.vertices);
  const pieces = splitComponents(graph, components).map(({ vertices, graph: piece }) => ({
    vertices,
    points: vertices.length === 1 ? new Float64Array(2) : pointsOf(piece),
  }));
  return {
    style: 'pieces',
    points: arrangePieces(pieces, graph.vertices),
    turns: 1,
    mirrored: false,
    parts: pieces.length,
  };
}

/**
 * The best few drawings, best first. They depend on nothing but the arguments. `guesses` are maps that may
 * be automorphisms: those that are stand in for a search.
 */
export function drawSymmetric(graph: Graph, guesses: readonly Permutation[] = []): Picture[] {
  const components = findComponents(graph);
  const { sizes } = components;
  if (sizes.length === 0) return [];
  if (sizes.length > 1) return [drawPieces(graph, components)];
  return drawConnected(graph, guesses, workFor(graph.vertices));
}
