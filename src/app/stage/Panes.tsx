import { type ReactNode, Suspense } from 'react';
import type { Drawn } from '../../figures/graph/drawn.ts';
import { PaneName } from '../ui/paneName.ts';

/** One graph's part of the stage. */
export interface Pane {
  readonly name: string;
  /** Its full name, where it is one of two. */
  readonly title?: string;
  /** Absent while it is on its way. */
  readonly drawn?: Drawn;
  readonly heading?: ReactNode;
  /** Stands in for the picture until then. */
  readonly status?: ReactNode;
}

/** A view that can show two graphs side by side. The first pane is the result's, and is drawn. */
export interface StageProps {
  readonly panes: readonly Pane[];
  readonly view: string;
}

export const drawnOf = (panes: readonly Pane[]): Drawn[] => panes.flatMap(({ drawn }) => drawn ?? []);

interface PanesProps {
  readonly panes: readonly Pane[];
  readonly children: (drawn: Drawn, place: number) => ReactNode;
}

export function Panes({ panes, children }: PanesProps): ReactNode {
  return (
    <div className={panes.length > 1 ? 'panes two' : 'panes'}>
      {panes.map(({ drawn, title, heading, status }, place) => (
        <div className="pane" key={place === 0 ? 'first' : 'second'}>
          {heading}
          <Suspense fallback={<p className="placeholder" />}>
            <PaneName value={title}>{drawn ? children(drawn, place) : status}</PaneName>
          </Suspense>
        </div>
      ))}
    </div>
  );
}

/** What a step shows, under each pane. */
export function Sentences({ each: [first, ...rest] }: { each: readonly ReactNode[] }): ReactNode {
  if (rest.length === 0) return first;
  return (
    <span className="sentences">
      <span>{first}</span> <span>{rest[0]}</span>
    </span>
  );
}
