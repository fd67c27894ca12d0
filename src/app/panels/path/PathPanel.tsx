import { type ReactNode, useEffect } from 'react';
import { analysisParameters } from '../../../jobs/analyses/parameters.ts';
import type { AnalysisTask } from '../../state/analyses.ts';
import { setView } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { useStore } from '../../state/store.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Working } from '../../ui/Working.tsx';
import { EndField } from './EndField.tsx';
import { FoundPath } from './FoundPath.tsx';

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
