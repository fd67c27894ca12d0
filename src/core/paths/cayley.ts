// Paths in a Ramanujan graph that is not stored: shortest ones by bidirectional.ts or exactLift.ts, and
// short ones for any q by threeFactors.ts.
import type { RamanujanSpec } from '../graph/subject.ts';
import type { OnProgress } from '../progress.ts';
import { listGenerators, matrixToQuaternion } from '../ramanujan/generators.ts';
import { MAX_LISTED_P, MAX_TABLE_Q } from '../ramanujan/limits.ts';
import { adjugate, isScalar, type Matrix, multiply } from '../ramanujan/matrix.ts';
import { matrixOf, numberingOf } from '../ramanujan/numbering.ts';
import { type Spelling, spellQuaternions } from '../ramanujan/witness.ts';
import { subscript } from '../text.ts';
import { bidirectionalSearch } from './bidirectional.ts';
import { liftExactly } from './exactLift.ts';
import { shortWord } from './threeFactors.ts';

// The budgets count work, not time, so that every machine gives the same path. Each is a few seconds.
const SEARCH_BUDGET = 2e8;
const LIFT_BUDGET = 500_000;
/** Past this q only a target near the start can be lifted exactly, and that takes little. */
const FAR_LIFTS = { mostQ: 1_000_000n, budgetBeyond: 1000 };

export interface Route extends Spelling {
  /** The vertices in order, both ends included and none twice. */
  readonly path: readonly bigint[];
  /** No path has fewer edges. It is the word's length when that is a shortest. */
  readonly atLeast: number;
}

/** Where p is too large to list, generators are named as they are met. These must differ from the cycle's. */
const unlistedName = (index: number): string => `h${subscript(index + 1)}`;

function spellTarget(spec: RamanujanSpec, target: Matrix, onProgress?: OnProgress): Omit<Route, 'path'> {
  const [p, q] = [BigInt(spec.p), spec.q];
  let least = 0;
  if (q <= MAX_TABLE_Q && p <= MAX_LISTED_P) {
    const generators = listGenerators(spec);
    // There is no arithmetic to fall back on for p = 2.
    const budget = p === 2n ? Infinity : SEARCH_BUDGET;
    const { word, atLeast } = bidirectionalSearch(spec, generators, target, budget, onProgress);
    if (word) return { generators, word, atLeast };
    least = atLeast;
  }
  onProgress?.({ stage: 'Finding a path by arithmetic' });
  const quaternion = matrixToQuaternion(target, q);
  const budget = q <= FAR_LIFTS.mostQ ? LIFT_BUDGET : FAR_LIFTS.budgetBeyond;
  const { word, atLeast } = liftExactly(quaternion, p, q, least, budget);
  return { ...spellQuaternions(spec, word ?? shortWord(quaternion, p, q), unlistedName), atLeast };
}

/** Follows a word from a vertex, and cuts out whatever lies between two visits to one vertex. */
function walked(spec: RamanujanSpec, { generators, word }: Spelling, from: bigint) {
  const { stepBy } = numberingOf(spec);
  const steps = new Map([...new Set(word)].map((letter) => [letter, stepBy(generators[letter].matrix)]));
  const path = [from];
  const kept: number[] = [];
  for (const letter of word) {
    const next = steps.get(letter)?.(path[kept.length]) as bigint;
    const before = path.indexOf(next);
    if (before < 0) {
      path.push(next);
      kept.push(letter);
    } else [path.length, kept.length] = [before + 1, before];
  }
  return { path, word: kept };
}

/** A path between two vertices of a type 3 or 4 graph, checked both by walking it and by multiplying it out. */
export function routeBetween(spec: RamanujanSpec, from: bigint, to: bigint, onProgress?: OnProgress): Route {
  const { q } = spec;
  const [start, end] = [from, to].map((vertex) => matrixOf(vertex, q, spec.type as 3 | 4));
  const found = spellTarget(spec, multiply(adjugate(start, q), end, q), onProgress);
  const { path, word } = walked(spec, found, from);
  const reached = word.reduce((sofar, letter) => multiply(sofar, found.generators[letter].matrix, q), start);
  if (path.at(-1) === to && isScalar(multiply(reached, adjugate(end, q), q))) return { ...found, path, word };
  throw new Error(`The word found does not lead from vertex ${from} to vertex ${to}.`);
}
