import type { ReactNode } from 'react';
import { Working } from '../../ui/Working.tsx';
import type { Search } from './searches.ts';

/** The progress of a search, the reason why there is none, or the offer of a longer one. */
export function SearchStatus({ search, action }: { search: Search; action: string }): ReactNode {
  if (search.error) return <p className="note">{search.error.message}</p>;
  if (search.running) {
    return (
      <Working progress={search.progress}>
        <button type="button" onClick={search.cancel}>
          Stop
        </button>
      </Working>
    );
  }
  return (
    !search.isDone && (
      <button type="button" onClick={search.goOn}>
        {action}
      </button>
    )
  );
}
