import type { ReactNode } from 'react';
import { MAX_DEGREE, MAX_VERTICES } from '../../../core/cages/goal.ts';
import { formatCount } from '../../../core/text.ts';
import { DEFAULT_GOAL } from '../../../jobs/modes/cage/request.ts';
import type { PageProps } from '../../state/page.ts';
import { ChoiceField } from '../../ui/forms/ChoiceField.tsx';
import { type Example, Examples } from '../../ui/forms/Examples.tsx';
import { Options } from '../../ui/forms/Options.tsx';
import { SeedField } from '../../ui/forms/SeedField.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { StartGraph } from '../../ui/Search.tsx';

const EXAMPLES: readonly Example[] = [
  {
    href: '?mode=cage&d=3&girth=13&n=272',
    title: 'Degree 3, girth 13',
    note: 'Search until it equals the record',
  },
  { href: '?mode=cage&d=3&girth=8', title: 'The Tutte–Coxeter graph', note: 'A geometry meets the bound' },
  {
    href: '?mode=cage&d=3&girth=11&seconds=3',
    title: 'Balaban’s 11-cage',
    note: 'Cut out of a larger graph',
  },
  {
    href: '?mode=cage&d=6&girth=10&seconds=20',
    title: 'Degree 6, girth 10',
    note: 'Search below the listed record',
  },
];

const METHODS = { auto: 'Automatic', search: 'Symmetric graphs', construct: 'Geometries' };

export function CageForm({ result, running }: PageProps<unknown, object, unknown>): ReactNode {
  const hasGraph = result !== undefined || running;
  return (
    <>
      {hasGraph && <PageLink href="?mode=cage">All the records</PageLink>}
      <TextField
        name="d"
        shown={String(DEFAULT_GOAL.d)}
        also={{ n: null }}
        help={`Edges at each vertex, up to ${MAX_DEGREE}`}
      />
      <TextField
        name="girth"
        shown={String(DEFAULT_GOAL.girth)}
        also={{ n: null }}
        help="No cycle shorter than this"
      />
      <Options names="seconds n method seed">
        <TextField name="seconds" />
        <TextField
          name="n"
          label="Stop at"
          placeholder="the least"
          help={`Vertices. Graphs go up to ${formatCount(MAX_VERTICES)}`}
        />
        <ChoiceField
          name="method"
          titles={METHODS}
          help="Copies of a small pattern (lifts), or points and lines with some cut out"
        />
        <SeedField />
        <StartGraph />
      </Options>
      <Examples examples={EXAMPLES} />
    </>
  );
}
