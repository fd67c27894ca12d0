import { type ReactNode, useMemo, useState } from 'react';
import { type Partners, Standing } from '../../../core/graph/growth.ts';
import type { Table } from '../../../figures/table.ts';
import { setView } from '../../state/navigation.ts';
import { DataTable, TableButton } from '../../ui/DataTable.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { formatChance, type NameOf, partnersSentence, standingText } from './sentences.ts';

interface PartnerNotesProps {
  readonly vertex: number;
  readonly partners: Partners;
  readonly complete: boolean;
  readonly nameOf: NameOf;
  readonly note?: string;
}

/** The allowed partners, likeliest first, and then the forbidden ones. */
function partnerTable(partners: Partners, complete: boolean, nameOf: NameOf): Table {
  const { standing, chance } = partners;
  const others = [...standing.keys()].filter((other) => standing[other] !== Standing.self);
  others.sort((a, b) => standing[a] - standing[b] || chance[b] - chance[a]);
  return {
    columns: ['Partner', 'Standing', 'Chance'],
    rows: others.map((other) => [
      nameOf(other),
      standingText(partners, other, true),
      complete ? null : chance[other],
    ]),
  };
}

export function PartnerNotes({ vertex, partners, complete, nameOf, note }: PartnerNotesProps): ReactNode {
  const [showsTable, setShowsTable] = useState(false);
  const table = useMemo(
    () => (showsTable ? partnerTable(partners, complete, nameOf) : undefined),
    [showsTable, partners, complete, nameOf],
  );
  return (
    <>
      <p>
        <strong>Vertex {nameOf(vertex)}:</strong> {partnersSentence(partners, complete, nameOf)}{' '}
        {!complete && note}
      </p>
      <TableButton open={showsTable} onChange={setShowsTable} />
      <IconButton icon="close" label="Clear the vertex" onClick={() => setView({ vertex: null })} />
      {table && (
        <DataTable
          title={`Partners of vertex ${nameOf(vertex)}`}
          table={table}
          renderCell={(cell) => (typeof cell === 'number' ? formatChance(cell) : undefined)}
        />
      )}
    </>
  );
}
