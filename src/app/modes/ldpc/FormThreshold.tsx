import { type ReactNode, useMemo } from 'react';
import { capacityLimit } from '../../../core/decoding/capacity.ts';
import { withMinus } from '../../../core/text.ts';
import { parameters } from '../../../jobs/modes/ldpc/parameters.ts';
import { ifValid } from '../../../jobs/request/fixes.ts';
import { useStore } from '../../state/store.ts';
import { useTask } from '../../state/work/useTask.ts';

const decibels = (level: number): string => `${withMinus(Number(level.toFixed(2)))}\u00a0dB`;

/** What the degrees or the protograph in the form are worth, which needs no code. */
export function FormThreshold(): ReactNode {
  const given = useStore((state) => state.link.parameters);
  const request = useMemo(() => ifValid(parameters, given, (read) => read), [given]);
  const { output } = useTask('ldpc.threshold', request);
  const { thresholdEbn0: ebn0, thresholdErasure: erasure, thresholdOf, designRate = 0 } = output ?? {};
  const subject = thresholdOf === 'protograph' ? 'this pattern' : 'these degrees';
  const shannon = designRate > 0 ? capacityLimit('awgn', designRate) : undefined;
  return (
    <p className="note threshold">
      {erasure === null && `With ${subject}, long codes fail however little the noise.`}
      {erasure && typeof ebn0 === 'number' && shannon !== undefined && (
        <>
          Threshold: long codes with {subject} need{' '}
          <span data-fact="thresholdEbn0" data-value={ebn0}>
            {decibels(ebn0)}
          </span>{' '}
          (Shannon: {decibels(shannon)}), or bear{' '}
          <span data-fact="thresholdErasure" data-value={erasure}>
            {(100 * erasure).toFixed(1)}%
          </span>{' '}
          erased.
        </>
      )}
    </p>
  );
}
