import { type ReactNode, useMemo } from 'react';
import { countOf } from '../../../core/text.ts';
import { shorten } from '../../../figures/format.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { labelAt } from '../../../figures/graph/vertexNames.ts';
import { numberAt } from '../../../jobs/analyses/scene/scene.ts';
import { useExportable } from '../../state/exportables.ts';
import { setView } from '../../state/navigation.ts';
import { Sequence } from '../../ui/Sequence.tsx';
import { showPicture } from '../../ui/showPicture.ts';

const MAX_SPELLED = 40;
const LONGEST_LABEL = 28;

function drawCycle(): void {
  setView({ view: 'cycle' });
  showPicture();
}

/** The witness, spelled out. In a Cayley graph it is the scene's, which passes through the root. */
export function Witness({ drawn: { scene, report } }: { drawn: Drawn }): ReactNode {
  const { numbers, labels } = useMemo(() => {
    if (!scene.transitive || scene.witness.length === 0)
      return { numbers: report.cycle ?? [], labels: report.cycleLabels ?? [] };
    return {
      numbers: scene.witness.map((v) => numberAt(scene, v)),
      labels: scene.witness.map((v) => labelAt(scene, v)),
    };
  }, [scene, report]);
  const exportable = useMemo(
    () => ({
      title: 'Witness cycle',
      table: () => ({
        columns: ['Step', 'Vertex', 'Label'],
        rows: numbers.map((number, i) => [i, number, labels[i]]),
      }),
    }),
    [numbers, labels],
  );
  useExportable(exportable);

  const spelled = labels.length > MAX_SPELLED ? [...labels.slice(0, 4), '…', ...labels.slice(-1)] : labels;
  return (
    <>
      <Sequence name="cycle" value={numbers}>
        {[...spelled, labels[0]].map((label = '') => shorten(label, LONGEST_LABEL)).join('\u00a0→ ')}
      </Sequence>
      <div className="row spread">
        <p className="note checked">
          Checked: {countOf(numbers.length, 'edge')} of the graph, and no vertex twice.
        </p>
        <button type="button" className="quiet" onClick={drawCycle}>
          Draw it
        </button>
      </div>
    </>
  );
}
