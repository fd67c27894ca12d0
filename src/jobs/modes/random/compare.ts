import { GirthError, setTo } from '../../../core/errors.ts';
import { circularOrder, MAX_TINY_VERTICES } from '../../../core/random/canonicalForm.ts';
import {
  distanceFromUniform,
  exactDistribution,
  sampleFrequencies,
} from '../../../core/random/distribution.ts';
import { SAMPLING_METHODS, type SamplingMethod, type Target } from '../../../core/random/target.ts';
import { createRng } from '../../../core/rng.ts';
import type { Context } from '../../runtime/context.ts';

interface Quality {
  readonly failProbability: number;
  /** From uniform. Null when no graph was drawn. */
  readonly totalVariation: number | null;
}

export interface MethodFigures {
  readonly method: SamplingMethod;
  /** Fewer than asked for when the method ran out of time. */
  readonly samples: number;
  /** For each shape: how often it came up, and its exact chance. */
  readonly counts: number[];
  readonly chances: number[];
  readonly seen: Quality;
  readonly exact: Quality;
}

export interface Comparison {
  /** How many labelled graphs meet the target. */
  readonly graphs: number;
  /** The commonest first, each numbered for drawing round a circle. */
  readonly shapes: { readonly ends: number[]; readonly labellings: number }[];
  readonly methods: MethodFigures[];
}

const SECONDS_PER_METHOD = 4;

/** Samples many tiny graphs with each method, beside what each yields exactly and what uniform would. */
export function compare(
  { target, seed, samples }: { target: Target; seed: number; samples: number },
  context: Context,
): Comparison {
  if (target.n > MAX_TINY_VERTICES) {
    throw new GirthError(
      'too-large',
      `The methods are compared on every graph there is, so n goes up to ${MAX_TINY_VERTICES}.`,
      'Choose a smaller n.',
      [setTo('n', MAX_TINY_VERTICES)],
    );
  }
  const uniform = exactDistribution(target, 'rejection');
  const shapes = [...uniform.shapes].sort(([, a], [, b]) => b.labellings - a.labellings);
  const methods = SAMPLING_METHODS.map((method, index) => {
    context.progress({ stage: `Sampling with ${method}`, fraction: index / SAMPLING_METHODS.length });
    const exact = method === 'rejection' ? uniform : exactDistribution(target, method);
    const limits = { wanted: samples, budget: SECONDS_PER_METHOD };
    const drawn = sampleFrequencies(target, method, createRng(seed, index), limits);
    const counts = shapes.map(([shape]) => drawn.counts.get(shape) ?? 0);
    const seen = shapes.map(([, { labellings }], i) => ({ labellings, chance: counts[i] / drawn.samples }));
    return {
      method,
      samples: drawn.samples,
      counts,
      chances: shapes.map(([shape]) => exact.shapes.get(shape)?.chance ?? 0),
      seen: {
        failProbability: drawn.failures / (drawn.failures + drawn.samples),
        totalVariation: drawn.samples > 0 ? distanceFromUniform(seen) : null,
      },
      exact: { failProbability: exact.failProbability, totalVariation: exact.totalVariation },
    };
  });
  return {
    graphs: uniform.graphs,
    shapes: shapes.map(([shape, { labellings }]) => ({ ends: circularOrder(target.n, shape), labellings })),
    methods,
  };
}
