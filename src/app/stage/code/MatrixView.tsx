import { type ReactNode, useMemo } from 'react';
import { countOf, formatCount } from '../../../core/text.ts';
import { type CodeProps, codeOf } from '../../../figures/code/code.ts';
import { cellPoint, matrixFigure, withCycle } from '../../../figures/code/matrixFigure.ts';
import { onesAlong, onesOf } from '../../../figures/code/ones.ts';
import type { GraphProps } from '../../state/page.ts';
import { Drawing, type Targets } from '../../ui/Drawing.tsx';

const MAX_ONES = 40_000;

/** H, with a cycle as a path along its rows and columns. */
export function Matrix({
  graph,
  report,
  cycle,
}: CodeProps & { cycle: CodeProps['report']['cycle'] }): ReactNode {
  const stride = Math.max(1, Math.ceil(graph.edges / MAX_ONES));
  const { plain, targets } = useMemo(() => {
    const ones = onesOf(graph, stride);
    const targets: Targets = {
      points: ones.flatMap((one) => cellPoint(report, one)),
      describe: (index) => {
        const [column, row] = ones[index];
        return `Row ${row}, column ${column}\nCheck ${report.variables + row} has bit ${column}`;
      },
    };
    return { plain: matrixFigure({ graph, report }, ones), targets };
  }, [graph, report, stride]);
  const figure = useMemo(
    () => withCycle(plain, report, onesAlong(graph, cycle)),
    [plain, graph, report, cycle],
  );
  const columns = countOf(report.variables, 'column');
  const shown = stride === 1 ? `All ${columns}.` : `Of ${columns}, one in every ${formatCount(stride)}.`;
  const blocks = report.circulantSize
    ? ` Each stripe is a shifted identity of size ${formatCount(report.circulantSize)}.`
    : '';
  const caption = `${shown} A column is a bit, and a row a check.${blocks}`;
  return <Drawing title="Parity-check matrix" {...{ figure, targets, caption }} />;
}

export default function MatrixView({ result }: GraphProps): ReactNode {
  const { graph, report } = codeOf(result);
  return <Matrix {...{ graph, report }} cycle={report.cycle} />;
}
