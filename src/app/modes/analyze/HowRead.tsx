import type { ReactNode } from 'react';
import { useStore } from '../../state/store.ts';
import { FirstLines } from './FirstLines.tsx';
import { sizeOf } from './ReadingChoices.tsx';
import { chooseReading, useInspection } from './useInspection.ts';

const SHOWN_ROWS = 4;
const SHOWN_OTHERS = 2;

/** How the opened file was read, its first lines, and its other readings, each a click away. */
export function HowRead({ reading }: { reading: string }): ReactNode {
  const { head, columns, others = [] } = useInspection(true) ?? {};
  const skip = useStore((state) => state.link.parameters.skip);
  return (
    <>
      <p data-fact="reading" data-value={reading}>
        {reading}
      </p>
      {head && <FirstLines head={head} columns={columns} skip={skip} most={SHOWN_ROWS} />}
      {others.slice(0, SHOWN_OTHERS).map((choice) => (
        <button
          key={JSON.stringify(choice.parameters)}
          type="button"
          className="quiet other-reading"
          onClick={() => chooseReading(choice)}
        >
          Or{' '}
          {choice.label
            ? choice.label.replace(/^./, (letter) => letter.toLowerCase()).replace(/^read /, '')
            : `as ${choice.how}`}{' '}
          ({sizeOf(choice)})
        </button>
      ))}
    </>
  );
}
