import { type ReactNode, useMemo } from 'react';
import { findCirculants } from '../../../core/graph/circulants.ts';
import { formatCount } from '../../../core/text.ts';
import type { Table } from '../../drawing/table.ts';
import { DownloadGraph } from '../../files/export/DownloadGraph.tsx';
import { type CodeProps, codeOf } from '../../stage/code/code.ts';
import type { GraphProps } from '../../state/page.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { Panel } from '../../ui/Panel.tsx';

const MAX_BLOCKS = 4000;
const MAX_EDGES = 400_000;

function Shifts({ graph }: Pick<CodeProps, 'graph'>): ReactNode {
  const table = useMemo((): Table => {
    const shifts = findCirculants(graph)?.shifts ?? [[]];
    return {
      columns: ['Block', ...shifts[0].map((_, column) => String(column))],
      rows: shifts.map((blocks, row) => [row, ...blocks.map((own) => own.join('&') || '·')]),
    };
  }, [graph]);
  return <DataTable title="Shifts" table={table} />;
}

/** A quasi-cyclic code as the small matrix that hardware is built from. */
export function ShiftsPanel({ result }: GraphProps): ReactNode {
  const { graph, report } = codeOf(result);
  const z = report.circulantSize;
  if (!z) return null;
  const [rows, columns] = [report.checks / z, report.variables / z];
  const fits = rows * columns <= MAX_BLOCKS && graph.edges <= MAX_EDGES;
  const help = `H is ${formatCount(rows)} × ${formatCount(columns)} blocks of size ${formatCount(z)}, each zero or the identity shifted to the right (a circulant).`;
  return (
    <Panel title="Shifts" help={help}>
      {fits && <Shifts graph={graph} />}
      <div className="row">
        <DownloadGraph result={result} format="qc">
          Download .qc
        </DownloadGraph>
        {!fits && <span className="note">They are too many to show here.</span>}
      </div>
    </Panel>
  );
}
