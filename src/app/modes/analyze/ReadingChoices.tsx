import type { ReactNode } from 'react';
import type { Inspection, ReadingChoice } from '../../../core/formats/inspect.ts';
import { countOf } from '../../../core/text.ts';
import { FirstLines } from './FirstLines.tsx';
import { chooseReading } from './useInspection.ts';

export const sizeOf = ({ vertices, edges }: ReadingChoice): string =>
  `${countOf(vertices, 'vertex', 'vertices')}, ${countOf(edges, 'edge')}`;

/** The readings of a file that was not read unasked, side by side. */
export function ReadingChoices({ inspection: { head, others } }: { inspection: Inspection }): ReactNode {
  return (
    <section className="sheet reading-choices" aria-label="Ways to read the file">
      <h2>{others.length > 1 ? 'Which of these is it?' : 'Is it this?'}</h2>
      <ul>
        {others.map((choice) => (
          <li key={choice.label}>
            <h3>{choice.label}</h3>
            {head && <FirstLines head={head} columns={choice.columns} skip={choice.parameters.skip} />}
            <p>{sizeOf(choice)}</p>
            <button
              type="button"
              aria-label={`Read it so: ${choice.label}`}
              onClick={() => chooseReading(choice)}
            >
              Read it so
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
