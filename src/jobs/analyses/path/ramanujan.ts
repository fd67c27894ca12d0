import { isSquareMod } from '../../../core/arithmetic/modular.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { RamanujanSpec } from '../../../core/graph/subject.ts';
import { routeBetween } from '../../../core/paths/cayley.ts';
import type { OnProgress } from '../../../core/progress.ts';
import { vertexCount } from '../../../core/ramanujan/family.ts';
import { listGenerators } from '../../../core/ramanujan/generators.ts';
import { determinant, matrixMod } from '../../../core/ramanujan/matrix.ts';
import { numberingOf, vertexOf } from '../../../core/ramanujan/numbering.ts';
import { type Spelling, spellWalk } from '../../../core/ramanujan/witness.ts';
import { toCount } from '../../../core/text.ts';
import { generatorEntries, wordEntry } from '../cayley/entries.ts';
import type { Part } from '../report.ts';
import { type Ends, type InvalidMatrix, OUTSIDE_PSL, readEnds, SINGULAR, storedPathKeys } from './ends.ts';

const spelled = (keys: Part, spelling: Spelling): Part => ({
  ...keys,
  pathWord: wordEntry(spelling),
  generators: generatorEntries(spelling, 0),
});

/** Types 3 and 4, which are never stored. */
export function cayleyPath(spec: RamanujanSpec, ends: Ends, onProgress: OnProgress): Part {
  const { q, type } = spec;
  const ofMatrix = ([a, b, c, d]: readonly bigint[]): bigint | InvalidMatrix => {
    const matrix = matrixMod([a, b, c, d], q);
    const det = determinant(matrix, q);
    if (det === 0n) return SINGULAR;
    return type === 3 && !isSquareMod(det, q) ? OUTSIDE_PSL : vertexOf(matrix, q, type as 3 | 4);
  };
  const { from, to } = readEnds(ends, { vertices: vertexCount(spec), ofMatrix });
  const { path, atLeast, ...spelling } = routeBetween(spec, from, to, onProgress);
  const pathShortest = spelling.word.length === atLeast;
  const keys = {
    path: path.map(toCount),
    pathLabels: path.map(numberingOf(spec).label),
    pathShortest,
    ...(!pathShortest && { pathAtLeast: atLeast }),
  };
  return spelled(keys, spelling);
}

/** Types 1 and 2. */
export function pointPath(spec: RamanujanSpec, graph: Graph, ends: Ends): Part {
  const { label, stepBy } = numberingOf(spec);
  const keys = storedPathKeys(graph, ends, (vertex) => label(BigInt(vertex)));
  if (!keys.path) return keys;
  const generators = listGenerators(spec);
  const word = spellWalk(generators, keys.path.map(BigInt), (vertex, { matrix }) => stepBy(matrix)(vertex));
  return spelled(keys, { generators, word });
}
