import { useEffect, useMemo, useState } from 'react';
import type { Code } from '../../../core/decoding/code.ts';
import type { Progress } from '../../../core/progress.ts';
import type { Entrant } from '../../../jobs/analyses/decoding/tasks.ts';
import type { Cost } from '../../../jobs/request/mode.ts';
import { useStore } from '../../state/store.ts';
import { highCostOf, itemsOf, loadRival, MAX_RIVALS } from './rivals.ts';

export interface Rival {
  /** How the link lists it. */
  readonly item: string;
  readonly entrant?: Entrant;
  readonly failure?: unknown;
  readonly progress?: Progress;
  /** Present while it waits to be asked for. */
  readonly cost?: Cost;
}

const built = new WeakMap<Code, Map<string, Entrant>>();

/** The rivals that the link lists, as far as each has come. `agree` starts one that is costly. */
export function useRivals(like: Code): {
  rivals: readonly Rival[];
  ignored: number;
  agree(item: string): void;
} {
  const text = useStore((state) => state.view.against);
  const [agreed, setAgreed] = useState<readonly string[]>([]);
  const [news, setNews] = useState<Readonly<Record<string, Rival>>>({});
  useEffect(() => {
    const aborter = new AbortController();
    const { signal } = aborter;
    const ready = built.get(like) ?? new Map<string, Entrant>();
    built.set(like, ready);
    async function load(item: string): Promise<void> {
      const tell = (rival: Omit<Rival, 'item'>): void => {
        if (!signal.aborted) setNews((old) => ({ ...old, [item]: { item, ...rival } }));
      };
      try {
        const cost = await highCostOf(item);
        if (cost && !agreed.includes(item)) return tell({ cost });
        tell({});
        ready.set(item, await loadRival(item, like, { signal, progress: (progress) => tell({ progress }) }));
        tell({});
      } catch (failure) {
        tell({ failure });
      }
    }
    for (const item of itemsOf(text).slice(0, MAX_RIVALS)) if (!ready.has(item)) load(item);
    return () => aborter.abort();
  }, [like, text, agreed]);
  return useMemo(() => {
    const items = itemsOf(text);
    return {
      rivals: items
        .slice(0, MAX_RIVALS)
        .map((item) => ({ ...news[item], item, entrant: built.get(like)?.get(item) })),
      ignored: Math.max(items.length - MAX_RIVALS, 0),
      agree: (item) => setAgreed((old) => [...old, item]),
    };
  }, [like, text, news]);
}
