import type { ReactNode } from 'react';
import { normalLimit } from '../../../core/decoding/capacity.ts';
import { type Drawn, lowestCommonPoints } from './curveChart.ts';
import { floorOnset, MAX_FLOOR_EDGES } from './floors.ts';
import { levelText, rateText } from './words.ts';

/** The gap is taken in the waterfall, where the normal approximation is good. */
const LOWEST_RATE = 1e-5;

/** On AWGN: how far a code is from the best of its size, and where its floor begins. */
export function Verdict({
  curve,
  onExplain,
}: {
  curve: Drawn;
  onExplain: (level: number) => void;
}): ReactNode {
  const { code, points, floors } = curve;
  const [point] =
    lowestCommonPoints([points.filter(({ fer }) => fer >= LOWEST_RATE && fer < 0.5)], 'awgn') ?? [];
  const onset = floorOnset(floors);
  const gap = point && point.level - normalLimit(code, point.fer);
  if (!point && !onset) return null;
  const floor = onset && (
    <>
      floor begins by{' '}
      <span data-fact="floorBegins" data-value={onset.level}>
        {levelText('awgn', onset.level)}
      </span>
      , at an estimated {rateText(onset.floor)} that may be low
    </>
  );
  return (
    <p>
      {gap === undefined ? (
        <>This code’s {floor}</>
      ) : (
        <>
          At a frame error rate of {rateText(point.fer)} this code is{' '}
          <span data-fact="gap" data-value={gap}>
            {Math.abs(gap).toFixed(1)} dB
          </span>{' '}
          from the best of its size (the normal approximation)
          {floor && <>, and its {floor}</>}
          {code.graph.edges > MAX_FLOOR_EDGES && ', and it is too large for the page to estimate its floor'}
        </>
      )}
      .{' '}
      {onset && (
        <button type="button" onClick={() => onExplain(onset.level)}>
          What causes it?
        </button>
      )}
    </p>
  );
}
