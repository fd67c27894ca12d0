import { regularGraph } from '../../../core/degrees/regular.ts';
import type { RamanujanSpec, Subject } from '../../../core/graph/subject.ts';
import { isCayley } from '../../../core/ramanujan/family.ts';
import { createRng } from '../../../core/rng.ts';
import { type EigenvalueHistogram, eigenvalueHistogram } from '../../../core/spectrum/histogram.ts';
import type { SpectrumFigures } from '../../../core/spectrum/lambda.ts';
import { subjectProblem } from '../../../core/spectrum/subject.ts';
import type { Context } from '../../runtime/context.ts';
import { askedPart } from '../analyse.ts';
import { measure } from '../measure/measure.ts';
import type { GraphReport } from '../report.ts';
import { lambdaCost } from './plan.ts';
import { rivalRefusal, rivalSeconds, rivalSize } from './rival.ts';

export interface Comparison {
  /** What the Ramanujan graph's own report may lack. */
  readonly ramanujan?: Partial<SpectrumFigures>;
  readonly random: GraphReport;
  /** How long it takes with `untimed`, if something was left out. */
  readonly untimedSeconds?: number;
}

interface CompareInput {
  readonly spec: RamanujanSpec;
  readonly seed: number;
  /** Measures what the page would otherwise leave out as too costly. */
  readonly untimed?: boolean;
}

/** A random regular graph of a Ramanujan graph's size and degree, measured alike. */
export async function compare({ spec, seed, untimed }: CompareInput, given: Context): Promise<Comparison> {
  const refusal = rivalRefusal(spec);
  if (refusal) throw refusal;
  const context = untimed ? { ...given, unaskedSeconds: Infinity } : given;
  const { graph } = regularGraph({ ...rivalSize(spec), k: 2 }, createRng(seed), {
    progress: context.progress,
    budget: Infinity,
  });
  const random = await measure(graph, { spectrum: true }, context);
  const subject: Subject = { kind: 'ramanujan', ...spec };
  const isQuick = isCayley(spec.type) || random.spectrum;
  const { offered = [] } = random;
  const known =
    rivalSeconds(spec) + lambdaCost({ kind: 'stored', graph }).seconds + lambdaCost(subject).seconds;
  return {
    random,
    ramanujan: isQuick
      ? await askedPart('spectrum', { subject, report: {} }, { spectrum: true }, context)
      : undefined,
    ...((offered.length > 0 || !random.spectrum) && {
      untimedSeconds: offered.reduce((sum, { seconds }) => sum + seconds, known),
    }),
  };
}

export function histogram(
  { subject, lambda }: { subject: Subject; lambda: number | null },
  { progress }: Context,
): EigenvalueHistogram {
  return eigenvalueHistogram(subjectProblem(subject, progress), lambda, progress);
}
