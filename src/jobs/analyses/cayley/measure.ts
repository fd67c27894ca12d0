import { PROVED_PRIMES_BELOW } from '../../../core/arithmetic/primes.ts';
import type { RamanujanSpec } from '../../../core/graph/subject.ts';
import { vertexCount } from '../../../core/ramanujan/family.ts';
import { listGenerators } from '../../../core/ramanujan/generators.ts';
import { reducedDegree, searchShortestWord } from '../../../core/ramanujan/search/girth.ts';
import { searchLevels } from '../../../core/ramanujan/search/levels.ts';
import type { Spelling } from '../../../core/ramanujan/witness.ts';
import { toCount } from '../../../core/text.ts';
import type { Context } from '../../runtime/context.ts';
import type { AnalysisRequest } from '../parameters.ts';
import { generatorEntries, identityKeys } from './entries.ts';
import { boundKeys, distanceKeys, provedLevelKeys, witnessKeys } from './keys.ts';
import type { Plan } from './plan.ts';
import type { RamanujanReport } from './report.ts';

/** A smaller search ends before its first layers could be drawn. */
const STREAMED_FROM_VERTICES = 1_000_000;

const PROBABLE_PRIME =
  'q is above 2⁶⁴, where primality is probabilistic: it passed the Baillie–PSW test, as no known composite does.';

export interface Shortest extends Spelling {
  readonly degree: number;
  readonly keys?: Partial<RamanujanReport>;
}

async function bySearch(
  spec: RamanujanSpec,
  wanted: boolean,
  context: Context<RamanujanReport>,
): Promise<Shortest> {
  const generators = listGenerators(spec);
  return {
    generators,
    word: wanted ? await searchShortestWord(spec, generators, context.progress) : [],
    degree: spec.reduce ? reducedDegree(spec.q, generators) : generators.length,
  };
}

/** Types 3 and 4, never stored. A long search hands over the report so far after each layer. */
export async function measureCayley(
  plan: Plan,
  request: Partial<Pick<AnalysisRequest, 'only' | 'root'>>,
  context: Context<RamanujanReport>,
): Promise<RamanujanReport> {
  const { spec, method, searchesAll } = plan;
  const { only, root = 0 } = request;
  const needsGirth = only !== 'graph' && (only !== 'distances' || !searchesAll);
  const shortest =
    method === 'arithmetic'
      ? (await import('./arithmetic.ts')).byArithmetic(spec)
      : await bySearch(spec, needsGirth, context);
  const { degree } = shortest;
  const vertices = vertexCount(spec);
  const probablePrime = spec.q >= PROVED_PRIMES_BELOW;
  const report: RamanujanReport = {
    ...identityKeys(plan),
    vertices: toCount(vertices),
    edges: toCount((vertices * BigInt(degree)) / 2n),
    degree,
    minDegree: degree,
    maxDegree: degree,
    generators: generatorEntries(shortest),
    ...(probablePrime && { probablePrime }),
    warnings: probablePrime ? [PROBABLE_PRIME] : [],
  };
  if (only === 'graph') return report;
  Object.assign(report, boundKeys(spec, degree));
  if (only !== 'distances') Object.assign(report, witnessKeys(spec, shortest, root), shortest.keys);
  if (only === 'girth') return report;
  if (!searchesAll) return { ...report, root, ...provedLevelKeys(shortest.word.length, vertices, degree) };

  const levels = searchLevels(spec, shortest.generators, {
    onProgress: context.progress,
    onLevels(sofar) {
      if (vertices < STREAMED_FROM_VERTICES) return;
      context.partial({ ...report, root, levels: [...sofar], levelsComplete: false });
    },
  });
  return { ...report, root, ...distanceKeys(levels, vertices) };
}
