import { lazy, type ReactNode } from 'react';
import type { AnalyzeReport, AnalyzeRequest } from '../../../jobs/modes/analyze/mode.ts';
import { OpenedGraph } from '../../files/OpenedGraph.tsx';
import { OpenGraph } from '../../files/OpenGraph.tsx';
import type { PageProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { ChoiceField } from '../../ui/forms/ChoiceField.tsx';
import { Examples } from '../../ui/forms/Examples.tsx';
import { FlagField } from '../../ui/forms/FlagField.tsx';
import { Options } from '../../ui/forms/Options.tsx';
import { SeedField } from '../../ui/forms/SeedField.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import { useParameter } from '../../ui/forms/useParameter.ts';
import { Panel } from '../../ui/Panel.tsx';
import { ANALYZE_EXAMPLES, SizeField } from './AnalyzeExamples.tsx';
import { FileFields } from './FileFields.tsx';
import { HowRead } from './HowRead.tsx';

const LiftEditor = lazy(() => import('./LiftEditor.tsx'));

const METHOD_TITLES = { exact: 'Exact', plus1: 'Within 1', plus3: 'Within 3', times2: 'Within double' };
const METHOD_HELP = new Map([
  ['exact', 'Finds the girth g. The others find a cycle nearly as short'],
  ['plus1', 'Finds a cycle of length at most g + 1, for girth g'],
  ['plus3', 'Finds a cycle of length at most g + 3, for girth g'],
  ['times2', 'Finds a cycle of length at most 2g, for girth g'],
]);

export function AnalyzeForm({ result }: PageProps<AnalyzeRequest, AnalyzeReport>): ReactNode {
  const method = useParameter('method').text;
  const isExample = useParameter('example').given !== undefined;
  const isSimple = isExample || result?.subject?.graph?.origin?.kind === 'lift';
  const isCurrent = useStore(
    ({ link, job }) => result?.link.parameters.file === link.parameters.file && job.status !== 'failed',
  );
  const reading = isCurrent ? result?.report.reading : undefined;
  // From "auto" the arrows start at the girth: no shorter length has a cycle to count.
  const stepDepth = (text: string, direction: number) => ({
    depth: text ? Math.max(1, (Number(text) || 0) + direction) : (result?.report.cycle?.length ?? 3),
  });
  return (
    <>
      <OpenGraph />
      <OpenedGraph>{reading && <HowRead reading={reading} />}</OpenedGraph>
      <FileFields result={result} />
      <SizeField />
      <Panel title="Type a construction" name="construction" folded>
        <LiftEditor report={result?.report} />
      </Panel>
      <Options names="multigraph method depth">
        {!isSimple && <FlagField name="multigraph" label="Multigraph: keep loops and repeated edges" />}
        <ChoiceField name="method" titles={METHOD_TITLES} help={METHOD_HELP.get(method)} />
        {method === 'plus3' && (
          <>
            <TextField name="c" stride={0.1} />
            <SeedField />
          </>
        )}
        <TextField name="depth" placeholder="auto" step={stepDepth} />
      </Options>
      <Examples examples={ANALYZE_EXAMPLES} />
    </>
  );
}
