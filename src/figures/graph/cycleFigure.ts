import type { Scene } from '../../jobs/analyses/scene/scene.ts';
import { SCENE_VERTICES } from '../../jobs/analyses/scene/scene.ts';
import type { Figure, Mark, Picture, Text } from '../figure.ts';
import { shorten } from '../format.ts';
import type { Drawn, Measured } from './drawn.ts';
import { edgePath, MIDDLE, polar, STAGE, thinning, trace } from './geometry.ts';
import { layerColour } from './layerFigure.ts';
import type { Layers } from './layers.ts';
import type { SceneEdge } from './layout.ts';
import type { Letters } from './letters.ts';
import { cyclePaths, nodeLegend } from './marks.ts';
import { isCheckAt, labelAt } from './vertexNames.ts';

const RADIUS = 240;
const LONGEST_LABEL = 22;

const angleAt = (place: number, length: number): number => (2 * Math.PI * place) / length - Math.PI / 2;

/** By place along the witness, clockwise from the top. */
export function cyclePoints({ witness }: Scene): number[] {
  return witness.flatMap((_, place) => polar(RADIUS, angleAt(place, witness.length)));
}

/** The witness as a polygon, with its labels outside and the names of its edges inside. */
export function cycleFigure(
  scene: Scene,
  layers: Layers,
  reached: number,
  edgeNames: readonly string[],
  letters?: Letters,
): Figure {
  const { witness } = scene;
  const { length } = witness;
  const points = cyclePoints(scene);
  const side = (2 * Math.PI * RADIUS) / length;
  const radius = Math.max(1.5, Math.min(11, side / 4));
  const circle = trace(96, (t) => polar(RADIUS, 2 * Math.PI * t));
  const paths =
    length === 1 ? [circle] : cyclePaths([...witness.keys()], (u, v, copy) => edgePath(points, u, v, copy));

  const vertices = witness.flatMap((vertex, place): Mark[] => {
    const dot = {
      kind: 'dots',
      points: points.slice(2 * place, 2 * place + 2),
      square: isCheckAt(scene, vertex),
    } as const;
    return [
      { ...dot, colour: 'paper', radius: radius * 1.25 },
      { ...dot, colour: layerColour(layers, scene.layer[vertex], reached), radius },
    ];
  });
  const texts = witness.map((vertex) => shorten(labelAt(scene, vertex), LONGEST_LABEL));
  const labels = witness.map((_, place): Text => {
    const angle = angleAt(place, length);
    const across = Math.cos(angle);
    const isLevel = place === 0 || 2 * place === length;
    const [x, y] = polar(RADIUS + radius + (isLevel ? 24 : 10), angle);
    const align = isLevel ? 'middle' : across > 0 ? 'start' : 'end';
    // Near the top and the bottom, neighbours differ least in height.
    const crowded = side < 30 && Math.abs(across) < 0.3 ? Math.abs(across) : 1;
    const minScale = isLevel ? 0 : 15 / (side * Math.abs(across) * crowded * thinning(place));
    return {
      kind: 'text',
      text: texts[place],
      x,
      y,
      align,
      size: 13,
      colour: 'ink',
      minScale,
    };
  });
  const names = edgeNames.map((text, place): Text => {
    const inset = length === 2 ? 70 : RADIUS * Math.abs(Math.cos(Math.PI / length)) - 32;
    const [x, y] = polar(inset, angleAt(place + 0.5, length));
    return {
      kind: 'text',
      text,
      x,
      y,
      size: 15,
      colour: letters ? 'ink' : 'accent',
      bold: true,
      minScale: 24 / side,
    };
  });
  const title: Text = {
    kind: 'text',
    text: `Length ${length}`,
    x: MIDDLE,
    y: length === 2 ? STAGE - 50 : MIDDLE,
    size: 20,
    colour: 'muted',
  };

  // Under the generators' colours the accent stays as a glow.
  const edges: Mark[] = letters
    ? [
        { kind: 'lines', paths, width: 13, colour: 'accent', opacity: 0.2 },
        ...paths.map(
          (path, place): Mark => ({
            kind: 'lines',
            paths: [path],
            width: 4,
            colour: letters.colourOf(edgeNames[place]),
          }),
        ),
      ]
    : [{ kind: 'lines', paths, width: 3, colour: 'accent' }];
  const down = RADIUS + 56;
  const across = RADIUS + 30 + 8.5 * Math.max(...texts.map((text) => text.length));
  return {
    width: STAGE,
    height: STAGE,
    marks: [...edges, ...vertices, ...labels, ...names, title],
    focus: {
      left: MIDDLE - across,
      right: MIDDLE + across,
      top: MIDDLE - down,
      bottom: length === 2 ? STAGE - 30 : MIDDLE + down,
    },
    legend: [
      { label: 'Steps from the root', colour: 0, symbol: 'ramp' },
      ...nodeLegend(scene),
      ...(letters?.legend ?? [{ label: 'Shortest cycle', colour: 'accent', symbol: 'line' }]),
    ],
  };
}

const CROWDED_CYCLE = 40;

export function whyNoCycle({ report: { girth, cycle } }: Measured): string {
  if (girth === null) return 'This graph has no cycle.';
  return cycle ? 'The shortest cycle is too long to draw.' : 'No shortest cycle has been looked for.';
}

export const witnessEdges = ({ witness }: Scene): SceneEdge[] =>
  witness.map((u, place) => ({ u, v: witness[(place + 1) % witness.length], copy: 0 }));

/** Nothing where there is no cycle to draw: see `whyNoCycle`. */
export function cyclePicture(
  { scene, report }: Omit<Drawn, 'subject'>,
  layers: Layers,
  reached: number,
  letters?: Letters,
): Picture | undefined {
  if (scene.witness.length === 0 || scene.witness.length > SCENE_VERTICES) return undefined;
  const word = 'word' in report && Array.isArray(report.word) ? report.word : letters?.names;
  const caption = [
    report.girth ? 'A shortest cycle: its length is the girth.' : 'The shortest cycle found.',
    word && 'Clockwise from the top, each edge is a step by the generator beside it.',
    scene.witness.length > CROWDED_CYCLE && 'Zoom in for every label.',
  ];
  return {
    title: 'Cycle',
    figure: cycleFigure(scene, layers, reached, word ?? [], letters),
    caption: caption.filter(Boolean).join(' '),
  };
}
