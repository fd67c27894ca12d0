// The girth from the norm equation, without a search. Loaded on demand, as the first view searches.
import { GirthError, setTo } from '../../../core/errors.ts';
import type { RamanujanSpec } from '../../../core/graph/subject.ts';
import {
  closingQuaternion,
  factorQuaternion,
  solveNormEquation,
} from '../../../core/ramanujan/arithmeticGirth.ts';
import { withinSearch } from '../../../core/ramanujan/limits.ts';
import { spellQuaternions } from '../../../core/ramanujan/witness.ts';
import { toCount } from '../../../core/text.ts';
import type { Shortest } from './measure.ts';

export function byArithmetic(spec: RamanujanSpec): Shortest {
  const [p, q] = [BigInt(spec.p), spec.q];
  const equation = solveNormEquation(p, q);
  if (spec.reduce && equation.girth < 3) {
    const searchable = withinSearch(spec);
    throw new GirthError(
      'bad-parameter',
      `This graph has ${equation.girth === 1 ? 'loops' : 'parallel edges'}, and arithmetic cannot tell the girth that is left without them.`,
      `Turn reduce off${searchable ? ', or use the search' : ''}.`,
      [
        { label: 'Do not reduce', parameters: { reduce: null } },
        ...(searchable ? [setTo('method', 'search')] : []),
      ],
    );
  }
  const quaternion = closingQuaternion(equation, q);
  const spelling = spellQuaternions(spec, factorQuaternion(quaternion, p, equation.girth));
  return { ...spelling, degree: spec.p + 1, keys: { quaternion: quaternion.map(toCount) } };
}
