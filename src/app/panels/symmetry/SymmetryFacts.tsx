import type { ReactNode } from 'react';
import { formatCount } from '../../../core/text.ts';
import type { SymmetryKeys } from '../../../jobs/analyses/symmetry/analysis.ts';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { meaningOf } from './meaning.ts';

const SYMMETRIES =
  'The ways to renumber the vertices that keep every edge, counting the one that changes nothing: the order of the automorphism group.';
const KINDS = 'Two vertices are of one kind, or orbit, if some symmetry takes one to the other.';

/** A bound has its own key, so that it is never taken for the figure. */
export function SymmetryFacts({ keys }: { keys: SymmetryKeys }): ReactNode {
  const { automorphisms, orbits, automorphismsDivisor: divisor, orbitsUpper } = keys;
  if (orbits === undefined && orbitsUpper === undefined) return null;
  return (
    <>
      <Facts>
        <Fact name="automorphisms" label="Symmetries" value={automorphisms} help={SYMMETRIES} />
        {divisor !== undefined && (
          <Fact name="automorphismsDivisor" label="Symmetries" value={divisor} help={SYMMETRIES}>
            {divisor === 1 ? 'not known' : `a multiple of ${formatCount(divisor)}`}
          </Fact>
        )}
        <Fact name="orbits" label="Kinds of vertex" value={orbits} help={KINDS} />
        {orbitsUpper !== undefined && (
          <Fact name="orbitsUpper" label="Kinds of vertex" value={orbitsUpper} help={KINDS}>
            at most {formatCount(orbitsUpper)}
          </Fact>
        )}
      </Facts>
      <p className="note">{meaningOf(keys)}</p>
    </>
  );
}
