import { lazy } from 'react';
import { type RamanujanReport, ramanujanMode } from '../../../jobs/modes/ramanujan/mode.ts';
import type { ramanujanParameters } from '../../../jobs/modes/ramanujan/parameters.ts';
import { GraphFigures } from '../../panels/facts/GraphFigures.tsx';
import { Explorer } from '../../stage/Explorer.tsx';
import type { Page } from '../../state/page.ts';
import { Form } from './Form.tsx';
import './ramanujan.css';

const Details = lazy(() => import('./RamanujanDetails.tsx'));

const page: Page<typeof ramanujanParameters, RamanujanReport, RamanujanReport> = {
  mode: ramanujanMode,
  Form,
  Stage: () => <Explorer />,
  Figures: ({ result }) => <GraphFigures {...{ result, Details }} />,
  onPartial: (report) => {
    const { p, q, type, reduce } = report;
    return { report, subject: { kind: 'ramanujan', p, q: BigInt(q), type, reduce } };
  },
};

export default page;
