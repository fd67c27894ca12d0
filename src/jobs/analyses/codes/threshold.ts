import { capacityLimit } from '../../../core/decoding/capacity.ts';
import { ebn0Of } from '../../../core/decoding/channel.ts';
import { designRateOf, type Ensemble, ensembleOf } from '../../../core/decoding/ensemble.ts';
import { awgnThreshold, erasureThreshold } from '../../../core/decoding/threshold.ts';
import { withMinus } from '../../../core/text.ts';
import type { MaybeLine } from '../../request/mode.ts';
import { bareGraph } from '../subject.ts';
import type { Known } from '../table.ts';
import type { CodesKeys, ThresholdKeys } from './report.ts';

export { unsuited } from './weakSpots.ts';

/** Only the digits that the method gives. */
const rounded = (value: number | undefined, digits: number): number | null =>
  value === undefined ? null : Number(value.toFixed(digits));

export function thresholdKeys(ensemble: Ensemble): ThresholdKeys & Pick<CodesKeys, 'designRate'> {
  const sigma = awgnThreshold(ensemble);
  const designRate = designRateOf(ensemble);
  return {
    thresholdErasure: rounded(erasureThreshold(ensemble), 4),
    thresholdSigma: rounded(sigma, 3),
    thresholdEbn0: sigma && designRate > 0 ? rounded(ebn0Of(sigma, designRate), 2) : null,
    thresholdOf: ensemble.of,
    designRate,
  };
}

export const run = ({ subject }: Known): ThresholdKeys => thresholdKeys(ensembleOf(bareGraph(subject)));

export function describe(report: CodesKeys): MaybeLine[] {
  const { thresholdErasure: erasure, thresholdSigma: sigma, thresholdEbn0: ebn0, designRate = 0 } = report;
  const shannon = (channel: 'awgn' | 'bec', digits: number): string => {
    const limit = designRate > 0 ? rounded(capacityLimit(channel, designRate), digits) : null;
    return limit === null ? '' : ` (Shannon’s limit: ${withMinus(limit)})`;
  };
  const inDecibels = typeof ebn0 === 'number' ? `, Eb/N0 = ${withMinus(ebn0)} dB${shannon('awgn', 2)}` : '';
  return [
    ['Threshold of', `its ${report.thresholdOf}, at infinite length`],
    ['  on erasures', erasure ? `${erasure}${shannon('bec', 4)}` : 'none'],
    ['  on AWGN', sigma ? `σ = ${sigma}${inDecibels}` : 'none'],
  ];
}
