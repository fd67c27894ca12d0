import { lazy, type ReactNode, Suspense } from 'react';
import { shownResult } from '../state/analyses.ts';
import type { PageProps } from '../state/page.ts';
import { isBusy, useStore } from '../state/store.ts';
import { Contained } from '../ui/Contained.tsx';
import { Announcer } from './Announcer.tsx';
import { Header } from './Header.tsx';
import { Invitation } from './help/Invitation.tsx';
import { useTourStop } from './help/tourState.ts';
import { JobStatus, Notice } from './JobStatus.tsx';

const Tour = lazy(() => import('./help/Tour.tsx'));

export function App(): ReactNode {
  const shown = useStore((state) => state.shown);
  const result = useStore(shownResult);
  const partials = useStore((state) => state.partials);
  const running = useStore((state) => isBusy(state.job));
  const stop = useTourStop();
  const { Form, Stage, Figures } = shown?.page ?? {};
  // The runner pairs each page with the results of its own mode.
  const props = { result, partials, running } as PageProps<never, object>;
  return (
    <>
      <Header />
      <main
        className={shown && !Figures ? 'without-figures' : undefined}
        data-mode={shown?.name}
        data-running={running}
      >
        <section className="form" aria-label="Request">
          <Contained watch={result}>{Form && <Form {...props} />}</Contained>
        </section>
        <section className="stage" aria-label="Picture">
          <Contained>
            <Suspense>{stop ? <Tour stop={stop} /> : stop === 0 && <Invitation />}</Suspense>
          </Contained>
          <Notice />
          <JobStatus />
          <Contained key={shown?.name} watch={result}>
            {Stage && <Stage {...props} />}
          </Contained>
        </section>
        {Figures && (
          <section className="figures" aria-label="Figures">
            <Contained key={shown?.name} watch={result}>
              <Figures {...props} />
            </Contained>
          </section>
        )}
        <Announcer />
      </main>
    </>
  );
}
