import { Fragment, type ReactNode } from 'react';
import { PageLink } from '../PageLink.tsx';
import { Fold } from '../Panel.tsx';

export interface Example {
  /** Such as "?p=2&q=43". */
  readonly href: string;
  readonly title: string;
  readonly note?: string;
  /** The heading that it comes under, in a long list. */
  readonly group?: string;
}

export function Examples({ examples }: { examples: readonly Example[] }): ReactNode {
  return (
    <Fold name="examples" title="Examples">
      {[...new Set(examples.map(({ group }) => group))].map((heading) => (
        <Fragment key={heading ?? ''}>
          {heading && <h2>{heading}</h2>}
          <ul>
            {examples
              .filter(({ group }) => group === heading)
              .map(({ href, title, note }) => (
                <li key={href}>
                  <PageLink href={href}>
                    {title}
                    {note && <small>{note}</small>}
                  </PageLink>
                </li>
              ))}
          </ul>
        </Fragment>
      ))}
    </Fold>
  );
}
