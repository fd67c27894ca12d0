import { type MouseEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import { chartFigure, plotOf } from '../../../figures/charts/chartFigure.ts';
import { type ChartSpec, chartTable } from '../../../figures/charts/spec.ts';
import { formatDecimal } from '../../../figures/format.ts';
import type { Table } from '../../../figures/table.ts';
import { useExportable } from '../../state/exportables.ts';
import { TableButton, TableView } from '../DataTable.tsx';
import { FigureCanvas } from '../FigureCanvas.tsx';
import { Legend } from '../Legend.tsx';
import { Tooltip } from '../Tooltip.tsx';
import { useSize } from '../useSize.ts';
import { useTypeScale } from '../useTypeScale.ts';

interface ChartProps {
  /** Names the chart in the Export menu, and to a screen reader. */
  readonly title: string;
  /** Memoise it. */
  readonly spec: ChartSpec;
  readonly height?: number;
  /** The table behind the chart, where that of its points would lose digits. */
  readonly table?: () => Table;
  /** A click, with the nearest x, and how far above or below it any y is drawn. */
  readonly onPick?: (x: number, distanceTo: (y: number) => number) => void;
  /** Controls to set beside the legend. */
  readonly children?: ReactNode;
}

const EXPORT_SIZE = { width: 640, height: 360 };

function describe({ x, series }: ChartSpec, at: number): string {
  const values = series.flatMap(({ label, points }) =>
    points.filter(([place]) => place === at).map(([, value]) => `${label}: ${formatDecimal(value)}`),
  );
  return [`${x.label}: ${formatDecimal(at)}`, ...values].join('\n');
}

/** A chart with its legend, the table behind it, and entries in the Export menu. */
export function Chart({ title, spec, height = 180, table, onPick, children }: ChartProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const scale = useTypeScale();
  const width = useSize(frame).width / scale;
  const [hovered, setHovered] = useState<{ at: number; x: number; y: number }>();
  const [showsTable, setShowsTable] = useState(false);
  const figure = useMemo(() => chartFigure(spec, { width, height }), [spec, width, height]);
  const exportable = useMemo(
    () => ({
      title,
      figure: () => chartFigure({ ...spec, selected: undefined }, EXPORT_SIZE),
      table: table ?? (() => chartTable(spec)),
    }),
    [title, spec, table],
  );
  useExportable(exportable);

  const under = ({ nativeEvent: { offsetX, offsetY } }: MouseEvent): typeof hovered => {
    const { place } = plotOf(spec, figure).x;
    const across = offsetX / scale;
    const places = spec.series.flatMap(({ points }) => points.map(([at]) => at));
    if (places.length === 0) return undefined;
    const at = places.reduce((a, b) => (Math.abs(place(b) - across) < Math.abs(place(a) - across) ? b : a));
    return { at, x: scale * place(at), y: offsetY };
  };
  return (
    <figure className="chart">
      <div className="frame" ref={frame} style={{ height: height * scale }}>
        <FigureCanvas
          label={`${title}. The Table button gives its numbers.`}
          figure={figure}
          scale={scale}
          className={onPick && 'pointing'}
          onMouseMove={(event) => setHovered(under(event))}
          onMouseLeave={() => setHovered(undefined)}
          onClick={(event) => {
            const spot = under(event);
            if (spot) onPick?.(spot.at, (y) => Math.abs(scale * plotOf(spec, figure).y.place(y) - spot.y));
          }}
        />
        {hovered && (
          <Tooltip x={hovered.x} y={hovered.y} room={{ width: width * scale, height: height * scale }}>
            {describe(spec, hovered.at)}
          </Tooltip>
        )}
      </div>
      <div className="row spread">
        <Legend entries={figure.legend} />
        <div className="row">
          {children}
          <TableButton open={showsTable} onChange={setShowsTable} />
        </div>
      </div>
      {showsTable && <TableView title={title} table={exportable.table()} />}
    </figure>
  );
}
