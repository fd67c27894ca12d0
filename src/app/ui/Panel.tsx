import { type ReactNode, Suspense, useState } from 'react';
import { setView } from '../state/navigation.ts';
import { useStore } from '../state/store.ts';
import { ErrorBoundary } from './ErrorBoundary.tsx';

interface PanelProps {
  readonly title: string;
  /** One sentence on what the panel shows. */
  readonly help?: string;
  /** A folded panel mounts its children when it is opened, so they load and compute only then. */
  readonly folded?: boolean;
  /** Lists a folded panel in the URL's `open` while it is open. */
  readonly name?: string;
  readonly children: ReactNode;
}

export function Panel({ title, help, folded = false, name, children }: PanelProps): ReactNode {
  const listed = useStore((state) => state.view.open)?.split(',') ?? [];
  const [toggled, setToggled] = useState(!folded);
  const isInLink = name !== undefined && folded;
  const open = isInLink ? listed.includes(name) : toggled;
  const setOpen = (wanted: boolean): void => {
    if (wanted === open) return;
    if (!isInLink) setToggled(wanted);
    else
      setView({
        open: (wanted ? [...listed, name] : listed.filter((other) => other !== name)).join(',') || null,
      });
  };
  return (
    <details className="panel" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <h2>{title}</h2>
      </summary>
      {open && (
        <div className="stack">
          {help && <p className="note">{help}</p>}
          <ErrorBoundary>
            <Suspense fallback={<p className="note">Loading…</p>}>{children}</Suspense>
          </ErrorBoundary>
        </div>
      )}
    </details>
  );
}
