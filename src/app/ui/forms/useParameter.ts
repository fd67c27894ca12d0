import type { Parameter } from '../../../jobs/request/parameters.ts';
import { useStore } from '../../state/store.ts';

export interface FieldState {
  readonly parameter: Parameter<unknown> | undefined;
  /** As the link has it, valid or not. */
  readonly given: string | undefined;
  /** What is given, or else the default. */
  readonly text: string;
}

/** One word for one thing, in every mode. */
const WORDS: Readonly<Record<string, string>> = {
  n: 'Vertices',
  m: 'Edges',
  d: 'Degree',
  dv: 'Bit degree',
  dc: 'Check degree',
  z: 'Block size',
  hosts: 'Hosts each',
  total: 'Hosts in all',
  budget: 'Seconds',
};

/** A letter with no word of its own, such as `p`, stays as it is. */
export const labelFor = (name: string): string =>
  WORDS[name] ?? (name.length === 1 ? name : name[0].toUpperCase() + name.slice(1));

/** A parameter of the mode on screen. */
export function useParameter(name: string): FieldState {
  const parameter = useStore((state) => state.shown?.page.mode.parameters[name]);
  const given = useStore((state) => state.link.parameters[name]);
  return { parameter, given, text: given ?? String(parameter?.fallback ?? '') };
}
