import { type ReactNode, useEffect, useId, useMemo } from 'react';
import { countOf, formatCount } from '../../../core/text.ts';
import { shorten } from '../../../figures/format.ts';
import { analysisParameters } from '../../../jobs/analyses/parameters.ts';
import type { PathKeys } from '../../../jobs/analyses/path/analysis.ts';
import type { AnalysisTask } from '../../state/analyses.ts';
import { useExportable } from '../../state/exportables.ts';
import { setView } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Sequence } from '../../ui/Sequence.tsx';
import { Working } from '../../ui/Working.tsx';

interface EndFieldProps {
  readonly label: string;
  readonly value?: string;
  readonly placeholder: string;
  /** null when the field is left empty. */
  readonly onChange: (text: string | null) => void;
}

/** One end of a path. It applies on Enter and on leaving the field, as half a matrix means nothing. */
function EndField({ label, value = '', placeholder, onChange }: EndFieldProps): ReactNode {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <input
        key={value}
        id={id}
        defaultValue={value}
        placeholder={placeholder}
        autoComplete="off"
        spellCheck={false}
        onKeyDown={({ key, currentTarget }) => {
          if (key === 'Escape') currentTarget.value = value;
        }}
        onBlur={({ target }) => target.value.trim() !== value && onChange(target.value.trim() || null)}
      />
    </div>
  );
}

const MAX_SPELLED = 40;
const LONGEST_LABEL = 28;

interface FoundPathProps {
  readonly keys: PathKeys;
  /** Whether the vertices are matrices, and a step is a product. */
  readonly isProduct: boolean;
}

function FoundPath({ keys, isProduct }: FoundPathProps): ReactNode {
  const { path, pathLabels, pathWord, pathShortest, pathAtLeast = 0 } = keys;
  const exportable = useMemo(
    () => ({
      title: 'Path',
      table: () => ({
        columns: ['Step', 'Vertex', 'Label', ...(pathWord ? ['Reached by'] : [])],
        rows: (path ?? []).map((vertex, step) => [
          step,
          vertex,
          pathLabels?.[step],
          ...(pathWord ? [pathWord[step - 1]] : []),
        ]),
      }),
    }),
    [path, pathLabels, pathWord],
  );
  useExportable(exportable);
  if (!path || !pathLabels) return <p>No path joins these two: they are in different components.</p>;

  const steps = path.length - 1;
  const spelled = path.length > MAX_SPELLED ? [pathLabels[0], '…', pathLabels[steps]] : pathLabels;
  return (
    <>
      <p data-fact="pathShortest" data-value={pathShortest}>
        <strong>{countOf(steps, 'step')}</strong>
        {pathShortest
          ? ': a shortest path.'
          : `: a short path, but not known to be the shortest. None has fewer than ${formatCount(pathAtLeast)}.`}
      </p>
      {pathWord && steps > 0 && (
        <Sequence name="pathWord" value={pathWord}>
          {pathWord.join(' ')}
        </Sequence>
      )}
      <Sequence name="path" value={path}>
        {spelled.map((label) => shorten(label, LONGEST_LABEL)).join('\u00a0→ ')}
      </Sequence>
      <div className="row spread">
        <p className="note checked">
          Checked:{' '}
          {isProduct
            ? 'the start times these generators is the end, up to scale'
            : 'each step is an edge of the graph'}
          .
        </p>
        <button type="button" className="quiet" onClick={() => setView({ to: null, start: null })}>
          Clear
        </button>
      </div>
    </>
  );
}

/** A start that can be the root becomes it, so that every view follows. */
function startAt(text: string | null): void {
  const canBeRoot = text !== null && /^\d+$/.test(text) && Number(text) <= (analysisParameters.root.max ?? 0);
  setView(canBeRoot ? { root: text, start: null } : { root: null, start: text });
}

export default function PathPanel({
  result: { report },
  task: { running, progress, error, output },
}: GraphProps & { readonly task: AnalysisTask }): ReactNode {
  const { root, start, to, vertex } = useStore((state) => state.view);
  useEffect(() => {
    if (vertex !== undefined) setView({ to: vertex, vertex: null });
  }, [vertex]);
  const ofMatrices = 'generators' in report && 'type' in report && Number(report.type) >= 3;
  return (
    <>
      <p className="note">
        Double-click a vertex in the picture to start there, and click another. Or type each as its number or{' '}
        {ofMatrices ? 'as a matrix a,b,c,d by rows' : 'its name'}.
      </p>
      <EndField
        label="From"
        value={start ?? root}
        placeholder={ofMatrices && to?.includes(',') ? 'the identity' : 'vertex 0'}
        onChange={startAt}
      />
      <EndField
        label="To"
        value={to}
        placeholder={ofMatrices ? 'a number, or a matrix like 1,2,3,7' : 'a number or a name'}
        onChange={(text) => setView({ to: text })}
      />
      {error && <Alert error={error} />}
      {running && (
        <Working progress={progress}>
          <button type="button" onClick={() => setView({ to: null })}>
            Cancel
          </button>
        </Working>
      )}
      {output && <FoundPath keys={output} isProduct={ofMatrices} />}
    </>
  );
}
