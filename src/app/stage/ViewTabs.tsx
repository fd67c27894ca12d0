import { type ReactNode, useEffect, useRef, useState } from 'react';
import { setView } from '../state/navigation.ts';
import { useSize } from '../ui/useSize.ts';
import { useTypeScale } from '../ui/useTypeScale.ts';
import type { ViewName } from './graphViews.ts';

const MAX_TABS = 4;
/** In pixels, with room to spare for a wide typeface. */
const CHARACTER = 8;
const PADDING = 19;

const widthOf = (label: string): number => CHARACTER * label.length + PADDING;

/** The first views that fit, and always the chosen one. */
function tabsFor(views: readonly ViewName[], chosen: string, room: number): ViewName[] {
  const own = views.filter(({ value }) => value === chosen);
  const fits = (tabs: readonly ViewName[]): boolean =>
    tabs.length <= MAX_TABS + Number(tabs.length === views.length) &&
    tabs.reduce(
      (sum, { label }) => sum + widthOf(label),
      tabs.length < views.length ? widthOf('More ▾ ') : 0,
    ) <= room;
  for (let count = views.length; count > 0; count--) {
    const tabs = [...new Set([...views.slice(0, count), ...own])];
    if (fits(tabs)) return tabs;
  }
  return own;
}

/** A tab for the views that matter most, and a menu for the rest. */
export function ViewTabs({ views, chosen }: { views: readonly ViewName[]; chosen: string }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const tabs = tabsFor(views, chosen, useSize(frame).width / useTypeScale());
  const rest = views.filter((view) => !tabs.includes(view));
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    if (!isOpen) return;
    const closing = new AbortController();
    const { signal } = closing;
    addEventListener(
      'click',
      ({ target }) => (target instanceof Element && target.closest('.more')) || setOpen(false),
      { signal },
    );
    addEventListener('keydown', ({ key }) => key === 'Escape' && setOpen(false), { signal });
    return () => closing.abort();
  }, [isOpen]);
  const choose = (view: string): void => setView({ view, step: null });
  return (
    <div className="view-tabs" ref={frame}>
      <fieldset className="segments" aria-label="View">
        {tabs.map(({ value, label, note }) => (
          <button
            key={value}
            type="button"
            title={note}
            aria-pressed={value === chosen}
            onClick={() => choose(value)}
          >
            {label}
          </button>
        ))}
        {rest.length > 0 && (
          <button type="button" className="more" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            More
          </button>
        )}
        {isOpen && (
          <div className="menu">
            {rest.map(({ value, label, note }) => (
              <button
                key={value}
                type="button"
                aria-label={label}
                aria-description={note}
                onClick={() => choose(value)}
              >
                {label}
                <small>{note}</small>
              </button>
            ))}
          </div>
        )}
      </fieldset>
    </div>
  );
}
