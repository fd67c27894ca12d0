import type { ReactNode } from 'react';
import type { LegendEntry } from '../../figures/figure.ts';
import { hexOf } from '../../figures/palette.ts';
import { useTheme } from '../state/theme.ts';

export function Legend({ entries }: { entries: readonly LegendEntry[] }): ReactNode {
  const theme = useTheme();
  const ramp = `linear-gradient(90deg, ${[0, 0.25, 0.5, 0.75, 1].map((place) => hexOf(place, theme))})`;
  if (entries.length === 0) return null;
  return (
    <ul className="legend">
      {entries.map(({ label, colour, symbol, onFigure }) => (
        <li key={label} className={onFigure ? 'unseen' : undefined}>
          <i
            className={symbol}
            style={symbol === 'ramp' ? { background: ramp } : { color: hexOf(colour, theme) }}
          />
          {label}
        </li>
      ))}
    </ul>
  );
}
