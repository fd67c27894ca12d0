import { useEffect, useId } from 'react';
import { create } from 'zustand';
import type { Figure } from '../../figures/figure.ts';
import type { Table } from '../../figures/table.ts';

/** Something on screen that the Export menu offers. Both are built only when asked for. */
export interface Exportable {
  readonly title: string;
  /** The picture on the stage, which is listed first. */
  readonly leads?: boolean;
  /** The name of its graph, where it is one of two. */
  readonly pane?: string;
  /** What it shows at this step, in a sentence. */
  readonly finding?: () => string;
  readonly figure?: () => Figure;
  readonly table?: () => Table;
}

const useListed = create<Readonly<Record<string, Exportable>>>(() => ({}));

/** Lists an entry for as long as the calling component is on screen. */
export function useExportable(entry: Exportable): void {
  const id = useId();
  useEffect(() => useListed.setState({ [id]: entry }), [id, entry]);
  useEffect(() => () => useListed.setState(({ [id]: _gone, ...rest }) => rest, true), [id]);
}

export const useExportables = (): Exportable[] =>
  Object.values(useListed()).sort((a, b) => Number(b.leads ?? 0) - Number(a.leads ?? 0));
