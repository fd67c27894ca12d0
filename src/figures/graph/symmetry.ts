import type { Scene } from '../../jobs/analyses/scene/scene.ts';
import type { SymmetricDrawing } from '../../jobs/analyses/symmetry/drawing.ts';
import { MIDDLE } from './geometry.ts';
import type { Layout } from './layout.ts';
import { plainLayout } from './plainLayout.ts';
import { isHazy, withShortEdges } from './shortEdges.ts';

const RADIUS = MIDDLE - 44;

/** A drawing with all its edges, and as it is offered: the same layout, unless that is a haze. */
function layoutsOf(
  scene: Scene,
  { points, caption, turns }: SymmetricDrawing,
): { full: Layout; clear: Layout } {
  const placed = points.map((value) => MIDDLE + RADIUS * value);
  const full = plainLayout(scene, placed, 'Symmetry', caption);
  // With no pattern to show, the short edges alone would pass an expander off as a lattice.
  return { full, clear: turns > 2 && isHazy(full) ? withShortEdges(full) : full };
}

/** How many ways there are to draw the graph, and the layout of each. There must be a drawing. */
export function symmetricLayouts(
  scene: Scene,
  drawings: readonly SymmetricDrawing[],
): { count: number; layoutAt(place: number): Layout } {
  const best = layoutsOf(scene, drawings[0]);
  return {
    // Where the best drawing leaves edges out, it comes once more at the end, with all of them.
    count: drawings.length + (best.clear === best.full ? 0 : 1),
    layoutAt(place) {
      if (place >= drawings.length)
        return { ...best.full, caption: `${best.full.caption} Every edge is drawn.` };
      return (place === 0 ? best : layoutsOf(scene, drawings[place])).clear;
    },
  };
}
