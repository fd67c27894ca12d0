// How it is made: which steps a construction has, and the player. Each step can stand alone.
import type { ReactNode } from 'react';
import type { Geometry } from '../../../core/cages/geometry/shape.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import type { RamanujanReport } from '../../../jobs/analyses/cayley/report.ts';
import type { Unfolded } from '../../../jobs/analyses/construction/tasks.ts';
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

function generatorSteps(props: RamanujanProps): Steps {
  if (props.report.morgenstern) return { Generators: <MorgensternMatrices {...props} /> };
  if (props.report.p === 2)
    return { 'Three matrices': <ChiuMatrices {...props} />, 'Modulo q': <ChiuModulo {...props} /> };
  return {
    'Four squares': <FourSquares {...props} />,
    Quaternions: <Quaternions {...props} />,
    Matrices: <Matrices {...props} />,
  };
}

const ramanujanSteps = (props: RamanujanProps): Steps => ({
  ...generatorSteps(props),
  Edges: <RamanujanWalk {...props} />,
  'First cycle': <FirstCycle {...props} />,
  Eigenvalues: <Eigenvalues {...props} />,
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

/** A Cayley graph of more letters than this has no room for its tree. */
const MAX_WALKED = 16;

function liftSteps(lift: Unfolded): Steps {
  const { bits, base, notation, orbits } = lift;
  if (bits)
    return {
      Protograph: <BaseGraph lift={lift} />,
      Copies: <Copies lift={lift} />,
      Circulants: <Circulants lift={lift} />,
    };
  if (lift.order === 1) return {};
  return {
    [base > 1 ? 'Base graph' : 'Generators']: <BaseGraph lift={lift} />,
    Copies: <Copies lift={lift} />,
    ...(base === 1 &&
      notation &&
      orbits.length <= MAX_WALKED && { Edges: <CayleyWalk {...{ lift, notation }} /> }),
    'Its symmetry': <LiftRings lift={lift} />,
  };
}

const polygonSteps = (geometry: Geometry): Steps => ({
  'Points and lines': <PointsAndLines geometry={geometry} />,
  'Incidence graph': <Incidence geometry={geometry} />,
  ...((geometry.sides === 8 || geometry.degree <= geometry.q) && {
    'A part': <PolygonPart geometry={geometry} />,
  }),
});

/** A lift, a code or a polygon, and what was done to it afterwards. */
function Stored({ graph, report }: { graph: Graph; report: GraphReport }): ReactNode {
  const { origin } = graph;
  const recipe = origin?.kind === 'recipe' ? origin.recipe : undefined;
  const fitting = origin?.kind === 'fitted' ? origin : undefined;
  const own = { owner: graph };
  const cut = useTask('construction.excision', recipe?.cut && recipe, own);
  const fitted = useTask('construction.fitting', fitting && { ...fitting, graph }, own);
  const source = origin?.kind === 'lift' ? origin.lift : (recipe ?? fitting)?.source;
  const cycle = origin?.kind === 'lift' ? report.cycle?.map(Number) : undefined;
  const lift = useTask(
    'construction.lift',
    source && 'group' in source ? { lift: source, cycle } : undefined,
    own,
  );
  const code = useTask('construction.code', !source && report.circulantSize ? { graph } : undefined, own);

  const tasks = [cut, fitted, lift, code];
  const error = tasks.find((task) => task.error)?.error;
  if (error) return <Alert error={error} />;
  if (tasks.some(({ running }) => running)) return <p className="placeholder">Unfolding the graph…</p>;
  const unfolded = lift.output ?? code.output;
  const steps: Steps = {
    ...(unfolded && liftSteps(unfolded)),
    ...(source && 'sides' in source && polygonSteps(source)),
    ...(source && !('group' in source || 'sides' in source) && { Formula: <Formula source={source} /> }),
    ...(cut.output && {
      Excision: (
        <LastChange change={cut.output}>
          <p>
            This is <dfn>excision</dfn>: the loose ends are joined up again, in a way that closes no cycle
            shorter than the girth that is wanted.
          </p>
        </LastChange>
      ),
    }),
    ...(fitted.output &&
      fitted.output.lost.length + fitted.output.gained.length > 0 && {
        Fitting: (
          <LastChange change={fitted.output}>
            <p>
              That brings it to the size that was asked for, and swaps edges where that shortens paths. The
              exact symmetry is lost.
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
      }),
  };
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
