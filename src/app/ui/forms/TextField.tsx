import { type KeyboardEvent, type ReactNode, useEffect, useEffectEvent, useId, useState } from 'react';
import { flushSync } from 'react-dom';
import { type Changes, setParameters } from '../../state/navigation.ts';
import { IconButton } from '../IconButton.tsx';
import { FieldHelp } from './FieldHelp.tsx';
import { labelFor, useParameter } from './useParameter.ts';

interface TextFieldProps {
  readonly name: string;
  /** The parameter's name unless given. */
  readonly label?: string;
  /** Replaces the parameter's own help. */
  readonly help?: string;
  readonly placeholder?: string;
  /** What the arrows beside a number change. By default they add or take `stride`, within the limits. */
  readonly step?: (text: string, direction: 1 | -1) => Changes | undefined;
  readonly stride?: number;
  /** The text while the parameter is not given, where another one stands for it. */
  readonly shown?: string;
  /** What else typing changes, such as that other parameter. */
  readonly also?: Changes;
}

/** Long enough to type the next digit, so that half a number is not run or refused. */
const TYPING_PAUSE_MS = 450;
const LONGEST_IN_LINE = 7;

/** A number or a text of the request. It applies after a pause, on Enter, and on leaving the field. */
export function TextField({
  name,
  label = labelFor(name),
  help,
  placeholder,
  step,
  stride = 1,
  shown,
  also,
}: TextFieldProps): ReactNode {
  const { parameter, given, text: usual } = useParameter(name);
  const text = given ?? shown ?? usual;
  const [draft, setDraft] = useState<string>();
  const id = useId();

  const apply = (): void => {
    setDraft(undefined);
    if (draft !== undefined && draft.trim() !== text)
      setParameters({ ...also, [name]: draft.trim() || null });
  };
  const applyAfterPause = useEffectEvent(apply);
  useEffect(() => {
    if (!draft?.trim()) return;
    const timer = setTimeout(applyAfterPause, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  const plainStep = (from: string, direction: number): Changes => {
    const { min = 0, max = Infinity } = parameter ?? {};
    const next = (Number(from.replaceAll(',', '')) || 0) + direction * stride;
    return { [name]: Math.min(Math.max(Number(next.toPrecision(12)), min), max) };
  };
  const move = (direction: 1 | -1): void => {
    const changes = (step ?? plainStep)(draft ?? text, direction);
    setDraft(undefined);
    if (changes) setParameters({ ...also, ...changes });
  };
  const steps = parameter?.kind === 'number';
  // A size is typed: one vertex more or less is not worth two buttons. The keys still step it.
  const arrows = steps && !['n', 'm', 'hosts', 'total', 'radix'].includes(name);
  const onKeyDown = (event: KeyboardEvent): void => {
    // Enter and Escape then leave the field, which applies what is left of the draft.
    if (event.key === 'Escape') flushSync(() => setDraft(undefined));
    else if (steps && event.key === 'ArrowUp') move(1);
    else if (steps && event.key === 'ArrowDown') move(-1);
    else return;
    event.preventDefault();
  };

  return (
    <div className={(draft ?? text).length > LONGEST_IN_LINE ? 'field long' : 'field'}>
      <label htmlFor={id} className={label.length === 1 ? 'symbol' : undefined}>
        {label}
        {/* Links and messages call it by its letter. */}
        {name.length === 1 && name !== label && <i aria-hidden="true"> {name}</i>}
      </label>
      <div className="entry">
        {arrows && <IconButton icon="back" label={`Smaller ${label}`} onClick={() => move(-1)} />}
        <input
          id={id}
          name={name}
          value={draft ?? text}
          title={text.length > LONGEST_IN_LINE ? text : undefined}
          placeholder={placeholder}
          inputMode={steps ? 'decimal' : 'text'}
          autoComplete="off"
          spellCheck={false}
          aria-describedby={`${id}-help`}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={apply}
          onKeyDown={onKeyDown}
        />
        {arrows && <IconButton icon="forward" label={`Larger ${label}`} onClick={() => move(1)} />}
      </div>
      <FieldHelp id={`${id}-help`} text={help ?? parameter?.help} />
    </div>
  );
}
