import { type ReactNode, useCallback, useMemo } from 'react';
import { treeLevels } from '../../../core/bounds/moore.ts';
import { toCount } from '../../../core/text.ts';
import type { ChartSpec } from '../../../figures/charts/spec.ts';
import { useLayers } from '../../stage/layers/layers.ts';
import type { Drawn } from '../../state/drawn.ts';
import { setView } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { degreeAt } from '../../state/vertexNames.ts';
import { Chart } from '../../ui/charts/Chart.tsx';
import { Segments } from '../../ui/Segments.tsx';

const SCALES = [
  { value: 'linear', label: 'Linear' },
  { value: 'log', label: 'Log' },
];

/** The layers from the root against those of the perfect tree, linked to the current layer. */
export function LayerChart({ drawn }: { drawn: Drawn }): ReactNode {
  const { scene, report } = drawn;
  const { layers, current } = useLayers(drawn);
  // Beside the whole tree, the few layers that a girth proves are too small to see on a linear scale.
  const endsEarly = useStore((state) => !state.result?.provisional) && !layers.complete;
  const scale = useStore((state) => state.view.scale) ?? (endsEarly ? 'log' : 'linear');
  const degree = report.maxDegree ?? degreeAt(scene, scene.root);
  const tree = useMemo(
    () => treeLevels(BigInt(report.vertices), degree).map(toCount),
    [report.vertices, degree],
  );
  const { levels, complete } = layers;

  const spec = useMemo(
    (): ChartSpec => ({
      x: { label: 'Distance from the root', whole: true },
      y: { label: 'Vertices', log: scale === 'log', whole: true },
      series: [
        {
          label: 'This graph',
          kind: 'bars',
          colour: layers.place,
          points: layers.levels.map((size, i) => [i, Number(size)]),
        },
        {
          label: 'Perfect tree',
          kind: 'dashed',
          colour: 'ink',
          points: tree.map((size, i) => [i, Number(size)]),
        },
      ],
      selected: current,
    }),
    [layers, current, tree, scale],
  );
  const table = useCallback(
    () => ({
      columns: ['Distance', 'This graph', 'Perfect tree'],
      rows: (levels.length > tree.length ? levels : tree).map((_, i) => [i, levels[i], tree[i]]),
    }),
    [levels, tree],
  );
  return (
    <div data-fact="levels" data-value={JSON.stringify(levels)}>
      <Chart
        title="Layers"
        spec={spec}
        table={table}
        onPick={(layer) => setView({ layer: Math.min(layer, layers.last) })}
      >
        <Segments
          label="Scale"
          options={SCALES}
          value={scale}
          onChange={(value) => setView({ scale: value })}
        />
      </Chart>
      {!complete && <p className="note">Only the layers known exactly are drawn.</p>}
    </div>
  );
}
