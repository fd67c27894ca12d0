import { countOf } from '../../core/text.ts';
import { doublingsOf } from '../../jobs/analyses/expansion/shades.ts';
import type { Walk } from '../../jobs/analyses/expansion/tasks.ts';
import type { Colour, Figure, Picture } from '../figure.ts';
import { closeLook } from '../graph/closeLook.ts';
import type { Drawn } from '../graph/drawn.ts';
import { STAGE } from '../graph/geometry.ts';
import type { Layout } from '../graph/layout.ts';
import { edgeMark, vertexMarks } from '../graph/marks.ts';
import { shadedDots } from './shadedDots.ts';

/** The colours end this many doublings above an even share, and as many below. */
const RANGE = 2.5;

const colourOf = (shade: number): Colour =>
  shade === 0 ? 'dim' : 0.5 - Math.max(-1, Math.min(1, doublingsOf(shade) / RANGE)) / 2;

const MIN_WIDTH = 0.4;

/** Up to an even share a dot's area is its chance, so the walk spreads over the rings as ink would. */
const widthOf = (shade: number): number => Math.max(MIN_WIDTH, Math.min(1, 2 ** (doublingsOf(shade) / 2)));

export function describeShade(shade: number): string {
  if (shade === 0) return 'The walk cannot be here now';
  const multiple = 2 ** doublingsOf(shade);
  return multiple < 0.001
    ? 'Under 0.001 times its even share'
    : `About ${Number(multiple.toPrecision(2))} times its even share`;
}

export function walkPainter(layout: Layout): (shades: Uint8Array) => Figure {
  const { scene, focus, edges, ringOf } = layout;
  const lines = ringOf
    ? { ...edgeMark(layout, edges, 'dim'), opacity: 0.7 }
    : edgeMark(layout, edges, 'muted');
  const root = vertexMarks(layout, [scene.root], {
    colour: 'ink',
    radius: layout.radiusOf(0) + 5,
    hollow: true,
  });
  const detail = closeLook(layout);
  return (shades) => ({
    ...{ width: STAGE, height: STAGE, focus, detail },
    marks: [lines, ...shadedDots(layout, shades, colourOf, ringOf && widthOf), ...root],
    legend: [
      { label: 'More than its share', colour: 0, symbol: 'dot' },
      { label: 'Its share', colour: 0.5, symbol: 'dot' },
      { label: 'Less', colour: 1, symbol: 'dot' },
      { label: 'None', colour: 'dim', symbol: 'dot' },
      { label: 'Start', colour: 'ink', symbol: 'ring' },
    ],
  });
}

/** The view opens where the walk is half spread. */
const HALF_SPREAD = 0.5;

export function walkSentence(
  { report, scene }: Drawn,
  { variations, alternates }: Walk,
  step: number,
): string {
  if (step === 0) return 'A walker starts at the root, and takes an edge at random at every step.';
  if (step >= variations.length)
    return `This walk was followed for ${countOf(variations.length - 1, 'step')}.`;
  const percent = 100 * (1 - variations[step]);
  const share = percent > 99 ? 'over 99%' : percent < 1 ? 'under 1%' : `${Math.round(percent)}%`;
  const goal = report.minDegree === report.maxDegree ? 'spread evenly' : 'spread by degree';
  const where = alternates
    ? ' over the side that it is on'
    : scene.rings.unreached
      ? ' over its component'
      : '';
  return `After ${countOf(step, 'random step')}, the walk is ${share} of the way to being ${goal}${where}.`;
}

export function walkStep({ variations }: Walk, asked?: number): number {
  const opening = variations.findIndex((variation) => variation < HALF_SPREAD);
  return Math.min(asked ?? (opening < 0 ? Infinity : opening), variations.length - 1);
}

export const walkPicture = (drawn: Drawn, walk: Walk, step: number, figure: Figure): Picture => ({
  title: 'Walk',
  figure,
  caption: `Where a random walker may be${walk.alternates ? ': it changes sides of this bipartite graph at every step' : ''}. In an expander the colour soon evens out.`,
  finding: () => walkSentence(drawn, walk, step),
});
