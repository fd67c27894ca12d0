import type { ReactNode } from 'react';
import { MAX_DEGREE, MAX_EDGES, MAX_TABLED_VERTICES, MAX_VERTICES } from '../../../core/optimize/problem.ts';
import { formatCount } from '../../../core/text.ts';
import { DEFAULT_SIZE } from '../../../jobs/modes/optimize/request.ts';
import { OpenedGraph } from '../../files/OpenedGraph.tsx';
import { hasOwnGraph } from '../../state/searchLink.ts';
import { useStore } from '../../state/store.ts';
import { ChoiceField } from '../../ui/forms/ChoiceField.tsx';
import { type Example, Examples } from '../../ui/forms/Examples.tsx';
import { Options } from '../../ui/forms/Options.tsx';
import { SeedField } from '../../ui/forms/SeedField.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { StartGraph } from '../../ui/Search.tsx';
import { SWITCH_EXAMPLE } from './Switches.tsx';

const EXAMPLES: Example[] = [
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

const METHODS = {
  auto: 'Automatic',
  symmetric: 'Symmetric graphs',
  construct: 'Known constructions',
  anneal: 'Swap edges at random',
  ifi: 'Swap the best edges',
};

export function OptimizeForm(): ReactNode {
  const own = useStore(({ link }) => hasOwnGraph(link));
  return (
    <>
      <OpenedGraph />
      {own && <StartGraph />}
      <TextField
        name="n"
        placeholder={own ? 'auto' : String(DEFAULT_SIZE.n)}
        help={`Up to ${formatCount(MAX_VERTICES)}.`}
      />
      <TextField
        name="d"
        placeholder={own ? 'auto' : String(DEFAULT_SIZE.d)}
        help={`Edges at each vertex, up to ${formatCount(MAX_DEGREE)}, and ${formatCount(MAX_EDGES)} in all.`}
      />
      <TextField name="seconds" />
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
