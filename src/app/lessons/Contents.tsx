import { type ReactNode, Suspense } from 'react';
import { quote } from '../../core/text.ts';
import type { LayoutName } from '../stage/layouts/Laid.tsx';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { useGraph } from './computed.ts';
import { LESSONS, type LessonName } from './list.ts';
import { Layered } from './pictures.tsx';
import './contents.css';

const COVERS: Record<LessonName, readonly [link: string, as: LayoutName]> = {
  ramanujan: ['?p=2&q=17', 'rings'],
  cycles: ['?mode=analyze&example=tutte-coxeter', 'symmetry'],
  random: ['?n=60&d=3&girth=7&seed=1', 'force'],
  paths: ['?mode=analyze&example=hoffman-singleton', 'symmetry'],
};

function Cover({ name }: { name: LessonName }): ReactNode {
  const [link, as] = COVERS[name];
  const drawn = useGraph(link);
  return drawn && <Layered label="" {...{ drawn, as }} />;
}

/** `unknown` is what a link asked for, if that is no lesson. */
export default function Contents({ unknown }: { unknown?: string }): ReactNode {
  return (
    <div className="contents">
      <h1>Learn</h1>
      {unknown && <p role="alert">There is no lesson called {quote(unknown)}. Here are all four.</p>}
      <p>
        Four lessons of five to ten minutes, with figures to play with. The first assumes nothing about
        graphs. To teach from one, press → and it turns into slides.
      </p>
      <ol>
        {LESSONS.map(({ name, title, summary }, place) => (
          <li key={name}>
            <a href={`?lesson=${name}`}>
              <div className="cover" aria-hidden="true">
                <ErrorBoundary>
                  <Suspense>
                    <Cover name={name} />
                  </Suspense>
                </ErrorBoundary>
              </div>
              <h2>
                {place + 1}. {title}
              </h2>
              <p>{summary}</p>
            </a>
          </li>
        ))}
      </ol>
      <p>
        For everything else, there is <a href="?manual=page">the manual</a>.
      </p>
    </div>
  );
}
