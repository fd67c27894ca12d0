import type { ReactNode } from 'react';
import type { Size } from '../../figures/figure.ts';

interface TooltipProps {
  readonly x: number;
  readonly y: number;
  readonly room: Size;
  readonly children: ReactNode;
}

const GAP = 12;

/** A note beside a point, on the side that has more room. */
export function Tooltip({ x, y, room, children }: TooltipProps): ReactNode {
  const across = x < room.width / 2 ? { left: x + GAP } : { right: room.width - x + GAP };
  const down = y < room.height / 2 ? { top: y + GAP } : { bottom: room.height - y + GAP };
  return (
    <div className="tooltip" role="status" style={{ ...across, ...down }}>
      {children}
    </div>
  );
}
