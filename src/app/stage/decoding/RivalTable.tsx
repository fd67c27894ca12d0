import type { ReactNode } from 'react';
import type { Channel } from '../../../core/decoding/settings.ts';
import type { CurvePoint } from '../../../core/decoding/tally.ts';
import { formatCount } from '../../../core/text.ts';
import { formatSeconds } from '../../../figures/format.ts';
import { hexOf } from '../../../figures/palette.ts';
import { useTheme } from '../../state/theme.ts';
import { Alert } from '../../ui/Alert.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Working } from '../../ui/Working.tsx';
import { type Drawn, lowestCommonPoints } from './curveChart.ts';
import type { Rival } from './rivals.ts';
import { removeRival, rivalError, rivalName } from './rivals.ts';
import { levelText, rateText } from './words.ts';

export interface ComparedCode extends Drawn {
  readonly girth?: number | null;
  /** Absent for the page's own code. */
  readonly item?: string;
}

/** A difference is claimed only where the two intervals do not meet. */
function comparison(own: CurvePoint, rival: CurvePoint): string {
  if (rival.ferHigh < own.ferLow) return 'fails less';
  return rival.ferLow > own.ferHigh ? 'fails more' : 'too close to call';
}

const Remove = ({ item }: { item: string }): ReactNode => (
  <IconButton icon="close" label={`Remove ${rivalName(item)}`} onClick={() => removeRival(item)} />
);

/** The codes side by side, at the least noise where all have been seen to fail often enough. */
export function RivalTable({
  curves,
  channel,
}: {
  curves: readonly ComparedCode[];
  channel: Channel;
}): ReactNode {
  const theme = useTheme();
  const at = lowestCommonPoints(
    curves.map(({ points }) => points),
    channel,
  );
  return (
    <table className="rival-table" aria-label="Beside its rivals">
      <thead>
        <tr>
          <th scope="col">Code</th>
          <th scope="col">Girth</th>
          <th scope="col" colSpan={2}>
            Frames that fail{at && ` at ${levelText(channel, at[0].level)}`}
          </th>
        </tr>
      </thead>
      <tbody>
        {curves.map(({ name, colour, code, girth, item }, row) => (
          <tr key={item ?? ''}>
            <th scope="row">
              <i style={{ background: hexOf(colour, theme) }} /> {name}{' '}
              <small>
                [{formatCount(code.length)}, {code.isRateExact ? '' : '≥ '}
                {formatCount(code.dimension)}]
              </small>
            </th>
            <td>{girth === null ? 'no cycle' : (girth ?? '–')}</td>
            <td>
              {at ? rateText(at[row].fer) : '–'}{' '}
              {at && row > 0 && <small>{comparison(at[0], at[row])}</small>}
            </td>
            <td>{item && <Remove item={item} />}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A rival that has no curve yet: why not, or how far it has come. */
export function PendingRival({ rival }: { rival: Rival }): ReactNode {
  const { item, error, offered, progress, start } = rival;
  const name = rivalName(item);
  if (error) {
    return (
      <Alert error={rivalError(item, error)}>
        <button type="button" onClick={() => removeRival(item)}>
          Remove {name}
        </button>
      </Alert>
    );
  }
  if (offered !== undefined) {
    return (
      <div className="row spread">
        <button type="button" onClick={start}>
          Build {name} (about {formatSeconds(offered)})
        </button>
        <Remove item={item} />
      </div>
    );
  }
  return (
    <Working progress={{ ...progress, stage: `Preparing ${name}` }}>
      <Remove item={item} />
    </Working>
  );
}
