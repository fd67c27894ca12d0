// A lift and a quasi-cyclic code: the base graph, and how it unfolds.
import { type ReactNode, useMemo, useState } from 'react';
import { countOf, formatCount } from '../../../core/text.ts';
import { shorten } from '../../../figures/format.ts';
import { faceOf } from '../../../figures/made/cards.ts';
import { cayleyAction } from '../../../figures/made/cayleyAction.ts';
import { edgeCount, isColoured, isDrawnWhole, orbitName } from '../../../figures/made/liftFigure.ts';
import {
  baseStep,
  CAYLEY_TITLE,
  circulantsStep,
  copiesStep,
  liftRings,
} from '../../../figures/made/storedSteps.ts';
import { generatorColour } from '../../../figures/palette.ts';
import type { Unfolded } from '../../../jobs/analyses/construction/tasks.ts';
import { SCENE_EDGES } from '../../../jobs/analyses/scene/scene.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { Drawing } from '../../ui/Drawing.tsx';
import { eased, FaceText, LetterKeys, Step, useMotion } from './Step.tsx';
import { Walk } from './Walk.tsx';

export interface LiftProps {
  /** From the task `construction.lift` or `construction.code`. */
  readonly lift: Unfolded;
}

const UNFOLDING_MS = 1800;
/** Picks one base edge, or none, and says what it stands for. */
function useOrbit(lift: Unfolded): [chosen: number | undefined, controls: ReactNode] {
  const { orbits, order, bits } = lift;
  const [picked, choose] = useState(-1);
  const orbit = orbits[picked];
  const letters = orbits.map((_, index) => ({
    name: orbitName(lift, index),
    colour: generatorColour(index),
  }));
  const where = ({ from, to }: typeof orbit): string => {
    if (bits) return `from check ${from - bits} to bit ${to}`;
    return from === to ? `within ring ${from}` : `from ring ${from} to ring ${to}`;
  };
  const controls = (
    <>
      {isColoured(lift) ? (
        <LetterKeys
          label="Base edge"
          {...{ letters }}
          chosen={picked}
          onPress={(index) => choose(index === picked ? -1 : index)}
        />
      ) : (
        <input
          type="range"
          aria-label="Base edge"
          min={0}
          max={orbits.length}
          value={picked + 1}
          onChange={({ target }) => choose(target.valueAsNumber - 1)}
        />
      )}
      <p className="worked" role="status">
        {orbit ? (
          <span>
            The {bits ? 'shift' : 'voltage'} <FaceText face={faceOf(shorten(orbit.voltage, 60))} /> stands for{' '}
            {countOf(orbit.isHalf ? order / 2 : order, 'edge')} {where(orbit)}.
          </span>
        ) : (
          `Pick one of the ${countOf(orbits.length, 'edge')} of the ${bits ? 'protograph' : 'base graph'}.`
        )}
      </p>
    </>
  );
  return [orbit && picked, controls];
}

const partly = (lift: Unfolded): string | undefined =>
  isDrawnWhole(lift) ? undefined : `Of the ${formatCount(edgeCount(lift))} edges, only a sample is drawn.`;

export function BaseGraph({ lift }: LiftProps): ReactNode {
  const { bits, orbits, order, notation } = lift;
  const [chosen, controls] = useOrbit(lift);
  const table = useMemo(
    () => ({
      columns: bits ? ['Check', 'Bit', 'Shift'] : ['Edge', 'From', 'To', 'Voltage'],
      rows: orbits.map(({ from, to, voltage }, index) =>
        bits ? [from - bits, to, voltage] : [orbitName(lift, index), from, to, voltage],
      ),
    }),
    [lift, bits, orbits],
  );
  return (
    <Step {...baseStep(lift, chosen)} controls={controls}>
      {bits ? (
        <p>
          The whole code is written in this small graph, its <dfn>protograph</dfn>. Each edge carries a{' '}
          <dfn>shift</dfn> from 0 to {formatCount(order - 1)}.
        </p>
      ) : (
        <p>
          The whole graph is written in this small one. Each edge carries one of the group’s{' '}
          {formatCount(order)} elements, its <dfn>voltage</dfn>. Against the arrow it carries the inverse.
          {orbits.some(({ isHalf }) => isHalf) &&
            ' An edge with a loose end carries an element that undoes itself.'}
        </p>
      )}
      {notation && <p className="note">{lawText(notation)}</p>}
      {orbits.length > SCENE_EDGES && (
        <p className="note">The first {formatCount(SCENE_EDGES)} edges are drawn.</p>
      )}
      <details>
        <summary>All the {bits ? 'shifts' : 'voltages'}</summary>
        <DataTable title={bits ? 'Shifts' : 'Voltages'} table={table} />
      </details>
    </Step>
  );
}

function lawText(notation: string): string {
  const [kind, l, m, r] = notation.split(' ');
  if (kind === 'cyclic') return `The elements are remainders modulo ${l}, and their product is their sum.`;
  if (kind === 'PGL')
    return `The elements are matrices modulo ${l}. Multiples of one another count as the same.`;
  if (kind === 'permutations')
    return 'The elements are permutations, written as cycles and applied from left to right.';
  return `The elements are pairs of remainders modulo ${l} and ${m}. (x, y) times (x′, y′) is (x + ${r}ʸx′, y + y′).`;
}

export function Copies({ lift }: LiftProps): ReactNode {
  const { base, bits, order } = lift;
  const [chosen, controls] = useOrbit(lift);
  const share = eased(useMotion(lift, UNFOLDING_MS));
  const copies = formatCount(order);
  return (
    <Step {...copiesStep(lift, chosen, share)} controls={controls}>
      {bits ? (
        <p>An edge with shift s joins copy i of its check to copy i + s of its bit, modulo {copies}.</p>
      ) : (
        <p>
          There is a copy for each element h of the group. An edge with voltage g joins copy h at its tail to
          copy h·g at its head.
        </p>
      )}
      <p>
        That makes {formatCount(base * order)} vertices and {formatCount(edgeCount(lift))} edges: a{' '}
        <dfn>lift</dfn> of the small graph.{' '}
        <strong>
          A cycle there closes here only if its{' '}
          {bits
            ? `shifts, added and subtracted in turn, come to a multiple of ${copies}`
            : 'voltages multiply to the identity'}
        </strong>
        , so good ones leave no short cycle.
      </p>
      {partly(lift) && <p className="note">{partly(lift)}</p>}
    </Step>
  );
}

export function LiftRings({ lift }: LiftProps): ReactNode {
  const { order, period, copies, base } = lift;
  const [chosen, controls] = useOrbit(lift);
  const share = eased(useMotion(base > 1 ? lift : undefined, UNFOLDING_MS));
  const { title, figure, points } = useMemo(() => liftRings(lift, chosen, share), [lift, chosen, share]);
  const describe = (index: number): string => {
    const [ring, { element, name }] = [Math.floor(index / copies.length), copies[index % copies.length]];
    return `Vertex ${ring * order + element}\nRing ${ring}, element ${shorten(name, 60)}`;
  };
  return (
    <Step
      {...{ title, controls }}
      picture={<Drawing {...{ title, figure }} caption={partly(lift)} targets={{ points, describe }} />}
    >
      <p>
        Multiplying every copy by one element, from the left, maps the graph onto itself. So it looks the same
        from all {formatCount(order)} vertices of a ring, and one search from each ring measures it.
      </p>
      {period > 1 && (
        <p>
          <strong>A turn by 1/{period} maps these rings, with every edge, onto themselves.</strong>
        </p>
      )}
    </Step>
  );
}

export function Circulants({ lift }: LiftProps): ReactNode {
  const [chosen, controls] = useOrbit(lift);
  const share = eased(useMotion(lift, UNFOLDING_MS));
  const z = formatCount(lift.order);
  return (
    <Step {...circulantsStep(lift, chosen, share)} controls={controls}>
      <p>
        The parity-check matrix has a row for each check and a column for each bit. An edge with shift s
        becomes a block of {z} × {z}: the identity with its ones moved s places to the right, and wrapped
        round. That is a <dfn>circulant</dfn>.
      </p>
      <p>
        <strong>The shifts are all that a decoder has to store</strong>, and it can work on {z} copies at
        once.
      </p>
    </Step>
  );
}

export function CayleyWalk({ lift, notation }: LiftProps & { notation: string }): ReactNode {
  const action = useMemo(() => cayleyAction(lift, notation), [lift, notation]);
  return (
    <Walk title={CAYLEY_TITLE} action={action} cycle={lift.word ?? NO_WORD}>
      {() => (
        <>
          <p>
            With one base vertex, the lift is a <dfn>Cayley graph</dfn> of the group {lift.title}. A cycle is
            a word whose product is the identity.
          </p>
          <p className="note">
            The picture follows you, and draws every way onward as a new branch, so far out a vertex shows
            more than once.
          </p>
        </>
      )}
    </Walk>
  );
}

const NO_WORD: readonly number[] = [];
