import type { Graph } from '../graph/graph.ts';
import { groupOf } from '../groups/names.ts';
import { type Lift, liftedGraph, plainLift } from '../lifts/lift.ts';
import { countOf } from '../text.ts';
import { applyCut, type Cut } from './excision/cut.ts';
import { geometryGraph } from './geometry/geometry.ts';
import { type Geometry, POLYGON_NAMES } from './geometry/shape.ts';

export type Source = Lift | Geometry;

/** How to make a graph. It is small, and can pass between threads and into a link. */
export interface Recipe {
  readonly source: Source;
  readonly cut?: Cut;
}

/** A recipe, and the order of its graph. */
export interface Found extends Recipe {
  readonly vertices: number;
}

export const isLift = (source: Source): source is Lift => 'group' in source;

export const sourceGraph = (source: Source): Graph =>
  isLift(source) ? liftedGraph(source) : geometryGraph(source);

export function recipeGraph({ source, cut }: Recipe): Graph {
  const graph = sourceGraph(source);
  if (!cut && isLift(source)) return graph;
  const recipe = cut ? { source, cut } : { source };
  return { ...(cut ? applyCut(graph, cut) : graph), origin: { kind: 'recipe', recipe } };
}

/** The recipe of a d-regular graph: its origin, or else its edges one by one. */
export function recipeOf(graph: Graph, d: number): Recipe {
  const { origin } = graph;
  if (origin?.kind === 'recipe') return origin.recipe;
  return { source: origin?.kind === 'lift' ? origin.lift : plainLift(graph, d) };
}

function describeSource(source: Source): string {
  if (!isLift(source)) {
    const { sides, q, degree } = source;
    if (sides === 8) return `some of the points and lines of the Ree–Tits ${POLYGON_NAMES[sides]}`;
    return `${degree > q ? 'the' : 'some of the'} points and lines of a ${POLYGON_NAMES[sides]} of order ${q}`;
  }
  const { order, title } = groupOf(source.group);
  if (order === 1) return `a graph on ${countOf(source.base, 'vertex', 'vertices')}, listed edge by edge`;
  const pattern = countOf(source.base, 'vertex', 'vertices');
  return `${countOf(order, 'copy', 'copies')} of a pattern of ${pattern} (a lift by the group ${title})`;
}

/** A noun phrase, such as "the points and lines of a projective plane of order 2". */
export function describeRecipe({ source, cut }: Recipe): string {
  if (!cut) return describeSource(source);
  const size = countOf(cut.removed.length, 'vertex', 'vertices');
  return `${describeSource(source)}, with ${size} cut out and the loose ends joined (excision)`;
}
