import type { RamanujanSpec } from '../../../core/graph/subject.ts';
import type { Generator } from '../../../core/ramanujan/generators.ts';
import type { Matrix } from '../../../core/ramanujan/matrix.ts';
import type { Spelling } from '../../../core/ramanujan/witness.ts';
import { toCount } from '../../../core/text.ts';
import type { Plan } from './plan.ts';
import type { GeneratorEntry, MatrixEntry, RamanujanReport } from './report.ts';

const MAX_REPORTED_GENERATORS = 256;

export const matrixEntry = ([a, b, c, d]: Matrix): MatrixEntry => [
  [toCount(a), toCount(b)],
  [toCount(c), toCount(d)],
];

/** All of them up to `most`, and beyond that those of the word with their inverses. */
export function generatorEntries(
  { generators, word }: Spelling,
  most = MAX_REPORTED_GENERATORS,
): GeneratorEntry[] {
  const used = new Set(word);
  const shown = ({ inverse }: Generator, index: number): boolean =>
    generators.length <= most || used.has(index) || used.has(inverse);
  return generators.filter(shown).map(({ name, inverse, quaternion, matrix }) => ({
    name,
    inverse: generators[inverse].name,
    ...(quaternion && { quaternion: quaternion.map(toCount) }),
    matrix: matrixEntry(matrix),
  }));
}

export const wordEntry = ({ generators, word }: Spelling): string[] =>
  word.map((letter) => generators[letter].name);

/** The keys that say which graph a report is about. */
export function identityKeys({ spec, method }: Plan): Pick<RamanujanReport, keyof RamanujanSpec | 'method'> {
  return { p: spec.p, q: toCount(spec.q), type: spec.type, reduce: spec.reduce, method };
}
