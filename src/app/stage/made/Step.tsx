// What every step is set from. None of it reads the link, so a step can stand anywhere.
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import type { Figure, Size } from '../../../figures/figure.ts';
import type { Face, Letter } from '../../../figures/made/action.ts';
import { hexOf } from '../../../figures/palette.ts';
import { useExportable } from '../../state/exportables.ts';
import { prefersStillness, useTheme } from '../../state/theme.ts';
import { FigureCanvas } from '../../ui/FigureCanvas.tsx';
import { Legend } from '../../ui/Legend.tsx';
import { useSize } from '../../ui/useSize.ts';
import { useTypeScale } from '../../ui/useTypeScale.ts';
import './made.css';
import { brief, EXPORT_SIZE } from '../../../figures/made/cards.ts';

const LONGEST_WORD = 30;

/** A figure that is laid out for the room it has, so that its type is never scaled down. */
function Picture({ title, draw }: { title: string; draw: (size: Size) => Figure }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const scale = useTypeScale();
  const { width, height } = useSize(frame);
  const figure = useMemo(
    () => (width > 0 && height > 0 ? draw({ width: width / scale, height: height / scale }) : undefined),
    [draw, width, height, scale],
  );
  useExportable(useMemo(() => ({ title, leads: true, figure: () => draw(EXPORT_SIZE) }), [title, draw]));
  return (
    <figure className="picture">
      <div className="frame" ref={frame}>
        {figure && <FigureCanvas label={title} {...{ figure, scale }} />}
      </div>
      <Legend entries={figure?.legend ?? []} />
    </figure>
  );
}

interface StepProps {
  /** The step's claim, which also names its picture. */
  readonly title: string;
  readonly draw?: (size: Size) => Figure;
  /** In the place of `draw`, for one that zooms. */
  readonly picture?: ReactNode;
  /** Stays next to the picture on a phone. */
  readonly controls?: ReactNode;
  readonly children: ReactNode;
}

export function Step({ title, draw, picture, controls, children }: StepProps): ReactNode {
  return (
    <div className="made">
      <div>
        <h3 aria-live="polite">{title}</h3>
        {draw ? <Picture {...{ title, draw }} /> : picture}
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: text that scrolls must be within the keyboard's reach */}
        <div className="account" tabIndex={0}>
          {controls}
          {children}
        </div>
      </div>
    </div>
  );
}

/** Runs from 0 to 1 whenever `cue` changes, and is 1 at once for those who ask for less motion. */
export function useMotion(cue: unknown, milliseconds: number): number {
  const [state, setState] = useState({ cue, share: 0 });
  if (state.cue !== cue) setState({ cue, share: 0 });
  const isStill = cue === undefined || prefersStillness();
  useEffect(() => {
    if (isStill) return;
    const start = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const share = Math.min(1, (performance.now() - start) / milliseconds);
      setState({ cue, share });
      if (share < 1) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [cue, milliseconds, isStill]);
  return isStill ? 1 : state.share;
}

/** Waits, then starts and ends gently. */
export const eased = (share: number): number =>
  (1 - Math.cos(Math.PI * Math.max(0, (share - 0.25) / 0.75))) / 2;

/** A matrix in brackets, or a text. */
export function FaceText({ face, name }: { face: Face; name?: string }): ReactNode {
  const fact = { 'data-fact': name, 'data-value': name && face.join() };
  if (face.length !== 4) return <b {...fact}>{face[0]}</b>;
  const [a, b, c, d] = face.map((entry) => (/^\d+$/.test(entry) ? brief(entry) : entry));
  return (
    <span className="matrix" title={`[${face[0]} ${face[1]}; ${face[2]} ${face[3]}]`} {...fact}>
      <span>{a}</span> <span>{b}</span> <span>{c}</span> <span>{d}</span>
    </span>
  );
}

export function WordText({
  letters,
  word,
}: {
  letters: readonly Letter[];
  word: readonly number[];
}): ReactNode {
  const theme = useTheme();
  return (
    <span className="spelled">
      {word.length > LONGEST_WORD && '… '}
      {word.slice(-LONGEST_WORD).map((letter, place) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a letter has no identity but its place
        <b key={place} style={{ borderColor: hexOf(letters[letter].colour, theme) }}>
          {letters[letter].name}
        </b>
      ))}
    </span>
  );
}

interface LetterKeysProps {
  readonly label: string;
  readonly letters: readonly Pick<Letter, 'name' | 'colour'>[];
  readonly chosen?: number;
  readonly onPress: (letter: number) => void;
}

export function LetterKeys({ label, letters, chosen, onPress }: LetterKeysProps): ReactNode {
  const theme = useTheme();
  return (
    <fieldset className="letter-keys" aria-label={label}>
      {letters.map(({ name, colour }, letter) => (
        <button
          key={name}
          type="button"
          aria-pressed={chosen === undefined ? undefined : chosen === letter}
          style={{ borderColor: hexOf(colour, theme) }}
          onClick={() => onPress(letter)}
        >
          {name}
        </button>
      ))}
    </fieldset>
  );
}
