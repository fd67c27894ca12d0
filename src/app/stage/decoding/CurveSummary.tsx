import type { ReactNode } from 'react';
import type { Channel } from '../../../core/decoding/settings.ts';
import { countOf, formatCount } from '../../../core/text.ts';
import { byFallingNoise, lowestCommonPoints } from './curveChart.ts';
import type { Points } from './points.ts';
import { levelText, rateText } from './words.ts';

const Rate = ({ name, value }: { name: string; value: number }): ReactNode => (
  <span data-fact={name} data-value={value}>
    {rateText(value)}
  </span>
);

/** A curve's lowest reliable point in words, and the first point past it that has had no error. */
export function CurveSummary({
  points,
  channel,
  isBrief,
}: {
  points: Points;
  channel: Channel;
  isBrief?: boolean;
}): ReactNode {
  const [point] = lowestCommonPoints([points], channel) ?? [];
  const clean = byFallingNoise(points, channel).find(({ frameErrors }) => frameErrors === 0);
  const fact = (name: string): string => (isBrief ? `estimate.${name}` : name);
  return (
    <>
      {point && (
        <>
          This code at {levelText(channel, point.level)}: {formatCount(point.frameErrors)} of{' '}
          {countOf(point.frames, 'frame')} failed, a rate between{' '}
          <Rate name={fact('ferLow')} value={point.ferLow} /> and{' '}
          <Rate name={fact('ferHigh')} value={point.ferHigh} />, with 95% confidence.{' '}
          {point.undetected > 0 &&
            `${formatCount(point.undetected)} of them ended on another codeword, unnoticed. `}
        </>
      )}
      {clean &&
        !(point && isBrief) &&
        `${point ? 'At' : 'This code at'} ${levelText(channel, clean.level)}, none of ${formatCount(clean.frames)} has failed, so the rate is under ${rateText(clean.ferHigh)}. `}
    </>
  );
}
