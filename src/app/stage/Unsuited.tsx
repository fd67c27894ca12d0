import type { ReactNode } from 'react';
import { GirthError } from '../../core/errors.ts';
import { formatCount } from '../../core/text.ts';
import { isBinaryCode, isCode } from '../../figures/graph/suits.ts';
import { WHOLE_EDGES, WHOLE_VERTICES } from '../../jobs/analyses/scene/scene.ts';
import { setView } from '../state/navigation.ts';
import { Alert } from '../ui/Alert.tsx';
import type { GraphView } from './graphViews.ts';

function refusalOf({ label, suits }: GraphView): GirthError {
  return suits === isCode || suits === isBinaryCode
    ? new GirthError(
        'bad-parameter',
        `The ${label} view is for ${suits === isCode ? '' : 'binary '}codes, and this graph is not one.`,
        'Build one under LDPC, or open a parity-check matrix.',
      )
    : new GirthError(
        'bad-parameter',
        `The ${label} view does not suit this graph.`,
        `It needs a connected one with 2 to ${formatCount(WHOLE_VERTICES)} vertices and up to ${formatCount(WHOLE_EDGES)} edges.`,
      );
}

/** Says why the view that the link names is not the one shown. */
export default function Unsuited({ view }: { view: GraphView }): ReactNode {
  return (
    <Alert error={refusalOf(view)}>
      <button type="button" onClick={() => setView({ view: null })}>
        Keep this view
      </button>
    </Alert>
  );
}
