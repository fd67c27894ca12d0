import { type ReactNode, useState } from 'react';
import type { Drawn } from '../../figures/graph/drawn.ts';
import { hasRivals, isCode } from '../../figures/graph/suits.ts';
import { numberAt } from '../../jobs/analyses/scene/scene.ts';
import { showNotice } from '../state/failures.ts';
import { graphName, useGraphNames } from '../state/graphNames.ts';
import { setView } from '../state/navigation.ts';
import type { GraphProps } from '../state/page.ts';
import { togglePresenting } from '../state/presenting.ts';
import { useStore } from '../state/store.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { canEdit } from './edit/limits.ts';

interface StageHeadProps {
  readonly result?: GraphProps['result'];
  readonly drawn?: Drawn;
  /** The view on the stage, if it can show two graphs. */
  readonly pairedView?: string;
  /** The tabs. */
  readonly children: ReactNode;
}

function RootButtons({ drawn: { scene, report } }: { drawn: Drawn }): ReactNode {
  const { betterRoot } = scene;
  if (betterRoot !== undefined) {
    return (
      <button type="button" className="quiet" onClick={() => setView({ root: betterRoot, layer: null })}>
        Move the root to the largest component
      </button>
    );
  }
  return (
    !report.path &&
    numberAt(scene, scene.root) !== 0 && (
      <button type="button" className="quiet" onClick={() => setView({ root: null })}>
        Root back to vertex 0
      </button>
    )
  );
}

/** What the picture is, its views, and what can be done with it. */
export function StageHead({ result, drawn, pairedView, children }: StageHeadProps): ReactNode {
  const isPaired = useStore((state) => state.view.beside !== undefined) && pairedView !== undefined;
  const isPresenting = useStore((state) => state.view.present !== undefined);
  const isEditing = useStore((state) => state.view.view === 'edit');
  // The title follows a saved graph that is renamed.
  useGraphNames();
  const [isOpening, setOpening] = useState(false);
  const isFinal = result?.subject && !result.provisional;
  const edit = (graph: Drawn): void => {
    setOpening(true);
    import('./edit/startEditing.ts')
      .then(({ startEditing }) => startEditing(graph))
      .catch(showNotice)
      .finally(() => setOpening(false));
  };
  return (
    <div className="stage-head">
      <div className="row">
        <h2>{result ? graphName(result).replaceAll(' = ', '\u00a0=\u00a0') : 'The graph'}</h2>
        {drawn && <RootButtons drawn={drawn} />}
        <div className="tools">
          {isFinal && drawn && !isEditing && !isCode(result) && canEdit(result.report) && (
            <IconButton worded icon="edit" label="Edit" aria-busy={isOpening} onClick={() => edit(drawn)} />
          )}
          {isFinal && (pairedView || !isCode(result)) && (
            <IconButton
              worded
              icon="beside"
              label="Side by side"
              aria-pressed={isPaired}
              onClick={() =>
                setView(
                  isPaired
                    ? { beside: null }
                    : { beside: hasRivals(result) ? 'random' : 'link', view: pairedView ?? 'rings' },
                )
              }
            />
          )}
          <IconButton
            worded
            icon="present"
            label="Present"
            aria-pressed={isPresenting}
            aria-keyshortcuts="P"
            onClick={togglePresenting}
          />
        </div>
      </div>
      {children}
    </div>
  );
}
