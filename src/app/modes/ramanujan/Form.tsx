import { type ReactNode, useMemo } from 'react';
import { countOf, formatCount } from '../../../core/text.ts';
import { preview, stepPrime } from '../../../jobs/modes/ramanujan/form.ts';
import { vertexSetName } from '../../../jobs/modes/ramanujan/notation.ts';
import { type RamanujanRequest, ramanujanParameters } from '../../../jobs/modes/ramanujan/parameters.ts';
import { ifValid } from '../../../jobs/request/fixes.ts';
import type { Changes } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { ChoiceField } from '../../ui/forms/ChoiceField.tsx';
import { Examples } from '../../ui/forms/Examples.tsx';
import { FlagField } from '../../ui/forms/FlagField.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { DegreeField } from './DegreeField.tsx';
import { EXAMPLES } from './examples.ts';

const TYPES = {
  '': 'Matrices',
  1: 'Points (type 1)',
  2: 'Pairs (type 2)',
  3: 'PSL(2,q) (type 3)',
  4: 'PGL(2,q) (type 4)',
};
const METHODS = { search: 'Search', arithmetic: 'Arithmetic' };

function sizeOf(request: RamanujanRequest): { degree: number; isPower: boolean; text: string } {
  const { type, vertices, degree } = preview(request);
  const text = `${countOf(vertices, 'vertex', 'vertices')}\nDegree ${formatCount(degree)}, ${vertexSetName(type, request.q)}`;
  return { degree, isPower: request.q % request.p === 0n, text };
}

export function Form(): ReactNode {
  const given = useStore((state) => state.link.parameters);
  const size = useMemo(() => ifValid(ramanujanParameters, given, sizeOf), [given]);
  const step =
    (name: 'p' | 'q') =>
    (text: string, direction: 1 | -1): Changes | undefined =>
      ifValid(
        ramanujanParameters,
        { ...given, [name]: text },
        (request) => stepPrime(request, name, direction)?.parameters,
      );
  return (
    <>
      <TextField
        name="p"
        step={step('p')}
        also={{ degree: null }}
        help="A prime, or 4, 8 or 9. Each vertex has p + 1 edges"
      />
      <TextField
        name="q"
        step={step('q')}
        also={{ degree: null }}
        help={`${size?.isPower ? 'An even power of p' : size?.degree === 3 ? 'A prime that suits p = 2: the arrows find them' : 'An odd prime, of up to 100 digits'}. It sets the size`}
      />
      {size && <p className="size">{size.text}</p>}
      <DegreeField degree={size?.degree} />
      <ChoiceField name="type" titles={TYPES} help="What the vertices are" />
      <ChoiceField
        name="method"
        titles={METHODS}
        help="A search counts every layer. Arithmetic finds the girth alone, at any size"
      />
      <FlagField name="reduce" label="No loops or repeats" />
      <Examples examples={EXAMPLES} />
    </>
  );
}
