// The frame in the link: `frame=2.5:1234` is its level and its number. A further `:stuck` shows where it failed.
// A last `@2` says that it is a frame of the second rival in `against`.
import { type Channel, LEVEL_LIMITS, tidyLevel } from '../../../core/decoding/settings.ts';
import { GirthError } from '../../../core/errors.ts';
import { quote } from '../../../core/text.ts';
import { setView } from '../../state/navigation.ts';
import { listedRivals, MAX_RIVALS } from './rivals.ts';

export interface FrameChoice {
  readonly level: number;
  readonly frame: number;
  readonly isStuck?: boolean;
  /** The rival whose frame it is, as the link lists it. */
  readonly rival?: string;
}

export const frameText = ({ level, frame, isStuck, rival }: FrameChoice): string =>
  `${level}:${frame}${isStuck ? ':stuck' : ''}${rivalMark(rival)}`;

export const rivalMark = (rival?: string): string => (rival ? `@${listedRivals().indexOf(rival) + 1}` : '');

export function readFrame(text: string, channel: Channel): FrameChoice | GirthError {
  const [, level, frame = '0', stuck, place] =
    /^([^:\s@]+)(?::(\d{1,15}))?(:stuck)?(?:@(\d))?$/.exec(text.replace('−', '-')) ?? [];
  const { min, max } = LEVEL_LIMITS[channel];
  const rival = place && listedRivals().slice(0, MAX_RIVALS)[Number(place) - 1];
  if (Number(level) >= min && Number(level) <= max && (rival || !place)) {
    return { level: tidyLevel(Number(level)), frame: Number(frame), isStuck: stuck !== undefined, rival };
  }
  return new GirthError(
    'bad-parameter',
    `There is no frame ${quote(text)}.`,
    place && !rival
      ? `The link lists no rival ${place}.`
      : `A frame has ${channel === 'awgn' ? 'an Eb/N0' : 'a chance'} from ${min} to ${max}, and a whole number.`,
    [{ label: 'Choose one for me', parameters: { frame: null } }],
  );
}

export const showFrame = (choice: FrameChoice): void =>
  setView({ view: 'decode', frame: frameText(choice), step: null });
