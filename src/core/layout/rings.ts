// The layouts. This file puts each layer of a breadth-first search on a ring, with radii from ringRadii.ts.
// force.ts is force-directed, from a start by pivotMds.ts. halves.ts sets the two sides of a cut apart.
// symmetric/draw.ts shows a graph's automorphisms, by stress.ts or tutte.ts within the symmetry of a frame.ts.
import type { SearchTree } from '../graph/search.ts';
import { type Ring, ringRadii } from './ringRadii.ts';

/** A layout in rings, within the unit circle. */
export interface Rings {
  /** x₀, y₀, x₁, y₁, … A vertex past the given depth lies on the unit circle, which gives its direction. */
  readonly points: Float32Array;
  /** By layer, to the given depth. */
  readonly layers: readonly Ring[];
  readonly unreached?: Ring;
}

const FULL_TURN = 2 * Math.PI;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** The arms of a witness through the root keep this far to each side of straight up, and so make a petal. */
const PETAL = 0.17;
/** So many vertices tell how far a layer should turn. */
const TURN_SAMPLE = 256;

/** The turn from one angle to another, the short way round. */
export function turnBetween(from: number, to: number): number {
  return to - from - FULL_TURN * Math.round((to - from) / FULL_TURN);
}

/** Hands over each layer in the order of its parents, to be arranged in place. No two tree edges then cross. */
function byParents({ order, parent }: SearchTree, arrange: (layer: Int32Array) => void): void {
  const firstChild = new Int32Array(parent.length).fill(-1);
  const sibling = new Int32Array(parent.length);
  for (let place = order.length - 1; place > 0; place--) {
    const vertex = order[place];
    sibling[vertex] = firstChild[parent[vertex]];
    firstChild[parent[vertex]] = vertex;
  }
  const sorted = order.slice();
  for (let head = 0, tail = 1; head < tail; ) {
    for (const end = tail; head < end; head++) {
      for (let child = firstChild[sorted[head]]; child >= 0; child = sibling[child]) sorted[tail++] = child;
    }
    if (head < tail) arrange(sorted.subarray(head, tail));
  }
}

/** Moves a vertex, among its siblings, as near as it can get to a place in its layer. */
function lean(layer: Int32Array, parent: Int32Array, vertex: number, target: number): void {
  const at = layer.indexOf(vertex);
  if (at < 0) return;
  const step = Math.sign(target - at);
  let place = at;
  while (place !== target && parent[layer[place + step]] === parent[vertex]) place += step;
  layer[at] = layer[place];
  layer[place] = vertex;
}

/** The turn of an evenly spaced layer that brings it nearest to its parents. */
function bestTurn(layer: Int32Array, parent: Int32Array, angle: Float32Array): number {
  let [x, y] = [0, 0];
  for (let k = 0; k < layer.length; k += 1 + 2 * Math.floor(layer.length / TURN_SAMPLE)) {
    const lag = angle[parent[layer[k]]] - (FULL_TURN * (k + 0.5)) / layer.length;
    x += Math.cos(lag);
    y += Math.sin(lag);
  }
  return Math.atan2(y, x);
}

/** Angles run clockwise from straight up. Within an annulus the golden ratio spreads the radii evenly. */
function spread(
  members: ArrayLike<number>,
  { inner, outer }: Ring,
  turn: number,
  angle: Float32Array,
  points: Float32Array,
): void {
  const area = outer * outer - inner * inner;
  const step = FULL_TURN / members.length;
  const stepSine = Math.sin(step);
  const stepCosine = Math.cos(step);
  let sine = Math.sin(turn + step / 2);
  let cosine = Math.cos(turn + step / 2);
  for (let k = 0, share = 0; k < members.length; k++) {
    const vertex = members[k];
    const radius = Math.sqrt(inner * inner + area * share);
    angle[vertex] = turn + step * (k + 0.5);
    points[2 * vertex] = radius * sine;
    points[2 * vertex + 1] = -radius * cosine;
    share += share + GOLDEN < 1 ? GOLDEN : GOLDEN - 1;
    const next = sine * stepCosine + cosine * stepSine;
    cosine = cosine * stepCosine - sine * stepSine;
    sine = next;
  }
}

/** Bends the two arms of a witness through the root toward each other, once they leave the drawn layers. */
function closeArms(angle: Float32Array, witness: readonly number[], depth: number): void {
  const last = witness.length - depth;
  const [start, end] = depth === 0 ? [2 * PETAL, -2 * PETAL] : [angle[witness[depth]], angle[witness[last]]];
  const turn = turnBetween(start, end);
  for (let place = depth + 1; place < last; place++) {
    const along = (2 * (place - depth)) / (last - depth) - 1;
    // An arccosine keeps the arms radial at first and rounds the far end.
    angle[witness[place]] =
      start + turn * (0.5 + (Math.sign(along) * Math.acos(1 - Math.abs(along))) / Math.PI);
  }
}

interface RingsInput {
  readonly tree: SearchTree;
  /** The last layer that is there in full. */
  readonly depth: number;
  readonly witness: readonly number[];
  readonly unreached: ArrayLike<number>;
}

/** Every layer evenly spaced, so that a graph that looks the same from every vertex does so in every direction. */
export function layOutRings({ tree, depth, witness, unreached }: RingsInput): Rings {
  const { parent, distance, levels, order } = tree;
  const sizes = levels.slice(0, depth + 1);
  const radii = ringRadii(unreached.length > 0 ? [...sizes, unreached.length] : sizes);
  const points = new Float32Array(2 * parent.length);
  const angle = new Float32Array(parent.length);
  const start = witness.indexOf(order[0]);
  const petal = start < 0 ? [] : [...witness.slice(start), ...witness.slice(0, start)];

  byParents(tree, (members) => {
    const layer = distance[members[0]];
    if (layer > depth) {
      for (const vertex of members) angle[vertex] = angle[parent[vertex]];
      return;
    }
    if (2 * layer <= petal.length) {
      const aside = Math.floor((PETAL * members.length) / FULL_TURN);
      lean(members, parent, petal[petal.length - layer], members.length - 1 - aside);
      lean(members, parent, petal[layer], aside);
    }
    spread(members, radii[layer], layer === 1 ? 0 : bestTurn(members, parent, angle), angle, points);
  });
  closeArms(angle, petal, depth);
  for (const vertex of order.subarray(sizes.reduce((a, b) => a + b))) {
    points.set([Math.sin(angle[vertex]), -Math.cos(angle[vertex])], 2 * vertex);
  }
  if (unreached.length > 0) spread(unreached, radii[depth + 1], 0, angle, points);
  return { points, layers: radii.slice(0, depth + 1), unreached: radii[depth + 1] };
}
