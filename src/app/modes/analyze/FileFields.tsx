import type { ReactNode } from 'react';
import { FORMAT_NAMES, FORMATS } from '../../../core/formats/list.ts';
import { formatCount } from '../../../core/text.ts';
import type { AnalyzeReport, AnalyzeRequest } from '../../../jobs/modes/analyze/mode.ts';
import type { AnalyzeOutcome, GraphSize } from '../../../jobs/modes/analyze/run.ts';
import type { Result } from '../../state/page.ts';
import { useOpenedGraphs } from '../../state/savedGraphs.ts';
import { useStore } from '../../state/store.ts';
import { ChoiceField } from '../../ui/forms/ChoiceField.tsx';
import { TextField } from '../../ui/forms/TextField.tsx';
import './reading.css';

const FORMAT_TITLES = Object.fromEntries(FORMAT_NAMES.map((name) => [name, FORMATS[name].title]));

const sizeText = (size: GraphSize | null): string => (size ? `${size.vertices}, ${size.edges}` : 'damaged');

/** A list where the graphs are few enough to have been sized, and else a number. */
function GraphPicker({ graphs, sizes }: { graphs: number; sizes: AnalyzeOutcome['sizes'] }): ReactNode {
  const help = `The file holds ${formatCount(graphs)} graphs`;
  if (sizes) {
    const titles = sizes.map((size, place) => [
      place === 0 ? '' : place + 1,
      `${place + 1} (${sizeText(size)})`,
    ]);
    return (
      <ChoiceField
        name="index"
        label="Graph"
        help={`${help}, listed with their vertices and edges`}
        titles={Object.fromEntries(titles)}
      />
    );
  }
  const step = (text: string, direction: number) => ({
    index: Math.min(graphs, Math.max(1, (Number(text.replaceAll(',', '')) || 1) + direction)),
  });
  return <TextField name="index" label="Graph" help={help} placeholder="1" step={step} />;
}

const AS_TITLES = { graph: 'A graph', code: 'A code' };
const SHIFT_TITLES = { modulo: 'Modulo z', scale: 'Scaled (WiMAX)' };

/** Which graph of an opened file is read, and what overrules how. */
export function FileFields({ result }: { result?: Result<AnalyzeRequest, AnalyzeReport> }): ReactNode {
  const { file, z, shifts, ...given } = useStore((state) => state.link.parameters);
  const isRefused = useStore(
    ({ job }) => job.status === 'failed' && job.error.code === 'bad-file' && job.error.fixes.length === 0,
  );
  const asksForZ = useStore(
    ({ job }) => job.status === 'failed' && job.error.fixes.some(({ parameters }) => parameters.z),
  );
  const isFile = useOpenedGraphs((graphs) => graphs[file]?.input?.kind === 'file');
  const isCode = result?.report.variables !== undefined || given.puncture !== undefined;
  const puncture = (unit: string): ReactNode =>
    isCode && (
      <TextField
        name="puncture"
        label="Unsent"
        placeholder={result?.report.puncturedBits && !given.puncture ? 'as read' : 'none'}
        help={`The punctured ${unit}, such as 1,2 or 1-8. The first is 1`}
      />
    );
  if (!isFile) return puncture('bits');

  const outcome: AnalyzeOutcome | undefined = result?.link.parameters.file === file ? result : undefined;
  const { format, graphs, reading = '' } = outcome?.report ?? {};
  const isLifted = reading.includes('base matrix') || format === 'dvb' || asksForZ || z !== undefined;
  const isOverruled =
    (given.format ??
      given.as ??
      given.columns ??
      given.encoding ??
      given.skip ??
      given.include ??
      given.labels ??
      given.separator) !== undefined;
  return (
    <>
      {graphs !== undefined && <GraphPicker graphs={graphs} sizes={outcome?.sizes} />}
      {isLifted && <TextField name="z" placeholder={asksForZ ? '' : 'header'} />}
      {(shifts ?? z) !== undefined && (
        <ChoiceField name="shifts" titles={SHIFT_TITLES} help="How the shifts are fitted to z" />
      )}
      {puncture(reading.includes('base matrix') ? 'block columns' : 'bits')}
      <details className="overrule" open={isOverruled || isRefused || undefined}>
        <summary>Read it another way</summary>
        <div className="stack">
          <ChoiceField
            name="format"
            titles={FORMAT_TITLES}
            help="Found from the content, unless you choose"
          />
          <ChoiceField name="as" label="As" titles={AS_TITLES} help="A square matrix can be either" />
          <TextField name="columns" placeholder="1,2" help="The two that hold an edge’s ends" />
          <TextField name="skip" placeholder="1,5-9" help="Lines to leave out" />
          {given.include !== undefined && <TextField name="include" help="Lines to read as they are" />}
          {given.labels !== undefined && (
            <ChoiceField
              name="labels"
              titles={{ exact: 'As spelt', merged: 'Merged' }}
              help="Those that differ in case or spacing"
            />
          )}
          {given.separator !== undefined && <ChoiceField name="separator" />}
          <TextField name="encoding" placeholder="auto" help="Such as windows-1250 or shift_jis" />
        </div>
      </details>
    </>
  );
}
