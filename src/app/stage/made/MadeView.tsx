// How it is made: which steps a construction has, and the player. Each step can stand alone.
import type { ReactNode } from 'react';
import type { Graph } from '../../../core/graph/graph.ts';
import { constructionInputs, ramanujanOutline, storedOutline } from '../../../figures/made/outline.ts';
import type { RamanujanReport } from '../../../jobs/analyses/cayley/report.ts';
import type { GraphReport } from '../../../jobs/analyses/report.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import {
  ChiuMatrices,
  ChiuModulo,
  FourSquares,
  Matrices,
  MorgensternMatrices,
  Quaternions,
  type RamanujanProps,
} from './generatorSteps.tsx';
import { Eigenvalues, FirstCycle, RamanujanWalk } from './graphSteps.tsx';
import { BaseGraph, CayleyWalk, Circulants, Copies, LiftRings } from './liftSteps.tsx';
import { Formula, Incidence, LastChange, PointsAndLines, PolygonPart } from './recipeSteps.tsx';

/** Steps in order, by their short names. */
export type Steps = Readonly<Record<string, ReactNode>>;

const READING_MS = 6000;

const ramanujanSteps = (props: RamanujanProps): Steps =>
  ramanujanOutline<ReactNode>(props.report, {
    morgenstern: <MorgensternMatrices {...props} />,
    chiu: <ChiuMatrices {...props} />,
    chiuModulo: <ChiuModulo {...props} />,
    fourSquares: <FourSquares {...props} />,
    quaternions: <Quaternions {...props} />,
    matrices: <Matrices {...props} />,
    edges: <RamanujanWalk {...props} />,
    firstCycle: <FirstCycle {...props} />,
    eigenvalues: <Eigenvalues {...props} />,
  });

function Player({ steps }: { steps: Steps }): ReactNode {
  const names = Object.keys(steps);
  const step = Math.min(useViewNumber('step') ?? 0, names.length - 1);
  const go = (to: number): void => setView({ step: to, zoom: null });
  return (
    <>
      {steps[names[step]]}
      <Stepper
        noun="step"
        value={step}
        last={names.length - 1}
        position={`step ${step + 1} of ${names.length}`}
        pace={READING_MS}
        onChange={go}
        outline={
          <div className="stops">
            {names.map((name, place) => (
              <button
                key={name}
                type="button"
                className="quiet"
                aria-current={place === step ? 'step' : undefined}
                onClick={() => go(place)}
              >
                {name}
              </button>
            ))}
          </div>
        }
      />
    </>
  );
}

function Stored({ graph, report }: { graph: Graph; report: GraphReport }): ReactNode {
  const { origin } = graph;
  const inputs = constructionInputs(graph, report);
  const own = { owner: graph };
  const cut = useTask('construction.excision', inputs.excision, own);
  const fitted = useTask('construction.fitting', inputs.fitting, own);
  const lift = useTask('construction.lift', inputs.lift, own);
  const code = useTask('construction.code', inputs.code, own);

  const tasks = [cut, fitted, lift, code];
  const error = tasks.find((task) => task.error)?.error;
  if (error) return <Alert error={error} />;
  if (tasks.some(({ running }) => running)) return <p className="placeholder">Unfolding the graph…</p>;
  const parts = {
    source: inputs.source,
    lift: lift.output ?? code.output,
    excision: cut.output,
    fitting: fitted.output,
  };
  const steps = storedOutline<ReactNode>(parts, {
    base: (lift) => <BaseGraph lift={lift} />,
    copies: (lift) => <Copies lift={lift} />,
    circulants: (lift) => <Circulants lift={lift} />,
    edges: (lift, notation) => <CayleyWalk {...{ lift, notation }} />,
    rings: (lift) => <LiftRings lift={lift} />,
    polygon: (geometry) => <PointsAndLines geometry={geometry} />,
    incidence: (geometry) => <Incidence geometry={geometry} />,
    part: (geometry) => <PolygonPart geometry={geometry} />,
    formula: (source) => <Formula source={source} />,
    excision: (change) => (
      <LastChange change={change}>
        <p>
          This is <dfn>excision</dfn>: the loose ends are joined up again, in a way that closes no cycle
          shorter than the girth that is wanted.
        </p>
      </LastChange>
    ),
    fitting: (change) => (
      <LastChange change={change}>
        <p>
          That brings it to the size that was asked for, and swaps edges where that shortens paths. The exact
          symmetry is lost.
        </p>
        {'parentLink' in report && (
          <p>
            <PageLink href={`?mode=optimize&keep=1#graph=${report.parentLink}`}>
              See the symmetric graph behind it
            </PageLink>
          </p>
        )}
      </LastChange>
    ),
  });
  if (Object.keys(steps).length > 0) return <Player steps={steps} />;
  return (
    <p className="placeholder">
      {origin?.kind === 'ramanujan' ? (
        <PageLink href={`?p=${origin.p}&q=${origin.q}&type=${origin.type}&view=made`}>
          This is a Ramanujan graph: see how p and q make it
        </PageLink>
      ) : (
        'This graph is given edge by edge.'
      )}
    </p>
  );
}

const serials = new WeakMap<object, number>();
let serial = 0;

export default function MadeView({ result: { subject, report } }: GraphProps): ReactNode {
  if (!subject) return null;
  // What was pressed or picked for one graph means nothing for the next.
  if (!serials.has(subject)) serials.set(subject, serial++);
  const key = serials.get(subject);
  if (subject.kind === 'stored' && !('morgenstern' in report))
    return <Stored key={key} graph={subject.graph} report={report} />;
  return <Player key={key} steps={ramanujanSteps({ subject, report: report as RamanujanReport })} />;
}
