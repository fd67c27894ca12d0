import { type ReactNode, useMemo, useState } from 'react';
import type { Cause } from '../../../core/decoding/floor/estimate.ts';
import type { Graph } from '../../../core/graph/graph.ts';
import { countOf } from '../../../core/text.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { BitSet } from './BitSet.tsx';
import type { Supported } from './floors.ts';
import { levelText, rateText } from './words.ts';

const MAX_KINDS = 6;
const LABELS = { bit: 'Wrong bit', odd: 'Check that notices', even: 'Check that is fooled' };

const nameOf = ({ a, b }: Cause): string => (b === 0 ? `Codeword of weight ${a}` : `(${a},\u00a0${b}) set`);
const percent = (share: number): string => (share < 0.005 ? 'under 1%' : `${Math.round(100 * share)}%`);
const reveal = (section: HTMLElement | null): void => section?.scrollIntoView({ block: 'nearest' });

interface FloorCausesProps {
  readonly name: string;
  readonly graph: Graph;
  readonly point: Supported;
  readonly onClose: () => void;
}

/** The kinds of set near which a floor's failures begin, with their shares, and a drawing of one. */
export function FloorCauses({ name, graph, point, onClose }: FloorCausesProps): ReactNode {
  const kinds = point.causes.filter(({ a }) => a > 0).slice(0, MAX_KINDS);
  const [chosen = kinds.at(0), choose] = useState<Cause>();
  const listed = chosen?.bits.join();
  const bits = useMemo(() => listed?.split(',').map(Number), [listed]);
  const rest = 1 - kinds.reduce((sum, { share }) => sum + share, 0);
  return (
    <section className="causes" aria-label="What causes the floor" ref={reveal}>
      <div className="row spread">
        <h3>
          {name} at {levelText('awgn', point.level)}: about {rateText(point.floor)}
        </h3>
        <IconButton icon="close" label="Close the causes" onClick={onClose} />
      </div>
      <table aria-label="Causes of the floor">
        <thead>
          <tr>
            <th scope="col">Failures begin near a</th>
            <th scope="col">Share</th>
          </tr>
        </thead>
        <tbody>
          {kinds.map((cause) => (
            <tr key={nameOf(cause)}>
              <th scope="row">
                <button
                  type="button"
                  aria-pressed={chosen && nameOf(chosen) === nameOf(cause)}
                  onClick={() => choose(cause)}
                >
                  {nameOf(cause)}
                </button>
              </th>
              <td>{percent(cause.share)}</td>
            </tr>
          ))}
          {rest >= 0.005 && (
            <tr>
              <th scope="row">Other set, or none</th>
              <td>{percent(rest)}</td>
            </tr>
          )}
        </tbody>
      </table>
      {chosen && bits && (
        <div className="set">
          <BitSet {...{ graph, bits }} labels={LABELS} title="Cause of the floor" footer={false} />
          <p className="note">
            If {chosen.a === 1 ? 'this bit is' : `these ${chosen.a} bits are`} wrong,{' '}
            {chosen.b === 0
              ? 'no check notices'
              : `only ${countOf(chosen.b, 'check notices', 'checks notice')}`}
            .
          </p>
        </div>
      )}
    </section>
  );
}
