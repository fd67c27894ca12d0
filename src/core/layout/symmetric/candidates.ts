// Many layouts of a connected graph, in the frames that its group allows.
import type { Graph } from '../../graph/graph.ts';
import { findMirrors } from '../../symmetry/elements/mirrors.ts';
import { power, type Rotation, rotationOf } from '../../symmetry/elements/rotation.ts';
import { distinctRotations, windings } from '../../symmetry/elements/rotations.ts';
import { identity, keepsEdges, type Permutation } from '../../symmetry/permutation.ts';
import { Frame, type Layout } from '../frame.ts';
import { cos, FULL_TURN, type Points, radiusOf, sin, unitRoots } from '../plane.ts';
import { minimiseStress, SWEEPS, stressTerms } from '../stress.ts';
import { isFace, opened, tutteEmbedding } from '../tutte.ts';
import type { LayoutContext } from './context.ts';
import { hamiltonCycles } from './hamilton.ts';
import { onRings } from './rings.ts';

/** A cycle as an evenly spaced circle, in the frame of all the turns and a mirror that keep its chords. */
function onCircle(graph: Graph, cycle: Int32Array): Layout {
  const { length } = cycle;
  const image = identity(graph.vertices);
  const tally = new Int32Array(graph.vertices);
  /** The map that takes place i to place first + sign·i, if it is an automorphism. */
  const tried = (first: number, sign: number): Permutation | undefined => {
    for (let i = 0; i < length; i++) image[cycle[i]] = cycle[(first + length + sign * i) % length];
    return keepsEdges(graph, image, cycle, tally) ? image.slice() : undefined;
  };
  let turn: Permutation | undefined;
  let period = 0;
  while (!turn) if (length % ++period === 0) turn = tried(period, 1);
  let mirror: Permutation | undefined;
  let axis = -1;
  while (!mirror && ++axis < period) mirror = tried(axis, -1);

  const frame = new Frame(rotationOf(turn), mirror);
  const anchors = frame.newAnchors();
  cycle.forEach((v, i) => {
    const angle = (FULL_TURN * (i - axis / 2)) / length;
    const { cornerOf, polygonOf } = frame.rotation;
    if (cornerOf[v] === 0) frame.place(anchors, polygonOf[v], cos(angle), sin(angle));
  });
  return { style: 'circle', frame, anchors };
}

/** The radius of the innermost polygon. */
const holeOf = (frame: Frame, anchors: Points): number =>
  frame.leaders.reduce((least, p) => Math.min(least, radiusOf(anchors, p)), 1);

/** Moves the polygons in or out, so that they lie between the given radius and the unit circle. */
function withHole(frame: Frame, anchors: Points, hole: number): Points {
  const inner = holeOf(frame, anchors);
  const moved = (radius: number): number => hole + ((1 - hole) * (radius - inner)) / (1 - inner);
  return anchors.map(
    (value, i) => value && (value * moved(radiusOf(anchors, i >> 1))) / radiusOf(anchors, i >> 1),
  );
}

const MAX_STRESS_TERMS = 250_000;
const MAX_ON_CIRCLE = 200;
const MAX_TUTTE_VERTICES = 200;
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

function tutteLayouts(simple: Graph, frame: Frame): Layout[] {
  if (simple.vertices > MAX_TUTTE_VERTICES || frame.rotation.turns < 3 || simple.edges > 3 * simple.vertices)
    return [];
  const faces = frame.leaders.filter((p) => frame.partner(p) === p && isFace(simple, frame, p));
  return faces.slice(0, 2).flatMap((outer): Layout[] => {
    const anchors = tutteEmbedding(simple, frame, outer);
    return [
      { style: 'free', frame, anchors: opened(anchors, 0.8) },
      ...withRings(frame, opened(anchors, 0.6)),
    ];
  });
}

function layoutsOf({ simple, elements, rng }: LayoutContext, rotation: Rotation, work: number): Layout[] {
  const terms = stressTerms(simple, rotation, MAX_STRESS_TERMS, rng);
  const mirrors = findMirrors(simple, rotation, elements).slice(0, 2);
  const starts = Math.max(1, Math.min(MAX_STARTS, Math.floor(work / (SWEEPS * terms.polygon.length))));
  const powers = windings(simple, rotation, unitRoots(rotation.turns))
    .slice(0, Math.min(3, Math.ceil(starts / 2)))
    .map(({ exponent }) => power(rotation, exponent));
  const frames = [mirrors[0], undefined, ...mirrors.slice(1)]
    .slice(mirrors.length > 0 ? 0 : 1)
    .flatMap((mirror) => powers.map((wound) => new Frame(wound, mirror)));
  const layouts = frames.flatMap((frame) =>
    frame.mirror || mirrors.length === 0 ? tutteLayouts(simple, frame) : [],
  );
  for (let start = 0; start < starts; start++) {
    const frame = frames[start % frames.length];
    layouts.push(...withRings(frame, minimiseStress(frame, terms, rng)));
  }
  return layouts;
}

function circlesOf({ graph, simple, rng }: LayoutContext, rotation: Rotation, steps: number): Layout[] {
  if (rotation.corners.length < 3 || (graph.vertices > MAX_ON_CIRCLE && rotation.polygons > 2)) return [];
  return hamiltonCycles(simple, rotation, 8, steps, rng).map((cycle) => onCircle(graph, cycle));
}

export function candidates(context: LayoutContext): Layout[] {
  const { graph, simple, elements, work } = context;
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
    rotation.turns > 2 || rotations[0].turns < 3 ? circlesOf(context, rotation, 2000) : [],
  );
  // A low order costs the most, and is the least likely to be wanted.
  let left = work;
  rotations.forEach((rotation, index) => {
    const cost = SWEEPS * Math.min(MAX_STRESS_TERMS, rotation.polygons * graph.vertices);
    if (index > 0 && cost > left && rotations[0].turns > 2) return;
    const share = Math.min(MAX_STARTS * cost, Math.max(cost, left / Math.min(3, rotations.length - index)));
    layouts.push(...layoutsOf(context, rotation, share));
    left -= share;
  });
  return layouts;
}
