// The stage's figures, with state of their own in the place of the link's, so that many can share a page.
import { type MouseEvent, type ReactNode, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { Box, Figure, LegendEntry } from '../../figures/figure.ts';
import { MIDDLE } from '../../figures/graph/geometry.ts';
import { layerPainter } from '../../figures/graph/layerFigure.ts';
import type { Layout } from '../../figures/graph/layout.ts';
import { type Paint, paintedFigure } from '../../figures/graph/paintedFigure.ts';
import { layerSentence } from '../../figures/graph/sentence.ts';
import { repaint } from '../drawing/paint.ts';
import { useTween } from '../stage/layers/useStep.ts';
import { Laid, type LayoutName } from '../stage/layouts/Laid.tsx';
import { useTheme } from '../state/theme.ts';
import { Legend } from '../ui/Legend.tsx';
import { Stepper } from '../ui/Stepper.tsx';
import { nearestTarget } from '../ui/targets.ts';
import { useSize } from '../ui/useSize.ts';
import { useTypeScale } from '../ui/useTypeScale.ts';
import './pictures.css';
import type { Drawn } from '../../figures/graph/drawn.ts';
import { useLayers } from '../stage/layers/useStep.ts';

const HIT_RADIUS = 24;

interface Picking {
  /** Where the text depends on it, give the keyboard a button that does the same. */
  readonly onPick?: (index: number) => void;
}

interface PictureProps extends Picking {
  readonly label: string;
  readonly figure: Figure;
  readonly points?: ArrayLike<number>;
}

/** A figure that fills its place. It does not zoom, so the wheel and a finger scroll the page. */
export function Picture({ label, figure, points = [], onPick }: PictureProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [theme, type, room] = [useTheme(), useTypeScale(), useSize(frame)];
  const whole = { left: 0, top: 0, right: figure.width, bottom: figure.height };
  const { left, top, right, bottom } = figure.focus ?? whole;
  const k = Math.min(room.width / (right - left), room.height / (bottom - top));
  const [x, y] = [(room.width - k * (left + right)) / 2, (room.height - k * (top + bottom)) / 2];
  useLayoutEffect(() => {
    // Dots and lines grow with the type, so that they carry on a projector.
    const size = { width: room.width / type, height: room.height / type };
    if (canvas.current && k > 0)
      repaint(canvas.current, size, figure, { k: k / type, x: x / type, y: y / type }, theme, type);
  }, [room, figure, k, x, y, type, theme]);

  const pick = ({ nativeEvent: { offsetX, offsetY } }: MouseEvent): void => {
    const index = nearestTarget(points, [(offsetX - x) / k, (offsetY - y) / k], HIT_RADIUS / k);
    if (index !== undefined) onPick?.(index);
  };
  return (
    <figure className="fitted">
      <div className="frame" ref={frame}>
        <canvas ref={canvas} role="img" aria-label={label} className={onPick && 'pointing'} onClick={pick} />
      </div>
      <Legend entries={figure.legend} />
    </figure>
  );
}

interface GraphProps {
  readonly label: string;
  readonly drawn: Drawn;
  readonly as: LayoutName;
}

/** A stored graph in the colours of an algorithm's step. */
export function Painted({
  label,
  drawn,
  as,
  paint,
  onPick,
}: GraphProps & Picking & { paint: Paint }): ReactNode {
  return (
    <Laid {...{ as, drawn }}>
      {(layout) => (
        <Picture {...{ label, onPick }} figure={paintedFigure(layout, paint)} points={layout.points} />
      )}
    </Laid>
  );
}

const MIN_RINGS = 3;

/** The view widens as the layers grow, so that the first few are large enough to count. */
function focusOn({ ringOf, focus }: Layout, reached: number, last: number): Box | undefined {
  const shown = Math.max(reached + 1, MIN_RINGS);
  if (!ringOf || shown >= last) return focus;
  const [[, inner], [, outer]] = [ringOf(Math.floor(shown)), ringOf(Math.ceil(shown))];
  const radius = inner + (shown % 1) * (outer - inner) + 10;
  return { left: MIDDLE - radius, top: MIDDLE - radius, right: MIDDLE + radius, bottom: MIDDLE + radius };
}

/** For an opening picture, which comes before the words "root" and "cycle". */
export const PLAIN_LEGEND: readonly LegendEntry[] = [
  { label: 'Steps from the middle', colour: 0, symbol: 'ramp' },
  { label: 'A shortest round trip', colour: 'accent', symbol: 'line' },
];

function LayersLaid({
  label,
  drawn,
  layout,
  layer,
  legend,
}: Omit<LayeredProps, 'as'> & { layout: Layout }): ReactNode {
  const { layers } = useLayers(drawn);
  const painter = useMemo(() => layerPainter(layout, layers), [layout, layers]);
  const current = layer ?? layers.last;
  const tweened = useTween(current);
  const reached = layer === undefined ? Infinity : tweened;
  const figure = useMemo(() => {
    const whole = painter({ current, reached, marked: reached < Infinity });
    return { ...whole, legend: legend ?? whole.legend, focus: focusOn(layout, reached, layers.last) };
  }, [painter, current, reached, legend, layout, layers]);
  return <Picture {...{ label, figure }} />;
}

interface LayeredProps extends GraphProps {
  /** The last layer in colour. Without it, all are. */
  readonly layer?: number;
  readonly legend?: readonly LegendEntry[];
}

export function Layered({ as, ...props }: LayeredProps): ReactNode {
  return (
    <Laid as={as} drawn={props.drawn}>
      {(layout) => <LayersLaid {...props} layout={layout} />}
    </Laid>
  );
}

interface SteppedProps {
  readonly noun: string;
  readonly first?: number;
  readonly last: number;
  readonly sentence: (step: number) => ReactNode;
  readonly children: (step: number) => ReactNode;
}

/** A picture for each step, over a player. */
export function Stepped({ noun, first = 0, last, sentence, children }: SteppedProps): ReactNode {
  const [asked, setAsked] = useState(first);
  const step = Math.min(asked, last);
  return (
    <>
      {children(step)}
      <Stepper {...{ noun, last }} value={step} onChange={setAsked}>
        {sentence(step)}
      </Stepper>
    </>
  );
}

export function SteppedLayers({ first, ...props }: GraphProps & { first?: number }): ReactNode {
  const { layers } = useLayers(props.drawn);
  return (
    <Stepped
      noun="layer"
      first={first}
      last={layers.last}
      sentence={(layer) => layerSentence(props.drawn, layers, layer)}
    >
      {(layer) => <Layered {...props} layer={layer} />}
    </Stepped>
  );
}
