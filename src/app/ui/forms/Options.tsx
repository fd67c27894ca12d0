import type { ReactNode } from 'react';
import { useStore } from '../../state/store.ts';
import { Fold } from '../Panel.tsx';

/** The fields that few people change, folded away until the link sets one of `names` to other than its default. */
export function Options({ names, children }: { names: string; children: ReactNode }): ReactNode {
  const asked = useStore(({ link, shown }) =>
    names.split(' ').some((name) => {
      const given = link.parameters[name];
      return given !== undefined && given !== String(shown?.page.mode.parameters[name]?.fallback);
    }),
  );
  return (
    <Fold name="options" title="Options" asked={asked}>
      {children}
    </Fold>
  );
}
