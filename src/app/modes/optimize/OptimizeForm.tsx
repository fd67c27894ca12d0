import type { ReactNode } from 'react';
import { MAX_DEGREE, MAX_EDGES, MAX_TABLED_VERTICES, MAX_VERTICES } from '../../../core/optimize/problem.ts';
import { formatCount } from '../../../core/text.ts';
import { hasPorts } from '../../../jobs/analyses/parameters.ts';
import { parameters, problemOf } from '../../../jobs/modes/optimize/request.ts';
import { ifValid } from '../../../jobs/request/fixes.ts';
import { OpenedGraph } from '../../files/OpenedGraph.tsx';
import { hasOwnGraph } from '../../state/searchLink.ts';
import { useStore } from '../../state/store.ts';
import { ChoiceField } from '../../ui/forms/ChoiceField.tsx';
import { type Example, Examples } from '../../ui/forms/Examples.tsx';
import { Options } from '../../ui/forms/Options.tsx';
import { SeedField } from '../../ui/forms/SeedField.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { Fold } from '../../ui/Panel.tsx';
import { StartGraph } from '../../ui/Search.tsx';
import { SWITCH_EXAMPLE } from './Switches.tsx';

const EXAMPLES: Example[] = [
  {
    href: '?mode=optimize&total=8192&radix=32&seconds=3',
    title: '8,192 hosts on 32 ports',
    note: 'Beside a fat tree and a Dragonfly',
  },
  { href: '?mode=optimize&n=1024&d=8&seconds=3', title: '1,024 of degree 8', note: 'Races a contest record' },
  {
    href: '?mode=optimize&n=10000&d=60&seconds=20',
    title: '10,000 of degree 60',
    note: 'Beside a search that took 60 days',
  },
  {
    href: '?mode=optimize&n=50&d=7&seconds=3&view=symmetry',
    title: '50 of degree 7',
    note: 'Finds a perfect graph (Hoffman–Singleton)',
  },
  {
    href: '?mode=optimize&n=997&d=6&seconds=10',
    title: '997 of degree 6',
    note: 'A prime number of vertices',
  },
  { href: SWITCH_EXAMPLE, title: '24 of degree 4', note: 'Step through the swaps' },
];

const USUAL_RADIX = 32;

const METHODS = {
  auto: 'Automatic',
  symmetric: 'Symmetric graphs',
  construct: 'Known constructions',
  anneal: 'Swap edges at random',
  ifi: 'Swap the best edges',
};

export function OptimizeForm(): ReactNode {
  const own = useStore(({ link }) => hasOwnGraph(link));
  const given = useStore(({ link }) => link.parameters);
  const size = own ? undefined : ifValid(parameters, given, problemOf);
  return (
    <>
      <OpenedGraph />
      {own && <StartGraph />}
      <TextField
        name="n"
        placeholder={String(size?.n ?? 'auto')}
        help={`Up to ${formatCount(MAX_VERTICES)}.`}
      />
      <TextField
        name="d"
        placeholder={String(size?.d ?? 'auto')}
        help={`Edges at each vertex, up to ${formatCount(MAX_DEGREE)}, and ${formatCount(MAX_EDGES)} in all.`}
      />
      <TextField name="seconds" />
      <Fold name="hosts" title="Hosts and ports" asked={hasPorts(given)}>
        <TextField name="hosts" placeholder={given.total ? 'auto' : '1'} help="On each vertex, or switch." />
        <TextField
          name="radix"
          placeholder="auto"
          help="Its ports, for hosts and links."
          also={{ d: null }}
        />
        <TextField
          name="total"
          placeholder="auto"
          also={{ n: null, d: null, radix: given.radix ?? USUAL_RADIX }}
          help="Sets the vertices and the degree."
        />
      </Fold>
      <Options names="objective method seed">
        <ChoiceField
          name="objective"
          label="Goal"
          help="Among equal diameters, the lower mean distance wins."
          titles={{ diameter: 'Diameter', aspl: 'Mean distance' }}
        />
        <ChoiceField
          name="method"
          titles={METHODS}
          help={`Swapping edges (annealing, or iterative first improvement) takes up to ${formatCount(MAX_TABLED_VERTICES)} vertices.`}
        />
        <SeedField />
        {!own && <StartGraph />}
      </Options>
      <Examples examples={EXAMPLES} />
    </>
  );
}
