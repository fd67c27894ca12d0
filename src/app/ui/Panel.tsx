import { type ReactNode, Suspense, useState } from 'react';
import { setView } from '../state/navigation.ts';
import { recall, remember } from '../state/preferences.ts';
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

interface FoldProps {
  /** One of few, as it is remembered for every mode. */
  readonly name: 'options' | 'examples' | 'details' | 'hosts';
  readonly title: string;
  /** Whether the link is about something inside. That opens the fold, and only the user closes it. */
  readonly asked?: boolean;
  readonly children: ReactNode;
}

const unfolded = (): string[] => recall('unfolded')?.split(',').filter(Boolean) ?? [];

/** What the first screen leaves out. It loads when it is opened, and stays open for whoever opened it. */
export function Fold({ name, title, asked = false, children }: FoldProps): ReactNode {
  const [state, setState] = useState(() => ({ asked, open: asked || unfolded().includes(name) }));
  if (state.asked !== asked) setState({ asked, open: asked || state.open });
  const toggle = (open: boolean): void => {
    if (open === state.open) return;
    setState({ asked, open });
    remember('unfolded', [...unfolded().filter((other) => other !== name), ...(open ? [name] : [])].join());
  };
  return (
    <details
      className={`fold ${name}`}
      open={state.open}
      onToggle={(event) => toggle(event.currentTarget.open)}
    >
      <summary>{title}</summary>
      {state.open && (
        <div>
          <ErrorBoundary>
            <Suspense>{children}</Suspense>
          </ErrorBoundary>
        </div>
      )}
    </details>
  );
}
