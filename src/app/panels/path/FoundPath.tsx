import { type ReactNode, useMemo } from 'react';
import { countOf, formatCount } from '../../../core/text.ts';
import type { PathKeys } from '../../../jobs/analyses/path/analysis.ts';
import { shorten } from '../../drawing/format.ts';
import { useExportable } from '../../state/exportables.ts';
import { setView } from '../../state/navigation.ts';
import { Sequence } from '../../ui/Sequence.tsx';

const MAX_SPELLED = 40;
const LONGEST_LABEL = 28;

interface FoundPathProps {
  readonly keys: PathKeys;
  /** Whether the vertices are matrices, and a step is a product. */
  readonly isProduct: boolean;
}

export function FoundPath({ keys, isProduct }: FoundPathProps): ReactNode {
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
