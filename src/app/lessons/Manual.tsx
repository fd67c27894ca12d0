// The pages of `docs`, which the build turns into HTML (`scripts/manual.ts`).
import { Fragment, type ReactNode, use, useEffect } from 'react';
import { quote } from '../../core/text.ts';
import './manual.css';

const nameOf = (path: string): string => path.replace(/^.*\/|\.md$/g, '');
const byName = <Value,>(files: Record<string, Value>): Map<string, Value> =>
  new Map(Object.entries(files).map(([path, value]) => [nameOf(path), value]));

const PAGES = byName(import.meta.glob<string>('../../../docs/*.md', { import: 'default' }));
const TITLES = byName(
  import.meta.glob<string>('../../../docs/*.md', { import: 'default', query: '?title', eager: true }),
);
const FIRST = 'page';

const GUIDES = {
  'Getting started': [FIRST, 'command', 'library'],
  Modes: ['ramanujan', 'random', 'ldpc', 'optimize', 'cages', 'analyze'],
  Analyses: ['spectrum', 'symmetry', 'networks', 'error-rates', 'weak-spots'],
  Reference: ['parameters', 'formats', 'constructions', 'mathematics', 'performance'],
};
const listed = Object.values(GUIDES).flat();
const GROUPS = { ...GUIDES, 'The project': [...TITLES.keys()].filter((page) => !listed.includes(page)) };

let loading: Promise<string> | undefined;

export default function Manual({ name: asked }: { name: string }): ReactNode {
  const name = PAGES.has(asked) ? asked : FIRST;
  loading ??= PAGES.get(name)?.() ?? Promise.resolve('');
  const html = use(loading);
  useEffect(() => {
    document.title = `${TITLES.get(name)} · Girth Explorer`;
    // The browser looked for the heading before it was there.
    document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }, [name]);
  return (
    <div className="manual">
      <div>
        {asked && asked !== name && <p role="alert">The manual has no page called {quote(asked)}.</p>}
        {/* biome-ignore lint/security/noDangerouslySetInnerHtml: the project's own docs, rendered by the build */}
        <article dangerouslySetInnerHTML={{ __html: html }} />
      </div>
      <nav aria-label="Pages of the manual">
        {Object.entries(GROUPS).map(([group, pages]) => (
          <Fragment key={group}>
            <h2>{group}</h2>
            {pages.map((page) => (
              <a key={page} href={`?manual=${page}`} aria-current={page === name ? 'page' : undefined}>
                {TITLES.get(page)?.split(':')[0]}
              </a>
            ))}
          </Fragment>
        ))}
      </nav>
    </div>
  );
}
