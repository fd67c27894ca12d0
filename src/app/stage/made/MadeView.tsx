// How it is made: which steps a construction has, and the player. Each step takes a subject, and can stand alone.
import type { ReactNode } from 'react';
import type { RamanujanReport } from '../../../jobs/analyses/cayley/report.ts';
import { setView, useViewNumber } from '../../state/navigation.ts';
import type { GraphProps } from '../../state/page.ts';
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

export default function MadeView({ result: { subject, report } }: GraphProps): ReactNode {
  if (!subject) return null;
  const ramanujan = report as RamanujanReport;
  const { p, q, type, reduce } = ramanujan;
  return <Player key={[p, q, type, reduce].join()} steps={ramanujanSteps({ subject, report: ramanujan })} />;
}
