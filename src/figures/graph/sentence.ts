import { countOf, formatCount } from '../../core/text.ts';
import { LEVEL_EDGE, type Scene, TWO_PARENTS } from '../../jobs/analyses/scene/scene.ts';
import { shorten } from '../format.ts';
import type { Drawn } from './drawn.ts';
import { meetingIn } from './layerFigure.ts';
import type { Layers } from './layers.ts';
import { degreeAt, labelAt } from './vertexNames.ts';

const vertices = (count: bigint, adjective = ''): string =>
  countOf(count, `${adjective}vertex`, `${adjective}vertices`);

function shareReached(levels: readonly bigint[], layer: number, total: bigint): string {
  const reached = levels.slice(0, layer + 1).reduce((a, b) => a + b);
  const thousandths = Number((1000n * reached) / total);
  return thousandths < 1
    ? 'Under 0.1% of the graph is reached.'
    : `${thousandths / 10}% of the graph is reached.`;
}

/** How the layer falls short of a tree's, counted on the scene. */
function meetings(scene: Scene, layer: number, size: bigint): string {
  const members = meetingIn(scene, layer);
  const [twice, level] = [TWO_PARENTS, LEVEL_EDGE].map(
    (bit) => members.filter((vertex) => scene.meets[vertex] & bit).length,
  );
  const some = (count: number): string => {
    if (BigInt(count) === size) return size === 1n ? 'it' : 'all of them';
    return `${formatCount(count)} of them`;
  };
  if (twice > 0) return `Paths meet at ${some(twice)}.`;
  return level > 0 ? `Edges within the layer join ${some(level)}, and close cycles.` : '';
}

/** What a layer shows, in plain words. */
export function layerSentence(
  { scene, report }: Drawn,
  { levels: counts, complete, last }: Omit<Layers, 'place'>,
  current: number,
): string {
  const degree = degreeAt(scene, scene.root);
  if (current === 0) {
    return `The search starts at the root, vertex ${shorten(labelAt(scene, scene.root), 40)}, which has ${countOf(degree, 'edge')}.`;
  }

  const levels = counts.map(BigInt);
  const total = BigInt(report.vertices);
  const found = levels[current];
  if (complete && current === last) {
    const unreached = total - levels.reduce((a, b) => a + b);
    const rest = unreached > 0n ? ` No path leads to the other ${vertices(unreached)}.` : '';
    return `The last ${found === 1n ? 'vertex' : vertices(found)}: the search ends ${countOf(current, 'step')} from the root.${rest}`;
  }

  const news = vertices(found, 'new ');
  const met = meetings(scene, current, found);
  const share = shareReached(levels, current, total);
  if (report.minDegree !== report.maxDegree) return [`${news}.`, met, share].join(' ');
  const inTree = (layer: number): bigint => BigInt(degree) * BigInt(degree - 1) ** BigInt(layer - 1);
  if (found === inTree(current)) {
    const closes = scene.transitive && report.girth === 2 * current + 1;
    const closing = met || (closes ? `Edges within the layer close cycles of length ${report.girth}.` : '');
    return `${news}, as many as in a tree${closing ? `. ${closing}` : ': no two paths have met.'}`;
  }
  const isFirst = levels[current - 1] === (current === 1 ? 1n : inTree(current - 1));
  // Far from the root, the tree's figure says nothing more.
  const comparison =
    inTree(current) > total && !isFirst ? '' : `, where a tree would have ${formatCount(inTree(current))}`;
  return [`${news}${comparison}.`, met, isFirst ? '' : share].filter(Boolean).join(' ');
}

export const layerFinding = (drawn: Drawn, layers: Layers, current: number): string =>
  `Layer ${current}: ${layerSentence(drawn, layers, current)}`;

export const drawnCount = ({ layer, depth, everyVertex }: Scene): number =>
  everyVertex ? layer.length : layer.filter((at) => at >= 0 && at <= depth).length;

/** What part of the graph the scene holds. */
export function sceneCaption({ scene, report }: Drawn): string {
  const all = vertices(BigInt(report.vertices));
  const edges = scene.everyEdge ? '' : ' Some edges are left out.';
  const ball = drawnCount(scene);
  if (ball === report.vertices) return `${ball === 1 ? 'Just' : 'All'} ${all}.${edges}`;
  const witness = scene.witness.length > 0 ? ', and the shortest cycle' : '';
  if (scene.depth === 0) return `The root alone of ${all}${witness}: it has too many neighbours to draw.`;
  return `The ${formatCount(ball)} vertices within ${countOf(scene.depth, 'step')} of the root${witness}, of ${formatCount(report.vertices).replaceAll(' ', '\u00a0')} in all.`;
}
