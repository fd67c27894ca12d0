import { type ReactNode, useMemo, useState } from 'react';
import { formatCount } from '../../core/text.ts';
import { formatCell } from '../../figures/format.ts';
import type { Cell, Table } from '../../figures/table.ts';
import { useExportable } from '../state/exportables.ts';

/** Shows or hides the table behind a picture. */
export function TableButton({
  open,
  onChange,
}: {
  open: boolean;
  onChange: (open: boolean) => void;
}): ReactNode {
  return (
    <button type="button" className="quiet" aria-expanded={open} onClick={() => onChange(!open)}>
      Table
    </button>
  );
}

interface TableProps {
  readonly title: string;
  /** Memoise it. Its plain cells are what the Export menu writes. */
  readonly table: Table;
  /** Shows a cell in another way, such as a link. undefined leaves it plain. */
  readonly renderCell?: (cell: Cell, row: number, column: number) => ReactNode;
}

const PAGE_ROWS = 200;

export function TableView({ title, table: { columns, rows }, renderCell }: TableProps): ReactNode {
  const [shown, setShown] = useState(PAGE_ROWS);
  const cellsOf = (cells: readonly Cell[], row: number): ReactNode =>
    columns.map((name, column) => {
      const content = renderCell?.(cells[column], row, column) ?? formatCell(cells[column]);
      return column === 0 ? (
        <th key={name} scope="row">
          {content}
        </th>
      ) : (
        <td key={name}>{content}</td>
      );
    });
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a table that scrolls must be within the keyboard's reach
    <div className="scrolls" tabIndex={0}>
      <table aria-label={title}>
        <thead>
          <tr>
            {columns.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.slice(0, shown).map((cells, row) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: rows hold no state and have no other identity
            <tr key={row}>{cellsOf(cells, row)}</tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <button type="button" className="quiet" onClick={() => setShown(2 * shown)}>
          Show more of the {formatCount(rows.length)} rows
        </button>
      )}
    </div>
  );
}

/** A table with an entry in the Export menu. The first column heads its rows. */
export function DataTable(props: TableProps): ReactNode {
  const { title, table } = props;
  useExportable(useMemo(() => ({ title, table: () => table }), [title, table]));
  return <TableView {...props} />;
}
