// A lesson's parts, one under another or as slides. Each file in `texts` exports its parts in order.
import {
  type ComponentType,
  type ReactNode,
  Suspense,
  use,
  useEffect,
  useEffectEvent,
  useRef,
  useState,
} from 'react';
import { rewriteAddress } from '../state/addressBar.ts';
import { ErrorBoundary } from '../ui/ErrorBoundary.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import { LESSONS, type LessonName } from './list.ts';
import './lesson.css';
import { wholeNumberIn } from '../../jobs/request/link.ts';

type Text = Promise<{ default: readonly ComponentType[] }>;

const TEXTS: Record<LessonName, () => Text> = {
  ramanujan: () => import('./texts/ramanujan.tsx'),
  cycles: () => import('./texts/cycles.tsx'),
  random: () => import('./texts/random.tsx'),
  paths: () => import('./texts/paths.tsx'),
};

const loading: Partial<Record<LessonName, Text>> = {};

/** A presenter's remote sends Page Up and Page Down, which scroll as usual until there are slides. */
const TURNS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, PageUp: -1, PageDown: 1 };

export default function Lesson({ name, slide: linked }: { name: LessonName; slide?: string }): ReactNode {
  loading[name] ??= TEXTS[name]();
  const { default: parts } = use(loading[name]);
  const within = (place: number): number => Math.min(Math.max(place, 0), parts.length - 1);
  const [slide, setSlide] = useState(() => {
    const number = wholeNumberIn(linked);
    return number === undefined ? undefined : within(number - 1);
  });
  const article = useRef<HTMLElement>(null);
  const sections = (): Element[] => [...(article.current?.querySelectorAll(':scope > section') ?? [])];

  const show = (place?: number): void => {
    const next = place === undefined ? undefined : within(place);
    setSlide(next);
    rewriteAddress(`?lesson=${name}${next === undefined ? '' : `&slide=${next + 1}`}`);
    // Reading goes on where the slides were left.
    requestAnimationFrame(() =>
      next === undefined ? sections()[slide ?? 0].scrollIntoView() : scrollTo(0, 0),
    );
  };
  const startSlides = (): void =>
    show(sections().findLastIndex((section) => section.getBoundingClientRect().top < innerHeight / 2));

  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (altKey || ctrlKey || metaKey || shiftKey) return;
    const isArrow = key.startsWith('Arrow');
    // A slider and a table that scrolls have their own use for the arrows.
    if (isArrow && target instanceof Element && target.closest('input, .scrolls')) return;
    if (slide === undefined && isArrow && key in TURNS) startSlides();
    else if (slide !== undefined && key in TURNS) show(slide + TURNS[key]);
    else if (slide !== undefined && key === 'Escape') show(undefined);
    else return;
    event.preventDefault();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKey(event);
    addEventListener('keydown', listener);
    return () => removeEventListener('keydown', listener);
  }, []);

  const next = LESSONS[LESSONS.findIndex((lesson) => lesson.name === name) + 1];
  return (
    <article ref={article} className={slide === undefined ? 'lesson' : 'lesson slides'}>
      {parts.map((Part, place) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the parts never change
        <section key={place} hidden={slide !== undefined && slide !== place}>
          <ErrorBoundary>
            <Suspense>
              <Part />
            </Suspense>
          </ErrorBoundary>
        </section>
      ))}
      {slide === undefined ? (
        <>
          <button type="button" className="to-slides" title="Or press ← or →" onClick={() => show(0)}>
            Slides
          </button>
          <nav className="onward" aria-label="Next">
            <a href={`?lesson=${next?.name ?? ''}`}>
              {next ? `Next lesson: ${next.title}` : 'All the lessons'} →
            </a>
          </nav>
        </>
      ) : (
        <nav className="slide-bar" aria-label="Slides">
          <IconButton icon="back" label="Previous slide" onClick={() => show(slide - 1)} />
          <span role="status">
            {slide + 1} of {parts.length}
          </span>
          <IconButton icon="forward" label="Next slide" onClick={() => show(slide + 1)} />
          <IconButton icon="close" label="Leave the slides" onClick={() => show(undefined)} />
        </nav>
      )}
    </article>
  );
}
