// A step of How it is made as it stands once its motion is over, and before anything is pressed.
import { GirthError } from '../../core/errors.ts';
import type { Graph } from '../../core/graph/graph.ts';
import type { Subject } from '../../core/graph/subject.ts';
import type { RamanujanReport } from '../../jobs/analyses/cayley/report.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import { histogramSeconds, spectrumRefusal } from '../../jobs/analyses/spectrum/plan.ts';
import { type Context, PAGE_POLICY } from '../../jobs/runtime/context.ts';
import { runTask } from '../../jobs/runtime/table.ts';
import type { Picture } from '../figure.ts';
import { whyNoCycle } from '../graph/cycleFigure.ts';
import type { Measured } from '../graph/drawn.ts';
import { verticesAlong } from './action.ts';
import type { StepPicture } from './cards.ts';
import { EXPORT_SIZE } from './cards.ts';
import { cayleyAction } from './cayleyAction.ts';
import { constructionInputs, ramanujanOutline, storedOutline } from './outline.ts';
import {
  actionWithCycle,
  chiuModuloStep,
  chiuStep,
  edgesTitle,
  eigenvaluesStep,
  firstCycleStep,
  fourSquaresStep,
  matricesStep,
  morgensternStep,
  quaternionsStep,
  walkedFigure,
} from './ramanujanSteps.ts';
import {
  baseStep,
  CAYLEY_TITLE,
  changeStep,
  circulantsStep,
  copiesStep,
  cornerOf,
  formulaStep,
  incidenceStep,
  liftRings,
  partStep,
  polygonStep,
} from './storedSteps.ts';

type Drawing = () => StepPicture | Promise<StepPicture>;

const refusal = (message: string): GirthError =>
  new GirthError('bad-parameter', message, 'Choose the view rings.');

/** Only where the page would draw it without being asked. */
async function quickHistogram(subject: Subject, report: RamanujanReport, context: Context<unknown>) {
  const { unaskedSeconds } = PAGE_POLICY;
  if (spectrumRefusal(subject) || histogramSeconds(subject) > unaskedSeconds) return undefined;
  const input = { name: 'spectrum', subject, report, options: {}, agreed: false } as const;
  const lambda =
    report.lambda ?? (await runTask('analysis.one', input, { ...context, unaskedSeconds })).lambda;
  return typeof lambda === 'number' ? runTask('spectrum.histogram', { subject, lambda }, context) : undefined;
}

const ramanujanDrawings = (subject: Subject, report: RamanujanReport, context: Context<unknown>) =>
  ramanujanOutline<Drawing>(report, {
    morgenstern: () => morgensternStep(report),
    chiu: () => chiuStep(report),
    chiuModulo: () => chiuModuloStep(report),
    fourSquares: () => fourSquaresStep(report),
    quaternions: () => quaternionsStep(report),
    matrices: () => matricesStep(report),
    edges: () => ({
      title: edgesTitle(report),
      draw: (size) => walkedFigure(actionWithCycle(report, false).action, [], undefined, size),
    }),
    firstCycle() {
      const { action, cycle: word } = actionWithCycle(report, true);
      if (word.length === 0) throw refusal(whyNoCycle({ report }));
      return firstCycleStep(report, {
        letters: action.letters,
        word,
        faces: verticesAlong(action, word).map(action.face),
      });
    },
    eigenvalues: async () => eigenvaluesStep(report, await quickHistogram(subject, report, context)),
  });

async function storedDrawings(graph: Graph, report: GraphReport, context: Context<unknown>) {
  const { source, lift, code, excision, fitting } = constructionInputs(graph, report);
  const parts = {
    source,
    lift: await (lift
      ? runTask('construction.lift', lift, context)
      : code && runTask('construction.code', code, context)),
    excision: excision && (await runTask('construction.excision', excision, context)),
    fitting: fitting && (await runTask('construction.fitting', fitting, context)),
  };
  return storedOutline<Drawing>(parts, {
    base: (lift) => () => baseStep(lift),
    copies: (lift) => () => copiesStep(lift),
    circulants: (lift) => () => circulantsStep(lift),
    edges: (lift, notation) => () => ({
      title: CAYLEY_TITLE,
      draw: (size) => walkedFigure(cayleyAction(lift, notation), [], undefined, size),
    }),
    rings: (lift) => () => {
      const { title, figure } = liftRings(lift);
      return { title, draw: () => figure };
    },
    polygon: (geometry) => () => polygonStep(geometry),
    incidence: (geometry) => () => incidenceStep(geometry),
    part: (geometry) => () => partStep(geometry),
    formula: (source) => async () =>
      formulaStep(
        source,
        await runTask('construction.corner', { source, size: cornerOf(source).rows }, context),
      ),
    excision: (change) => () => changeStep(change),
    fitting: (change) => () => changeStep(change),
  });
}

export async function madePicture(
  { subject, report }: Required<Measured>,
  step: number,
  context: Context<unknown>,
): Promise<Picture> {
  const drawings = Object.values(
    subject.kind === 'stored' && !('morgenstern' in report)
      ? await storedDrawings(subject.graph, report, context)
      : ramanujanDrawings(subject, report as RamanujanReport, context),
  );
  if (drawings.length === 0) throw refusal('This graph has no steps of a construction to draw.');
  const { title, draw } = await drawings[Math.min(step, drawings.length - 1)]();
  return { title, figure: draw(EXPORT_SIZE) };
}
