import type { ReactNode } from 'react';
import { formatCount } from '../../../core/text.ts';
import {
  type SweepReport,
  type SweepRequest,
  type SweepRow,
  sweepMode,
} from '../../../jobs/modes/sweep/mode.ts';
import { MAX_POINTS, MAX_PRIMES } from '../../../jobs/modes/sweep/parameters.ts';
import { sweepCost } from '../../../jobs/modes/sweep/plan.ts';
import { MAX_WIDTH } from '../../../jobs/modes/sweep/values.ts';
import type { Row } from '../../../jobs/request/mode.ts';
import { openMode } from '../../state/navigation.ts';
import type { Page } from '../../state/page.ts';
import { ChoiceField } from '../../ui/forms/ChoiceField.tsx';
import { type Example, Examples } from '../../ui/forms/Examples.tsx';
import { FlagField } from '../../ui/forms/FlagField.tsx';
import { Options } from '../../ui/forms/Options.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { SweepStage } from './SweepStage.tsx';

const EXAMPLES: Example[] = [
  { href: '?mode=sweep&p=3&q=5..200', title: 'How the girth grows', note: 'p = 3, every q up to 200' },
  { href: '?mode=sweep&p=3,5,13&q=3..150', title: 'Three degrees', note: 'The same slopes for every p' },
  {
    href: '?mode=sweep&p=5&q=1e4..1e60&points=50&only=girth',
    title: 'Up to 10¹⁸⁰ vertices',
    note: 'The girth, by arithmetic',
  },
  { href: '?mode=sweep&p=2&q=3..300', title: 'Three neighbours each', note: 'Only some q suit p = 2' },
];

function SweepForm(): ReactNode {
  return (
    <>
      <TextField
        name="p"
        help={`A prime, or up to ${MAX_PRIMES} with commas between. Each vertex has p + 1 edges.`}
      />
      <TextField
        name="q"
        help={`One graph for each prime in a range such as 3..500, up to ${formatCount(MAX_WIDTH)} wide.`}
      />
      <PageLink href="?mode=ramanujan" onOpen={() => openMode('ramanujan')}>
        Back to one graph
      </PageLink>
      <Options names="points type only spectrum">
        <TextField
          name="points"
          placeholder="every q"
          stride={10}
          help={`Take only this many q, up to ${MAX_POINTS}. The range may then reach 1e100.`}
        />
        <ChoiceField
          name="type"
          help=""
          titles={{ '': 'Both', 3: 'Not bipartite (3)', 4: 'Bipartite (4)' }}
        />
        <ChoiceField
          name="only"
          label="Measure"
          help=""
          titles={{ '': 'Everything', girth: 'Girth only', distances: 'Distances only' }}
        />
        <FlagField name="spectrum" label="Expansion (λ) even where slow" />
      </Options>
      <Examples examples={EXAMPLES} />
    </>
  );
}

/** The rows of each sweep until the page closes, so that one which was left or cancelled goes on from them. */
const sweeps = new Map<string, SweepRow[]>();

function rowsOf(request: SweepRequest): SweepRow[] {
  const key = JSON.stringify(request);
  const rows = sweeps.get(key) ?? [];
  sweeps.set(key, rows);
  return rows;
}

const UNFINISHED = 'This sweep has not finished: these are its first rows.';

const page: Page<typeof sweepMode.parameters, SweepReport, Row<SweepRow>> = {
  mode: sweepMode,
  Form: SweepForm,
  Stage: SweepStage,
  prepare: async (request) => ({ request, measured: [...rowsOf(request)] }),
  cost: ({ request }) => sweepCost(request, rowsOf(request)),
  onPartial: ({ row }, request) => void rowsOf(request).push(row),
  soFar(request) {
    const rows = [...rowsOf(request)];
    return rows.length > 0 ? { report: { rows, warnings: [UNFINISHED] } } : undefined;
  },
};

export default page;
