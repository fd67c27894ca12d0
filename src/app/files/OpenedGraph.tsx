import type { ReactNode } from 'react';
import { showNotice } from '../state/failures.ts';
import { useOpenedGraphs } from '../state/savedGraphs.ts';
import { useStore } from '../state/store.ts';
import { removeSaved, SavedGraphs } from './SavedGraphs.tsx';
import TooLargeForLink from './TooLargeForLink.tsx';
import './graphs.css';

/** The opened file that the link names: what it is, whether the link carries it, and whether it is stored. */
function Opened({ children }: { children?: ReactNode }): ReactNode {
  const { parameters, graph } = useStore((state) => state.link);
  const isRead = useStore(({ result }) => result?.link.parameters.file === parameters.file);
  const opened = useOpenedGraphs((graphs) => graphs[parameters.file]);
  if (!opened?.input) return null;

  const inLink = graph !== undefined;
  return (
    <section className="opened-graph" aria-label="Opened graph" data-saving={opened.saving}>
      <strong>{opened.input.name}</strong>
      {children}
      {inLink ? <p>The link carries this graph.</p> : isRead && <TooLargeForLink />}
      {opened.saving === 'failed' && (
        <p className="warnings" role={isRead && !inLink ? 'alert' : undefined}>
          This browser’s storage is full or turned off, so{' '}
          {inLink ? 'after a reload only the graph in the link remains' : 'a reload will close this graph'}.
        </p>
      )}
      {opened.saving === 'done' && (
        <button
          type="button"
          className="quiet"
          onClick={() => removeSaved(parameters.file).catch(showNotice)}
        >
          Remove from this browser
        </button>
      )}
    </section>
  );
}

export const OpenedGraph = ({ children }: { children?: ReactNode }): ReactNode => (
  <>
    <Opened>{children}</Opened>
    <SavedGraphs />
  </>
);
