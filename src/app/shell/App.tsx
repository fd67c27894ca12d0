import { type ReactNode, useEffect } from 'react';
import { countOf } from '../../core/text.ts';
import { formatDecimal } from '../../figures/format.ts';
import type { GraphReport } from '../../jobs/analyses/report.ts';
import { shownResult } from '../state/analyses.ts';
import { addressOf } from '../state/navigation.ts';
import type { PageProps } from '../state/page.ts';
import { pageEntry } from '../state/pageTable.ts';
import { isEmbedded } from '../state/presenting.ts';
import { requestText } from '../state/requestText.ts';
import { isBusy, useStore } from '../state/store.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { Header } from './Header.tsx';
import { JobStatus, Notice } from './JobStatus.tsx';

function summary({ vertices, girth, diameter, aspl }: Partial<GraphReport>): string {
  const parts = [
    vertices !== undefined && countOf(vertices, 'vertex', 'vertices'),
    girth !== undefined && (girth === null ? 'no cycle' : `girth ${girth}`),
    typeof diameter === 'number' && `diameter ${diameter}`,
    typeof aspl === 'number' && `mean distance ${formatDecimal(aspl)}`,
  ];
  return parts.filter(Boolean).join(', ') || 'done';
}

/** Tells screen readers, and the browser's history, what each finished result is. */
function Announcer(): ReactNode {
  const result = useStore((state) => (state.result?.provisional ? undefined : shownResult(state)));
  const mode = useStore((state) => state.link.mode);
  useEffect(() => {
    const parts = [result && requestText(result.link), pageEntry(mode)?.title, 'Girth Explorer'];
    document.title = parts.filter(Boolean).join(' · ');
  }, [result, mode]);
  return (
    <p className="unseen" role="status">
      {result && `Result for ${requestText(result.link)}: ${summary(result.report)}.`}
    </p>
  );
}

function FullViewLink(): ReactNode {
  const address = new URL(useStore(({ link }) => addressOf(link)));
  address.searchParams.delete('embed');
  return (
    <header className="full-view">
      <h1>
        <a href={address.href} target="_blank" rel="noreferrer" title="Open in Girth Explorer">
          <img src="icon.svg" alt="Open in Girth Explorer" width={24} height={24} />
        </a>
      </h1>
      <h2 className="unseen">The picture</h2>
    </header>
  );
}

export function App(): ReactNode {
  const shown = useStore((state) => state.shown);
  const result = useStore(shownResult);
  const partials = useStore((state) => state.partials);
  const running = useStore((state) => isBusy(state.job));
  const { Form, Stage, Figures } = (isEmbedded ? { Stage: shown?.page.Stage } : shown?.page) ?? {};
  // The runner pairs each page with the results of its own mode.
  const props = { result, partials, running } as PageProps<never, object>;
  return (
    <>
      {isEmbedded ? <FullViewLink /> : <Header />}
      <main
        className={shown && !Figures ? 'without-figures' : undefined}
        data-mode={shown?.name}
        data-running={running}
      >
        {Form && <p className="question">{pageEntry(shown?.name ?? '')?.question}</p>}
        <section className="form" aria-label="Request">
          <ErrorBoundary resetKey={result}>{Form && <Form {...props} />}</ErrorBoundary>
        </section>
        <section className="stage" aria-label="Picture">
          <Notice />
          <JobStatus />
          <ErrorBoundary key={shown?.name} resetKey={result}>
            {Stage && <Stage {...props} />}
          </ErrorBoundary>
        </section>
        {Figures && (
          <section className="figures" aria-label="Figures">
            <ErrorBoundary key={shown?.name} resetKey={result}>
              <Figures {...props} />
            </ErrorBoundary>
          </section>
        )}
        <Announcer />
      </main>
    </>
  );
}
