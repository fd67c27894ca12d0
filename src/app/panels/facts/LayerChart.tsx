import { type ReactNode, useCallback, useMemo } from 'react';
import { treeLevels } from '../../../core/bounds/moore.ts';
import { toCount } from '../../../core/text.ts';
import type { ChartSpec } from '../../../figures/charts/spec.ts';
import type { Drawn } from '../../../figures/graph/drawn.ts';
import { degreeAt } from '../../../figures/graph/vertexNames.ts';
import { useLayers } from '../../stage/layers/useStep.ts';
import { setView } from '../../state/navigation.ts';
import { useStore } from '../../state/store.ts';
import { Chart } from '../../ui/charts/Chart.tsx';

/** The views that show a layer. */
const LAYERED = /^(rings|symmetry|cycle|force|edit)$/;

function goToLayer(layer: number): void {
  const { view } = useStore.getState().view;
  setView(view === undefined || LAYERED.test(view) ? { layer } : { layer, view: 'rings', step: null });
}

/** The tree to hold the layers against: the graph's own if it is regular or a regular code, and else the fullest. */
function treeOf({ scene, report }: Drawn): [degree: number, oddDegree: number, name: string] {
  const own = degreeAt(scene, scene.root);
  const { minDegree = own, maxDegree = own } = report;
  const isEven = (side: unknown): boolean => Object.keys(side ?? {}).length === 1;
  const isBiregular =
    'variableDegrees' in report &&
    'checkDegrees' in report &&
    isEven(report.variableDegrees) &&
    isEven(report.checkDegrees);
  if (isBiregular) return [own, minDegree + maxDegree - own, 'Tree'];
  return [maxDegree, maxDegree, minDegree === maxDegree ? 'Tree' : `Tree of degree ${maxDegree}`];
}

/** The layers from the root against those of the perfect tree, linked to the current layer. */
export function LayerChart({ drawn }: { drawn: Drawn }): ReactNode {
  const { report } = drawn;
  const { layers, current } = useLayers(drawn);
  // Beside the whole tree, the few layers that a girth proves are too small to see on a linear scale.
  const endsEarly = useStore((state) => !state.result?.provisional) && !layers.complete;
  const scale = useStore((state) => state.view.scale) ?? (endsEarly ? 'log' : 'linear');
  const [degree, oddDegree, treeName] = treeOf(drawn);
  const tree = useMemo(
    () => treeLevels(BigInt(report.vertices), degree, oddDegree).map(toCount),
    [report.vertices, degree, oddDegree],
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
          label: treeName,
          kind: 'dashed',
          colour: 'ink',
          points: tree.map((size, i) => [i, Number(size)]),
        },
      ],
      selected: current,
    }),
    [layers, current, tree, treeName, scale],
  );
  const table = useCallback(
    () => ({
      columns: ['Distance', 'This graph', 'Perfect tree'],
      rows: (levels.length > tree.length ? levels : tree).map((_, i) => [i, levels[i], tree[i]]),
    }),
    [levels, tree],
  );
  return (
    <section className="layers" data-chart="levels" data-fact="levels" data-value={JSON.stringify(levels)}>
      <p className="note">
        <strong>Layers:</strong> the vertices at each distance from one of them, the root, beside a tree with
        no cycle.
        {!complete && ' Only the layers known exactly are drawn.'}
      </p>
      <Chart
        title="Layers"
        {...{ spec, table }}
        height={185}
        onPick={(at) => goToLayer(Math.min(at, layers.last))}
      >
        <button
          type="button"
          className="quiet"
          title="Logarithmic scale"
          aria-pressed={scale === 'log'}
          onClick={() => setView({ scale: scale === 'log' ? 'linear' : 'log' })}
        >
          Log
        </button>
      </Chart>
    </section>
  );
}
