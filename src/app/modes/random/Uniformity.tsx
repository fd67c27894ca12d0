import { type ReactNode, useMemo, useRef } from 'react';
import { MAX_TINY_VERTICES } from '../../../core/random/canonicalForm.ts';
import { countOf } from '../../../core/text.ts';
import type { Comparison } from '../../../jobs/modes/random/compare.ts';
import type { RandomReport } from '../../../jobs/modes/random/mode.ts';
import { useExportable } from '../../state/exportables.ts';
import { setView } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { useTask } from '../../state/work/useTask.ts';
import { Alert } from '../../ui/Alert.tsx';
import { Chart } from '../../ui/charts/Chart.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { FigureCanvas } from '../../ui/FigureCanvas.tsx';
import { PageLink } from '../../ui/PageLink.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { useSize } from '../../ui/useSize.ts';
import { Working } from '../../ui/Working.tsx';
import { frequencyChart, methodTable, SHAPES_SHOWN, shapesFigure } from './uniformityViews.ts';

const SAMPLES = 10_000;
const EXPORT_WIDTH = 680;
const SOURCES = [
  { value: 'sampled', label: 'Sampled' },
  { value: 'exact', label: 'Exact' },
];

function Shapes({ comparison, vertices }: { comparison: Comparison; vertices: number }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const { width } = useSize(frame);
  const figure = useMemo(() => shapesFigure(comparison, vertices, width), [comparison, vertices, width]);
  useExportable(
    useMemo(
      () => ({ title: 'Shapes', figure: () => shapesFigure(comparison, vertices, EXPORT_WIDTH) }),
      [comparison, vertices],
    ),
  );
  return (
    <figure className="chart">
      <div className="frame" ref={frame} style={{ height: figure.height }}>
        <FigureCanvas label="The shapes, each with its number of labellings." figure={figure} />
      </div>
    </figure>
  );
}

function Compared({ comparison, vertices }: { comparison: Comparison; vertices: number }): ReactNode {
  const exactly = useStore((state) => state.view.show === 'exact');
  const spec = useMemo(() => frequencyChart(comparison, exactly), [comparison, exactly]);
  const table = useMemo(() => methodTable(comparison), [comparison]);
  const { graphs, shapes } = comparison;
  return (
    <div className="sheet stack">
      <p>
        The request is met by{' '}
        <span data-fact="graphs" data-value={graphs}>
          {countOf(graphs, 'labelled graph')}
        </span>
        , of {countOf(shapes.length, 'shape')}
        {shapes.length > SHAPES_SHOWN && `; here are the ${SHAPES_SHOWN} commonest`}. No method looks at
        labels, so it is uniform exactly when every shape’s bar is at 1.
      </p>
      <Chart title="Frequencies against uniform" spec={spec} height={260}>
        <Segments
          label="Source"
          options={SOURCES}
          value={exactly ? 'exact' : 'sampled'}
          onChange={(show) => setView({ show })}
        />
      </Chart>
      <Shapes comparison={comparison} vertices={vertices} />
      <DataTable title="Distance from uniform" table={table} />
      <p className="note">
        Each shape has its number of labellings in brackets. Distance is total variation from uniform, over
        all shapes: 0 is uniform, and chance alone lifts what is seen above it. Failures are a share of all
        attempts. Exact figures come from each method’s own weights.
      </p>
    </div>
  );
}

/** On a tiny n: how often each method yields each graph, against uniform. */
export function Uniformity({ report }: { report: RandomReport }): ReactNode {
  const { k, seed } = report;
  const [n, m] = [Number(report.vertices), Number(report.edges)];
  const applies = n <= MAX_TINY_VERTICES && report.method !== 'repair';
  const { output, progress, error } = useTask(
    'random.compare',
    useMemo(
      () => (applies ? { target: { n, m, k }, seed, samples: SAMPLES } : undefined),
      [applies, n, m, k, seed],
    ),
  );
  if (error) return <Alert error={error} />;
  if (output) return <Compared comparison={output} vertices={n} />;
  return (
    <div className="placeholder">
      {applies ? (
        <Working progress={progress} />
      ) : (
        <p>
          With m edges on at most {MAX_TINY_VERTICES} vertices, every graph can be listed and each method held
          against uniform.{' '}
          <PageLink href="?n=7&m=7&k=4&seed=1&view=uniformity">Try n = 7, m = 7, k = 4.</PageLink>
        </p>
      )}
    </div>
  );
}
