import { type ReactNode, useId } from 'react';
import type { LdpcMethod } from '../../../core/ldpc/code.ts';
import { METHOD_NOTES } from '../../../jobs/modes/ldpc/notes.ts';
import { type Changes, setParameters } from '../../state/navigation.ts';
import { FieldHelp } from '../../ui/forms/FieldHelp.tsx';

const GROUPS: Record<string, Partial<Record<LdpcMethod, string>>> = {
  'Any length and degrees': {
    repair: 'Add and mend (repair)',
    sample: 'A typical code (sample)',
    lookahead: 'PEG with look-ahead',
    peg: 'Farthest first (PEG)',
  },
  'For hardware (quasi-cyclic)': {
    array: 'Smallest array',
    lift: 'Repeat a pattern (lift)',
    twostage: 'Repeat it in two stages',
    ramanujan: 'Ramanujan code',
  },
};

/** Leaves out what only the old method took, and what the new one works out for itself. */
function changesFor(method: string): Changes {
  const changes = { method, z: null, p: null, q: null };
  if (method === 'lift' || method === 'twostage') return changes;
  const plain = { ...changes, base: null, puncture: null };
  if (method === 'ramanujan') return { ...plain, n: null, dv: null, dc: null, girth: null, k: null };
  return method === 'array' ? { ...plain, n: null } : plain;
}

/** `length` is that of the code on screen, which a method that needs one takes over. */
export function MethodField({ method, length }: { method?: LdpcMethod; length?: number }): ReactNode {
  const id = useId();
  return (
    <div className="field whole">
      <label htmlFor={id}>Method</label>
      <select
        id={id}
        name="method"
        value={method ?? ''}
        aria-describedby={`${id}-help`}
        onChange={(event) =>
          setParameters({ ...(length && { n: length }), ...changesFor(event.target.value) })
        }
      >
        {!method && <option value="">Choose one</option>}
        {Object.entries(GROUPS).map(([group, titles]) => (
          <optgroup key={group} label={group}>
            {Object.entries(titles).map(([value, title]) => (
              <option key={value} value={value}>
                {title}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <FieldHelp id={`${id}-help`} text={method && METHOD_NOTES[method]} />
    </div>
  );
}
