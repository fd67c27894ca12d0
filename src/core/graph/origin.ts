import type { Recipe } from '../cages/recipe.ts';
import type { Lift } from '../lifts/lift.ts';
import type { FieldGraph } from '../networks/fieldGraphs.ts';
import type { Graph } from './graph.ts';
import type { RamanujanSpec } from './subject.ts';

/** A construction of a nearby size. A vertex numbered past the graph's last was removed. */
export interface Fitting {
  readonly source: Lift | FieldGraph;
  /** The graph's number for each vertex of the source, if they differ. */
  readonly numbers?: Int32Array;
}

/**
 * The construction that gives exactly this graph, with this numbering, as plain data. Whatever changes a vertex
 * or an edge must drop it. A saved graph keeps it, so the meaning of a kind never changes.
 */
export type Origin =
  /** By a group of more than one element. */
  | { readonly kind: 'lift'; readonly lift: Lift }
  /** A generalised polygon, or an excision from a polygon or a lift. */
  | { readonly kind: 'recipe'; readonly recipe: Recipe }
  /** Morgenstern's where p is no prime. q is a number here, so that a graph can be written as JSON. */
  | ({ readonly kind: 'ramanujan'; readonly q: number } & Omit<RamanujanSpec, 'q'>)
  /** The optimizer's, with vertices added or removed and edges switched. Those are read off the graph. */
  | ({ readonly kind: 'fitted' } & Fitting)
  /** A quasi-cyclic code, numbered block by block. The shifts are the row of each block's first vertex. */
  | { readonly kind: 'circulants'; readonly z: number };

/** The origin shows each so many consecutive vertices to be in one orbit of the graph's automorphisms. */
export function knownOrbit({ origin, vertices }: Graph): number {
  if (origin?.kind === 'lift') return origin.lift.group.order;
  if (origin?.kind === 'circulants') return origin.z;
  return origin?.kind === 'ramanujan' && origin.type >= 3 ? vertices : 1;
}

/**
 * Each so many consecutive vertices have the same levels, and shortest cycles of the same length through them,
 * so one search does for them all. An orbit does. So does a whole polygon of order (q, q), which is
 * distance-regular even where no automorphism takes its points to its lines. The octagon is only a part.
 */
export function verticesPerSearch(graph: Graph): number {
  const recipe = graph.origin?.kind === 'recipe' ? graph.origin.recipe : undefined;
  if (!recipe || recipe.cut || !('sides' in recipe.source)) return knownOrbit(graph);
  const { sides, q, degree } = recipe.source;
  return sides !== 8 && degree === q + 1 ? graph.vertices : 1;
}
