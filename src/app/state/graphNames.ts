import { create } from 'zustand';
import { graphTitle, type Named } from '../../figures/graph/title.ts';

/** The name of each opened graph, by its key. Apart from the saved graphs, whose code loads on demand. */
export const useGraphNames = create<ReadonlyMap<string, string>>(() => new Map());

export const savedName = (key: string): string | undefined => useGraphNames.getState().get(key);

export const setSavedName = (key: string, name: string): void =>
  useGraphNames.setState((names) => new Map(names).set(key, name), true);

export const graphName = (result: Named): string =>
  graphTitle(result, savedName(result.link.parameters.file));
