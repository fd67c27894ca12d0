// The page of the lessons and the manual. It runs the explorer's jobs, but has none of its shell.
import { lazy, type ReactNode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { readLink } from '../../jobs/request/link.ts';
import { LESSONS } from '../lessons/list.ts';
import { setPages } from '../state/pageTable.ts';
import { followSystemTheme, toggleTheme, useTheme } from '../state/theme.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { pages } from './pages.ts';
import './styles/learn.css';

const Contents = lazy(() => import('../lessons/Contents.tsx'));
const Lesson = lazy(() => import('../lessons/Lesson.tsx'));
const Manual = lazy(() => import('../lessons/Manual.tsx'));

const { lesson: asked, slide, manual } = readLink(location.href).parameters;
const lesson = LESSONS.find(({ name }) => name === asked?.trim().toLowerCase());

function content(): ReactNode {
  if (lesson) return <Lesson name={lesson.name} slide={slide} />;
  return manual === undefined ? <Contents unknown={asked} /> : <Manual name={manual} />;
}

function Learn(): ReactNode {
  const theme = useTheme();
  return (
    <>
      <header className="reading-head">
        <a href="./">
          <img src="icon.svg" alt="" width={24} height={24} />
          Girth Explorer
        </a>
        <a href="?lesson=">Lessons</a>
        <a href="?manual=page">Manual</a>
        <IconButton
          icon="theme"
          label={theme === 'dark' ? 'Light theme' : 'Dark theme'}
          onClick={toggleTheme}
        />
      </header>
      <main className="reading">
        <ErrorBoundary>
          <Suspense>{content()}</Suspense>
        </ErrorBoundary>
      </main>
    </>
  );
}

setPages(pages);
followSystemTheme();
document.title = `${lesson?.title ?? 'Learn'} · Girth Explorer`;
document.documentElement.dataset.reading = lesson ? 'lesson' : 'text';
createRoot(document.getElementById('root') as HTMLElement).render(<Learn />);
