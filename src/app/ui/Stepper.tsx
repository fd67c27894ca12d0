import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import { formatCount } from '../../core/text.ts';
import { IconButton } from './IconButton.tsx';
import { takePlayerKeys } from './playerKeys.ts';

interface StepperProps {
  /** What a step is called: "layer", "edge". */
  readonly noun: string;
  /** From 0 to `last`. */
  readonly value: number;
  readonly last: number;
  readonly onChange: (value: number) => void;
  /** Replaces "layer 5 of 15". */
  readonly position?: string;
  /** Milliseconds a step while playing, where that is not to follow from their number. */
  readonly pace?: number;
  /** Goes under the controls. */
  readonly outline?: ReactNode;
  /** A plain sentence on what this step shows. */
  readonly children?: ReactNode;
}

const SLOWEST_MS = 700;
const FASTEST_MS = 50;
const LONGEST_PLAY_MS = 20_000;

/** Steps, plays and scrubs. It takes ←, →, Space, Home and End for the whole page, so show one at a time. */
export function Stepper({ noun, value, last, onChange, position, pace, ...props }: StepperProps): ReactNode {
  const [playing, setPlaying] = useState(false);
  const delay = pace ?? Math.max(FASTEST_MS, Math.min(SLOWEST_MS, LONGEST_PLAY_MS / (last + 1)));
  const stride = pace ? 1 : Math.max(1, Math.round((last * delay) / LONGEST_PLAY_MS));

  const go = (step: number): void => {
    setPlaying(false);
    onChange(Math.min(Math.max(step, 0), last));
  };
  const togglePlay = (): void => {
    if (!playing && value >= last) onChange(0);
    setPlaying(!playing);
  };
  const advance = useEffectEvent(() => {
    onChange(Math.min(value + stride, last));
    if (value + stride >= last) setPlaying(false);
  });
  const onKeys = useEffectEvent((keys: readonly string[]) => {
    const moves = keys.filter((key) => key !== ' ');
    const after = (step: number, key: string): number =>
      ({ ArrowLeft: Math.max(step - 1, 0), ArrowRight: Math.min(step + 1, last), Home: 0 })[key] ?? last;
    if (moves.length > 0) go(moves.reduce(after, value));
    if (keys.at(-1) === ' ') togglePlay();
  });

  useEffect(() => {
    if (!playing) return;
    const timer = setInterval(advance, delay);
    return () => clearInterval(timer);
  }, [playing, delay]);
  useLayoutEffect(() => takePlayerKeys((keys) => onKeys(keys)), []);

  const place = position ?? `${noun} ${formatCount(value)} of ${formatCount(last)}`;
  return (
    <div className="stepper">
      <div className="controls">
        <IconButton icon="first" label={`First ${noun}`} onClick={() => go(0)} />
        <IconButton icon="back" label={`Previous ${noun}`} onClick={() => go(value - 1)} />
        <IconButton
          className="primary"
          icon={playing ? 'pause' : 'play'}
          label={playing ? 'Pause' : 'Play'}
          onClick={togglePlay}
        />
        <IconButton icon="forward" label={`Next ${noun}`} onClick={() => go(value + 1)} />
        <IconButton icon="last" label={`Last ${noun}`} onClick={() => go(last)} />
        <input
          type="range"
          min={0}
          max={last}
          value={value}
          aria-label={noun[0].toUpperCase() + noun.slice(1)}
          aria-valuetext={place}
          onChange={(event) => go(event.target.valueAsNumber)}
        />
        <span className="position" data-fact={noun} data-value={value}>
          {place}
        </span>
      </div>
      {props.outline}
      {'children' in props && <p aria-live={playing ? 'off' : 'polite'}>{props.children}</p>}
    </div>
  );
}
