// A tree with a ring for each depth. Every branch has a wedge, in proportion to the room that its leaves need.
import type { Graph } from '../../graph/graph.ts';
import { angleOf, centre, cos, FULL_TURN, fit, sin } from '../plane.ts';
import { arrangeTree } from './branches.ts';
import type { Picture } from './picture.ts';

export function treePicture(graph: Graph, tree: Graph): Picture {
  const { children, order, isFlipped, turns, mirrored } = arrangeTree(graph, tree);
  const [root] = order;
  const [radius, need, angle, width] = Array.from({ length: 4 }, () => new Float64Array(children.length));
  for (const v of order) for (const w of children[v]) radius[w] = radius[v] + (v === tree.vertices ? 0.5 : 1);
  for (const v of [...order].reverse())
    need[v] =
      v === root
        ? 0
        : Math.max(
            1 / (radius[v] + 1),
            children[v].reduce((sum, w) => sum + need[w], 0),
          );
  if (root === tree.vertices) for (const w of children[root]) need[w] = 1;

  const points = new Float64Array(2 * children.length);
  for (const v of order) {
    points.set([radius[v] * cos(angle[v]), radius[v] * sin(angle[v])], 2 * v);
    if (children[v].length === 0) continue;
    const total = children[v].reduce((sum, w) => sum + need[w], 0);
    // Children stay beyond the tangent at their parent. Then edges only lead outward, and no two cross.
    const tangent = angleOf(radius[v], Math.sqrt(2 * radius[v] + 1));
    const outermost = 1 - Math.min(need[children[v][0]], need[children[v][children[v].length - 1]]) / total;
    const span = v === root ? FULL_TURN : Math.min(width[v], (2 * tangent) / outermost);
    const sign = isFlipped[v] ? -1 : 1;
    // The root's first sector is at the top, but two sectors lie left and right.
    const top = -FULL_TURN / 4 - (children[v].length === 2 ? 0 : Math.PI / turns);
    let from = v === root ? top : angle[v] - (sign * span) / 2;
    for (const w of children[v]) {
      width[w] = (span * need[w]) / total;
      angle[w] = from + (sign * width[w]) / 2;
      from += sign * width[w];
      isFlipped[w] ^= isFlipped[v];
    }
  }
  const own = points.slice(0, 2 * tree.vertices);
  if (turns === 1) centre(own);
  return { style: 'tree', points: fit(own), turns, mirrored };
}
