// The picture that the stage settles on for a link, with its tasks run on this thread.

import { GirthError } from '../core/errors.ts';
import { cutOf } from '../core/expansion/cut.ts';
import { analysisParameters, portParameters } from '../jobs/analyses/parameters.ts';
import type { Scene } from '../jobs/analyses/scene/scene.ts';
import { indexIn } from '../jobs/analyses/scene/scene.ts';
import { wholeNumberIn } from '../jobs/request/link.ts';
import { readRequest, seed } from '../jobs/request/parameters.ts';
import type { Context } from '../jobs/runtime/context.ts';
import { runTask } from '../jobs/runtime/table.ts';
import { codeOf } from './code/code.ts';
import { matrixPainter } from './code/matrixFigure.ts';
import { rowsPicture, tannerLayout } from './code/tannerFigure.ts';
import { firstBit, treePicture } from './code/treeFigure.ts';
import { unrolled } from './code/unrolled.ts';
import { ballOf, ownSet, radiusOf } from './expansion/chosenSet.ts';
import { cutFigure, cutFinding, sidesLayout } from './expansion/cutFigure.ts';
import { walkPainter, walkPicture, walkStep } from './expansion/walkFigure.ts';
import type { Picture } from './figure.ts';
import { cyclePicture, whyNoCycle, witnessEdges } from './graph/cycleFigure.ts';
import type { Drawn, Measured } from './graph/drawn.ts';
import { levelsOf, sceneInput } from './graph/drawn.ts';
import { forceCaption, forceInput, forceLayout, smallerSceneInput } from './graph/force.ts';
import type { Step } from './graph/layerFigure.ts';
import { layerPainter, stepOf } from './graph/layerFigure.ts';
import type { Layers } from './graph/layers.ts';
import { layersOf, rampedLayers } from './graph/layers.ts';
import type { Layout, SceneEdge } from './graph/layout.ts';
import type { Letters } from './graph/letters.ts';
import { lettersInput, lettersOf } from './graph/letters.ts';
import { ringsCaption, ringsLayout } from './graph/rings.ts';
import { routeOf } from './graph/routeMarks.ts';
import { layerFinding } from './graph/sentence.ts';
import { hasConstruction, hasSymmetryView, isCode, isNetwork, isSmall, isWhole } from './graph/suits.ts';
import { symmetricLayouts } from './graph/symmetry.ts';
import { rivalsPicture } from './network/rivalsFigure.ts';

/** A graph, the parameters of its link, and where tasks run. */
export interface Viewed extends Required<Measured> {
  readonly state: Readonly<Record<string, string | undefined>>;
  readonly context: Context<unknown>;
}

interface View {
  readonly suits: (result: Measured) => boolean;
  readonly picture: (viewed: Viewed) => Picture | Promise<Picture>;
}

type Staged = Viewed & Drawn;
type Laying = (staged: Staged) => Layout | Promise<Layout>;

async function withScene(viewed: Viewed): Promise<Staged> {
  const { report, state, context } = viewed;
  const root = report.path?.[0] ?? analysisParameters.root.read(state.root ?? '0', 'root');
  return { ...viewed, scene: await runTask('view.scene', sceneInput(viewed, root), context) };
}

const rings: Laying = (staged) => {
  const placed = ringsLayout(staged.scene, levelsOf(staged).levels.map(Number));
  return { ...placed, caption: ringsCaption(staged, placed) };
};

const symmetry: Laying = async (staged) => {
  const { scene, subject, state, context } = staged;
  const drawings = await runTask('symmetry.drawings', { subject }, context);
  if (drawings.length === 0) return rings(staged);
  const { count, layoutAt } = symmetricLayouts(scene, drawings);
  return layoutAt(Math.min(wholeNumberIn(state.drawing) ?? 0, count - 1));
};

const force: Laying = async (staged) => {
  const smaller = smallerSceneInput(staged);
  const scene = smaller ? await runTask('view.scene', smaller, staged.context) : staged.scene;
  const points = await runTask('view.layout', forceInput(scene), staged.context);
  return forceLayout(scene, points, forceCaption({ ...staged, scene }));
};

const whole: Laying = (staged) => (isSmall(staged.report) ? symmetry : rings)(staged);

async function lettersAlong(
  staged: Staged,
  scene: Scene,
  edges: readonly SceneEdge[],
): Promise<Letters | undefined> {
  const input = lettersInput(staged, scene, edges);
  return input && lettersOf(await runTask('view.letters', input, staged.context));
}

function stepIn(staged: Staged): { layers: Layers; step: Step } {
  const { scene, state } = staged;
  const { last, opening } = layersOf(staged);
  const layers = rampedLayers(staged, last);
  const asked = wholeNumberIn(state.layer);
  const current = Math.min(asked ?? opening, last);
  const route = routeOf(staged, state.vertex ? indexIn(scene, state.vertex) : undefined);
  return { layers, step: { ...stepOf(layers, current, asked === undefined ? undefined : current), route } };
}

const layered =
  (lay: Laying) =>
  async (viewed: Viewed): Promise<Picture> => {
    const staged = await withScene(viewed);
    const layout = await lay(staged);
    const { layers, step } = stepIn(staged);
    const letters = await lettersAlong(staged, layout.scene, layout.edges);
    return {
      title: layout.title,
      figure: layerPainter(layout, layers, letters)(step),
      finding: () => layerFinding(staged, layers, step.current),
    };
  };

async function cycle(viewed: Viewed): Promise<Picture> {
  const staged = await withScene(viewed);
  const { layers, step } = stepIn(staged);
  const letters = await lettersAlong(staged, staged.scene, witnessEdges(staged.scene));
  const picture = cyclePicture(staged, layers, step.reached, letters);
  if (picture) return picture;
  throw new GirthError('bad-parameter', whyNoCycle(staged), 'Choose the view rings.');
}

function tanner(viewed: Viewed): Picture {
  const { graph, report } = codeOf(viewed);
  const vertex = wholeNumberIn(viewed.state.vertex) ?? Infinity;
  const chosen = vertex < graph.vertices ? vertex : undefined;
  return tannerLayout(graph, viewed.state.spot) === 'rows'
    ? rowsPicture({ graph, report }, chosen)
    : treePicture(report, unrolled(graph, chosen ?? firstBit(report)));
}

async function walk(viewed: Viewed): Promise<Picture> {
  const staged = await withScene(viewed);
  const { graph, root } = staged.scene;
  const walked = await runTask('expansion.walk', { graph, root }, viewed.context);
  const step = walkStep(walked, wholeNumberIn(viewed.state.step));
  const shades = walked.shades[Math.min(step, walked.shades.length - 1)];
  return walkPicture(staged, walked, step, walkPainter(await whole(staged))(shades));
}

async function cut(viewed: Viewed): Promise<Picture> {
  const staged = await withScene(viewed);
  const { scene, state, context } = staged;
  const { graph } = scene;
  const { set = 'ball' } = state;
  const { gap, sweep } = await runTask('expansion.gap', { graph }, context);
  let layout = await whole(staged);
  if (set === 'sweep' && layout.ringOf)
    layout = sidesLayout(scene, await runTask('expansion.sides', { graph, inside: sweep }, context));
  const { radius } = radiusOf([levelsOf(staged).levels], wholeNumberIn(state.layer));
  const inside =
    set === 'ball' ? ballOf(scene.layer, radius) : set === 'sweep' ? sweep : ownSet(set, layout.points);
  const found = cutOf(graph, inside);
  return {
    title: 'Cut',
    figure: cutFigure(layout, inside, found.leaving),
    finding: () => cutFinding(found, graph.vertices, gap),
  };
}

const made = async (viewed: Viewed): Promise<Picture> =>
  (await import('./made/picture.ts')).madePicture(
    viewed,
    wholeNumberIn(viewed.state.step) ?? 0,
    viewed.context,
  );

async function rivals({ subject, report, state, context }: Viewed): Promise<Picture> {
  const options = readRequest({ ...portParameters, seed }, state);
  return rivalsPicture(report.rivals ?? (await runTask('network.compare', { subject, ...options }, context)));
}

const always = (): boolean => true;

/** By the value of a link's `view`. */
export const VIEWS: ReadonlyMap<string, View> = new Map<string, View>([
  ['rings', { suits: always, picture: layered(rings) }],
  ['symmetry', { suits: ({ report }) => hasSymmetryView(report), picture: layered(symmetry) }],
  ['cycle', { suits: always, picture: cycle }],
  ['force', { suits: always, picture: layered(force) }],
  ['tanner', { suits: isCode, picture: tanner }],
  [
    'matrix',
    { suits: isCode, picture: (viewed) => matrixPainter(codeOf(viewed)).paint(viewed.report.cycle) },
  ],
  ['walk', { suits: isWhole, picture: walk }],
  ['cut', { suits: isWhole, picture: cut }],
  ['made', { suits: hasConstruction, picture: made }],
  ['rivals', { suits: isNetwork, picture: rivals }],
]);
