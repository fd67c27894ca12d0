import { chunks, round, type Sheet } from './captioned.ts';
import { type Dots, type Figure, liftOf, type Mark, TEXT_SIZE, type Text } from './figure.ts';
import { latexText } from './latexText.ts';
import { hexOf } from './palette.ts';

/** TeX's memory holds about this many points of one picture. */
const MAX_POINTS = 12_000;

export const TOO_LARGE_FOR_TIKZ: string = `No TikZ: TeX's memory holds about ${MAX_POINTS.toLocaleString('en')} points, and this has more.`;
/** Points to a pixel: the widest figure then fits a page. */
const UNIT = 0.5;
const ANCHORS = { start: 'west', middle: 'center', end: 'east' };

function pointsIn(mark: Mark): number {
  if (mark.kind === 'lines') return mark.paths.reduce((sum, path) => sum + path.length / 2, 0);
  if (mark.kind === 'dots') return 4 * mark.points.length;
  return mark.kind === 'boxes' ? mark.boxes.length : 0;
}

export const fitsTikz = ({ marks }: Figure): boolean =>
  marks.reduce((sum, mark) => sum + pointsIn(mark), 0) <= MAX_POINTS;

const pt = (pixels: number): string => `${round(pixels * UNIT)}pt`;

function dotShapes({ points, radius, square }: Dots): string[] {
  return chunks(points, 2).map(([x, y]) =>
    square
      ? `(${round(x - radius)},${round(y - radius)}) rectangle +(${round(2 * radius)},${round(2 * radius)})`
      : `(${x},${y}) circle[radius=${pt(radius)}]`,
  );
}

function node(mark: Text, style: string): string {
  const { x, y, size = TEXT_SIZE, align = 'middle', bold, halo, text } = mark;
  const font = `\\fontsize{${pt(size)}}{${pt(size)}}\\selectfont${bold ? '\\bfseries' : ''}`;
  const options = `${style},anchor=${ANCHORS[align]},inner sep=0.5pt,font=${font}${halo ? ',fill=white' : ''}`;
  return `\\node[${options}] at (${round(x)},${round(y - liftOf(mark))}) {${latexText(text)}};`;
}

function commands(mark: Mark, colour: string): string[] {
  const style = `${colour},opacity=${round(mark.opacity ?? 1)}`;
  const draw = (width: number, path: string, dashed = false): string =>
    `\\draw[${style},line width=${pt(width)}${dashed ? ',densely dashed' : ''}] ${path};`;
  const fill = (path: string): string => `\\fill[${style}] ${path};`;
  switch (mark.kind) {
    case 'dots':
      return dotShapes(mark).map((shape) => (mark.hollow ? draw(1.75, shape) : fill(shape)));
    case 'lines':
      return mark.paths.map((path) =>
        draw(
          mark.width,
          chunks(path, 2)
            .map((point) => `(${point})`)
            .join('--'),
          mark.dashed,
        ),
      );
    case 'boxes':
      return chunks(mark.boxes, 4).map(([x, y, w, h]) => fill(`(${x},${y}) rectangle +(${w},${h})`));
    case 'band':
      return [
        draw(
          mark.outer - mark.inner,
          `(${mark.x},${mark.y}) circle[radius=${pt((mark.inner + mark.outer) / 2)}]`,
        ),
      ];
    case 'text':
      return [node(mark, style)];
  }
}

/** A picture to \input into a document that uses the tikz package. */
export function toTikz({ marks, address }: Sheet): string {
  const nameOf = ({ colour }: Mark): string => `c${hexOf(colour, 'light').slice(1).toUpperCase()}`;
  return [
    `% ${address}`,
    '% Needs \\usepackage{tikz}, and LuaLaTeX for labels outside the Latin alphabet.',
    `\\begin{tikzpicture}[x=${UNIT}pt,y=-${UNIT}pt,line join=round]`,
    ...[...new Set(marks.map(nameOf))].map((name) => `\\definecolor{${name}}{HTML}{${name.slice(1)}}`),
    ...marks.flatMap((mark) => commands(mark, nameOf(mark))),
    '\\end{tikzpicture}\n',
  ].join('\n');
}
