import { lazy, type ReactNode, useMemo } from 'react';
import { countOf } from '../../../core/text.ts';
import { preview, stepPrime } from '../../../jobs/modes/ramanujan/form.ts';
import { type RamanujanRequest, ramanujanParameters } from '../../../jobs/modes/ramanujan/parameters.ts';
import { ifValid } from '../../../jobs/request/fixes.ts';
import type { Changes } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { type Example, Examples } from '../../ui/forms/Examples.tsx';
import { Options } from '../../ui/forms/Options.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { PageLink } from '../../ui/PageLink.tsx';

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

const OptionFields = lazy(() => import('./OptionFields.tsx'));

const sizeOf = (request: RamanujanRequest) => ({
  ...preview(request),
  p: request.p,
  isPower: request.q % request.p === 0n,
});

export function Form(): ReactNode {
  const given = useStore((state) => state.link.parameters);
  const size = useMemo(() => ifValid(ramanujanParameters, given, sizeOf), [given]);
  const isAsking = useStore(({ job }) => job.status === 'asking');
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
      {/* Long work says its size before it starts. After that the headline does. */}
      {size && isAsking && <p className="note">{countOf(size.vertices, 'vertex', 'vertices')}.</p>}
      <PageLink href={`?mode=sweep${size?.isPower === false ? `&p=${size.p}&q=3..200` : ''}`}>
        Sweep over many q
      </PageLink>
      <Options names="type method reduce degree">
        <OptionFields />
      </Options>
      <Examples examples={EXAMPLES} />
    </>
  );
}
