// Many layouts of a connected graph, in the frames that its group allows.
import type { Graph } from '../../graph/graph.ts';
import { findMirrors } from '../elements/mirrors.ts';
import { power, type Rotation, rotationOf } from '../elements/rotation.ts';
import { distinctRotations, windings } from '../elements/rotations.ts';
import { identity } from '../permutation.ts';
import { onCircle } from './circle.ts';
import { Frame, type Layout } from './frame.ts';
import { hamiltonCycles } from './hamilton.ts';
import { holeOf, withHole } from './hole.ts';
import { type Points, unitRoots } from './plane.ts';
import { onRings } from './rings.ts';
import { isFace, opened, pinned } from './rubberBands.ts';
import { springsOf } from './springs.ts';
import { relax, SWEEPS } from './stress.ts';
import type { Studio } from './studio.ts';

const MAX_SPRINGS = 250_000;
const MAX_ON_CIRCLE = 200;
const MAX_PINNED = 200;
const WIDEST_HOLE = 0.4;
const MAX_STARTS = 8;

/** A layout as it is, and tidied into rings in a few ways. */
function withRings(frame: Frame, anchors: Points): Layout[] {
  const { turns, polygons } = frame.rotation;
  const layouts: Layout[] = [{ style: 'free', frame, anchors }];
  if (turns < 3) return layouts;
  const hole = holeOf(frame, anchors);
  if (hole > WIDEST_HOLE + 0.1 && hole < 0.95)
    layouts.push({ style: 'free', frame, anchors: withHole(frame, anchors, WIDEST_HOLE) });
  // With this many, the rings are as far apart as the vertices along them.
  const even = Math.sqrt((turns * polygons) / Math.PI);
  if (frame.leaders.length <= 2.5 * even) layouts.push(onRings(frame, anchors));
  for (const count of new Set([even, 0.6 * even].map(Math.round)))
    if (count > 1 && count < frame.leaders.length) layouts.push(onRings(frame, anchors, count));
  return layouts;
}

function pinnedLayouts(simple: Graph, frame: Frame): Layout[] {
  if (simple.vertices > MAX_PINNED || frame.rotation.turns < 3 || simple.edges > 3 * simple.vertices)
    return [];
  const faces = frame.leaders.filter((p) => frame.partner(p) === p && isFace(simple, frame, p));
  return faces.slice(0, 2).flatMap((outer): Layout[] => {
    const anchors = pinned(simple, frame, outer);
    return [
      { style: 'free', frame, anchors: opened(anchors, 0.8) },
      ...withRings(frame, opened(anchors, 0.6)),
    ];
  });
}

function layoutsOf({ simple, elements, rng }: Studio, rotation: Rotation, work: number): Layout[] {
  const springs = springsOf(simple, rotation, MAX_SPRINGS, rng);
  const mirrors = findMirrors(simple, rotation, elements).slice(0, 2);
  const starts = Math.max(1, Math.min(MAX_STARTS, Math.floor(work / (SWEEPS * springs.polygon.length))));
  const powers = windings(simple, rotation, unitRoots(rotation.turns))
    .slice(0, Math.min(3, Math.ceil(starts / 2)))
    .map(({ exponent }) => power(rotation, exponent));
  const frames = [mirrors[0], undefined, ...mirrors.slice(1)]
    .slice(mirrors.length > 0 ? 0 : 1)
    .flatMap((mirror) => powers.map((wound) => new Frame(wound, mirror)));
  const layouts = frames.flatMap((frame) =>
    frame.mirror || mirrors.length === 0 ? pinnedLayouts(simple, frame) : [],
  );
  for (let start = 0; start < starts; start++) {
    const frame = frames[start % frames.length];
    layouts.push(...withRings(frame, relax(frame, springs, rng)));
  }
  return layouts;
}

function circlesOf({ graph, simple, rng }: Studio, rotation: Rotation, steps: number): Layout[] {
  if (rotation.corners.length < 3 || (graph.vertices > MAX_ON_CIRCLE && rotation.polygons > 2)) return [];
  return hamiltonCycles(simple, rotation, 8, steps, rng).map((cycle) => onCircle(graph, cycle));
}

export function candidates(studio: Studio): Layout[] {
  const { graph, simple, elements, work } = studio;
  const smoothest = (rotation: Rotation): number =>
    windings(simple, rotation, unitRoots(rotation.turns))[0].smoothness;
  const byOrder = distinctRotations(simple, elements, graph.vertices > 1000 ? 3 : 5).map((alike) =>
    alike
      .map((rotation) => ({ rotation, smoothness: alike.length > 1 ? smoothest(rotation) : 0 }))
      .sort((a, b) => b.smoothness - a.smoothness)
      .map(({ rotation }) => rotation),
  );
  const rotations = byOrder.flatMap((alike, rank) => alike.slice(0, rank < 2 ? 3 : 1));
  if (rotations.every(({ turns }) => turns < 3)) rotations.push(rotationOf(identity(graph.vertices)));
  const layouts = [...new Set([...byOrder.flat(), ...rotations])].flatMap((rotation) =>
    rotation.turns > 2 || rotations[0].turns < 3 ? circlesOf(studio, rotation, 2000) : [],
  );
  // A low order costs the most, and is the least likely to be wanted.
  let left = work;
  rotations.forEach((rotation, index) => {
    const cost = SWEEPS * Math.min(MAX_SPRINGS, rotation.polygons * graph.vertices);
    if (index > 0 && cost > left && rotations[0].turns > 2) return;
    const share = Math.min(MAX_STARTS * cost, Math.max(cost, left / Math.min(3, rotations.length - index)));
    layouts.push(...layoutsOf(studio, rotation, share));
    left -= share;
  });
  return layouts;
}
