import { type ReactNode, useMemo } from 'react';
import { findCirculants } from '../../../core/graph/circulants.ts';
import { formatCount } from '../../../core/text.ts';
import type { ChartSpec } from '../../../figures/charts/spec.ts';
import { type CodeProps, type CodeReport, codeOf } from '../../../figures/code/code.ts';
import type { Table } from '../../../figures/table.ts';
import { degreesText } from '../../../jobs/analyses/codes/wording.ts';
import { DownloadGraph } from '../../files/export/DownloadGraph.tsx';
import type { GraphProps } from '../../state/page.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { Fact, Facts } from '../../ui/Facts.tsx';
import { Panel } from '../../ui/Panel.tsx';
import { CyclePanel } from './CyclePanel.tsx';
import { pointsOf } from './comparison.ts';
import { WeakSpotsPanel } from './WeakSpotsPanel.tsx';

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
function ShiftsPanel({ result }: GraphProps): ReactNode {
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

const FIGURES = [
  ['checks', 'Checks', 'The parity equations: the check nodes, and the rows of H.'],
  ['rank', 'Rank', 'How many checks are independent over GF(2).'],
  [
    'dimension',
    'Data bits',
    'The dimension: the bits of information in a codeword, or the length less the rank.',
  ],
  [
    'puncturedBits',
    'Not sent',
    'Punctured bits, which the decoder must work out. The rate counts only the others.',
  ],
] as const;

function Degrees({
  report: { variableDegrees, checkDegrees, maxDegree = 0 },
}: {
  report: CodeReport;
}): ReactNode {
  const spec = useMemo(
    (): ChartSpec => ({
      x: { label: 'Degree', whole: true, min: 0, max: maxDegree + 1 },
      y: { label: 'Nodes', whole: true },
      series: [
        { label: 'Bits', kind: 'bars', colour: 'blue', points: pointsOf(variableDegrees) },
        { label: 'Checks', kind: 'bars', colour: 'green', points: pointsOf(checkDegrees) },
      ],
    }),
    [maxDegree, variableDegrees, checkDegrees],
  );
  const isRegular = Object.keys(variableDegrees).length <= 1 && Object.keys(checkDegrees).length <= 1;
  return (
    <>
      <p className="note">
        Bits: {degreesText(variableDegrees)}. Checks: {degreesText(checkDegrees)}.
      </p>
      {!isRegular && <Chart title="Degree histogram" spec={spec} height={130} />}
    </>
  );
}

/** The panels of any code, built or opened. Its length and rate are in the headline. */
export default function CodePanels({ result }: GraphProps): ReactNode {
  const { report } = codeOf(result);
  return (
    <>
      <ShiftsPanel result={result} />
      {!report.nonBinary && <WeakSpotsPanel result={result} />}
      <Panel title="Code">
        <Facts>
          {FIGURES.map(([name, label, help]) => (
            <Fact key={name} {...{ name, label, help }} value={report[name]} />
          ))}
          {report.rate !== undefined && report.rate !== report.designRate && (
            <Fact
              name="designRate"
              label="Design rate"
              value={report.designRate}
              help="The rate if every check were independent. The true rate is never lower."
            />
          )}
        </Facts>
        <Degrees report={report} />
        <div className="row">
          <DownloadGraph result={result} format={report.nonBinary ? 'graphml' : 'alist'}>
            Download {report.nonBinary ? 'GraphML' : 'alist'}
          </DownloadGraph>
          <span className="note">Other formats are under Export.</span>
        </div>
      </Panel>
      <CyclePanel result={result} />
    </>
  );
}
