import { type ComponentProps, type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Figure } from '../../figures/figure.ts';
import { NATURAL_SIZE, repaint } from '../drawing/paint.ts';
import { useTheme } from '../state/theme.ts';

interface FigureCanvasProps extends ComponentProps<'canvas'> {
  readonly label: string;
  readonly figure: Figure;
  /** Shows it this many times its natural size. */
  readonly scale?: number;
}

/** A figure at its natural size, which does not zoom. */
export function FigureCanvas({ label, figure, scale, ...rest }: FigureCanvasProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useTheme();
  useLayoutEffect(() => {
    if (canvas.current) repaint(canvas.current, figure, figure, NATURAL_SIZE, theme, scale);
  }, [figure, theme, scale]);
  return <canvas ref={canvas} role="img" aria-label={label} {...rest} />;
}
