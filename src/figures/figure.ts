// A picture as data. Every drawing and chart is one of these, so the canvas, SVG, PNG and TikZ agree.

export type ColourName =
  | 'paper'
  | 'ink'
  | 'muted'
  | 'faint'
  /** Kept for the witness cycle. */
  | 'accent'
  /** Marks a few things among many: where paths meet, or the edges of a cut. */
  | 'spark'
  /** What a search has not reached yet. */
  | 'dim'
  | 'blue'
  | 'green'
  | 'amber'
  | 'purple'
  /** One for each inverse pair of generators: see `generatorColour`. */
  | `generator${number}`;

/** A name, or a place from 0 to 1 on the sequential ramp. */
export type Colour = ColourName | number;

interface Painted {
  readonly colour: Colour;
  readonly opacity?: number;
}

/** Coordinates are in the figure's units. Radii, widths and type sizes are pixels at its natural size. */
export interface Dots extends Painted {
  readonly kind: 'dots';
  /** x₀, y₀, x₁, y₁, … */
  readonly points: ArrayLike<number>;
  readonly radius: number;
  /** How far apart the dots are, in the figure's units. They shrink to stay apart. */
  readonly room?: number;
  readonly square?: boolean;
  readonly hollow?: boolean;
}

export interface Lines extends Painted {
  readonly kind: 'lines';
  /** Each path is x₀, y₀, x₁, y₁, … */
  readonly paths: readonly (readonly number[])[];
  readonly width: number;
  readonly dashed?: boolean;
}

export interface Boxes extends Painted {
  readonly kind: 'boxes';
  /** x, y, width and height of each, all in the figure's units. */
  readonly boxes: ArrayLike<number>;
}

/** The area between two circles about a point, all in the figure's units. */
export interface Band extends Painted {
  readonly kind: 'band';
  readonly x: number;
  readonly y: number;
  readonly inner: number;
  readonly outer: number;
}

export interface Text extends Painted {
  readonly kind: 'text';
  readonly text: string;
  readonly x: number;
  /** The middle of the line. */
  readonly y: number;
  /** Raises the line clear of a dot of this radius. */
  readonly lift?: number;
  readonly size?: number;
  readonly align?: 'start' | 'middle' | 'end';
  readonly bold?: boolean;
  /** It sits in a dot, and so grows as dots do. */
  readonly inDot?: boolean;
  /** Clears the paper behind the letters. */
  readonly halo?: boolean;
  /** Hidden below this many pixels to a unit, where it would run into its neighbours. */
  readonly minScale?: number;
}

export type Mark = Dots | Lines | Boxes | Band | Text;

export interface LegendEntry {
  readonly label: string;
  readonly colour: Colour;
  readonly symbol: 'dot' | 'ring' | 'square' | 'line' | 'dashed' | 'ramp';
  /** The figure names this itself, so only a screen reader needs the entry. */
  readonly onFigure?: boolean;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The point (x, y) of a figure lands on the pixel (k·x + this x, k·y + this y). */
export interface Camera {
  readonly k: number;
  readonly x: number;
  readonly y: number;
  /** How much larger than usual the page's type is. */
  readonly type?: number;
}

/** The part of a figure that is in sight, at k pixels to a unit. */
export interface Sight extends Box {
  readonly k: number;
}

export interface Figure {
  /** The natural size in pixels. The origin is the top left corner. */
  readonly width: number;
  readonly height: number;
  readonly marks: readonly Mark[];
  readonly legend: readonly LegendEntry[];
  /** The part that Fit frames, where that is not all. */
  readonly focus?: Box;
  /** What a closer look brings out, to go under and over the marks. */
  readonly detail?: (sight: Sight) => { readonly under: readonly Mark[]; readonly over: readonly Mark[] };
}

export function marksIn({ marks, detail }: Figure, sight: Sight): readonly Mark[] {
  const { under = [], over = [] } = detail?.(sight) ?? {};
  return [...under, ...marks, ...over];
}

/** Dots and lines grow more slowly than the picture, so that zooming in opens the gaps between them. */
export const markScale = (k: number): number => (k < 1 ? k ** 0.75 : Math.min(k ** 0.5, 4));

/** In pixels. Dots too close to be told apart all but touch, so that their colour stays full. */
export function dotRadius({ radius, room = Infinity }: Dots, k = 1): number {
  const apart = room * k;
  return Math.min(radius * markScale(k), apart * Math.max(0.36, Math.min(0.56, 0.62 - 0.05 * apart)));
}

/** In device pixels. Larger dots are few enough in sight to be paths. */
export const MAX_RASTER_RADIUS = 7;

/** The marks, with each run of small dots that holds at least `least` of them gathered into one list. */
export function groupSmallDots(marks: readonly Mark[], least: number, k = 1, density = 1): (Mark | Dots[])[] {
  const parts: (Mark | Dots[])[] = [];
  for (const mark of marks) {
    const last = parts.at(-1);
    if (mark.kind !== 'dots' || mark.hollow || density * dotRadius(mark, k) > MAX_RASTER_RADIUS)
      parts.push(mark);
    else if (Array.isArray(last)) last.push(mark);
    else parts.push([mark]);
  }
  const isFew = (run: Dots[]): boolean => run.reduce((sum, { points }) => sum + points.length, 0) < 2 * least;
  return parts.flatMap((part) => (Array.isArray(part) && isFew(part) ? part : [part]));
}

export const TEXT_SIZE = 12;

/** How far above its point a line of text lies, when dots are drawn at this scale. */
export const liftOf = ({ lift }: Text, scale = 1): number => (lift === undefined ? 0 : lift * scale + 9);

export const FONT_FAMILY = 'system-ui, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';

/** A figure with its words, as the stage shows it and as it is exported. */
export interface Picture {
  readonly title: string;
  readonly figure: Figure;
  readonly caption?: string;
  /** What it shows at this step, in a sentence. */
  readonly finding?: () => string;
}
