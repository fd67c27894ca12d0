import { type ReactNode, useMemo } from 'react';
import { formatCount } from '../../../core/text.ts';
import { MIDDLE } from '../../../figures/graph/geometry.ts';
import type { Layout } from '../../../figures/graph/layout.ts';
import { plainLayout } from '../../../figures/graph/plainLayout.ts';
import { isHazy, withShortEdges } from '../../../figures/graph/shortEdges.ts';
import { hasSymmetryView } from '../../../figures/graph/suits.ts';
import type { Scene } from '../../../jobs/analyses/scene/scene.ts';
import {
  MAX_SYMMETRIC_EDGES,
  MAX_SYMMETRIC_VERTICES,
  type SymmetricDrawing,
} from '../../../jobs/analyses/symmetry/drawing.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import type { LaidProps } from './Laid.tsx';
import { StandIn } from './RingsLaid.tsx';

const RADIUS = MIDDLE - 44;

function Chooser({ chosen, count }: { chosen: number; count: number }): ReactNode {
  const go = (by: number): void => setView({ drawing: (chosen + by + count) % count || null });
  return (
    <div className="chooser">
      <IconButton icon="back" label="Previous drawing" onClick={() => go(-1)} />
      <span>
        Drawing {chosen + 1} of {count}
      </span>
      <IconButton icon="forward" label="Next drawing" onClick={() => go(1)} />
    </div>
  );
}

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

/** The graph laid out by its automorphisms, in the best few ways. */
export default function SymmetryLaid({ drawn, children }: LaidProps): ReactNode {
  const { scene, subject, report } = drawn;
  const fits = hasSymmetryView(report);
  const { output: drawings = [], error } = useTask('symmetry.drawings', fits ? { subject } : undefined, {
    owner: subject,
  });
  const first = drawings.at(0);
  const best = useMemo(() => first && layoutsOf(scene, first), [scene, first]);
  // Where the best drawing leaves edges out, it comes once more at the end, with all of them.
  const count = drawings.length + (best?.clear === best?.full ? 0 : 1);
  const chosen = Math.min(useViewNumber('drawing') ?? 0, count - 1);
  const drawing = drawings.at(chosen);
  const layout = useMemo(() => {
    if (!best) return undefined;
    const controls = count > 1 && <Chooser {...{ chosen, count }} />;
    if (!drawing) return { ...best.full, caption: `${best.full.caption} Every edge is drawn.`, controls };
    return { ...(chosen === 0 ? best : layoutsOf(scene, drawing)).clear, controls };
  }, [scene, best, drawing, chosen, count]);
  if (error) return <Alert error={error} />;
  if (layout) return children(layout);
  if (fits) return <StandIn drawn={drawn}>{children}</StandIn>;
  return (
    <p className="placeholder">
      {`Symmetry draws up to ${formatCount(MAX_SYMMETRIC_VERTICES)} vertices and ${formatCount(MAX_SYMMETRIC_EDGES)} edges. Rings shows this graph.`}
    </p>
  );
}
