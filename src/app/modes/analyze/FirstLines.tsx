import type { ReactNode } from 'react';
import type { FileHead } from '../../../core/formats/inspect.ts';
import { covers, spansIn } from '../../../core/formats/read/lines.ts';
import './reading.css';

interface FirstLinesProps {
  readonly head: FileHead;
  /** The columns to mark as the ends of the edges. */
  readonly columns?: readonly number[];
  /** The lines to strike out. */
  readonly skip?: string | null;
  readonly most?: number;
}

/** The top of a file, with the columns that a reading uses picked out. */
export function FirstLines({ head, columns, skip, most = head.rows.length }: FirstLinesProps): ReactNode {
  const rows = head.rows.slice(0, most);
  const used = head.isTable ? columns : undefined;
  const cell = (text: string, column: number): ReactNode => (
    <td key={column} className={used && (used.includes(column) ? 'used' : 'unused')}>
      {text}
    </td>
  );
  const skipped = spansIn(skip ?? '');
  const row = ({ line, cells }: FileHead['rows'][number]): ReactNode => (
    <tr key={line} className={covers(skipped, line) ? 'skipped' : undefined}>
      {cells.map(cell)}
    </tr>
  );
  return (
    <div className={head.hasMore || rows.length < head.rows.length ? 'first-lines cut' : 'first-lines'}>
      <table aria-label="The first lines of the file">
        <tbody>{rows.map(row)}</tbody>
      </table>
    </div>
  );
}
