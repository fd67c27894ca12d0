import { lazy, type ReactNode, Suspense, useId, useMemo, useState } from 'react';
import { countOf, formatCount } from '../../../core/text.ts';
import { preview, stepPrime } from '../../../jobs/modes/ramanujan/form.ts';
import { vertexSetName } from '../../../jobs/modes/ramanujan/notation.ts';
import { type RamanujanRequest, ramanujanParameters } from '../../../jobs/modes/ramanujan/parameters.ts';
import { ifValid } from '../../../jobs/request/fixes.ts';
import type { Changes } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { ChoiceField } from '../../ui/forms/ChoiceField.tsx';
import { type Example, Examples } from '../../ui/forms/Examples.tsx';
import { FlagField } from '../../ui/forms/FlagField.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';

const EXAMPLES: readonly Example[] = [
  { href: '?p=2&q=43', title: 'No cycle shorter than 20', note: 'p = 2, q = 43, drawn whole' },
  { href: '?p=2&q=3', title: 'Small enough to follow', note: 'p = 2, q = 3' },
  { href: '?p=4&q=16', title: 'Five neighbours each', note: 'p = 4, q = 16, by Morgenstern' },
  { href: '?p=7&q=2161', title: 'Ten billion vertices', note: 'p = 7, q = 2161' },
  { href: '?p=5&q=2^127-1&to=1,2,3,7', title: 'A path past any search', note: 'p = 5, q = 2¹²⁷ − 1' },
  {
    href: '?p=2&q=17&type=1&view=force',
    title: 'Loops and double edges',
    note: 'p = 2, q = 17, on 18 points',
  },
];

const DegreeOffers = lazy(() => import('./DegreeOffers.tsx'));

/** A degree does not name one graph, so typing it offers some and changes nothing. */
function DegreeField({ degree }: { degree?: number }): ReactNode {
  const [text, setText] = useState('');
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>Degree</label>
      <div className="entry">
        <input
          id={id}
          value={text}
          placeholder={degree === undefined ? 'any' : String(degree)}
          inputMode="numeric"
          autoComplete="off"
          onChange={(event) => setText(event.target.value)}
        />
      </div>
      <div className="note" aria-live="polite">
        <Suspense>{text.trim() && <DegreeOffers text={text} onChosen={() => setText('')} />}</Suspense>
      </div>
    </div>
  );
}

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
