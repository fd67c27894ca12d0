import { type ReactNode, useMemo } from 'react';
import { formatCount } from '../../../core/text.ts';
import { hasSymmetryView } from '../../../figures/graph/suits.ts';
import { symmetricLayouts } from '../../../figures/graph/symmetry.ts';
import { MAX_SYMMETRIC_EDGES, MAX_SYMMETRIC_VERTICES } from '../../../jobs/analyses/symmetry/drawing.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import type { LaidProps } from './Laid.tsx';
import { StandIn } from './RingsLaid.tsx';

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

/** The graph laid out by its automorphisms, in the best few ways. */
export default function SymmetryLaid({ drawn, children }: LaidProps): ReactNode {
  const { scene, subject, report } = drawn;
  const fits = hasSymmetryView(report);
  const { output: drawings, error } = useTask('symmetry.drawings', fits ? { subject } : undefined, {
    owner: subject,
  });
  const offered = useMemo(
    () => (drawings?.length ? symmetricLayouts(scene, drawings) : undefined),
    [scene, drawings],
  );
  const asked = useViewNumber('drawing') ?? 0;
  const layout = useMemo(() => {
    if (!offered) return undefined;
    const { count, layoutAt } = offered;
    const chosen = Math.min(asked, count - 1);
    return { ...layoutAt(chosen), controls: count > 1 && <Chooser {...{ chosen, count }} /> };
  }, [offered, asked]);
  if (error) return <Alert error={error} />;
  if (layout) return children(layout);
  if (fits) return <StandIn drawn={drawn}>{children}</StandIn>;
  return (
    <p className="placeholder">
      {`Symmetry draws up to ${formatCount(MAX_SYMMETRIC_VERTICES)} vertices and ${formatCount(MAX_SYMMETRIC_EDGES)} edges. Rings shows this graph.`}
    </p>
  );
}
