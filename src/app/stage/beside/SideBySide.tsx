import { type ComponentType, type ReactNode, useMemo, useState } from 'react';
import { formatCount } from '../../../core/text.ts';
import { formatSeconds } from '../../../figures/format.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { sceneInput } from '../../../figures/graph/drawn.ts';
import { hasRivals } from '../../../figures/graph/suits.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { numberAt } from '../../../jobs/analyses/scene/scene.ts';
import { graphName } from '../../state/graphNames.ts';
import { setView } from '../../state/navigation.ts';
import { type OtherGraph, otherGraph } from '../../state/otherGraph.ts';
import { useStore } from '../../state/store.ts';
import { type Task, useTask, useWork } from '../../state/work/useTask.ts';
import { Segments } from '../../ui/Segments.tsx';
import type { StageProps } from '../Panes.tsx';
import { besideLink, holdsNoGraph, shortLink } from './besideLink.ts';
import { SameGraph } from './SameGraph.tsx';

const KINDS = [
  { value: 'random', label: 'Random' },
  { value: 'torus', label: 'Torus' },
  { value: 'link', label: 'Any link' },
] as const;

/** The second graph, searched from the same root as the first where it has that vertex. */
function useBeside({ report, scene: first }: Drawn, beside: string): Task<OtherGraph> & { drawn?: Drawn } {
  const { vertices, edges, maxDegree } = report;
  const key =
    beside === 'random' || beside === 'torus' ? `${beside} ${vertices} ${edges} ${maxDegree}` : beside;
  // It stays while the first graph changes, and is let go with its key.
  const owner = useMemo(() => ({ key }), [key]);
  const task = useWork({
    owner,
    key,
    run: async (attempt) => otherGraph(besideLink(beside, report), holdsNoGraph(beside), attempt),
  });
  const { output } = task;
  const root = Number(numberAt(first, first.root));
  const input = useMemo(
    () => output && sceneInput(output, root < Number(output.report.vertices) ? root : 0),
    [output, root],
  );
  const { output: scene, error } = useTask('view.scene', input);
  const drawn = useMemo(() => output && scene && { ...output, scene }, [output, scene]);
  return { ...task, drawn, error: task.error ?? error };
}

function Heading({ name, report }: { name: string; report?: GraphReport }): ReactNode {
  const { girth, diameter, aspl } = report ?? {};
  const figures = [
    girth && `Girth ${girth}`,
    diameter && `diameter ${formatCount(diameter)}`,
    aspl && `mean distance ${aspl.toFixed(2)}`,
  ];
  return (
    <div className="pane-head">
      <h3>{name}</h3>
      <p className="note">{figures.filter(Boolean).join(', ')}</p>
    </div>
  );
}

function Chooser({ beside, hasKinds }: { beside: string; hasKinds: boolean }): ReactNode {
  const [wantsLink, setWantsLink] = useState(false);
  const named = KINDS.slice(0, 2).find(({ value }) => value === beside)?.value;
  const kind = wantsLink || !hasKinds ? 'link' : (named ?? 'link');
  const choose = (value: string): void => {
    setWantsLink(value === 'link');
    if (value !== 'link') setView({ beside: value });
  };
  const take = (text: string): void => {
    if (text.trim() !== '') setView({ beside: shortLink(text.trim()) });
  };
  return (
    <div className="toolbar beside-chooser">
      <span className="note">Beside it</span>
      {hasKinds && <Segments label="The graph beside it" options={KINDS} value={kind} onChange={choose} />}
      {kind === 'link' && (
        <input
          aria-label="Link of the graph beside it"
          placeholder="Paste a link, such as ?p=5&q=13"
          defaultValue={named || beside === 'link' ? '' : beside}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && take(currentTarget.value)}
          onBlur={({ currentTarget }) => take(currentTarget.value)}
        />
      )}
    </div>
  );
}

interface SideBySideProps {
  readonly drawn: Drawn;
  readonly beside: string;
  readonly view: string;
  readonly Stage: ComponentType<StageProps>;
}

/** The result's graph and another in one view, stepping together. */
export default function SideBySide({ drawn, beside, view, Stage }: SideBySideProps): ReactNode {
  const { drawn: other, output: result, offered, error, start } = useBeside(drawn, beside);
  const own = useStore((state) => state.result?.link);
  const title = result ? graphName(result) : 'The other graph';
  // An error's fixes are left out: they would change the first graph.
  const status =
    beside === 'link' ? (
      <p className="placeholder">Open another graph, copy its link from Share, and paste that above.</p>
    ) : error ? (
      <p className="banner error" role="alert">
        <span>
          <strong>{error.message}</strong> {error.suggestion}
        </span>
      </p>
    ) : (
      <p className="placeholder">
        {offered !== undefined ? (
          <button type="button" onClick={start}>
            Build it (about {formatSeconds(offered)})
          </button>
        ) : (
          'Building the graph…'
        )}
      </p>
    );
  // The headings show that much, and the pictures keep their room.
  const isPlainRival =
    (beside === 'random' || beside === 'torus') &&
    (['vertices', 'girth', 'distanceSum'] as const).some((key) => drawn.report[key] !== other?.report[key]);
  const panes = [
    {
      name: 'This graph',
      title: own ? graphName({ link: own, report: drawn.report }) : 'This graph',
      drawn,
      heading: <Heading name="This graph" report={drawn.report} />,
    },
    {
      name: KINDS.find(({ value }) => value === beside)?.label ?? 'The other',
      title,
      drawn: other,
      heading: <Heading name={title} report={result?.report} />,
      status,
    },
  ];
  return (
    <>
      <Chooser beside={beside} hasKinds={hasRivals(drawn)} />
      {other && !isPlainRival && <SameGraph first={drawn} second={other} />}
      <Stage panes={panes} view={view} />
    </>
  );
}
