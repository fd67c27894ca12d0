import type { ReactNode } from 'react';
import { type Changes, rewriteLink, setParameters } from '../../state/navigation.ts';
import type { Result } from '../../state/page.ts';
import { TextField } from './TextField.tsx';
import { useParameter } from './useParameter.ts';

interface GirthFieldProps {
  /** The girth when the link has neither `girth` nor `k`. */
  readonly fallback: number;
  /** 2 where every cycle is even. */
  readonly stride?: number;
}

/** Asks for the least girth. A link that has `k` shows as the girth that it means. */
export function GirthField({ fallback, stride = 1 }: GirthFieldProps): ReactNode {
  const { parameter, given } = useParameter('girth');
  const k = Number(useParameter('k').given);
  const implied = Number.isInteger(k) ? stride * Math.ceil((k + 1) / stride) : fallback;
  const { min = 3, max = Infinity } = parameter ?? {};
  const step = (typed: string, direction: number): Changes | undefined => {
    const girth = (Number(typed) || implied) + direction * stride;
    return girth >= min && girth <= max ? { girth } : undefined;
  };
  const least = Number(given ?? implied);
  return (
    <TextField
      name="girth"
      shown={String(implied)}
      also={{ k: null }}
      step={step}
      help={least >= min ? `No cycle shorter than ${least}` : 'As high as the time allows'}
    />
  );
}

export function HighestGirth(): ReactNode {
  return (
    <button type="button" onClick={() => setParameters({ girth: 'max', k: null })}>
      Find the highest girth
    </button>
  );
}

/** For a page's `onResult`. What `girth=max` finds depends on the clock, so the address takes the girth found. */
export function withFoundGirth({ link }: Pick<Result, 'link'>, girth: number): void {
  if (link.parameters.girth?.trim().toLowerCase() !== 'max') return;
  rewriteLink({ ...link, parameters: { ...link.parameters, girth: String(girth) } });
}
