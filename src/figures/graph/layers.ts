import type { Count } from '../../core/text.ts';
import type { Drawn } from './drawn.ts';
import { levelsOf } from './drawn.ts';

/** The layers from the root. */
export interface Layers {
  readonly levels: readonly Count[];
  /** False while a search runs, and where only the first layers are proved. */
  readonly complete: boolean;
  readonly last: number;
  /** The layer shown until the user steps. */
  readonly opening: number;
  /** From 0 at the root to 1 at the edge: a layer's place on the ramp. */
  readonly place: (layer: number) => number;
}

const SMALL_GRAPH = 200;

/** A large Cayley graph opens on the layer where it stops being a tree, and any other shows all. */
export function layersOf(drawn: Drawn): Omit<Layers, 'place'> {
  const { levels, complete } = levelsOf(drawn);
  const { scene, report } = drawn;
  const last = levels.length - 1;
  const isLargeCayley = scene.transitive && Number(report.vertices) > SMALL_GRAPH;
  const opening = isLargeCayley && report.girth ? Math.min(Math.floor(report.girth / 2), last) : last;
  return { levels, complete, last, opening };
}

/** The layers on a ramp that ends at `farthest`. */
export const rampedLayers = (drawn: Drawn, farthest: number): Layers => ({
  ...layersOf(drawn),
  place: (layer) => layer / Math.max(1, farthest),
});
