import { type ReactNode, useMemo } from 'react';
import { type CodeProps, codeOf } from '../../../figures/code/code.ts';
import { cellPoint, matrixPainter } from '../../../figures/code/matrixFigure.ts';
import type { GraphProps } from '../../state/page.ts';
import { Drawing, type Targets } from '../../ui/Drawing.tsx';

/** H, with a cycle as a path along its rows and columns. */
export function Matrix({
  graph,
  report,
  cycle,
}: CodeProps & { cycle: CodeProps['report']['cycle'] }): ReactNode {
  const { paint, targets } = useMemo(() => {
    const { ones, paint } = matrixPainter({ graph, report });
    const targets: Targets = {
      points: ones.flatMap((one) => cellPoint(report, one)),
      describe: (index) => {
        const [column, row] = ones[index];
        return `Row ${row}, column ${column}\nCheck ${report.variables + row} has bit ${column}`;
      },
    };
    return { paint, targets };
  }, [graph, report]);
  const picture = useMemo(() => paint(cycle), [paint, cycle]);
  return <Drawing {...picture} targets={targets} />;
}

export default function MatrixView({ result }: GraphProps): ReactNode {
  const { graph, report } = codeOf(result);
  return <Matrix {...{ graph, report }} cycle={report.cycle} />;
}
